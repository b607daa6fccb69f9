import type { Direction } from '@mapwright/core/extension';
import type { Schema } from '../schema.js';

/** What a definition was drafted for. */
export interface Purpose {
  readonly direction: Direction;
  /** The view's name, or the empty string. */
  readonly view: string;
}

/** The site of a type that no property holds. */
export const ROOT = '';

/**
 * A schema that others refer to. A draft is JSON Schema 2020-12 with definitions in place of pointers, since names
 * can be given only once all definitions are known.
 */
export class Definition {
  body: Schema = {};
  /** The properties that hold it, such as `PostAuthor`. */
  readonly sites = new Set<string>();

  /** `name` is its type's, which other definitions may have too. */
  constructor(
    readonly name: string,
    readonly purpose: Purpose,
  ) {}

  /** The definition that a draft refers to. */
  static behind({ $ref }: Schema): Definition | undefined {
    return ($ref as unknown) instanceof Definition ? ($ref as unknown as Definition) : undefined;
  }

  referenceFrom(site: string): Schema {
    this.sites.add(site);
    return { $ref: this as unknown as string };
  }
}

/** The definitions that drafts refer to, at any remove. */
export function reachableFrom(drafts: readonly Schema[]): Definition[] {
  const found = new Set<Definition>();
  const search = (value: unknown): void => {
    if (value instanceof Definition) found.add(value);
    else if (typeof value === 'object' && value !== null) Object.values(value).forEach(search);
  };
  search(drafts);
  for (const { body } of found) search(body);
  return [...found];
}
