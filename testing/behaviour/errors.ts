import { JsonProperty, t } from '@mapwright/annotations';
import { LimitError, MappingError } from '@mapwright/core';
import { snakeCase } from '@mapwright/naming';
import { expect, it } from 'vitest';
import { failureOf, issuesOf, mistakesOf } from '../failures.ts';
import { type Calls, make } from './calls.ts';

class Line {
  @JsonProperty(t.int) unitCount;
}

class Order {
  @JsonProperty(t.int) id;
  @JsonProperty(t.optional(Date)) due;
  @JsonProperty(t.array(Line)) lines = [];
}

export function errors({ encode, mapper, read, write, tabular }: Calls): void {
  it('lists every issue, by wire names', () => {
    const document = { due: '2023-02-30', lines: [{ unit_count: 1 }, { unit_count: 1.5 }, { unit_count: null }] };
    expect(issuesOf(() => read(document, Order, { naming: snakeCase }))).toEqual([
      'missing /id',
      'invalid-value /due',
      'invalid-value /lines/1/unit_count',
      expect.stringMatching(/^(unexpected-null|invalid-value) \/lines\/2\/unit_count$/),
    ]);
  });

  it('says where, and does not quote the value', () => {
    const document = { id: 1, lines: [{ unitCount: 'hunter2' }] };
    const [{ line, column, message }] = failureOf(MappingError, () => read(document, Order)).issues;
    // In CSV, the place is the cell that holds the list.
    const there = /^("|<unitCount>|"\[\{""unitCount"":"")?hunter2/;
    expect(
      encode(document)
        .split('\n')
        [line - 1].slice(column - 1),
    ).toMatch(there);
    expect(message).toMatch(/Line\.unitCount.*expected an integer/);
    expect(message).not.toContain('hunter2');
  });

  it('refuses an object for a scalar, and a scalar for an object', () => {
    const type = t.object({ a: String, b: t.object({ c: t.optional(t.int) }) });
    expect(issuesOf(() => read({ a: { x: 1 }, b: 'text' }, type))).toEqual([
      tabular ? 'missing /a' : 'wrong-type /a',
      'wrong-type /b',
    ]);
  });

  it('refuses digits that would be lost', () => {
    expect(issuesOf(() => read({ id: 2 ** 60 }, Order))).toEqual(['lost-digits /id']);
  });

  it('suggests the nearest name', () => {
    const { message } = failureOf(MappingError, () => read({ id: 1, dues: 1 }, Order, { unknownProperties: 'fail' }));
    expect(message).toContain('did you mean "due"?');
  });

  it('returns the error from tryReadValue, and stops at maxIssues', () => {
    const text = encode({ id: 1, lines: Array(5).fill({ unitCount: 0.5 }) });
    const { error } = mapper().tryReadValue(text, Order, { limits: { maxIssues: 2 } });
    expect([error.issues.length, error.truncated]).toEqual([2, true]);
  });

  it('holds the limits, in what is skipped too', () => {
    const document = { id: 1, a: { b: { c: { d: { e: { f: { g: 1 } } } } } } };
    for (const limit of ['maxDepth', 'maxDocumentLength'])
      expect(failureOf(LimitError, () => read(document, Order, { limits: { [limit]: 3 } })).limit).toBe(limit);
  });

  it('refuses to write what does not fit its type', () => {
    const order = make(Order, { id: Number.NaN, due: new Date(Number.NaN), lines: [{ unitCount: '1' }] });
    expect(issuesOf(() => write(order))).toEqual([
      'invalid-value /id',
      'invalid-value /due',
      'wrong-type /lines/0/unitCount',
    ]);
  });

  it('reports a mistake in the model before any input', () => {
    class Clash {
      @JsonProperty(String, { name: 'a' }) first;
      @JsonProperty(String, { name: 'a' }) second;
    }
    expect(mistakesOf(() => mapper().readerFor(Clash))).toEqual([expect.stringContaining('Clash.')]);
  });
}
