import { Readable } from 'node:stream';
import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo } from '@mapwright/polymorphism';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { samples } from '../../../../testing/random-models/index.ts';
import { all, drain, User, user } from './sources.ts';

const mapper = new ObjectMapper();
const written = async (values, options = {}) => (await all(mapper.writeValues(values, options))).join('');

async function* later(values) {
  yield* values;
}

describe('writeValues', () => {
  it.each([
    ['an array', (values) => values],
    ['a Set', (values) => new Set(values)],
    ['an async iterable', later],
    ['a Node stream', (values) => Readable.from(values)],
    ['a web stream', (values) => Readable.toWeb(Readable.from(values))],
  ])('writes the values of %s', async (_name, sourceOf) => {
    const users = Array.from({ length: 200 }, (_, id) => user(id));
    expect(await written(sourceOf(users))).toBe(JSON.stringify(users));
  });

  it.each([
    [{}, '[]'],
    [{ indent: 2 }, '[]'],
    [{ lines: true }, ''],
    [{ at: '/a', indent: 1 }, '{\n "a": []\n}'],
  ])('writes no values with %j', async (options, text) => {
    expect(await written([], options)).toBe(text);
  });

  it.each([0, 2, '\t'])('builds the objects on the way to `at`, with the indent %j', async (indent) => {
    const values = [{ a: [1, {}] }, null, []];
    const text = await written(values, { at: '/x~1y/"/0', indent });
    expect(text).toBe(JSON.stringify({ 'x/y': { '"': { 0: values } } }, null, indent));
    expect(await all(mapper.readValues(text, t.any, { at: '/x~1y/"/0' }))).toEqual(values);
  });

  it('keeps each record of JSON Lines on one line', async () => {
    const options = { lines: true, indent: 2, type: t.object({ text: String, raw: t.raw }) };
    expect(await written(Array(2).fill({ text: '\n', raw: '[\r\n1]' }), options)).toBe(
      '{"text":"\\n","raw":[  1]}\n'.repeat(2),
    );
  });

  it.each([{ at: '/<' }, { lines: true }])('escapes HTML everywhere with %j', async (layout) => {
    const text = await written([{ '&': '</script>\u2028' }], { ...layout, escapeHtml: true });
    expect(text).not.toMatch(/[<>&\u2028]/);
    expect(await all(mapper.readValues(text, t.any, layout))).toEqual([{ '&': '</script>\u2028' }]);
  });

  it('applies the declared type and the options to each record', async () => {
    const rows = [{ id: 1, name: 'a', password: 'secret' }];
    expect(await written(rows, { type: User })).toBe('[{"id":1,"name":"a"}]');
    expect(await written(rows, { type: User, only: ['id'], at: '/a' })).toBe('{"a":[{"id":1}]}');
    expect(await written([user(1)], { wrapRoot: true, lines: true })).toBe('{"User":{"id":1,"name":""}}\n');
  });

  it('writes type ids, with a declared type or without', async () => {
    @JsonTypeInfo({ property: 'kind' })
    @JsonSubTypes(() => ({ dog: Dog, cat: Cat }))
    class Animal {}
    class Dog extends Animal {
      @JsonProperty(t.int) tricks = 2;
    }
    class Cat extends Animal {}
    const animals = [new Dog(), new Cat()];
    const text = '[{"kind":"dog","tricks":2},{"kind":"cat"}]';
    expect([await written(animals), await written(animals, { type: Animal })]).toEqual([text, text]);
    expect(await all(mapper.readValues(text, Animal))).toStrictEqual(animals);
  });

  it('gathers values that are at hand into pieces of bounded size', async () => {
    const small = await all(mapper.writeValues(Array(640).fill(1)));
    const large = await all(mapper.writeValues(Array(3).fill('a'.repeat(20_000))));
    expect([small.length, large.length]).toEqual([11, 4]);
  });

  it('gives what writeValueAsString gives for a list of any model', async () => {
    const layouts = fc.record({ indent: fc.constantFrom(0, 2), escapeHtml: fc.boolean() });
    const property = fc.asyncProperty(samples(), layouts, async ({ type, value }, options) => {
      const list = mapper.writeValueAsString([value, value], { ...options, type: t.array(type) });
      expect(await written([value, value], { ...options, type })).toBe(list);
    });
    await fc.assert(property, { seed: 64, numRuns: 40 });
  });
});

describe('a failure midway', () => {
  const values = [user(0), user(Number.NaN), user(2)];

  it.each([
    [{}, '[{"id":0,"name":""}', '/1/id'],
    [{ at: '/a' }, '{"a":[{"id":0,"name":""}', '/a/1/id'],
    [{ lines: true }, '{"id":0,"name":""}\n', '/1/id'],
  ])('comes after the records before it, and closes nothing, with %j', async (options, text, pointer) => {
    const { values: pieces, error } = await drain(mapper.writeValues(values, options));
    expect([pieces.join(''), error]).toMatchObject([text, { name: 'MappingError', index: 1, issues: [{ pointer }] }]);
  });

  it("is the source's own error, unchanged, and not for onError", async () => {
    const lost = new Error('cursor lost');
    function* source() {
      yield 1;
      throw lost;
    }
    const outcome = await drain(mapper.writeValues(source(), { onError: () => {} }));
    expect([outcome.values, outcome.error === lost, lost.message]).toEqual([['[1'], true, 'cursor lost']);
  });

  it.each([
    [[undefined, 1, Number.NaN, 2, Promise.resolve(3)], '[1,2]', [0, 2, 4]],
    [[undefined], '[]', [0]],
  ])('leaves well-formed text when onError skips it', async (given, text, indexes) => {
    const skipped = [];
    const onError = (_error, index) => void skipped.push(index);
    expect([await written(given, { onError }), skipped]).toEqual([text, indexes]);
  });

  it("names a cycle, and counts depth from the record's start", async () => {
    const loop = { self: {} };
    loop.self = loop;
    const { error } = await drain(mapper.writeValues([1, loop], { at: '/a' }));
    expect(error).toMatchObject({ index: 1, issues: [{ code: 'cycle', pointer: '/a/1/self' }] });
    const deep = await drain(mapper.writeValues([[], [[]]], { at: '/a/b', limits: { maxDepth: 1 } }));
    expect(deep.error).toMatchObject({ index: 1, limit: 'maxDepth' });
  });
});
