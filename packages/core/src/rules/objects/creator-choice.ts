import type { Context } from '../../context/context.js';
import type { NodeKind } from '../../contract/format.js';
import type { Planner, Site } from '../../contract/planner.js';
import type { Reader, Rule } from '../../contract/rule.js';
import { presentWire } from '../../plan/wires.js';

/** A creator that takes the input as one value. */
export interface Delegate {
  /** Reads that value. */
  readonly value: Reader;
  /** A rule that hands what `inner` reads to the creator. */
  creating(inner: Reader): Reader;
}

/** The kinds of node that a rule's values are; `'other'` for a rule that takes any. */
function kindsOf(rule: Rule, seen: Rule[] = []): NodeKind[] {
  const wire = presentWire(rule);
  switch (wire.kind) {
    case 'union':
      return seen.includes(rule) ? [] : wire.options.flatMap((option) => kindsOf(option, [...seen, rule]));
    case 'enum':
      return wire.values.map((value) => (value === null ? 'null' : (typeof value as NodeKind)));
    case 'object':
      return [wire.positional ? 'list' : 'object'];
    case 'map':
      return ['object'];
    case 'tuple':
      return ['list'];
    case 'embedded':
      return ['string'];
    default:
      return [wire.kind === 'any' || wire.kind === 'raw' ? 'other' : (wire.kind as NodeKind)];
  }
}

const SCALARS: readonly NodeKind[] = ['boolean', 'number', 'string'];

/** The rule of a class with these creators, in which each takes its own kind of input. */
export function chooseCreator(
  delegates: readonly Delegate[],
  byProperties: Reader | undefined,
  site: Site,
  planner: Planner,
): Reader {
  if (byProperties && site.host) return byProperties;
  const readers = [...(byProperties ? [byProperties] : []), ...delegates.map((each) => each.creating(each.value))];
  if (readers.length === 1) return readers[0] as Reader;

  const { input } = site.layout;
  const byKind = new Map<NodeKind, Reader>();
  planner.afterwards(() => {
    for (const reader of readers) {
      for (const kind of new Set(kindsOf(reader))) {
        if (byKind.has(kind))
          planner.report(site, `more than one creator takes ${kind === 'other' ? 'any value' : `${kind}s`}; keep one`);
        byKind.set(kind, reader);
      }
    }
  });

  /** Where all is text, a number or a boolean is whatever its type can read, and the rest is a string. */
  const byText = (node: unknown, context: Context): Reader | undefined =>
    SCALARS.map((kind) => byKind.get(kind)).find((reader) => {
      const wire = reader && presentWire(reader);
      const text = String(input.scalar(node)).trim();
      if (!context.modes.textual || !wire || wire.kind === 'string') return false;
      return wire.kind === 'boolean'
        ? /^(true|false)$/.test(text)
        : wire.kind === 'number' && text !== '' && !Number.isNaN(Number(text));
    });

  const pick = (node: unknown, context: Context): Reader => {
    const kind = input.kind(node);
    const scalar = SCALARS.includes(kind);
    // An empty XML element is an object with no properties as much as it is an empty string.
    if (byProperties && scalar && input.textual && input.scalar(node) === '' && input.isObject(node))
      return byProperties;
    return (
      (kind === 'string' ? byText(node, context) : undefined) ??
      byKind.get(kind) ??
      byKind.get('other') ??
      (scalar ? SCALARS.map((each) => byKind.get(each)).find(Boolean) : undefined) ??
      (readers[0] as Reader)
    );
  };

  return {
    wire: { kind: 'union', options: readers },
    custom: readers.some(({ custom }) => custom),
    empty: byProperties?.empty,
    read: (node, context, owner) => pick(node, context).read(node, context, owner),
    update(target, node, context, owner) {
      const reader = pick(node, context);
      return reader.update ? reader.update(target, node, context, owner) : reader.read(node, context, owner);
    },
  };
}
