import { createDecorator, type Decorator, type Traits, type View } from '@mapwright/annotations';
import type { Direction } from '@mapwright/core/extension';
import { checkKeywords, USAGE } from './check-keywords.js';

/** Keywords of JSON Schema 2020-12, which are translated for the other targets. */
export interface SchemaKeywords {
  readonly [keyword: string]: unknown;
  /** On a class or a view, the name that components get in place of the class's, which a minifier changes. */
  readonly name?: string;
  /** With a type, the keywords replace the derived ones rather than add to them. */
  readonly type?: string | readonly string[];
  readonly title?: string;
  readonly description?: string;
  readonly format?: string;
  readonly enum?: readonly unknown[];
  readonly default?: unknown;
  readonly examples?: readonly unknown[];
  readonly deprecated?: boolean;
  /** Keywords for the items of a list, which join the derived ones in the same way. */
  readonly items?: SchemaKeywords;
}

/** The schema that is being made. */
export interface SchemaContext {
  readonly direction: Direction;
  readonly view: View | undefined;
  /** The mapper's `attributes` option. */
  readonly attributes: Readonly<Record<string, unknown>>;
}

type KeywordSource = SchemaKeywords | ((context: SchemaContext) => SchemaKeywords);

const TRAIT = 'schema.keywords';

/**
 * Adds keywords to the schema of a class or a property. It changes nothing that the mapper reads or writes.
 * A function is called whenever a schema is made, for values that are known only at run time.
 *
 * @example
 * class Shirt {
 *   @JsonProperty(t.int) @JsonSchema({ minimum: 1 }) size!: number;
 *   @JsonProperty(String) @JsonSchema(() => ({ enum: coloursInStock })) colour!: string;
 * }
 */
export function JsonSchema(keywords: KeywordSource): Decorator {
  // biome-ignore lint/complexity/noArguments: a rest parameter for surplus arguments would show in the type
  const [, second] = arguments;
  // `list.map(JsonSchema)` passes an index.
  if (second !== undefined && typeof second !== 'number')
    throw new TypeError(`@JsonSchema takes one argument. ${USAGE}`);
  if (typeof keywords !== 'function') checkKeywords(keywords);
  return createDecorator('JsonSchema', ['class', 'member', 'parameter'], { [TRAIT]: keywords });
}

export function keywordsIn(traits: Traits, context: SchemaContext): SchemaKeywords {
  const source = traits[TRAIT] as KeywordSource | undefined;
  if (typeof source !== 'function') return source ?? {};
  const keywords = source(context) ?? {};
  checkKeywords(keywords);
  return keywords;
}
