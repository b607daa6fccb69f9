import type { Class, Type } from '@mapwright/annotations';
import type { RuleFactory } from '../contract/planner.js';
import { FAILED } from '../contract/rule.js';
import { UNDECLARED } from '../model/types.js';
import type { Chain } from '../plan/rule-planner.js';
import { factoriesIn } from '../plan/sites.js';
import { collectionClasses } from './containers/collection-classes.js';
import { lists } from './containers/lists.js';
import { mapReader } from './containers/map-reader.js';
import { mapWriter } from './containers/map-writer.js';
import { nullables, optionals } from './containers/nullable.js';
import { tuples } from './containers/tuples.js';
import { unionMemo } from './containers/union-memo.js';
import { unions } from './containers/unions.js';
import { beforeRead } from './custom/before-read.js';
import { codecs } from './custom/codecs.js';
import { propertyCustoms, typeCustoms } from './custom/custom-rules.js';
import { placeholders } from './custom/placeholders.js';
import { dates } from './dates/dates.js';
import { anyReader } from './dynamic/any-reader.js';
import { anyWriter } from './dynamic/any-writer.js';
import { embeddings, raws } from './dynamic/json-text.js';
import { references } from './graphs/references.js';
import { classCaseInsensitivity } from './objects/case-insensitive.js';
import { objectReader } from './objects/object-reader.js';
import { objectWriter } from './objects/object-writer.js';
import { subclasses } from './objects/subclasses.js';
import { toJsonClasses } from './objects/to-json.js';
import { unreadableClasses } from './objects/unreadable-classes.js';
import { unwrapsItself } from './objects/unwrapped.js';
import { valueClasses } from './objects/value-classes.js';
import { patchesOfCustomProperties, patchesOfImmutables, patchesThatReplace } from './patches/immutable-values.js';
import { refinements } from './refinements.js';
import { booleans } from './scalars/booleans.js';
import { enums } from './scalars/enums.js';
import { numbers } from './scalars/numbers.js';
import { scalarClasses } from './scalars/scalar-classes.js';
import { strings } from './scalars/strings.js';
import { bytes, urls } from './scalars/url-and-bytes.js';

const NOTHING = { wire: { kind: 'union', options: [] }, read: () => FAILED, write: () => FAILED } as const;

const objects: RuleFactory = {
  reader: (type, site, planner) => (unwrapsItself(type, site, planner) ? NOTHING : objectReader(type, site, planner)),
  writer: (type, site, planner) => (unwrapsItself(type, site, planner) ? NOTHING : objectWriter(type, site, planner)),
};

/** A type parameter with no argument. A value shows its type when it is written, but input does not. */
const parameters: RuleFactory = {
  reader(type, site, planner) {
    planner.report(site, `t.param(${type.detail}) has no argument; read the class as t.generic(TheClass, Argument)`);
    return NOTHING;
  },
  writer: (_type, site, planner) => planner.writer(UNDECLARED, site),
};

const maps: RuleFactory = { reader: mapReader, writer: mapWriter };

const BUILT_IN: Readonly<Record<string, RuleFactory>> = {
  string: strings,
  boolean: booleans,
  number: numbers,
  int: numbers,
  float: numbers,
  double: numbers,
  bigint: numbers,
  decimal: numbers,
  date: dates,
  url: urls,
  bytes,
  enum: enums,
  literal: enums,
  array: lists,
  set: lists,
  tuple: tuples,
  map: maps,
  record: maps,
  union: unions,
  optional: optionals,
  nullable: nullables,
  any: { reader: anyReader, writer: anyWriter },
  raw: raws,
  embedded: embeddings,
  codec: codecs,
  param: parameters,
  class: objects,
  object: objects,
};

function descriptorFactories({ kind, detail }: Type): RuleFactory[] {
  return Object.hasOwn(BUILT_IN, kind) ? [BUILT_IN[kind] as RuleFactory] : factoriesIn({ detail });
}

/**
 * The one chain that built-in types, add-ons and users' code all join: outermost first. A factory that could only pass
 * is left out, since a process's first call pays for each one that is asked.
 */
export const chain: Chain = (type, site, planner) => {
  const { settings } = planner;
  const isClass = type.kind === 'class';
  const factories = [refinements].concat(site.layout.rules ?? []);
  if (site.inUnion) factories.push(unionMemo);
  if (settings.placeholders) factories.push(placeholders);
  if (isClass) factories.push(classCaseInsensitivity);
  if (site.patching) factories.push(patchesThatReplace, patchesOfCustomProperties);
  if (site.traits.serialize || site.traits.deserialize) factories.push(propertyCustoms);
  if (isClass) factories.push(references);
  for (const module of settings.modules.toReversed()) factories.push(...(module.rules ?? []));
  factories.push(...factoriesIn(site.traits));
  if (isClass) factories.push(...factoriesIn(planner.traitsOf(type.detail as Class)), subclasses);
  if (site.patching) factories.push(patchesOfImmutables);
  if (isClass || settings.modules.length > 0) factories.push(typeCustoms);
  if (isClass) {
    factories.push(beforeRead, valueClasses, scalarClasses);
    if (type.of.length > 0) factories.push(collectionClasses, toJsonClasses, unreadableClasses);
    else factories.push(toJsonClasses, collectionClasses, unreadableClasses);
  }
  return factories.concat(descriptorFactories(type));
};
