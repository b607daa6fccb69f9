import { JsonProperty, t } from '@mapwright/annotations';
import { BRANCHES, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';

class Point {
  @JsonProperty(t.int) x = 1;
}

const CASES = [
  ['an integer', t.int, 1],
  ['an enum', t.enum(['a']), 'a'],
  ['a null', t.nullable(String), null],
  ['an empty list', t.array(String), []],
  ['a record', t.record(String), {}],
  ['an object', t.object({}), {}],
  ['an instance', Point, new Point()],
  ['any value', t.any, true],
  ['any instance', t.any, new Point()],
];

const refuse = (_value, context) => context.fail('invalid-value', 'refused by the wrapper');

describe.each([
  ["made by spreading another's members", (inner, method) => ({ ...inner, [method]: refuse })],
  ['another one with its method replaced', (inner, method) => Object.assign(inner, { [method]: refuse })],
  [
    'given members of its own',
    (inner, method) => ({ wire: inner.wire, pick: () => inner, branches: [inner], [method]: refuse }),
  ],
])('a rule that is %s', (_how, wrap) => {
  it.each(CASES)('is not passed over for %s', (_name, wrapped, value) => {
    const around = (side, method) => (_type, site, planner) => wrap(planner[side](wrapped, site), method);
    const factory = { reader: around('reader', 'read'), writer: around('writer', 'write') };
    const mapper = new ObjectMapper();
    const own = { kind: 'example.wrapped', of: [], detail: { factory } };
    for (const [type, whole] of [
      [t.object({ held: own }), { held: value }],
      [t.array(own), [value]],
      [t.record(own), { key: value }],
    ]) {
      expect(() => mapper.readValue(JSON.stringify(whole), type)).toThrow('refused by the wrapper');
      expect(() => mapper.writeValueAsString(whole, { type })).toThrow('refused by the wrapper');
    }
  });
});

describe("a writer's branches", () => {
  class Other {
    @JsonProperty(t.int) y = 2;
  }
  const either = {
    kind: 'example.either',
    of: [],
    detail: {
      factory: {
        writer(_type, site, planner) {
          const branches = new Map([Point, Other].map((type) => [type.prototype, planner.writer(type, site)]));
          const write = (value, context) =>
            branches.get(Object.getPrototypeOf(value))?.write(value, context) ??
            planner.output(site.layout).string('neither', context);
          return { wire: { kind: 'any' }, [BRANCHES]: branches, write };
        },
      },
    },
  };

  it('change nothing of what it writes', () => {
    const values = [
      new Point(),
      new Other(),
      new (class extends Point {})(),
      { constructor: Point },
      Object.create(new Point()),
      5,
    ];
    expect(new ObjectMapper().writeValueAsString(values, { type: t.array(either) })).toBe(
      '[{"x":1},{"y":2},"neither","neither","neither","neither"]',
    );
  });
});
