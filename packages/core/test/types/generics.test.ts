import { JsonCreator, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();

class Task {
  @JsonProperty(t.bigint) id = 1n;
}
class Response {
  @JsonProperty(t.param(0)) data;
}
class Page {
  @JsonProperty(t.array(t.param(0))) items = [];
  @JsonProperty(t.optional(t.generic(() => Page, t.param(0)))) next;
}
class Pair {
  @JsonProperty(t.map(t.param(0), t.param(1))) table;
  @JsonProperty(t.optional(() => t.generic(Pair, t.param(1), t.param(0)))) flipped;
}

describe('t.generic', () => {
  it('keeps the uses of one class apart', () => {
    expect(mapper.readValue('{"data":{"id":1}}', t.generic(Response, Task)).data).toStrictEqual(new Task());
    expect(mapper.readValue('{"data":1}', t.generic(Response, t.bigint)).data).toBe(1n);
    expect(issuesOf(() => mapper.readValue('{"data":1}', t.generic(Response, String)))).toEqual(['wrong-type /data']);
  });

  it('hands arguments on to other generic classes, and to the class itself', () => {
    const type = t.generic(Response, t.generic(Page, Task));
    const text = '{"data":{"items":[],"next":{"items":[{"id":1}]}}}';
    const response = mapper.readValue(text, type);
    expect(response.data.next).toBeInstanceOf(Page);
    expect(response.data.next.items).toStrictEqual([new Task()]);
    expect(mapper.writeValueAsString(response, { type })).toBe(text);
  });

  it('has several parameters, which may change places', () => {
    const pair = mapper.readValue('{"table":{"1":"a"},"flipped":{"table":{"b":2}}}', t.generic(Pair, t.int, String));
    expect([...pair.table, ...pair.flipped.table]).toEqual([
      [1, 'a'],
      ['b', 2],
    ]);
  });

  it('takes from the argument whether a property may be missing', () => {
    expect(mapper.readValue('{}', t.generic(Response, t.nullable(Task))).data).toBeNull();
    expect(mapper.readValue('{}', t.generic(Response, t.optional(Task))).data).toBeUndefined();
    expect(issuesOf(() => mapper.readValue('{}', t.generic(Response, Task)))).toEqual(['missing /data']);
  });

  it('fills a parameter inside objects, unions, codecs and creator arguments', () => {
    const boxed = t.codec(t.param(0), { read: (wire) => [wire], write: ([value]) => value });
    @JsonCreator([{ name: 'first', type: t.param(0) }])
    class Mixed {
      @JsonProperty(t.object({ a: t.union(String, t.param(0)), b: boxed })) rest;
      constructor(readonly first) {}
    }
    const mixed = mapper.readValue('{"first":1,"rest":{"a":2,"b":3}}', t.generic(Mixed, t.bigint));
    expect(mixed).toEqual({ first: 1n, rest: { a: 2n, b: [3n] } });
  });

  it("gives a subclass's arguments to inherited members", () => {
    class Timed extends Response {
      @JsonProperty(t.int) millis = 0;
    }
    expect(mapper.readValue('{"data":1}', t.generic(Timed, t.bigint))).toEqual({ data: 1n, millis: 0 });
  });

  it('writes by the argument if there is one, and else by the value', () => {
    const response = Object.assign(new Response(), { data: '5.10' });
    expect(mapper.writeValueAsString(response, { type: t.generic(Response, t.decimal) })).toBe('{"data":5.10}');
    expect(mapper.writeValueAsString(response)).toBe('{"data":"5.10"}');
  });

  it('is needed to read a class with a parameter', () => {
    expect(mistakesOf(() => mapper.readValue('{"data":1}', Response))).toEqual([expect.stringContaining('t.generic(')]);
    expect(mistakesOf(() => mapper.readerFor(t.generic(Pair, t.int)))).toContainEqual(
      expect.stringContaining('t.param(1)'),
    );
  });

  it('refuses arguments that grow without end', () => {
    class Nest {
      @JsonProperty(t.optional(t.generic(() => Nest, t.array(t.param(0))))) inner;
    }
    expect(mistakesOf(() => mapper.readerFor(t.generic(Nest, t.int)))).toEqual([
      expect.stringContaining('grow without end'),
    ]);
  });
});
