import { groupBy } from '@mapwright/core/extension';
import { Definition, type Purpose } from '../drafting/definition.js';
import type { Schema } from '../schema.js';

/** One of the ways that a type appears on the wire: all the definitions of one name that say the same. */
export interface Form {
  readonly name: string;
  readonly body: Schema;
  readonly purposes: readonly Purpose[];
  readonly sites: ReadonlySet<string>;
  /** How much it says. A form that is narrowed at some site says less than the usual one. */
  readonly size: number;
  /** Its place among the forms, by content alone, so that the order of uses changes no name. */
  readonly rank: number;
}

export const byText = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** A body as text. With `canonical`, the order of properties makes no difference, as it may between directions. */
function textOf(body: Schema, labelOf: (definition: Definition) => unknown, canonical: boolean): string {
  return JSON.stringify(body, (key, value: unknown) => {
    if (value instanceof Definition) return labelOf(value);
    if (!canonical || typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return key === 'required' ? [...value].sort() : value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => byText(a, b)));
  });
}

function ranked(definitions: readonly Definition[], signature: (each: Definition) => string): Map<Definition, number> {
  const signatures = definitions.map(signature);
  const ranks = new Map([...new Set(signatures)].sort().map((text, rank) => [text, rank]));
  return new Map(definitions.map((each, index) => [each, ranks.get(signatures[index] as string) as number]));
}

/** Definitions start out alike by name, and are told apart until no reference does so further. Cycles need no care. */
function rankByContent(definitions: readonly Definition[]): Map<Definition, number> {
  let ranks = ranked(definitions, ({ name }) => name);
  for (;;) {
    const known = ranks;
    const rankOf = (each: Definition): string => String(known.get(each)).padStart(9, '0');
    ranks = ranked(definitions, (each) => rankOf(each) + textOf(each.body, rankOf, true));
    if (new Set(ranks.values()).size === new Set(known.values()).size) return ranks;
  }
}

function formOf(definitions: readonly Definition[], rank: number): Form {
  // The order in which properties are written is the one to show.
  const written = definitions.filter(({ purpose }) => purpose.direction === 'write');
  const [{ definition, text }] = (written.length > 0 ? written : definitions)
    .map((each) => ({ definition: each, text: textOf(each.body, ({ name }) => name, false) }))
    .sort((a, b) => byText(a.text, b.text)) as [{ definition: Definition; text: string }];
  return {
    name: definition.name,
    body: definition.body,
    purposes: definitions.map(({ purpose }) => purpose),
    sites: new Set(definitions.flatMap(({ sites }) => [...sites])),
    size: text.length,
    rank,
  };
}

/** The form of each definition. A class is planned anew for each view and at many sites, mostly to the same effect. */
export function mergeAlike(definitions: readonly Definition[]): Map<Definition, Form> {
  const ranks = rankByContent(definitions);
  return new Map(
    [...groupBy(definitions, (each) => ranks.get(each) as number)].flatMap(([rank, alike]) => {
      const form = formOf(alike, rank);
      return alike.map((each) => [each, form] as const);
    }),
  );
}
