import fc, { type Arbitrary } from 'fast-check';

/** One change to a document. The result may still fit its type: a test compares outcomes, or checks their form. */
export type Damage<T> = (document: T) => T;

type Container = Record<string, unknown> | unknown[];

const STRANGERS: readonly unknown[] = [null, true, 0, -1.5, 1e21, 2n ** 64n, '', 'text', '7', [], [null], {}, { x: 1 }];
const FRAGMENTS = ['', ...'{}[]",:\\<>/&=%-.e0 \n\0\ud800', 'null', '1e999'];

const isContainer = (node: unknown): node is Container =>
  Array.isArray(node) ||
  (typeof node === 'object' && node !== null && Object.getPrototypeOf(node) === Object.prototype);

function pathsIn(node: unknown): string[][] {
  const children = isContainer(node) ? Object.entries(node) : [];
  return [[], ...children.flatMap(([key, child]) => pathsIn(child).map((path) => [key, ...path]))];
}

/** A copy of `node` with the value at `path` changed, or removed if the change returns `undefined`. */
function changedAt(node: unknown, [first, ...rest]: readonly string[], change: Damage<unknown>): unknown {
  if (first === undefined) return change(node);
  const entries = Object.entries(node as Container)
    .map(([key, child]) => [key, key === first ? changedAt(child, rest, change) : child])
    .filter(([, child]) => child !== undefined);
  return Array.isArray(node) ? entries.map(([, child]) => child) : Object.fromEntries(entries);
}

function extended(node: unknown, stranger: unknown): unknown {
  if (Array.isArray(node)) return [...node, stranger];
  return isContainer(node) ? { ...node, stranger } : { stranger: node };
}

function described<T>(text: string, damage: Damage<T>): Damage<T> {
  return Object.assign(damage, { [fc.toStringMethod]: () => text });
}

/**
 * Damage to plain values, as `readTree` gives them: one value is replaced, removed, wrapped or added to. The original
 * is left alone. Write the result in the format under test to get well-formed text that fits badly.
 */
export const treeDamage: Arbitrary<Damage<unknown>> = fc
  .tuple(fc.constantFrom('replace', 'remove', 'wrap', 'extend'), fc.nat(999), fc.constantFrom(...STRANGERS))
  .map(([how, place, stranger]) =>
    described(`${how} value ${place} (${fc.stringify(stranger)})`, (tree) => {
      const paths = pathsIn(tree);
      const change = (node: unknown): unknown =>
        ({ replace: stranger, remove: undefined, wrap: [node], extend: extended(node, stranger) })[how];
      return changedAt(tree, paths[place % paths.length] as string[], change) ?? null;
    }),
  );

/** Damage to text of any format: a few characters, or all the rest, give way to a piece of syntax. */
export const textDamage: Arbitrary<Damage<string>> = fc
  .tuple(fc.nat(9999), fc.constantFrom(0, 1, 3, Number.POSITIVE_INFINITY), fc.constantFrom(...FRAGMENTS))
  .map(([place, length, fragment]) =>
    described(`${length} characters at ${place} become ${JSON.stringify(fragment)}`, (text) => {
      const start = place % (text.length + 1);
      return text.slice(0, start) + fragment + text.slice(start + length);
    }),
  );
