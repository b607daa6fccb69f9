import { type TypeLike, t } from '@mapwright/annotations';
import fc, { type Arbitrary } from 'fast-check';
import { classModels, genericModel, memberNames } from './classes.ts';
import {
  COMPOSITE_KINDS,
  FEATURES,
  type Kind,
  type Model,
  type ModelOptions,
  SCALAR_KINDS,
  type ScalarKind,
  type Settings,
} from './model.ts';
import { scalarModels } from './scalars.ts';

/** A random type with a value of it. */
export interface Sample {
  readonly type: TypeLike;
  readonly value: unknown;
}

const AWKWARD = ['', ' ', '"', '\\', '</script>', '&', '\n', '\0', '\u2028', '\ud800', 'é😀', 'null', '5', '${x}'];
const strings = fc.oneof(fc.string({ maxLength: 6 }), fc.constantFrom(...AWKWARD));

const DEFAULTS: Settings = {
  kinds: [...SCALAR_KINDS, ...COMPOSITE_KINDS],
  without: [],
  allows: () => true,
  root: 'class',
  depth: 3,
  features: FEATURES,
  strings,
  keys: fc.oneof(strings, fc.constantFrom('__proto__', 'constructor', 'toString', 'toJSON', 'a/b~c', '0', '12')),
  minSize: 0,
  decorate: () => fc.constant([]),
};

const KEY_KINDS: readonly Kind[] = ['string', 'int', 'bigint', 'enum', 'date'];

/**
 * A union takes at most one from each group. No value of one group, nor its spelling, fits another's.
 * A date is in none, since options can make it a string or a number.
 */
const UNION_GROUPS: readonly (readonly Kind[])[] = [
  ['boolean'],
  ['int', 'bigint', 'number'],
  ['array', 'set', 'tuple'],
  ['class', 'object'],
  ['string', 'url', 'bytes'],
];

/** The kinds that cannot be made without one of some others inside. */
const NEEDS: Partial<Record<Kind, readonly Kind[]>> = { map: KEY_KINDS, union: UNION_GROUPS.flat() };

const isScalar = (kind: Kind): kind is ScalarKind => SCALAR_KINDS.includes(kind as ScalarKind);

/** Whether every value of `kind` survives right inside `parent`. */
function survives(kind: Kind, parent: Kind | undefined): boolean {
  if (kind === 'optional') return parent === 'class' || parent === 'object';
  return kind !== 'nullable' || parent !== 'nullable';
}

function kindsInside(parents: readonly Kind[], settings: Settings, among = settings.kinds): Kind[] {
  return among.filter(
    (kind) =>
      settings.kinds.includes(kind) &&
      !settings.without.includes(kind) &&
      (isScalar(kind) || parents.length < settings.depth) &&
      survives(kind, parents.at(-1)) &&
      settings.allows(kind, parents) &&
      (!NEEDS[kind] || kindsInside([...parents, kind], settings, NEEDS[kind]).length > 0),
  );
}

function composite(kind: Kind, parts: readonly Model[], values: Arbitrary<unknown>): Model {
  const describe = t[kind as 'tuple'];
  const text = `t.${kind}(${parts.map((part) => part.text).join(', ')})`;
  return { kind, type: describe(...parts.map(({ type }) => type)), text, values };
}

function objectModel(keys: readonly string[], members: readonly Model[]): Model {
  const byKey = <T>(pick: (member: Model) => T): Record<string, T> =>
    Object.fromEntries(members.map((member, index) => [keys[index], pick(member)]));
  return {
    kind: 'object',
    type: t.object(byKey(({ type }) => type)),
    text: `t.object({ ${members.map(({ text }, index) => `${keys[index]}: ${text}`).join(', ')} })`,
    values: fc
      .record(byKey(({ values }) => values))
      .map((fields) => Object.fromEntries(Object.entries(fields).filter(([, field]) => field !== undefined))),
  };
}

function modelsOf(kind: Kind, outer: readonly Kind[], settings: Settings): Arbitrary<Model> {
  if (isScalar(kind)) return scalarModels(kind, settings);
  const parents = [...outer, kind];
  const anyOf = (among?: readonly Kind[]): Arbitrary<Model> => {
    const kinds = kindsInside(parents, settings, among);
    if (kinds.length === 0) throw new Error(`the options leave no kind that may stand in ${parents.join(' > ')}`);
    return fc.constantFrom(...kinds).chain((inner) => modelsOf(inner, parents, settings));
  };
  const size = { minLength: settings.minSize, maxLength: 3 };
  const entries = (keys: Arbitrary<unknown>, { values }: Model): Arbitrary<[unknown, unknown][]> =>
    fc.uniqueArray(fc.tuple(keys, values), { ...size, selector: ([key]) => (key instanceof Date ? +key : key) });
  const around = (values: (inner: Model) => Arbitrary<unknown>): Arbitrary<Model> =>
    anyOf().map((inner) => composite(kind, [inner], values(inner)));

  switch (kind) {
    case 'class':
      return classModels(anyOf(), settings);
    case 'generic':
      return anyOf().map(genericModel);
    case 'object':
      return memberNames(1).chain((keys) => fc.tuple(...keys.map(() => anyOf())).map((all) => objectModel(keys, all)));
    case 'array':
      return around(({ values }) => fc.array(values, size));
    case 'set':
      return around(({ values }) => fc.array(values, size).map((items) => new Set(items)));
    case 'record':
      return around((inner) => entries(settings.keys, inner).map(Object.fromEntries));
    case 'optional':
      return around(({ values }) => fc.option(values, { nil: undefined, freq: 3 }));
    case 'nullable':
      return around(({ values }) => fc.option(values, { freq: 3 }));
    case 'embedded':
      return around(({ values }) => values);
    case 'tuple':
      return fc
        .array(anyOf(), { minLength: 1, maxLength: 3 })
        .map((items) => composite(kind, items, fc.tuple(...items.map(({ values }) => values))));
    case 'map':
      return fc.tuple(anyOf(KEY_KINDS), anyOf()).map(([key, value]) => {
        const maps = entries(key.kind === 'string' ? settings.keys : key.values, value).map((all) => new Map(all));
        return composite(kind, [key, value], maps);
      });
    case 'union':
      return fc
        .shuffledSubarray(
          UNION_GROUPS.filter((group) => kindsInside(parents, settings, group).length > 0),
          { minLength: 1 },
        )
        .chain((groups) => fc.tuple(...groups.map((group) => anyOf(group))))
        .map((options) => composite(kind, options, fc.oneof(...options.map(({ values }) => values))));
  }
}

/** Random types, built with `annotate` and `t`, each with the arbitrary of its values. */
export function models(options: ModelOptions = {}): Arbitrary<Model> {
  const settings = { ...DEFAULTS, ...options };
  return modelsOf(settings.root, [], settings);
}

/**
 * Random types, each with a value that must survive a round trip. A failure's report spells the type out.
 *
 * @example
 * const flat = samples({ depth: 1, without: ['any', 'raw'] });
 * fc.assert(fc.property(flat, ({ type, value }) => { … }), { seed: 1 });
 */
export function samples(options?: ModelOptions): Arbitrary<Sample> {
  return models(options).chain(({ type, text, values }) =>
    values.map((value) => ({ type, value, [fc.toStringMethod]: () => `${text} with ${fc.stringify(value)}` })),
  );
}
