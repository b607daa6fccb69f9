import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from './commands.ts';

/** A file of ../consumer. */
export const consumerFile = (name: string) => readFileSync(new URL(`../consumer/${name}`, import.meta.url), 'utf8');

/** The code block of docs/setup.md that has this label after its language, so that the page's advice is what is tried. */
export function documented(label: string): string {
  const blocks = readFileSync(join(checkout, 'docs/setup.md'), 'utf8').matchAll(/^```\w+ (\S+)\n([\s\S]*?)^```$/gm);
  const block = [...blocks].find(([, name]) => name === label)?.[2];
  if (!block) throw new Error(`docs/setup.md has no code block labelled ${label}`);
  return block;
}

const json =
  '{"id":505874924095815681,"state":"open","screen_name":"ada","skus":["007"],"payments":[' +
  '{"kind":"card","total":{"amount":5.10,"currency":"EUR"}},' +
  '{"kind":"voucher","total":{"amount":1,"currency":"EUR"},"valid_until":"2030-01-01T00:00:00.000Z"}],"item_count":1}';

/** The `result` of consumer/job.ts, however it is built. */
export const RESULT = {
  instances: [true, true, true, true],
  securityCode: '123',
  unknown: ['gift'],
  json,
  xml:
    '<order id="505874924095815681"><state>open</state><screen_name>ada</screen_name><skus>007</skus>' +
    '<payments kind="card"><total currency="EUR"><amount>5.10</amount></total></payments>' +
    '<payments kind="voucher"><total currency="EUR"><amount>1</amount></total>' +
    '<valid_until>2030-01-01T00:00:00.000Z</valid_until></payments><item_count>1</item_count></order>',
  throughXml: json,
  issues: ['/id', '/state'],
};
