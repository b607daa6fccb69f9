import { t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();

class Money {
  constructor(readonly cents) {}
}
const money = t.codec(t.bigint, { read: (cents) => new Money(cents), write: ({ cents }) => cents });

describe('t.codec', () => {
  it('converts to and from its wire type', () => {
    expect(mapper.readValue('[9007199254740993]', t.array(money))).toStrictEqual([new Money(9007199254740993n)]);
    expect(mapper.writeValueAsString([new Money(5n)], { type: t.array(money) })).toBe('[5]');
  });

  it('may have an object or another codec as its wire type', () => {
    const wire = t.object({ from: money, to: money });
    const range = t.codec(wire, { read: ({ from, to }) => [from, to], write: ([from, to]) => ({ from, to }) });
    const value = mapper.readValue('{"from":1,"to":2}', range);
    expect(value).toStrictEqual([new Money(1n), new Money(2n)]);
    expect(mapper.writeValueAsString(value, { type: range })).toBe('{"from":1,"to":2}');
  });

  it('is given only values of its wire type, and must give one back', () => {
    const broken = t.codec(t.int, { read: () => expect.unreachable(), write: () => 'five' });
    expect(issuesOf(() => mapper.readValue('"5"', broken))).toEqual(['wrong-type']);
    expect(issuesOf(() => mapper.writeValueAsString(5, { type: broken }))).toEqual(['wrong-type']);
  });

  it('does not see the null of a nullable type around it', () => {
    expect(mapper.readValue('null', t.nullable(money))).toBeNull();
    expect(mapper.writeValueAsString(null, { type: t.nullable(money) })).toBe('null');
  });

  it('sees the null of a nullable wire type', () => {
    const count = t.codec(t.nullable(t.int), { read: (wire) => wire ?? -1, write: (n) => (n < 0 ? null : n) });
    expect(mapper.readValue('null', count)).toBe(-1);
    expect(mapper.writeValueAsString(-1, { type: count })).toBe('null');
  });

  it('writes a null that it read from a wire value of its own', () => {
    const dash = t.codec(String, { read: (text) => (text === '-' ? null : text), write: (value) => value ?? '-' });
    const values = mapper.readValue('["a","-"]', t.array(dash));
    expect(values).toEqual(['a', null]);
    expect(mapper.writeValueAsString(values, { type: t.array(dash) })).toBe('["a","-"]');
  });

  it('is called as a method', () => {
    const scaled = {
      factor: 10,
      read(wire) {
        return wire * this.factor;
      },
      write(value) {
        return value / this.factor;
      },
    };
    expect(mapper.readValue('2', t.codec(t.int, scaled))).toBe(20);
    expect(mapper.toPlain(20, { type: t.codec(t.int, scaled) })).toBe(2);
  });

  it('has its exception reported as the cause, with the path', () => {
    const cause = new RangeError('out of range');
    const refuse = () => {
      throw cause;
    };
    const type = t.record(t.codec(t.int, { read: refuse, write: refuse }));
    for (const run of [() => mapper.readValue('{"a":1}', type), () => mapper.toPlain({ a: 1 }, { type })]) {
      expect(failureOf(MappingError, run)).toMatchObject({
        cause,
        issues: [{ code: 'exception', pointer: '/a', cause }],
      });
    }
  });
});
