import { JsonMerge, JsonProperty, JsonUnwrapped, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { oneOf } from '@mapwright/polymorphism';
import { toOpenApiComponents } from '@mapwright/schema';
import { describe, expect, it } from 'vitest';
import { make, TARGETS } from './shorthand.ts';
import { expectReads, expectWrites, validatorOf } from './validators.ts';

class Point {
  @JsonProperty(t.int) x: number;
  @JsonProperty(t.int) y: number;
}

class Label {
  @JsonProperty(String) text: string;
}

const point = () => make(Point, { x: 0, y: 0 });

class Shape {
  @JsonProperty(String) name: string;
  @JsonProperty(Point) replaced: Point;
  @JsonProperty(t.nullable(Point)) @JsonMerge() merged = point();
  @JsonProperty(Point) @JsonUnwrapped() flat: Point;
  @JsonProperty(t.array(Point)) @JsonMerge() list = [point()];
  @JsonProperty(t.record(Point)) @JsonMerge() table = { a: point() };
  @JsonProperty(oneOf({ point: Point, label: Label })) @JsonMerge() mark = point();
}

const shape = () => make(Shape, { name: 'a', replaced: point(), flat: point() });

function verdictsOn(document, options) {
  const mapper = new ObjectMapper(options);
  const verdicts = TARGETS.map((target) => validatorOf(Shape, target, { mapper, update: true })(document));
  try {
    mapper.updateValue(shape(), JSON.stringify(document));
    return new Set([...verdicts, true]);
  } catch {
    return new Set([...verdicts, false]);
  }
}

describe('the schema of an update', () => {
  it.each([
    [{}, true],
    [{ x: 1, merged: { x: 1 }, table: { a: { x: 1 } }, mark: { x: 1 } }, true],
    [{ name: 1 }, false],
    [{ replaced: { x: 1 } }, false],
    [{ list: [{ x: 1 }] }, false],
    [{ mark: { '@type': 'point', x: 'a' } }, false],
  ])('agrees with updateValue on %j', (document, verdict) => {
    expect(verdictsOn(document)).toEqual(new Set([verdict]));
  });

  it('requires nothing of an object that is kept because part of it is closed', () => {
    expect(verdictsOn({ replaced: {} }, { except: ['replaced.x'] })).toEqual(new Set([true]));
  });

  it('has components of its own', () => {
    expect(Object.keys(toOpenApiComponents([Point, { type: Point, update: true }]).schemas)).toEqual([
      'Point',
      'PointUpdate',
    ]);
  });
});

describe('@JsonMerge', () => {
  it('requires nothing of the value on input, and all of it on output', () => {
    const least = { name: 'a', replaced: { x: 0, y: 0 }, x: 0, y: 0 };
    expectReads(Shape, { good: [{ ...least, merged: { x: 1 } }], bad: [{ ...least, replaced: { x: 1 } }] });
    const written = new ObjectMapper().toPlain(shape());
    expectWrites(Shape, { good: [shape()], bad: [{ ...written, merged: { x: 1 } }] });
  });
});
