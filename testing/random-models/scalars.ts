import { type Literal, type TypeLike, t } from '@mapwright/annotations';
import fc, { type Arbitrary } from 'fast-check';
import type { Model, ScalarKind, Settings } from './model.ts';

// JSON has no way to tell -0 from 0 that every reader keeps.
const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const integers = fc.oneof(fc.integer({ min: -9, max: 99 }), fc.maxSafeInteger());
const bigints = fc.oneof(integers.map(BigInt), fc.bigInt());
const decimals = fc.stringMatching(/^-?(0|[1-9]\d{0,24})(\.\d{1,24})?([eE][+-]?\d{1,2})?$/);

const RAW = ['0', '5.10', '1E+2', 'true', '"\\u0041"', '[ ]', '[1, 2.0]', '{"a": {"a":9007199254740993}, "a":null}'];
const ENUMS: Literal[][] = [
  ['red', 'GREEN', 'dark blue'],
  [0, 1, -2.5],
];

class Cents {
  constructor(readonly amount: number) {}
}
const cents = t.codec(t.int, { read: (amount) => new Cents(amount), write: ({ amount }: Cents) => amount });

/** What `t.any` gives back unchanged: an unsafe integer only as a bigint, and a safe one only as a number. */
function plainValues({ strings, keys }: Settings): Arbitrary<unknown> {
  const leaves = fc.oneof(
    strings,
    fc.boolean(),
    fc.constant(null),
    doubles.filter((value) => Math.abs(value) <= Number.MAX_SAFE_INTEGER),
    fc.bigInt({ min: 2n ** 53n, max: 2n ** 90n }),
  );
  const around = (inner: Arbitrary<unknown>): Arbitrary<unknown> =>
    fc.oneof(
      leaves,
      fc.array(inner, { maxLength: 3 }),
      fc.array(fc.tuple(keys, inner), { maxLength: 3 }).map(Object.fromEntries),
    );
  return around(around(leaves));
}

/** The models of a kind that holds no other type. */
export function scalarModels(kind: ScalarKind, settings: Settings): Arbitrary<Model> {
  const model = (type: TypeLike, values: Arbitrary<unknown>, text = `t.${kind}`): Model => ({
    kind,
    type,
    text,
    values,
  });
  if (kind === 'enum' || kind === 'literal') {
    return fc.constantFrom(...ENUMS).map((values) => {
      const type = kind === 'enum' ? t.enum(values) : t.literal(...values);
      return model(type, fc.constantFrom(...values), `t.${kind}(${JSON.stringify(values)})`);
    });
  }
  if (kind === 'codec') {
    const amounts = integers.map((amount) => new Cents(amount));
    return fc.constant(model(cents, amounts, 't.codec(t.int, …)'));
  }
  const values = {
    string: () => settings.strings,
    boolean: () => fc.boolean(),
    number: () => fc.oneof(integers, doubles),
    int: () => integers,
    float: () => doubles,
    bigint: () => bigints,
    decimal: () => decimals,
    date: () => fc.date({ noInvalidDate: true }),
    url: () => settings.strings.map((query) => new URL(`https://example.org/a?q=${query}`)),
    bytes: () => fc.uint8Array({ maxLength: 8 }),
    any: () => plainValues(settings),
    raw: () => fc.constantFrom(...RAW),
  };
  return fc.constant(model(t[kind], values[kind]()));
}
