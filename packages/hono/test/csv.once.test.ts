import { t } from '@mapwright/annotations';
import { CsvMapper } from '@mapwright/csv';
import { mapwright } from '@mapwright/hono';
import { Hono } from 'hono';
import { expect, it } from 'vitest';

it("a byte-order mark beats the mapper's encoding after middleware has read the text", async () => {
  const bind = mapwright({ csv: new CsvMapper({ encoding: 'windows-1252' }) });
  const app = new Hono()
    .use((c, next) => c.req.text().then(next))
    .post('/', bind({ body: t.array(t.string) }), (c) => c.json(c.req.valid('json')));
  const body = Buffer.from('\ufeffRené');
  const headers = { 'content-type': 'text/csv', 'content-length': String(body.length) };
  expect(await (await app.request('/', { method: 'POST', headers, body })).json()).toEqual(['René']);
});
