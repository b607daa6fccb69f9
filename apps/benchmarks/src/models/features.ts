import { annotate, type Class, JsonCreator, JsonProperty, JsonView } from '@mapwright/annotations';
import type { MapperOptions } from '@mapwright/core';
import { camelCase, snakeCase } from '@mapwright/naming';
import { JsonSubTypes, JsonTypeInfo } from '@mapwright/polymorphism';
import { transformSync } from 'esbuild';
import { classWith, type Declare, declareClass, namesOf } from './mapwright-model.js';
import { areIds, isObject } from './shape.js';

/** Another way to declare a model, which reads and writes the same text as the plain way. */
export interface Feature {
  readonly name: string;
  readonly declare: Declare;
  /** Given with each call, which is the dearer way. */
  readonly options?: MapperOptions;
  /** Changes the document, for the plain model too. */
  readonly adapt?: (document: unknown) => unknown;
  readonly readsOnly?: boolean;
}

export const NAMING: Feature = {
  name: 'a naming strategy',
  options: { naming: snakeCase },
  declare(fields) {
    const isSnakeCase = (name: string): boolean => snakeCase(camelCase(name)) === name;
    const taken = new Set(namesOf(fields));
    const renamed = fields.map((field) =>
      isSnakeCase(field.name) && !taken.has(camelCase(field.name)) ? { ...field, name: camelCase(field.name) } : field,
    );
    return declareClass(renamed, ({ name, type }) =>
      taken.has(name) && snakeCase(name) !== name ? JsonProperty(type, { name }) : JsonProperty(type),
    );
  },
};

class Public {}

export const VIEW: Feature = {
  name: 'a view',
  options: { view: Public },
  declare: (fields) => declareClass(fields, ({ type }) => [JsonProperty(type), JsonView(Public)]),
};

export const CREATORS: Feature = {
  name: 'creators',
  readsOnly: true,
  declare(fields) {
    const names = namesOf(fields);
    const assignments = names.map((name, index) => `this[${JSON.stringify(name)}] = p${index};`).join('');
    const target = classWith(names, `constructor(${names.map((_, index) => `p${index}`)}) { ${assignments} }`);
    return annotate(declareClass(fields, undefined, target), { class: JsonCreator(names) });
  },
};

const TYPE_ID = '@type';

function withTypeIds(value: unknown, typeId: string | undefined, place: 'first' | 'last'): unknown {
  if (Array.isArray(value)) return value.map((item, index) => withTypeIds(item, index % 2 ? 'second' : 'first', place));
  if (!isObject(value)) return value;
  const entries = Object.entries(value).map(([key, member]) => [key, withTypeIds(member, undefined, place)]);
  const tagged = typeId && entries.length > 0 && !areIds(Object.keys(value));
  if (tagged) entries.splice(place === 'first' ? 0 : entries.length, 0, [TYPE_ID, typeId]);
  return Object.fromEntries(entries);
}

/** The root and every object in a list are one of two subclasses. To the plain model, the type id is one more field. */
export const POLYMORPHISM: Feature = {
  name: 'polymorphism',
  adapt: (document) => withTypeIds(document, 'first', 'first'),
  declare(fields) {
    const own = fields.filter(({ name }) => name !== TYPE_ID);
    const parent = declareClass(own) as new () => object;
    if (own.length === fields.length) return parent;
    // From source text, so that no two subclasses share their code, and with it what V8 has learnt.
    const subclass = (): Class => new Function('Parent', 'return class extends Parent {}')(parent);
    const subtypes = { first: subclass(), second: subclass() };
    return annotate(parent, { class: [JsonTypeInfo({ property: TYPE_ID }), JsonSubTypes(() => subtypes)] });
  },
};

export const LATE_TYPE_IDS: Feature = {
  ...POLYMORPHISM,
  name: 'type ids last',
  readsOnly: true,
  adapt: (document) => withTypeIds(document, 'first', 'last'),
};

/** A compiler adds calls to the constructor for each field with a standard decorator. */
export const STANDARD_DECORATORS: Feature = {
  name: 'standard decorators',
  readsOnly: true,
  declare(fields) {
    const members = fields.map(({ name }, index) => `@(decorators[${index}]) ${JSON.stringify(name)};`);
    const { code } = transformSync(`class Model { ${members.join('\n')} }`, { loader: 'ts', target: 'es2022' });
    return new Function('decorators', `${code}; return Model`)(fields.map(({ type }) => JsonProperty(type)));
  },
};
