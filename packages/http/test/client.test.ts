import { t } from '@mapwright/annotations';
import { MappingError, ParseError } from '@mapwright/core';
import { fetchRoutes, ResponseError, readResponse, readResponseValues, requestBody } from '@mapwright/http';
import { describe, expect, it, vi } from 'vitest';
import { options, Public, User, user } from '../../../testing/http-contract/routes.js';

const respond = (body, type = 'application/json', status = 200) =>
  new Response(body, { status, headers: { 'content-type': type } });
const echo = fetchRoutes(options)({ body: User, response: User }, ({ body }) => body);
const send = (init) => echo(new Request('https://example.org/', { method: 'POST', ...init }));

async function all(values) {
  const found = [];
  for await (const value of values) found.push(value);
  return found;
}

describe('a client', () => {
  it.each([
    ['application/json', 'application/xml'],
    ['application/xml', 'application/json'],
    ['application/x-www-form-urlencoded', '*/*'],
  ])('sends %s and reads %s', async (mediaType, accept) => {
    const sent = user(2n ** 63n - 1n);
    const response = await send(requestBody(sent, { ...options, mediaType, headers: { accept } }));
    expect(await readResponse(response, User, options)).toStrictEqual(sent);
  });

  it('writes through a type and a view', () => {
    const { body } = requestBody({ ...user(), secret: 1 }, { type: User, write: { view: Public } });
    expect(body).toBe('{"id":1,"screenName":"ada"}');
  });

  it('reads by the charset, with options', async () => {
    const response = respond(Buffer.from('{"a":"é"}', 'latin1'), 'application/json; charset=latin1');
    expect(await readResponse(response, String, { read: { at: '/a' } })).toBe('é');
  });

  it('reads no body as undefined only for an optional type', async () => {
    expect(await readResponse(new Response(null, { status: 204 }), t.optional(User))).toBeUndefined();
    await expect(readResponse(new Response(null, { status: 204 }), User)).rejects.toThrow('has no body');
  });

  it('throws the problem document of a failure, and no status that a framework would pass on', async () => {
    const error = await readResponse(await send(requestBody({})), User).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ResponseError);
    expect(error.problem).toMatchObject({ status: 400, issues: [{ pointer: '/screen_name' }] });
    expect([error.status, error.response.status]).toEqual([undefined, 400]);
  });

  it.each([
    [
      '{"title":7,"code":1}',
      'application/problem+json',
      { type: 'about:blank', title: 'Bad Gateway', status: 502, code: 1 },
    ],
    ['{', 'application/problem+json', undefined],
    ['<h1>Down</h1>', 'text/html', undefined],
  ])('makes what it can of the failure %s', async (body, type, problem) => {
    const error = await readResponse(respond(body, type, 502), User).catch((thrown) => thrown);
    expect([error.name, error.problem]).toEqual(['ResponseError', problem]);
  });

  it('refuses what it cannot read', async () => {
    await expect(readResponse(respond('<a/>', 'text/xml'), User)).rejects.toThrow(
      'no mapper for the Content-Type text/xml',
    );
    await expect(readResponse(respond('123'), t.int, { limit: 2 })).rejects.toThrow('larger than 2 bytes');
    await expect(readResponse(respond('"x"'), t.int)).rejects.toThrow(MappingError);
  });

  it('reads a list of lists from an array or from lines, whole or one by one', async () => {
    const Pair = t.array(t.int);
    for (const make of [() => respond('[[1],[2]]'), () => respond('[1]\n[2]\n', 'application/x-ndjson')]) {
      expect(await readResponse(make(), t.array(Pair))).toEqual([[1], [2]]);
      expect(await all(readResponseValues(make(), Pair))).toEqual([[1], [2]]);
    }
  });

  it('streams by the charset', async () => {
    const response = respond(Buffer.from('["é"]', 'latin1'), 'application/json; charset=latin1');
    expect(await all(readResponseValues(response, String))).toEqual(['é']);
  });

  it('notices an array that was cut, and cancels one that it leaves', async () => {
    await expect(all(readResponseValues(respond('[1,2'), t.int))).rejects.toThrow(ParseError);
    const cancel = vi.fn();
    const body = new ReadableStream({ start: (controller) => controller.enqueue(Buffer.from('[1,')), cancel });
    for await (const _ of readResponseValues(respond(body), t.int)) break;
    expect(cancel).toHaveBeenCalled();
  });
});
