import {
  type Anything,
  annotate,
  JsonAnyGetter,
  JsonAnySetter,
  JsonAutoDetect,
  JsonBeforeRead,
  JsonBuilder,
  JsonCreator,
  JsonProperty,
  JsonSerialize,
  JsonView,
  type TypeLike,
} from '@mapwright/annotations';
import { type Draft, MEMBERS, type Member, SECRET, SHOWN } from './draft.ts';

type Constructor = new (...args: unknown[]) => Anything;

const anyProperties = (on: boolean) => (on ? { extras: [JsonAnyGetter(), JsonAnySetter(String)] } : undefined);

function memberDecorators(draft: Draft, member: Member): Draft['onClass'] {
  const options = draft.property[member];
  const bare = draft.storage === 'detected' && !options.name;
  const view = member === SECRET ? draft.secretView : 'visitor';
  return [
    ...(bare ? [] : [JsonProperty(member === SECRET ? draft.secretType : String, { name: options.name })]),
    ...(draft.viewName ? [JsonView(view, { name: draft.viewName(member) })] : []),
    ...draft.onMember[member],
  ];
}

function creationDecorators({ creation }: Draft, Account: Constructor): Draft['onClass'] {
  if (creation !== 'builder') return creation ? [JsonCreator(creation === 'object' ? 'object' : MEMBERS)] : [];
  const builder = (): object => {
    const given: unknown[] = [];
    const take = (value: unknown): number => given.push(value);
    return { [SHOWN]: take, [SECRET]: take, build: () => new Account(...given) };
  };
  return [JsonBuilder({ builder })];
}

function accountClass(draft: Draft): Constructor {
  class Parent {
    constructor(...args: unknown[]) {
      Object.assign(this, { [SHOWN]: 'initial', [SECRET]: draft.secretOf('initial') }, args.length > 0 && { args });
    }
    static mend(raw: unknown): unknown {
      return structuredClone(raw);
    }
  }
  for (const member of draft.storage === 'accessors' ? MEMBERS : []) {
    Object.defineProperty(Parent.prototype, member, {
      get(this: Anything) {
        return this[`_${member}`];
      },
      set(this: Anything, value: unknown) {
        this[`_${member}`] = value;
      },
    });
  }
  const Account = draft.subclass ? class Child extends Parent {} : Parent;
  annotate(Parent, {
    class: [...draft.onClass, ...(draft.storage === 'detected' ? [JsonAutoDetect()] : [])],
    properties: {
      [SHOWN]: memberDecorators(draft, SHOWN),
      [SECRET]: memberDecorators(draft, SECRET),
      ...anyProperties(draft.extras.account),
    },
    statics: draft.beforeRead ? { mend: JsonBeforeRead() } : {},
  });
  annotate(draft.subclass === 'closes' ? Account : Parent, {
    class: draft.closing.class,
    properties: { [SECRET]: draft.closing.secret },
  });
  return annotate(Account, {
    class: [
      ...creationDecorators(draft, Account),
      ...(draft.subclass === 'closes' ? [JsonSerialize({ as: Parent })] : []),
    ],
  });
}

/** The classes that a draft describes, with values and documents for them. */
export class Model {
  /** The class that has the decorators, and the one that is bound, which may be derived from it. */
  readonly Source: Constructor;
  readonly Account: Constructor;
  readonly Owner: Constructor;

  constructor(private readonly draft: Draft) {
    this.Source = accountClass(draft);
    this.Account = draft.derive?.(this.Source) ?? this.Source;
    const type = draft.containers.reduce((inner: TypeLike, layer) => layer.type(inner), this.Account);
    this.Owner = annotate(class Owner {}, {
      class: draft.onOwner,
      properties: { account: [JsonProperty(type), ...draft.onHolder], ...anyProperties(draft.extras.owner) },
    });
  }

  /** The key by which the routes reach a member. */
  keyOf(member: Member): string {
    return (this.draft.alias ?? this.draft.readName)(member);
  }

  /** An owner whose account holds `label-shown` and `label-secret`. Its any-getters offer `smuggled` names too. */
  value(label: string, smuggled: readonly string[] = []): object {
    const { draft } = this;
    const offering = (on: boolean, prefix = ''): object =>
      on ? { extras: Object.fromEntries(smuggled.map((name) => [draft.spell(prefix + name), `${label}-secret`])) } : {};
    const account = Object.assign(draft.copied ? {} : new this.Account(), {
      [SHOWN]: `${label}-shown`,
      [SECRET]: draft.secretOf(`${label}-secret`),
      ...offering(draft.extras.account && draft.via.length === 0),
    });
    return Object.assign(new this.Owner(), {
      account: draft.containers.reduce((inner, layer) => layer.value?.(inner) ?? inner, account),
      ...offering(draft.extras.owner && draft.prefix !== undefined && draft.via.length === 0, draft.prefix),
    });
  }

  /** Input, as plain values, that has `input-shown` for the open member and `input-secret` under each of `keys`. */
  document(keys: readonly string[]): unknown {
    const { spell, via, prefix, positional, identified, placeholders, containers } = this.draft;
    const [shown, secret] = ['shown', 'secret'].map((name) => (placeholders ? `\${${name}}` : `input-${name}`));
    const flat = [[this.keyOf(SHOWN), shown], ...keys.map((key) => [key, secret])] as [string, unknown][];
    const objectOf = (entries: [string, unknown][], before = ''): object =>
      Object.fromEntries(entries.map(([key, value]) => [spell(before + key), value]));
    const entries = via.reduceRight((inner, key): [string, unknown][] => [[key, objectOf(inner)]], flat);
    if (prefix !== undefined) return objectOf(entries, prefix);
    const account = positional ? [...(identified ? [1] : []), shown, secret] : objectOf(entries);
    return { account: containers.reduce((inner: unknown, layer) => layer.wire?.(inner) ?? inner, account) };
  }
}
