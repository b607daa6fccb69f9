import {
  JsonAlias,
  JsonDeserialize,
  JsonFormat,
  JsonIdentityInfo,
  JsonMerge,
  JsonPath,
  JsonSerialize,
  JsonUnwrapped,
  type TypeLike,
  t,
} from '@mapwright/annotations';
import { createModule } from '@mapwright/core';
import { type Container, type Draft, MEMBERS, type Member } from './draft.ts';

/** A feature through which input might reach a member, or a member might reach the output. */
export interface Route {
  readonly name: string;
  /** Routes of one slot are alternatives. Containers nest, and so are tried in both orders. */
  readonly slot?: 'name' | 'creation' | 'subclass' | 'unwrapping' | 'container';
  apply(draft: Draft): unknown;
}

const setting = (name: string, values: Partial<Draft>, slot?: Route['slot']): Route => ({
  name,
  slot,
  apply: (draft) => Object.assign(draft, values),
});

const container = (name: string, layer: Container): Route => ({
  name,
  slot: 'container',
  apply: (draft) => draft.containers.push(layer),
});

const unwrapping = (name: string, prefix: string): Route => ({
  name,
  slot: 'unwrapping',
  apply(draft) {
    draft.prefix = prefix;
    draft.onHolder.push(JsonUnwrapped({ prefix }));
  },
});

const renaming = (name: string, rename: (draft: Draft, renamed: (member: string) => string) => unknown): Route => ({
  name,
  slot: 'name',
  apply(draft) {
    draft.readName = (member) => `renamed_${member}`;
    rename(draft, (member) => `renamed_${member}`);
  },
});

function decorate(draft: Draft, decorator: (member: Member) => Draft['onClass'][number]): void {
  for (const member of MEMBERS) draft.onMember[member].push(decorator(member));
}

const inList = (inner: unknown): unknown[] => [inner];
const underKey = (inner: unknown): object => ({ entry: inner });
const isMember = (name: string): boolean => MEMBERS.includes(name as Member);

export const ROUTES: readonly Route[] = [
  renaming('an explicit name', (draft, renamed) => {
    for (const member of MEMBERS) draft.property[member] = { name: renamed(member) };
  }),
  renaming('a name for each direction', (draft, renamed) => {
    draft.writeName = (member) => `written_${member}`;
    for (const member of MEMBERS)
      draft.property[member] = { name: { read: renamed(member), write: draft.writeName(member) } };
  }),
  renaming('a naming strategy', (draft, renamed) =>
    draft.options.push(() => ({ naming: (name) => (isMember(name) ? renamed(name) : name) })),
  ),
  renaming('a name in a view', (draft, renamed) => {
    draft.viewName = renamed;
    draft.perCall.push({ view: 'visitor' });
  }),
  renaming('a renaming module', (draft, renamed) => {
    const module = createModule({
      modifyProperties: (all) =>
        all.map((each) =>
          isMember(each.member) ? { ...each, readName: renamed(each.member), writeName: renamed(each.member) } : each,
        ),
    });
    draft.options.push(() => ({ modules: [module] }));
  }),
  renaming('a path', (draft, renamed) => {
    draft.via = ['outer', 'inner'];
    decorate(draft, (member) => JsonPath(...draft.via, renamed(member)));
  }),
  {
    name: 'an alias',
    apply(draft) {
      draft.alias = (member) => `alias_${member}`;
      decorate(draft, (member) => JsonAlias(`alias_${member}`));
    },
  },
  {
    name: 'letter case',
    apply(draft) {
      draft.spell = (key) => key.toUpperCase();
      draft.perCall.push({ caseInsensitive: true });
    },
  },

  setting('a creator', { creation: 'creator' }, 'creation'),
  setting('a creator of one object', { creation: 'object' }, 'creation'),
  setting('a builder', { creation: 'builder' }, 'creation'),
  setting('accessors', { storage: 'accessors' }, 'creation'),
  setting('auto-detection', { storage: 'detected' }, 'creation'),
  setting('a subclass', { subclass: 'inherits' }, 'subclass'),
  setting('a closing subclass written as its parent', { subclass: 'closes' }, 'subclass'),
  setting('before-read', { beforeRead: true }),
  setting('a spread copy', { copied: true }, 'subclass'),
  setting('placeholders', { placeholders: true }),
  { name: 'any-properties', apply: (draft) => Object.assign(draft.extras, { account: true }) },
  { name: "the owner's any-properties", apply: (draft) => Object.assign(draft.extras, { owner: true }) },
  {
    name: 'an update that merges',
    apply(draft) {
      draft.updating = true;
      draft.onHolder.push(JsonMerge());
    },
  },
  setting('a merge patch', { updating: true, patching: true }),
  {
    name: 'array shape',
    apply(draft) {
      draft.positional = true;
      draft.onClass.push(JsonFormat({ shape: 'array' }));
    },
  },
  {
    name: 'identity',
    apply(draft) {
      draft.identified = true;
      draft.onClass.push(JsonIdentityInfo({ property: 'ref' }));
    },
  },
  unwrapping('unwrapping', ''),
  unwrapping('unwrapping with a prefix', 'pre_'),

  container('a list', { type: t.array, value: inList, wire: inList }),
  container('a tuple', { type: t.tuple, value: inList, wire: inList, replaces: true }),
  container('a record', { type: t.record, value: underKey, wire: underKey, key: 'entry' }),
  container('a union', { type: (inner) => t.union(inner, t.object({ other: t.int })), replaces: true }),
  container('embedded JSON', { type: t.embedded, wire: (inner) => JSON.stringify(inner), replaces: true }),
  container('a codec', {
    type: (inner) => t.codec(inner, { read: (wire) => wire, write: (value) => value }),
    replaces: true,
  }),
  {
    name: 'custom code that delegates',
    apply(draft) {
      let declared: TypeLike;
      draft.containers.push({ type: (inner) => (declared = inner), replaces: true });
      draft.onHolder.push(
        JsonDeserialize({ using: (input, context) => context.read(declared, input) }),
        JsonSerialize({ using: (value, context) => context.write(value) }),
      );
    },
  },
];

const UNWRAPPING = /^unwrapping/;

/** The pairs that cannot work, each with what its `DefinitionError` must say. */
const CONFLICTS: readonly (readonly [RegExp, RegExp, RegExp])[] = [
  [/^array shape/, /^(a path|any-properties)/, /needs names, which a class with the shape 'array' lacks/],
  [UNWRAPPING, /^(array shape|a list|a tuple|a record|embedded|custom code)/, /@JsonUnwrapped needs a class/],
  [UNWRAPPING, /^before-read/, /no object of its own for @JsonBeforeRead/],
  [UNWRAPPING, /^identity/, /bare id, which cannot be unwrapped/],
];

export function conflictOf(routes: readonly Route[]): RegExp | undefined {
  const has = (pattern: RegExp): boolean => routes.some(({ name }) => pattern.test(name));
  return CONFLICTS.find(([one, other]) => has(one) && has(other))?.[2];
}

/** Each route alone, and each pair. */
export function combinationsOf(routes: readonly Route[]): Route[][] {
  return routes.flatMap((first, at) => [
    [first],
    ...routes
      .filter((second, index) =>
        first.slot && first.slot === second.slot ? first.slot === 'container' && index !== at : index > at,
      )
      .map((second) => [first, second]),
  ]);
}
