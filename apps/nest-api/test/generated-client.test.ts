import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import openapiTS, { astToString } from 'openapi-typescript';
import ts from 'typescript';
import { afterAll, beforeAll, expect, it } from 'vitest';

// The built app, which `npm test` makes first: only tsc emits the types that Nest goes by.
const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
// The client is compiled where it can find openapi-fetch.
const scratch = fileURLToPath(new URL('../node_modules/.cache/', import.meta.url));

const CLIENT = `
import createClient from 'openapi-fetch';
import type { paths } from './api.js';

export async function run(baseUrl: string) {
  const client = createClient<paths>({ baseUrl, headers: { authorization: 'Bearer manager' } });
  const added = await client.POST('/products', { body: { name: 'Awl', price: 3.25 } });
  const found = await client.GET('/products', { params: { query: { name: 'Awl' } } });
  const refused = await client.POST('/products/batch', { body: [{ name: '', price: 1.25 }] });
  const missing = await client.PATCH('/products/{id}', { params: { path: { id: 1 } }, body: { stock: 2 } });
  // @ts-expect-error: a product needs a price
  const incomplete = await client.POST('/products', { body: { name: 'Axe' } });
  return {
    price: added.data?.price satisfies number | undefined,
    names: found.data?.map((product) => product.name),
    pointers: refused.error?.issues?.map((issue) => issue.pointer),
    statuses: [missing.response.status, incomplete.response.status],
  };
}
`;

let app: ReturnType<typeof spawn>;
let origin: string;
let folder: string;

beforeAll(async () => {
  mkdirSync(scratch, { recursive: true });
  folder = mkdtempSync(join(scratch, 'client-'));
  app = spawn(process.execPath, [main], { env: { ...process.env, PORT: '0' }, stdio: ['ignore', 'pipe', 'inherit'] });
  const [line] = await Promise.race([once(app.stdout, 'data'), once(app, 'exit')]);
  [origin] = /http:[^,]+/.exec(String(line));
}, 60_000);
afterAll(() => {
  app.kill();
  rmSync(folder, { recursive: true });
});

it('is called by a client that is generated from its document', async () => {
  const document = await (await fetch(`${origin}/docs-json`)).json();
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  writeFileSync(join(folder, 'api.ts'), astToString(await openapiTS(document)));
  writeFileSync(join(folder, 'client.ts'), CLIENT);

  const program = ts.createProgram([join(folder, 'client.ts')], {
    strict: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  });
  const diagnostics = ts.getPreEmitDiagnostics(program);
  expect(diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
  program.emit();

  const { run } = await import(pathToFileURL(join(folder, 'client.js')).href);
  expect(await run(origin)).toEqual({ price: 3.25, names: ['Awl'], pointers: ['/0/name'], statuses: [404, 400] });
});
