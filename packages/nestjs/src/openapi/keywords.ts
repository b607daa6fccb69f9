import { type Anything, annotate, type Class, metadata } from '@mapwright/annotations';
import type { Module } from '@mapwright/core';
import { type Property, presentType } from '@mapwright/core/extension';
import { JsonSchema, type SchemaContext } from '@mapwright/schema';
import { apiPropertiesOf, type Constraint, constraintsOf, pluginPropertyOf } from '../audit/other-decorators.js';
import type { Node } from './references.js';

const ANNOTATIONS = ['title', 'description', 'default', 'deprecated', 'externalDocs'];
const OF_NUMBERS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'];
const OF_LISTS = ['minItems', 'maxItems', 'uniqueItems'];

/** The keywords that suit each kind of type. The type itself, and so what is required or null, is Mapwright's to say. */
const BOUNDS: Readonly<Record<string, readonly string[]>> = {
  string: ['minLength', 'maxLength', 'pattern', 'format', 'enum'],
  number: [...OF_NUMBERS, 'enum', 'type'],
  int: [...OF_NUMBERS, 'enum'],
  float: OF_NUMBERS,
  double: OF_NUMBERS,
  bigint: OF_NUMBERS,
  decimal: OF_NUMBERS,
  array: OF_LISTS,
  set: OF_LISTS,
  map: ['minProperties', 'maxProperties'],
  record: ['minProperties', 'maxProperties'],
};

/** JSON Schema has no flags, and a pattern without them would refuse what the constraint accepts. */
function patternOf(given: RegExp | string, modifiers = ''): Node {
  const { source, flags } = typeof given === 'string' ? { source: given, flags: modifiers } : given;
  return /[imsv]/.test(flags) ? {} : { pattern: source };
}

/** By the names of class-validator's constraints. */
const CONSTRAINTS: Readonly<Record<string, (...args: Anything[]) => Node>> = {
  min: (minimum) => ({ minimum }),
  max: (maximum) => ({ maximum }),
  isPositive: () => ({ exclusiveMinimum: 0 }),
  isNegative: () => ({ exclusiveMaximum: 0 }),
  isDivisibleBy: (multipleOf) => ({ multipleOf }),
  isInt: () => ({ type: 'integer' }),
  isNotEmpty: () => ({ minLength: 1 }),
  minLength: (minLength) => ({ minLength }),
  maxLength: (maxLength) => ({ maxLength }),
  isLength: (minLength, maxLength) => ({ minLength, maxLength }),
  matches: patternOf,
  isEmail: () => ({ format: 'email' }),
  isUuid: () => ({ format: 'uuid' }),
  isUrl: () => ({ format: 'uri' }),
  isIn: (values) => ({ enum: values }),
  isEnum: (_entity, values) => ({ enum: values }),
  equals: (value) => ({ enum: [value] }),
  arrayNotEmpty: () => ({ minItems: 1 }),
  arrayMinSize: (minItems) => ({ minItems }),
  arrayMaxSize: (maxItems) => ({ maxItems }),
  arrayUnique: () => ({ uniqueItems: true }),
};

function fromConstraints(constraints: readonly Constraint[]): Node {
  const keywords: Node = {};
  for (const { name = '', constraints: args = [] } of constraints) {
    const found = Object.hasOwn(CONSTRAINTS, name) ? CONSTRAINTS[name]?.(...args) : {};
    for (const [keyword, value] of Object.entries(found ?? {})) {
      const stricter = keyword.startsWith('min') ? Math.max : keyword.startsWith('max') ? Math.min : undefined;
      if (value !== undefined) keywords[keyword] = stricter?.(keywords[keyword] ?? value, value) ?? value;
    }
  }
  return keywords;
}

/** The options of `@ApiProperty`, which are OpenAPI 3.0's, as keywords of JSON Schema 2020-12. */
function fromSwagger({ type, example, examples, ...options }: Node): Node {
  for (const [bound, exclusive] of Object.entries({ minimum: 'exclusiveMinimum', maximum: 'exclusiveMaximum' })) {
    if (typeof options[exclusive] !== 'boolean') continue;
    const value = options[exclusive] ? options[bound] : undefined;
    if (options[exclusive]) delete options[bound];
    options[exclusive] = value;
  }
  const named = Array.isArray(examples)
    ? examples
    : Object.values<Anything>(examples ?? {}).map((one) => one?.value ?? one);
  const all = [...(example === undefined ? [] : [example]), ...named];
  const values = typeof options.enum === 'function' ? options.enum() : options.enum;
  return { ...options, examples: all.length > 0 ? all : undefined, enum: Array.isArray(values) ? values : undefined };
}

const picked = (keywords: Node, test: (keyword: string) => boolean): Node =>
  Object.fromEntries(Object.entries(keywords).filter(([keyword, value]) => value !== undefined && test(keyword)));

function keywordsOf(owner: Class, { member, type, traits }: Property): Node {
  const documented = fromSwagger({
    ...pluginPropertyOf(owner, member),
    ...picked(apiPropertiesOf(owner).get(member) ?? {}, () => true),
  });
  const annotations = picked(
    { ...documented, description: traits.description ?? documented.description },
    (keyword) => ANNOTATIONS.includes(keyword) || keyword === 'examples' || keyword.startsWith('x-'),
  );
  // Bounds are about the member's value, which custom code or a format may spell as something else.
  if (!type || traits.serialize || traits.deserialize || traits.format) return annotations;

  const all = constraintsOf(owner).filter(({ propertyName, groups }) => propertyName === member && !groups?.length);
  const isConditional = all.some(({ type, name }) => type === 'conditionalValidation' && name !== 'isOptional');
  const checked = (each: boolean): Node =>
    isConditional ? {} : fromConstraints(all.filter((constraint) => Boolean(constraint.each) === each));
  const suiting = (keywords: Node, kind: string): Node =>
    picked(keywords, (key) => BOUNDS[kind]?.includes(key) === true);

  const { kind, of } = presentType(type);
  const own = picked(documented, () => true);
  const item = (kind === 'array' || kind === 'set') && of[0] && presentType(of[0]);
  // On a list, swagger takes the bounds of single values to be its items'.
  const items = item
    ? suiting({ ...checked(true), ...own, ...picked(fromSwagger(own.items ?? {}), () => true) }, item.kind)
    : {};
  return {
    ...annotations,
    ...suiting({ ...checked(false), ...own }, kind),
    ...(Object.keys(items).length > 0 && { items }),
  };
}

/** A module that adds to each property's schema what swagger's and class-validator's decorators say of it. */
export function otherKeywords(): Module {
  const [sample] = metadata.annotationsOf(annotate(class {}, { class: JsonSchema({}) }));
  const trait = Object.keys(sample?.traits ?? {})[0] as string;
  return {
    modifyProperties: (properties, { owner }) =>
      properties.map((property) => {
        const found = keywordsOf(owner, property);
        if (Object.keys(found).length === 0) return property;
        const own = property.traits[trait];
        // `@JsonSchema` has the last word.
        const keywords = (context: SchemaContext): Node => {
          const given = typeof own === 'function' ? own(context) : own;
          return {
            ...found,
            ...given,
            ...(found.items && given?.items && { items: { ...found.items, ...given.items } }),
          };
        };
        return { ...property, traits: { ...property.traits, [trait]: keywords } };
      }),
  };
}
