import { JsonFormat, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it, vi } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();

describe('invalidItems', () => {
  const Rows = t.object({ rows: t.array(t.object({ id: t.int, tags: t.set(t.int) })), total: t.int });

  it('leaves out each item that does not fit, from the innermost list, and reports it with its place', () => {
    const reports = [];
    const invalidItems = (issues, path) =>
      reports.push([path, issues.map(({ pointer, line }) => `${pointer}:${line}`)]);
    const text = '{"rows":[{"id":1,"tags":["x",2]},\n{"tags":["y"]}],"total":2}';
    expect(mapper.readValue(text, Rows, { invalidItems }).rows).toEqual([{ id: 1, tags: new Set([2]) }]);
    expect(reports).toEqual([
      [['rows', 0, 'tags', 0], ['/rows/0/tags/0:1']],
      [['rows', 1], ['/rows/1/id:2']],
    ]);
  });

  it('reports nothing of a call that fails, and fails the call by throwing', () => {
    const invalidItems = vi.fn(() => {
      throw new Error('too many');
    });
    expect(issuesOf(() => mapper.readValue('{"rows":[1]}', Rows, { invalidItems }))).toEqual(['missing /total']);
    expect(invalidItems).not.toHaveBeenCalled();
    expect(issuesOf(() => mapper.readValue('{"rows":[1],"total":1}', Rows, { invalidItems }))).toEqual([
      'exception /rows/0',
    ]);
  });

  it('does not make the first type of a union fit', () => {
    const type = t.union(t.array(t.int), t.array(t.string));
    expect(mapper.readValue('["a"]', type, { invalidItems() {} })).toEqual(['a']);
  });

  it('reports more items than maxIssues allows issues', () => {
    const invalidItems = vi.fn();
    expect(mapper.readValue(`[${'"a",'.repeat(5000)}1]`, t.array(t.int), { invalidItems })).toEqual([1]);
    expect(invalidItems).toHaveBeenCalledTimes(5000);
  });
});

describe("@JsonFormat's singleValueAsArray", () => {
  @JsonFormat({ singleValueAsArray: true, pattern: 'dd.MM.yyyy' })
  class Mail {
    @JsonProperty(t.array(Date)) days = [];
    @JsonProperty(t.array(Date)) @JsonFormat({ singleValueAsArray: false }) strict = [];
  }

  it("holds for a class's lists, unless a property says otherwise, and leaves the pattern", () => {
    const mail = mapper.readValue('{"days":"02.01.1970","strict":["01.01.1970"]}', Mail);
    expect([mail.days, mail.strict]).toEqual([[new Date(86_400_000)], [new Date(0)]]);
    const lone = () => mapper.readValue('{"strict":"01.01.1970"}', Mail, { singleValueAsArray: true });
    expect(issuesOf(lone)).toEqual(['wrong-type /strict']);
  });
});
