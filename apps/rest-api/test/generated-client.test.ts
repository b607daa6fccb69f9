import { copyFileSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { JsonAlias, JsonProperty } from '@mapwright/annotations';
import { toOpenApiComponents } from '@mapwright/schema';
import openapiTS, { astToString } from 'openapi-typescript';
import { expect, it, onTestFinished } from 'vitest';
import { typeErrorsIn } from '../../../testing/type-errors.js';
import { createApp } from '../src/app.js';
import { tryService } from './fixtures/client.js';

/** A folder whose `paths.ts` is generated from a document. */
async function projectFor(document) {
  const folder = mkdtempSync(join(tmpdir(), 'client-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  symlinkSync(join(import.meta.dirname, '../node_modules'), join(folder, 'node_modules'), 'junction');
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  writeFileSync(join(folder, 'paths.ts'), astToString(await openapiTS(document)));
  return folder;
}

it('serves a document from which a client is generated that compiles and is understood', async () => {
  const app = await createApp();
  onTestFinished(() => app.close());
  const origin = await app.listen({ host: '127.0.0.1', port: 0 });
  const folder = await projectFor(await (await fetch(`${origin}/docs/json`)).json());
  copyFileSync(join(import.meta.dirname, 'fixtures/client.ts'), join(folder, 'client.ts'));

  expect(typeErrorsIn(join(folder, 'client.ts'))).toEqual([]);
  expect(await tryService(origin)).toEqual([[1, 409], ['alan'], ['al', undefined], ['/screen_name'], 204]);
});

it.each([
  ['3.0.3', 'openapi-3.0'],
  ['3.1.0', 'openapi-3.1'],
])('types a required member with an alias in OpenAPI %s', async (openapi, target) => {
  class Login {
    @JsonProperty(String) @JsonAlias('user') name: string;
    @JsonProperty(String) password: string;
  }
  const components = toOpenApiComponents([Login], { direction: 'read', target });
  const folder = await projectFor({ openapi, info: { title: 'Logins', version: '1' }, paths: {}, components });
  const program = `
    import type { components } from './paths.js';
    type Login = components['schemas']['Login'];
    export const logins: Login[] = [{ name: 'a', password: 'b' }, { user: 'a', password: 'b' }];
    // @ts-expect-error
    export const nameless: Login = { password: 'b' };
    // @ts-expect-error
    export const open: Login = { name: 'a' };`;
  writeFileSync(join(folder, 'use.ts'), program);
  expect(typeErrorsIn(join(folder, 'use.ts'))).toEqual([]);
});
