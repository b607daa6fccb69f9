import type { Node } from './document.js';

/** A schema with its `$ref` replaced by the component. */
function resolved(schema: Node, components: Node): Node {
  const { $ref, ...beside } = schema;
  return $ref ? resolved({ ...components[$ref.split('/').pop()], ...beside }, components) : schema;
}

/** OpenAPI 3.0 has no type for null, and spells it as an enum. */
const isNull = (schema: Node): boolean =>
  schema.type === 'null' || (schema.enum?.length === 1 && schema.enum[0] === null);

/** The schemas that one is made of by composition, itself included, apart from null. */
function partsOf(given: Node, components: Node, seen = new Set<string>()): Node[] {
  if (seen.has(given.$ref)) return [];
  if (given.$ref) seen.add(given.$ref);
  const schema = resolved(given, components);
  const parts: Node[] = [schema.allOf, schema.anyOf, schema.oneOf].flatMap((each) => each ?? []);
  return isNull(schema) ? [] : [schema, ...parts.flatMap((part) => partsOf(part, components, seen))];
}

/** Whether a value may be an object, or a list of objects or of lists, which no repeated key can spell. */
export function isNested(schema: Node, components: Node, inList = false): boolean {
  return partsOf(schema, components).some(({ type, items, prefixItems = [] }) => {
    const types = [type].flat();
    if (!types.includes('array')) return types.includes('object');
    return inList || [items || {}, ...prefixItems].some((item) => isNested(item, components, true));
  });
}

/** Whether a value may be or hold a file. */
export function holdsFile(schema: Node, components: Node, seen = new Set<string>()): boolean {
  return partsOf(schema, components, seen).some(
    ({ format, items, properties = {}, additionalProperties }) =>
      format === 'binary' ||
      [items, additionalProperties, ...Object.values(properties)].some(
        (part) => typeof part === 'object' && holdsFile(part, components, seen),
      ),
  );
}

/** OpenAPI leaves open how a parameter spells null, so a client is not invited to send one. */
export function withoutNull(given: Node): Node {
  const { nullable: _null, anyOf, ...schema } = given;
  if (Array.isArray(schema.type)) {
    const types = schema.type.filter((type) => type !== 'null');
    schema.type = types.length === 1 ? types[0] : types;
  }
  if (schema.enum?.length > 1) schema.enum = schema.enum.filter((value: unknown) => value !== null);
  if (!anyOf) return schema;
  const options = anyOf.filter((option: Node) => !isNull(option));
  if (options.length !== 1) return { ...schema, anyOf: options };
  // OpenAPI 3.0 ignores what stands beside a `$ref`.
  return options[0].$ref && Object.keys(schema).length > 0
    ? { ...schema, allOf: options }
    : { ...options[0], ...schema };
}

/** One schema for all that any of these allows. */
export function eitherOf(schemas: readonly Node[]): Node {
  const anyOf = [...new Set(schemas.map((schema) => JSON.stringify(schema)))].map((text) => JSON.parse(text));
  return anyOf.length === 1 ? anyOf[0] : { anyOf };
}

/** The names that every value of a schema has. */
function requiredBy(given: Node, components: Node, outer: readonly string[] = []): string[] {
  if (outer.includes(given.$ref)) return [];
  const { required = [], allOf = [], anyOf = [], oneOf = [] } = resolved(given, components);
  const of = (part: Node): string[] => requiredBy(part, components, given.$ref ? [...outer, given.$ref] : outer);
  const common = (options: Node[]): string[] => {
    const [first = [], ...others] = options.filter((option) => !isNull(option)).map(of);
    return first.filter((name) => others.every((names) => names.includes(name)));
  };
  return [...required, ...allOf.flatMap(of), ...common(anyOf), ...common(oneOf)];
}

/** An object's fields as a query or a form lists them: those of all its alternatives together. */
export interface Fields {
  readonly named: readonly { readonly name: string; readonly schema: Node; readonly required: boolean }[];
  /** The schema of the values under other names, for a record or an any-setter. */
  readonly rest: Node | undefined;
}

export function fieldsOf(schema: Node, components: Node): Fields {
  const parts = partsOf(schema, components);
  const required = requiredBy(schema, components);
  const entries = parts.flatMap(({ properties = {} }) => Object.entries<Node>(properties));
  const named = [...new Set(entries.map(([name]) => name))].flatMap((name) => {
    const all = entries.flatMap(([each, schema]) => (each === name && !schema.readOnly ? [schema] : []));
    // An empty schema only claims the name for an alternative that says more.
    const said = all.filter((each) => Object.keys(each).length > 0);
    return all.length > 0
      ? { name, schema: eitherOf(said.length > 0 ? said : all), required: required.includes(name) }
      : [];
  });
  const rests = parts.map((part) => part.additionalProperties).filter((rest) => typeof rest === 'object');
  return { named, rest: rests.length > 0 ? eitherOf(rests) : undefined };
}
