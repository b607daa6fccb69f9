import { t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';

const mapper = new ObjectMapper();
const STOPPED = /^100 issues, where limits\.maxIssues stopped the search/;

describe('a million faulty items', () => {
  const items = Array(1_000_000).fill('x');

  it('give the first hundred issues, with their positions', () => {
    const { error } = mapper.tryReadValue(JSON.stringify(items), t.array(t.int));
    expect(error.message).toMatch(STOPPED);
    expect(error.truncated).toBe(true);
    expect(error.issues).toHaveLength(100);
    expect(error.issues[99]).toMatchObject({ pointer: '/99', line: 1, column: 2 + 99 * 4 });
  });

  it.each([
    ['reading', (type) => mapper.fromPlain(items, t.array(type))],
    ['reading a Set', (type) => mapper.fromPlain(items, t.set(type))],
    ['reading lists in a list', (type) => mapper.fromPlain([items, items], t.array(t.array(type)))],
    ['writing', (type) => mapper.writeValueAsString(items, { type: t.array(type) })],
  ])('are left alone after the hundredth in %s', (_way, run) => {
    let calls = 0;
    const refuse = () => {
      calls++;
      throw new Error('refused');
    };
    expect(() => run(t.codec(String, { read: refuse, write: refuse }))).toThrow(STOPPED);
    expect(calls).toBe(100);
  });

  it('are one short issue when they fit no type of a union', () => {
    const { error } = mapper.tryReadValue(JSON.stringify(items), t.union(t.array(t.int), t.array(Boolean)));
    expect(error.issues).toMatchObject([{ code: 'no-match' }]);
    expect(error.message.length).toBeLessThan(500);
  });
});

describe('many faulty keys', () => {
  const text = `{${Array.from({ length: 20_000 }, (_, index) => `"key${index}":"x"`)}}`;

  it.each([
    ['a record', t.record(t.int)],
    ['a Map', t.map(t.int, String)],
    ['an object that knows none', t.object({})],
  ])('give a hundred issues in %s', (_what, type) => {
    expect(() => mapper.readValue(text, type, { unknownProperties: 'fail' })).toThrow(STOPPED);
  });
});

describe('maxIssues', () => {
  const errorOf = (count, maxIssues) =>
    mapper.tryReadValue(JSON.stringify(Array(count).fill('x')), t.array(t.int), { limits: { maxIssues } }).error;

  it('can be lowered or lifted', () => {
    expect(errorOf(500, 1)).toMatchObject({ issues: { length: 1 }, truncated: true });
    expect(errorOf(500, Number.POSITIVE_INFINITY)).toMatchObject({ issues: { length: 500 }, truncated: false });
  });

  it('is not used up by the alternatives that a union passes over', () => {
    const items = Array(500).fill('x');
    expect(mapper.readValue(JSON.stringify(items), t.array(t.union(t.int, String)))).toEqual(items);
  });
});

describe('a very long key', () => {
  it('is whole in the pointer and cut short in the message', () => {
    const key = 'k'.repeat(100_000);
    const [issue] = mapper.tryReadValue(`{"${key}":"x"}`, t.record(t.int)).error.issues;
    expect(issue.pointer).toHaveLength(100_001);
    expect(issue.message.length).toBeLessThan(500);
  });
});
