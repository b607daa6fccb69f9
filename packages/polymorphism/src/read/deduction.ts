// `use: 'deduction'` picks a subtype with no type id. Each subtype's fingerprint is the set of keys that it reads. The
// candidates are the subtypes that read every key of the input that any subtype knows. Among several, the one with no
// property missing wins, or else the one with no required property missing.

import {
  type Context,
  type FAILED,
  flatProperties,
  type Planner,
  presentWire,
  type Reader,
  type WireProperty,
} from '@mapwright/core/extension';
import { nameOf } from '../hierarchy/classes.js';
import type { PolymorphicType } from '../plan/polymorphic-type.js';
import { listIds, type Variant } from '../plan/subtype-table.js';
import type { VariantRule } from '../plan/variant-rule.js';
import type { UnknownSubtypeHandler } from './unknown-subtype-handler.js';

/** One property, by the keys that it may come under. */
interface PropertyKeys {
  readonly keys: readonly string[];
  required(): boolean;
}

interface Fingerprint {
  readonly variant: Variant;
  readonly propertyKeys: readonly PropertyKeys[];
  readonly keys: ReadonlySet<string>;
}

/** A rule's properties, or `undefined` if its values are not objects whose properties are known. */
function propertiesOf(rule: Reader): WireProperty<Reader>[] | undefined {
  const wire = presentWire(rule);
  return wire.kind === 'union' || (wire.kind === 'object' && !wire.positional) ? flatProperties(rule) : undefined;
}

function fingerprintsOf(
  { site, fallback, resolver }: PolymorphicType,
  rules: ReadonlyMap<Variant, VariantRule<Reader>>,
  fold: (key: string) => string,
  planner: Planner,
): Fingerprint[] {
  // A resolver may know what deduction does not.
  const report = (mistake: string): void => (resolver ? undefined : planner.report(site, mistake));
  const bySignature = new Map<string, Variant>();
  return [...rules].flatMap(([variant, { rule }]) => {
    const properties = propertiesOf(rule);
    if (!properties && variant !== fallback) {
      report(
        `deduction goes by properties, and those of ${nameOf(variant.type)} are not known; use: 'name' needs none`,
      );
    }
    if (!properties || variant.ids.length === 0) return [];

    const propertyKeys = properties.map(({ name, aliases, via, required }) => ({
      required,
      keys: (via.length > 0 ? via.slice(0, 1) : [name, ...aliases]).map(fold),
    }));
    const keys = new Set(propertyKeys.flatMap((property) => property.keys));
    const signature = JSON.stringify([...keys].sort());
    const twin = bySignature.get(signature);
    if (twin) {
      const [a, b] = [nameOf(twin.type), nameOf(variant.type)];
      report(`deduction cannot tell ${a} from ${b}, since they read the same properties; use: 'name' would`);
    }
    bySignature.set(signature, variant);
    return [{ variant, propertyKeys, keys }];
  });
}

/** Of the subtypes that have all the keys, the one that has no others; or else the one that needs no others. */
function closest(candidates: readonly Fingerprint[], keys: readonly string[]): Fingerprint | undefined {
  if (candidates.length <= 1) return candidates[0];
  const present = new Set(keys);
  const isPresent = (property: PropertyKeys): boolean => property.keys.some((key) => present.has(key));
  const exact = candidates.filter(({ propertyKeys }) => propertyKeys.every(isPresent));
  const likely =
    exact.length > 0
      ? exact
      : candidates.filter(({ propertyKeys }) =>
          propertyKeys.every((property) => isPresent(property) || !property.required()),
        );
  return likely.length === 1 ? likely[0] : undefined;
}

/**
 * Picks the subtype that an object's keys point to. `current`, that of an update's target, stays if it has them all.
 */
export function deducer(
  polymorphic: PolymorphicType,
  rules: ReadonlyMap<Variant, VariantRule<Reader>>,
  onUnknown: UnknownSubtypeHandler,
  planner: Planner,
): (node: unknown, current: Variant | undefined, context: Context) => Variant | null | typeof FAILED {
  const { input } = polymorphic.site.layout;
  const fold = planner.settings.caseInsensitive ? (key: string): string => key.toLowerCase() : String;
  let all: readonly Fingerprint[] = [];
  const byKey = new Map<string, Fingerprint[]>();

  planner.afterwards(() => {
    all = fingerprintsOf(polymorphic, rules, fold, planner);
    for (const key of all.flatMap(({ keys }) => [...keys])) byKey.set(key, []);
    for (const fingerprint of all) for (const key of fingerprint.keys) byKey.get(key)?.push(fingerprint);
  });

  /** Starting from the rarest key keeps the cost from growing with the number of subtypes. */
  const havingAll = (keys: readonly string[]): Fingerprint[] =>
    keys
      .map((key) => byKey.get(key) ?? [])
      .reduce((fewest: readonly Fingerprint[], having) => (having.length < fewest.length ? having : fewest), all)
      .filter((candidate) => keys.every((key) => candidate.keys.has(key)));

  const undecided = (candidates: readonly Fingerprint[], node: unknown, context: Context): null | typeof FAILED => {
    if (all.length === 0) {
      return onUnknown('unknown-type', 'there is no subtype to deduce', node, polymorphic.table.known, context);
    }
    const [howMany, among] = candidates.length > 0 ? ['more than one', candidates] : ['none', all];
    const ids = listIds(among.map(({ variant }) => variant.ids[0] as string));
    return onUnknown(
      'unknown-type',
      `its properties fit ${howMany} of ${ids}`,
      node,
      'defaultImpl would choose one',
      context,
    );
  };

  return (node, current, context) => {
    if (!input.isObject(node)) return polymorphic.fallback ?? context.mismatch('an object', node, input);
    // A key that no subtype has tells nothing.
    const keys = input
      .keys(node)
      .map((key) => fold(key))
      .filter((key) => byKey.has(key));
    const candidates = havingAll(keys);
    if (current && (current.ids.length === 0 || candidates.some(({ variant }) => variant === current))) return current;
    return closest(candidates, keys)?.variant ?? polymorphic.fallback ?? undecided(candidates, node, context);
  };
}
