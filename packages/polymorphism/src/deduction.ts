import { type Planner, presentWire, type Reader, type WireProperty } from '@mapwright/core';
import type { Choice } from './choice.js';
import { nameOf, type Variant } from './table.js';

interface Fingerprint {
  readonly variant: Variant;
  /** For each property, the keys that it may come under. */
  readonly properties: readonly { readonly keys: readonly string[]; required(): boolean }[];
  readonly keys: ReadonlySet<string>;
}

function propertiesOf(rule: Reader): WireProperty<Reader>[] {
  const wire = presentWire(rule);
  if (wire.kind === 'union') return wire.options.flatMap(propertiesOf);
  return wire.kind === 'object'
    ? wire.properties.flatMap((property) => (property.inline ? propertiesOf(property.rule) : [property]))
    : [];
}

/** Of the subtypes that have all the keys, the one that has no others; or else the one that needs no others. */
function closest(candidates: readonly Fingerprint[], keys: ReadonlySet<string>): Fingerprint | undefined {
  const absent = ({ properties }: Fingerprint): Fingerprint['properties'] =>
    properties.filter((property) => !property.keys.some((key) => keys.has(key)));
  const exact = candidates.filter((candidate) => absent(candidate).length === 0);
  const likely =
    exact.length > 0
      ? exact
      : candidates.filter((candidate) => !absent(candidate).some((property) => property.required()));
  return likely.length === 1 ? likely[0] : undefined;
}

/** Picks the subtype that an object's keys point to, or returns those that remain possible. */
export function deducer(
  choice: Choice,
  readers: ReadonlyMap<Variant, Reader>,
  planner: Planner,
): (node: unknown, preferred?: Variant) => Variant | Variant[] {
  const { input } = choice.site.layout;
  const fold = (key: string): string => (planner.settings.caseInsensitive ? key.toLowerCase() : key);
  const all: Fingerprint[] = [];
  const byKey = new Map<string, Fingerprint[]>();

  planner.afterwards(() => {
    const bySignature = new Map<string, Variant>();
    for (const [variant, reader] of readers) {
      if (variant.ids.length === 0) continue;
      const properties = propertiesOf(reader).map(({ name, aliases, via, required }) => ({
        required,
        keys: (via.length > 0 ? via.slice(0, 1) : [name, ...aliases]).map(fold),
      }));
      const fingerprint = { variant, properties, keys: new Set(properties.flatMap(({ keys }) => keys)) };
      const signature = JSON.stringify([...fingerprint.keys].sort());
      const twin = bySignature.get(signature);
      if (twin)
        planner.report(
          choice.site,
          `deduction cannot tell ${nameOf(twin.type)} from ${nameOf(variant.type)}, since they read the same properties; use: 'name' would`,
        );
      bySignature.set(signature, variant);
      all.push(fingerprint);
      for (const key of fingerprint.keys) byKey.get(key)?.push(fingerprint) ?? byKey.set(key, [fingerprint]);
    }
  });

  return (node, preferred) => {
    const keys = new Set(
      input
        .keys(node)
        .map(fold)
        .filter((key) => byKey.has(key)),
    );
    // Starting from the rarest key keeps the work apart from the number of subtypes.
    const fewest = [...keys].reduce(
      (least, key) =>
        (byKey.get(key) as Fingerprint[]).length < least.length ? (byKey.get(key) as Fingerprint[]) : least,
      all,
    );
    const candidates = fewest.filter((candidate) => [...keys].every((key) => candidate.keys.has(key)));
    const found =
      candidates.find(({ variant }) => variant === preferred || candidates.length === 1) ?? closest(candidates, keys);
    return found?.variant ?? candidates.map(({ variant }) => variant);
  };
}
