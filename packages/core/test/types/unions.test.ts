import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();

class Circle {
  @JsonProperty(t.int) radius;
}
class Square {
  @JsonProperty(t.int) side;
}
const Shape = t.union(Circle, Square);

describe('t.union', () => {
  it('reads as the first type that fits', () => {
    const Id = t.array(t.union(t.int, t.bigint, t.decimal, Date, String));
    expect(mapper.readValue('[1,9007199254740993,1.50,"1970-01-01","soon"]', Id)).toEqual([
      1,
      9007199254740993n,
      '1.50',
      new Date(0),
      'soon',
    ]);
    expect(mapper.readValue('"1970-01-01"', t.union(String, Date))).toBe('1970-01-01');
  });

  it('tells classes apart by what they require', () => {
    expect(mapper.readValue('{"side":1}', Shape)).toBeInstanceOf(Square);
    expect(mapper.readValue('{"side":1,"radius":2}', Shape)).toBeInstanceOf(Circle);
  });

  it('tells objects apart by a literal, both ways', () => {
    const Event = t.union(
      t.object({ kind: t.literal('key'), code: t.int }),
      t.object({ kind: t.literal('click'), at: Date }),
    );
    const text = '{"kind":"click","at":"1970-01-01T00:00:00.000Z"}';
    expect(mapper.readValue(text, Event)).toStrictEqual({ kind: 'click', at: new Date(0) });
    expect(mapper.writeValueAsString({ kind: 'click', at: new Date(0), code: 1 }, { type: Event })).toBe(text);
  });

  it('writes an instance by its own class', () => {
    const square = Object.assign(new Square(), { side: 2 });
    expect(mapper.writeValueAsString(square, { type: Shape })).toBe('{"side":2}');
    expect(mapper.writeValueAsString(square, { type: t.union(Circle, t.union(String, Square)) })).toBe('{"side":2}');
  });

  it('writes a plain object by the type that it would be read back as', () => {
    expect(mapper.writeValueAsString({ side: 2 }, { type: Shape })).toBe('{"side":2}');
    const Result = t.union(t.object({ value: t.int }), t.object({ error: String }));
    expect(mapper.writeValueAsString({ error: 'no' }, { type: Result })).toBe('{"error":"no"}');
  });

  it('reports one issue for a value that fits none', () => {
    expect(issuesOf(() => mapper.readValue('[{"side":1},{}]', t.array(Shape)))).toEqual(['no-match /1']);
    expect(issuesOf(() => mapper.writeValueAsString(true, { type: t.union(String, t.int) }))).toEqual(['no-match']);
  });

  it("reports the type's own issues where only one could fit", () => {
    const type = t.union(String, t.array(t.int), Circle);
    expect(issuesOf(() => mapper.readValue('[1,"2"]', type))).toEqual(['wrong-type /1']);
  });

  it('is nullable or optional if one of its types is', () => {
    const type = t.object({ a: t.union(t.int, t.literal(null)), b: t.union(t.int, t.optional(String)) });
    expect(mapper.readValue('{}', type)).toStrictEqual({ a: null });
  });

  it('may hold itself inside a list', () => {
    const Tree = t.union(
      t.int,
      t.array(() => Tree),
    );
    expect(mapper.readValue('[1,[2,[]]]', Tree)).toEqual([1, [2, []]]);
    expect(mapper.writeValueAsString([1, [2, []]], { type: Tree })).toBe('[1,[2,[]]]');
  });

  it('can be neither empty nor one of its own types', () => {
    const Loop = t.union(t.int, () => Loop);
    expect(mistakesOf(() => mapper.readerFor(Loop))).toHaveLength(1);
    expect(mistakesOf(() => mapper.readerFor(t.union()))).toHaveLength(1);
  });

  it('tells an unknownProperties handler only of what the chosen type leaves', () => {
    const names = [];
    mapper.readValue('{"side":1,"colour":2}', Shape, { unknownProperties: ({ name }) => names.push(name) });
    expect(names).toEqual(['colour']);
  });
});
