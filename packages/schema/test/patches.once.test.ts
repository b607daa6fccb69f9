import { JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { toOpenApiComponents } from '@mapwright/schema';
import { describe, expect, it } from 'vitest';
import { make, TARGETS } from './shorthand.ts';
import { validatorOf } from './validators.ts';

class Point {
  @JsonProperty(t.int) x = 0;
  @JsonProperty(t.int) y: number;
  @JsonProperty(t.optional(String)) note?: string;
}

const point = () => make(Point, { y: 0 });

class Shape {
  @JsonProperty(String) name = 'a';
  @JsonProperty(t.nullable(String)) nick = 'a';
  @JsonProperty(String, { required: false }) title = 'a';
  @JsonProperty(Point) at = point();
  @JsonProperty(t.optional(Point)) maybe = point();
  @JsonProperty(t.array(Point)) list = [point()];
  @JsonProperty(t.record(Point)) table = { a: point() };
  @JsonProperty(t.record(t.int, { keys: t.literal('en', 'de') })) counts = { en: 1, de: 2 };
}

const validators = TARGETS.map((target) => validatorOf(Shape, target, { mergePatch: true }));

describe('the schema of a merge patch', () => {
  it.each([
    [{}, true],
    [{ nick: null, title: null, maybe: null }, true],
    [{ name: null }, false],
    [{ at: null }, false],
    [{ at: { x: 1, note: null }, maybe: { x: 1 } }, true],
    [{ at: { y: null } }, false],
    [{ table: { a: { x: 1 }, b: null } }, true],
    [{ list: [{ y: 1 }] }, true],
    [{ list: [{ x: 1 }] }, false],
    [{ list: [null] }, false],
    [{ counts: { en: 3 } }, true],
    [{ counts: { en: null } }, false],
  ])('agrees with mergePatch on %j', (patch, verdict) => {
    const apply = expect(() => new ObjectMapper().mergePatch(new Shape(), JSON.stringify(patch)));
    (verdict ? apply.not : apply).toThrow();
    expect(validators.map((validate) => validate(patch))).toEqual(TARGETS.map(() => verdict));
  });

  it('has components of its own', () => {
    const { schemas } = toOpenApiComponents([{ type: Shape, mergePatch: true }]);
    expect(Object.keys(schemas)).toEqual(['Point', 'PointPatch', 'ShapePatch']);
  });
});
