import {
  type Anything,
  annotate,
  JsonAlias,
  JsonCreator,
  JsonProperty,
  JsonPropertyOrder,
  t,
} from '@mapwright/annotations';
import fc, { type Arbitrary } from 'fast-check';
import type { Feature, Model, Settings } from './model.ts';

/** Distinct under every naming strategy, and in any letter case. */
const NAMES = ['id', 'userName', 'zIndex', 'aLogId', 'homeURL', 'line2', 'value', 'items'];

export const memberNames = (minLength: number): Arbitrary<string[]> =>
  fc.shuffledSubarray(NAMES, { minLength, maxLength: 4 });

const capitalized = (name: string): string => name.replace(/^./, (first) => first.toUpperCase());
const named = <C>(name: string, type: C): C => Object.defineProperty(type, 'name', { value: name });

function sometimes<T>(feature: Feature, choices: Arbitrary<T>, { features }: Settings): Arbitrary<T | undefined> {
  const never = fc.constant(undefined);
  return features.includes(feature) ? fc.oneof({ arbitrary: never, weight: 2 }, choices) : never;
}

interface Member {
  readonly key: string;
  readonly model: Model;
  readonly decorators: Anything[];
  readonly text: string;
  readonly accessor: boolean;
  readonly initial: unknown;
}

function membersOf(key: string, index: number, model: Model, settings: Settings): Arbitrary<Member> {
  const flag = (feature: Feature): Arbitrary<boolean | undefined> => sometimes(feature, fc.constant(true), settings);
  // An optional member would read back as its initial value, and an object would be shared between instances.
  const mayStartSet = ['string', 'boolean', 'int', 'enum'].includes(model.kind);
  return fc
    .record({
      // The index keeps it from clashing with another name.
      name: sometimes('names', settings.keys, settings).map((name) => name && `${name}-${index}`),
      alias: flag('aliases'),
      accessor: flag('accessors'),
      initial: mayStartSet ? sometimes('initials', model.values, settings) : fc.constant(undefined),
      more: settings.decorate(model),
    })
    .map(({ more, ...choices }) => ({
      key,
      model,
      accessor: choices.accessor === true,
      initial: choices.initial,
      decorators: [
        JsonProperty(model.type, { name: choices.name || undefined }),
        ...(choices.alias ? [JsonAlias(`old${capitalized(key)}`)] : []),
        ...more,
      ],
      text: `${key}: ${model.text} ${JSON.stringify(choices)}`.replace(/ \{\}$/, ''),
    }));
}

/** A class that has `members` on top of its parent's. With a creator, it takes the values of `args` in order. */
function declare(name: string, parent: Anything, members: readonly Member[], args: readonly string[] = []): Anything {
  const type = class extends parent {
    constructor(...values: unknown[]) {
      super();
      for (const { key, initial } of members) this[key] = initial;
      for (const [index, value] of values.entries()) this[args[index] as string] = value;
    }
  };
  for (const { key } of members.filter(({ accessor }) => accessor)) {
    Object.defineProperty(type.prototype, key, {
      get() {
        return this[`_${key}`];
      },
      set(value) {
        this[`_${key}`] = value;
      },
    });
  }
  const properties = Object.fromEntries(members.map(({ key, decorators }) => [key, decorators]));
  return annotate(named(name, type), { properties });
}

/** Classes whose members have types from `types`. */
export function classModels(types: Arbitrary<Model>, settings: Settings): Arbitrary<Model> {
  return memberNames(1)
    .chain((keys) =>
      fc.record({
        members: fc.tuple(...keys.map((key, at) => types.chain((model) => membersOf(key, at, model, settings)))),
        inherited: sometimes('inheritance', fc.nat(keys.length), settings),
        args: sometimes('creators', fc.shuffledSubarray(keys), settings),
        order: sometimes('order', fc.shuffledSubarray(keys), settings),
      }),
    )
    .map(({ members, ...choices }): Model => {
      const { inherited = 0, args, order } = choices;
      const name = members.map(({ key }) => capitalized(key)).join('');
      const parent = declare(`${name}Parent`, class {}, members.slice(0, inherited));
      const type = annotate(declare(name, parent, members.slice(inherited), args), {
        class: [...(args ? [JsonCreator(args)] : []), ...(order ? [JsonPropertyOrder(order)] : [])],
      });
      const fields = fc.record(Object.fromEntries(members.map(({ key, model }) => [key, model.values])));
      return {
        kind: 'class',
        type,
        text: `class ${JSON.stringify(choices)} { ${members.map(({ text }) => text).join('; ')} }`,
        values: fields.map((each) => Object.assign(new type(), each)),
      };
    });
}

/** A class whose one member is its type parameter, applied to `argument`. */
export function genericModel(argument: Model): Model {
  class Box {
    content: unknown;
  }
  annotate(Box, { properties: { content: JsonProperty(t.param(0)) } });
  return {
    kind: 'generic',
    type: t.generic(Box, argument.type),
    text: `t.generic(Box, ${argument.text})`,
    values: argument.values.map((content) => Object.assign(new Box(), { content })),
  };
}
