import {
  annotate,
  JsonBackReference,
  JsonCreator,
  JsonFilter,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonIgnoreType,
  JsonIncludeProperties,
  JsonInject,
  JsonProperty,
  JsonValue,
  JsonView,
  mixIn,
} from '@mapwright/annotations';
import { createModule } from '@mapwright/core';
import { type Draft, SECRET, SHOWN } from './draft.ts';

/** A way to close the secret member. It is applied after the routes, so it knows the names that they gave. */
export interface Closure {
  readonly name: string;
  /** The direction that it leaves open, if any. */
  readonly leaves?: 'read' | 'write';
  /** Whether it goes by wire names alone, so that a renamed member's own name means nothing to it. */
  readonly byWireName?: boolean;
  readonly needsUnwrapping?: boolean;
  apply(draft: Draft): unknown;
}

class Token {
  constructor(readonly text: string) {}
}
annotate(Token, {
  class: [JsonIgnoreType(), JsonCreator({ delegate: String })],
  properties: { text: JsonValue(String) },
});

const PLACES = {
  class: (draft: Draft) => draft.closing.class,
  property: (draft: Draft) => draft.onHolder,
};

function filter(draft: Draft, decorators: unknown[]): void {
  const names = [draft.readName(SECRET), draft.writeName(SECRET)].map((name) => draft.affixed(name));
  decorators.push(JsonFilter('guard'));
  draft.perCall.push({ filters: { guard: ({ name }) => !names.includes(name) } });
}

function listsOn(place: keyof typeof PLACES): Closure[] {
  const on = PLACES[place];
  return [
    { name: `an ignore list on the ${place}`, apply: (draft) => on(draft).push(JsonIgnoreProperties([SECRET])) },
    {
      name: `an ignore list of wire names on the ${place}`,
      apply: (draft) => on(draft).push(JsonIgnoreProperties([draft.writeName(SECRET)])),
    },
    { name: `an include list on the ${place}`, apply: (draft) => on(draft).push(JsonIncludeProperties([SHOWN])) },
    { name: `a filter on the ${place}`, byWireName: true, apply: (draft) => filter(draft, on(draft)) },
  ];
}

export const CLOSURES: readonly Closure[] = [
  { name: '@JsonIgnore', apply: (draft) => draft.closing.secret.push(JsonIgnore()) },
  ...listsOn('class'),
  ...listsOn('property'),
  {
    name: 'an ignore list that allows getters',
    leaves: 'write',
    apply: (draft) => draft.closing.class.push(JsonIgnoreProperties([SECRET], { allowGetters: true })),
  },
  {
    name: 'an ignore list that allows setters',
    leaves: 'read',
    apply: (draft) => draft.closing.class.push(JsonIgnoreProperties([SECRET], { allowSetters: true })),
  },
  {
    name: 'an ignore list on the owner that unwraps it',
    needsUnwrapping: true,
    apply: (draft) => draft.onOwner.push(JsonIgnoreProperties([draft.prefix + draft.writeName(SECRET)])),
  },
  {
    name: 'a filter on the owner that unwraps it',
    needsUnwrapping: true,
    byWireName: true,
    apply: (draft) => filter(draft, draft.onOwner),
  },
  {
    name: 'an ignored type',
    apply: (draft) => Object.assign(draft, { secretType: Token, secretOf: (text: string) => new Token(text) }),
  },
  {
    name: 'read-only access',
    leaves: 'write',
    apply: (draft) => draft.closing.secret.push(JsonProperty(String, { access: 'read-only' })),
  },
  {
    name: 'write-only access',
    leaves: 'read',
    apply: (draft) => draft.closing.secret.push(JsonProperty(String, { access: 'write-only' })),
  },
  {
    name: 'a view',
    apply(draft) {
      draft.secretView = 'staff';
      if (!draft.viewName) draft.closing.secret.push(JsonView('staff'));
      draft.perCall.push({ view: 'visitor' });
    },
  },
  { name: 'only', byWireName: true, apply: (draft) => draft.perCall.push({ only: [draft.pathOf(SHOWN)] }) },
  { name: 'except', byWireName: true, apply: (draft) => draft.perCall.push({ except: [draft.pathOf(SECRET)] }) },
  {
    name: 'except at any depth, on the mapper',
    byWireName: true,
    apply: (draft) => draft.options.push(() => ({ except: [`**.${draft.affixed(draft.writeName(SECRET))}`] })),
  },
  {
    name: '@JsonInject',
    leaves: 'write',
    apply(draft) {
      draft.closing.secret.push(JsonProperty(String), JsonInject('secret'));
      draft.perCall.push({ inject: { secret: 'stored-secret' } });
    },
  },
  { name: '@JsonBackReference', apply: (draft) => draft.closing.secret.push(JsonBackReference()) },
  {
    name: 'a mix-in',
    apply: (draft) =>
      draft.options.push((account) => ({ mixIns: [mixIn(account, { properties: { [SECRET]: JsonIgnore() } })] })),
  },
  {
    name: "a module's property modifier",
    apply(draft) {
      const module = createModule({ modifyProperties: (all) => all.filter(({ member }) => member !== SECRET) });
      draft.perCall.push({ modules: [module] });
    },
  },
];
