import { once } from 'node:events';
import { JsonIgnore, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { snakeCase } from '@mapwright/naming';
import { standardSchema } from '@mapwright/schema';
import { createTRPCClient, httpLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { afterAll, describe, expect, it } from 'vitest';
import { typeErrorsIn } from '../../../testing/type-errors.js';
import { make } from './shorthand.ts';

class User {
  @JsonProperty(t.bigint, { access: 'read-only' }) id = 0n;
  @JsonProperty(String) fullName = '';
  @JsonProperty(t.decimal) balance = '5.10';
  @JsonProperty(String, { access: 'write-only' }) password = '';
  @JsonIgnore() hash = 'hashed';
}

class RuleError extends Error {}
const refusing = (error) => t.object({ n: t.codec(t.int, { read: () => fail(error), write: Number }) });
function fail(error) {
  throw error;
}

const ada = () => make(User, { id: 7n, fullName: 'Ada', password: 'hunter2' });
const mapper = new ObjectMapper({ naming: snakeCase });
const writing = standardSchema(User, { mapper, direction: 'write' });
const explain = (error) => (error instanceof RuleError ? error.message : undefined);

const { router, procedure } = initTRPC.create({ isDev: false });
const api = router({
  secret: procedure.input(standardSchema(refusing(new Error('db at 10.0.0.1')), { explain })).mutation(() => 1),
  rule: procedure.input(standardSchema(refusing(new RuleError('too odd')), { explain })).mutation(() => 1),
  add: procedure.input(standardSchema(User)).mutation(({ input }) => [input instanceof User, input.password]),
  instance: procedure.output(writing).query(ada),
  row: procedure.output(writing).query(() => ({ ...ada(), extra: 1 })),
  wrongForInstance: procedure.output(standardSchema(User)).query(ada),
  wrongForRows: procedure.output(standardSchema(t.array(User))).query(() => [{ ...ada() }]),
  symmetric: procedure.output(standardSchema(t.object({ n: t.int }))).query(() => ({ n: 1, extra: 2 })),
});

const causes = [];
const server = createHTTPServer({ router: api, onError: ({ error }) => causes.push(error.cause) });
// A connection that the server closes while the compiler holds the thread would fail the next call.
server.keepAliveTimeout = 0;
await once(server.listen(0, '127.0.0.1'), 'listening');
afterAll(() => void server.close().closeAllConnections());
const client = createTRPCClient({ links: [httpLink({ url: `http://127.0.0.1:${server.address().port}` })] });

describe("tRPC's input", () => {
  it('is bound, with its write-only members, for a client and for a caller with an instance', async () => {
    expect(await client.add.mutate({ password: 'p' })).toEqual([true, 'p']);
    expect(await api.createCaller({}).add(ada())).toEqual([true, 'hunter2']);
  });

  it('tells a client of an exception only what explain does', async () => {
    await expect(client.secret.mutate({ n: 1 })).rejects.toThrow(/^the value was refused$/);
    await expect(client.rule.mutate({ n: 1 })).rejects.toThrow(/^too odd$/);
  });

  it('and output are typed for the client', () => {
    expect(typeErrorsIn(`${import.meta.dirname}/fixtures/trpc.ts`)).toEqual([]);
  });
});

describe("tRPC's output", () => {
  it.each(['instance', 'row'])('has what the mapper writes of an %s, and fits its schema', async (name) => {
    const result = await client[name].query();
    expect(result).toEqual({ id: 7, full_name: 'Ada', balance: 5.1 });
    const schema = writing['~standard'].jsonSchema.output({ target: 'draft-2020-12' });
    expect(new Ajv2020({ formats: { int64: true } }).validate(schema, result)).toBe(true);
  });

  it('rounds no number', () => {
    const { validate } = writing['~standard'];
    expect(validate(make(User, { id: 2n ** 60n })).value.id).toBe(2n ** 60n);
    expect(validate(make(User, { balance: '0.12345678901234567891' })).issues).toMatchObject([{ path: ['balance'] }]);
  });

  it.each(['wrongForInstance', 'wrongForRows'])(
    'is refused with the fix under the form that reads: %s',
    async (name) => {
      await expect(client[name].query()).rejects.toThrow('Output validation failed');
      expect(causes.at(-1).message).toContain("direction: 'write'");
    },
  );

  it('may have the form that reads if that hides nothing', async () => {
    expect(await client.symmetric.query()).toEqual({ n: 1 });
  });
});

it("keeps an instance's write-only members out of JSON when another library reads it as an output", () => {
  const { value } = standardSchema(t.array(User))['~standard'].validate([ada()]);
  expect(JSON.stringify(value, (_key, part) => (typeof part === 'bigint' ? 0 : part))).not.toContain('hunter2');
});
