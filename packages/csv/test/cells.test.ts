import { JsonFormat, JsonInclude, JsonProperty, JsonUnwrapped, t } from '@mapwright/annotations';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';
import { collect, lines, mapper } from './models.ts';

describe('a cell keeps its meaning', () => {
  it('in a union of objects, whose type goes by the filled cells', () => {
    const type = t.array(t.union(t.object({ a: String }), t.object({ b: String })));
    const rows = [{ a: '1' }, { b: 'x' }, { a: '' }];
    expect(mapper.readValue(mapper.writeValueAsString(rows, { type }), type)).toStrictEqual(rows);
  });

  it.each([
    ['10,200,300', t.int],
    ['1,2', Number],
    ['["x","y",]', String],
    ["['x', 'y']", String],
    ['{x,y}', String],
  ])('or is refused, where %s would pass for one item of a list', (cell, item) => {
    const text = `a\n"${cell.replaceAll('"', '""')}"`;
    expect(() => mapper.readValue(text, t.object({ a: t.array(item) }))).toThrow(/expected a list.*semicolons/);
  });

  it('as a number that JSON holds in a string', () => {
    class Row {
      @JsonProperty(Number) @JsonFormat({ shape: 'string' }) n = -1.234;
      @JsonProperty(Boolean) ok = true;
    }
    expect(mapper.writeValueAsString(new Row(), { decimal: ',' })).toBe(lines('n;ok', '-1,234;true'));
    expect(mapper.readValue('n;ok\n1.234,5;f', Row, { decimal: ',' })).toEqual({ n: 1234.5, ok: false });
    expect(() => mapper.readValue('ok\nWAHR', Row)).toThrow(/another word; t\.codec/);
  });

  it('where it is empty because the initial value is left out', () => {
    @JsonInclude('non-default')
    class Row {
      @JsonProperty(t.int) id;
      @JsonProperty(t.nullable(t.int)) size = 5;
      @JsonProperty(t.nullable(String)) note = null;
    }
    const row = Object.assign(new Row(), { id: 1 });
    expect(mapper.readValue(mapper.writeValueAsString(row), Row)).toEqual(row);
    expect(issuesOf(() => mapper.writeValueAsString(Object.assign(row, { size: null })))).toEqual([
      'invalid-value /size',
    ]);
  });

  it('or is refused, where an unwrapped member would vanish or text would become a list', () => {
    class Row {
      @JsonProperty(t.union(String, t.array(t.int))) id = 'a';
      @JsonProperty(t.optional(t.object({ city: t.nullable(String) }))) @JsonUnwrapped() at;
    }
    const written = (members) => () => mapper.writeValueAsString(Object.assign(new Row(), members));
    expect(issuesOf(written({ at: { city: null } }))).toEqual(['invalid-value /city']);
    expect(issuesOf(written({ id: '[1]' }))).toEqual(['invalid-value /id']);
    expect(mapper.readValue(written({ id: [1] })(), Row)).toEqual({ id: [1] });
  });

  it('and the end of a broken one is no row', async () => {
    const failed = [];
    const rows = mapper.readValues('a,b\n1,"say "hi"\nline2,more"\n6,7"\n', t.record(String), {
      onError: ({ line }) => void failed.push(line),
    });
    expect([await collect(rows), failed]).toEqual([[{ a: '6', b: '7"' }], [2, 3]]);
  });
});
