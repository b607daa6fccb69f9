import type { Schema } from '../schema.js';
import { anyOf, withConditions } from './alternatives.js';

/** A name, inside the objects `via`. */
export interface Key {
  readonly via: readonly string[];
  readonly name: string;
}

export interface Entry extends Key {
  readonly schema: Schema;
}

/** A value that must be there, under its name or an alias. */
export interface Need extends Key {
  readonly aliases: readonly string[];
}

/** What one object on the wire has, with all that its unwrapped members bring. */
export class Outline {
  readonly entries: Entry[] = [];
  /** The names of an unwrapped union's options, for which its condition speaks. */
  readonly borrowed: Key[] = [];
  readonly needs: Need[] = [];
  readonly conditions: Schema[] = [];
  /** The schemas of undeclared properties. A `partial` one is not for all of them. */
  readonly rests: { readonly schema: Schema; readonly partial: boolean }[] = [];
}

const below = <K extends Key>(keys: readonly K[], first: string): K[] =>
  keys.filter(({ via }) => via[0] === first).map((key) => ({ ...key, via: key.via.slice(1) }));

/** How the objects of `@JsonPath` are treated. */
interface Nesting {
  /** Whether they refuse other properties. */
  readonly closed?: boolean;
  /** Whether null does for one that has nothing required. */
  readonly nullable?: boolean;
}

/** The keywords for entries and needs, which may lie in nested objects. Of two entries for a name, the first counts. */
export function keywordsFor(entries: readonly Entry[], needs: readonly Need[], nesting: Nesting = {}): Schema {
  const nested = (name: string): Schema => {
    const inner = below(needs, name);
    return {
      type: nesting.nullable && inner.length === 0 ? ['object', 'null'] : 'object',
      ...keywordsFor(below(entries, name), inner, nesting),
      ...(nesting.closed && { additionalProperties: false }),
    };
  };
  const properties = new Map<string, Schema>();
  for (const { via, name, schema } of entries) {
    const [key = name] = via;
    if (!properties.has(key)) properties.set(key, via.length > 0 ? nested(key) : schema);
  }
  for (const [key] of needs.map(({ via }) => via)) {
    if (key !== undefined && !properties.has(key)) properties.set(key, nested(key));
  }

  const aliased = needs.filter(({ via, aliases }) => via.length === 0 && aliases.length > 0);
  const required = new Set(needs.filter((need) => !aliased.includes(need)).map(({ via, name }) => via[0] ?? name));
  return withConditions(
    {
      ...(properties.size > 0 && { properties: Object.fromEntries(properties) }),
      ...(required.size > 0 && { required: [...required] }),
    },
    aliased.map(({ name, aliases }) => anyOf([name, ...aliases].map((each) => ({ required: [each] })))),
  );
}
