import { brotliCompressSync, constants, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { collect } from './client.js';

const ADA = '{"id":9223372036854775807,"screen_name":"zoë","level":0}';
const FORM = 'application/x-www-form-urlencoded';
const JSON_TYPE = { 'content-type': 'application/json' };

export function describeBodies({ call, open, state }) {
  describe('a body', () => {
    it('becomes an instance', async () => {
      expect((await call('POST /instance', { body: ADA })).text).toBe('{"real":true}');
    });

    it.each([
      ['application/json', ADA],
      ['Application/JSON ; Charset="UTF-8"', ADA],
      ['application/vnd.api+json', ADA],
      ['application/json', Buffer.from(`\ufeff${ADA}`)],
      ['application/json; charset=iso-8859-1', Buffer.from(ADA, 'latin1')],
      ['application/json; charset=utf-16', Buffer.from(ADA, 'utf16le').swap16()],
      ['application/xml', '<User><id>9223372036854775807</id><screen_name>zoë</screen_name></User>'],
      ['application/atom+xml', '<User><id>9223372036854775807</id><screen_name>zoë</screen_name></User>'],
      [FORM, 'id=9223372036854775807&screen_name=zo%C3%AB'],
    ])('keeps a 64-bit id and its text as %s', async (type, body) => {
      expect(await call('POST /echo', { type, body })).toMatchObject({ status: 201, text: ADA });
    });

    it("is read by XML's declared encoding, unless the charset says otherwise", async () => {
      const xml = '<?xml version="1.0" encoding="ISO-8859-1"?><User><screen_name>zoë</screen_name></User>';
      const declared = await call('POST /echo', { type: 'text/xml', body: Buffer.from(xml, 'latin1') });
      const overruled = await call('POST /echo', { type: 'text/xml; charset=utf-8', body: xml });
      expect([declared.json().screen_name, overruled.json().screen_name]).toEqual(['zoë', 'zoë']);
    });

    it('may be an array, a generic or a scalar', async () => {
      expect((await call('POST /list', { body: `[${ADA}]` })).text).toBe(`[${ADA}]`);
      expect((await call('POST /page', { body: `{"items":[${ADA}]}` })).text).toBe(`{"items":[${ADA}]}`);
      expect((await call('POST /page', { body: '{"items":[{}]}' })).json().issues[0].pointer).toBe(
        '/items/0/screen_name',
      );
      expect(await call('POST /text', { body: '"hi"' })).toMatchObject({ text: '"hi"', type: 'application/json' });
    });

    it('may arrive in pieces that split a character', async () => {
      const { outgoing, response } = open('POST', '/echo', JSON_TYPE);
      for (const byte of Buffer.from(ADA)) await new Promise((sent) => outgoing.write(Buffer.of(byte), sent));
      outgoing.end();
      expect((await collect(await response)).text).toBe(ADA);
    });

    it('is multipart only where the route says so', async () => {
      const type = 'multipart/form-data; boundary=b';
      const body = '--b\r\nContent-Disposition: form-data; name="note"; filename="n"\r\n\r\nhi\r\n--b--\r\n';
      expect((await call('POST /upload', { type, body })).text).toBe('{"text":"hi"}');
      expect((await call('POST /upload', { type, body: 'nonsense' })).status).toBe(400);
      expect((await call('POST /echo', { type, body })).status).toBe(415);
    });

    it('may have a multipart part in JSON', async () => {
      const type = 'multipart/form-data; boundary=b';
      const head = 'Content-Disposition: form-data; name="user"\r\nContent-Type: application/json';
      const body = `--b\r\n${head}\r\n\r\n${ADA}\r\n--b--\r\n`;
      expect((await call('POST /parts', { type, body })).text).toBe(ADA);
    });

    it.each([['application/json'], ['text/plain'], [null]])('is missing if empty, as %s', async (type) => {
      const { status, json } = await call('POST /echo', { type, body: '' });
      expect([status, json().issues]).toMatchObject([400, [{ in: 'body', pointer: '', code: 'missing' }]]);
      expect(await call('POST /maybe', { type, body: '' })).toMatchObject({
        status: expect.toBeOneOf([200, 204]),
        text: '',
      });
    });

    it('is a form with no fields if empty', async () => {
      expect((await call('POST /echo', { type: FORM, body: '' })).json().issues[0].pointer).toBe('/screen_name');
    });

    it.each([['text/plain'], ['application/jsonl'], ['json'], [null]])('gets a 415 as %s', async (type) => {
      const { status, headers, json } = await call('POST /echo', { type, body: ADA });
      expect([status, json().title, state.calls]).toEqual([415, 'Unsupported Media Type', 0]);
      expect(headers.accept).toBe(`application/json, application/xml, text/xml, ${FORM}`);
    });

    it('gets a 415 outside what the route consumes, or in a charset that cannot be read', async () => {
      expect((await call('POST /vendor', { body: ADA })).headers.accept).toBe('application/vnd.example+json');
      expect((await call('PATCH /only', { type: 'a/b', body: ADA, 'x-only': '' })).headers['accept-patch']).toMatch(
        /json/,
      );
      expect((await call('POST /echo', { type: 'application/json; charset=klingon', body: ADA })).status).toBe(415);
      expect((await call('POST /echo', { type: `${FORM}; charset=latin1`, body: 'screen_name=%C3%AB' })).status).toBe(
        415,
      );
      expect((await call('POST /echo', { type: `${FORM}; charset=latin1`, body: 'screen_name=%41' })).status).toBe(201);
    });

    it('is decompressed, or refused for its coding', async () => {
      const send = (coding, body) => call('POST /echo', { body, 'content-encoding': coding });
      expect((await send('gzip', gzipSync(ADA))).text).toBe(ADA);
      expect((await send('deflate', deflateSync(ADA))).text).toBe(ADA);
      expect((await send('identity', ADA)).text).toBe(ADA);
      expect((await send('gzip', ADA)).status).toBe(400);
      expect((await send('gzip', gzipSync(ADA).subarray(0, 30))).status).toBe(400);
      expect((await send('br', brotliCompressSync(ADA))).text).toBe(ADA);
      expect((await send('br', brotliCompressSync(ADA).subarray(0, 20))).status).toBe(400);
      expect(await send('compress', ADA)).toMatchObject({
        status: 415,
        headers: { 'accept-encoding': 'gzip, deflate, br' },
      });
    });

    it('reaches no handler and no log if the upload is aborted', async () => {
      const { outgoing } = open('POST', '/echo', { ...JSON_TYPE, 'content-length': ADA.length + 9 });
      await new Promise((sent) => outgoing.write(ADA, sent));
      await call('GET /missing');
      outgoing.destroy();
      await call('GET /missing');
      expect([state.calls, state.faults]).toEqual([2, []]);
    });
  });

  describe('the limit', () => {
    const padded = (length) => '{"screen_name":"a"}'.padEnd(length);

    it.each([
      ['/echo', 1 << 20, 201],
      ['/small', 64, 200],
    ])('of %s is %d bytes, with a Content-Length or without', async (path, limit, success) => {
      for (const framing of [{}, { 'transfer-encoding': 'chunked' }]) {
        expect((await call(`POST ${path}`, { body: padded(limit), ...framing })).status).toBe(success);
        const { status, json } = await call(`POST ${path}`, { body: padded(limit + 1), ...framing });
        expect([status, json().detail]).toEqual([413, `The body is larger than ${limit} bytes.`]);
      }
    });

    it.each([[{}], [{ 'content-length': 1e9 }]])('is held before the upload ends, given %j', async (headers) => {
      const { outgoing, response } = open('POST', '/small', { ...JSON_TYPE, ...headers });
      outgoing.write(padded(65));
      expect((await collect(await response)).status).toBe(413);
      outgoing.destroy();
    });

    it('is told to a client that is still sending', async () => {
      expect((await call('POST /small', { body: padded(4 << 20), 'transfer-encoding': 'chunked' })).status).toBe(413);
    });

    it.each([
      ['gzip', gzipSync],
      ['br', (text) => brotliCompressSync(text, { params: { [constants.BROTLI_PARAM_QUALITY]: 2 } })],
    ])('holds for what a body in %s becomes', async (coding, compress) => {
      const send = (length) => call('POST /echo', { body: compress(padded(length)), 'content-encoding': coding });
      expect([(await send(1 << 20)).status, (await send(8 << 20)).status]).toEqual([201, 413]);
      expect(state.faults).toEqual([]);
    });
  });
}
