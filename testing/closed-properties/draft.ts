import type { Anything, Class, PropertyOptions, TypeLike } from '@mapwright/annotations';
import type { MapperOptions } from '@mapwright/core';

/** The two members of the account. Every route leads to both, so the open one is the control for the closed one. */
export const SHOWN = 'shownValue';
export const SECRET = 'secretValue';
export const MEMBERS = [SHOWN, SECRET] as const;
export type Member = (typeof MEMBERS)[number];

type Decorators = ((...args: Anything[]) => unknown)[];

/** What stands between the owner's property and the account. */
export interface Container {
  type(inner: TypeLike): TypeLike;
  value?(inner: unknown): unknown;
  wire?(inner: unknown): unknown;
  /** The step that it adds to a path of `only` or `except`. */
  readonly key?: string;
  /** Whether an update puts a new account in place of the stored one. */
  readonly replaces?: boolean;
}

/** A model in the making: an owner whose property `account` holds an account. Routes and closures edit it. */
export class Draft {
  /** Decorators on the account's class, on its members, on the owner's class and on the owner's property. */
  readonly onClass: Decorators = [];
  readonly onMember: Record<Member, Decorators> = { [SHOWN]: [], [SECRET]: [] };
  readonly onOwner: Decorators = [];
  readonly onHolder: Decorators = [];
  /** The same for the closure, which a subclass may declare in place of its parent. */
  readonly closing = { class: [] as Decorators, secret: [] as Decorators };
  /** Options of the mapper, and of the call. Some can only be given once the classes exist. */
  readonly options: ((account: Class) => MapperOptions)[] = [];
  readonly perCall: MapperOptions[] = [];

  readonly property: Record<Member, PropertyOptions> = { [SHOWN]: {}, [SECRET]: {} };
  secretType: TypeLike = String;
  secretOf: (text: string) => unknown = (text) => text;
  secretView = 'visitor';

  readName = (member: Member): string => member;
  writeName = (member: Member): string => this.readName(member);
  alias?: (member: Member) => string;
  viewName?: (member: Member) => string;
  spell = (key: string): string => key;
  via: string[] = [];
  /** Set where the account is unwrapped. */
  prefix?: string;
  readonly containers: Container[] = [];

  creation?: 'creator' | 'object' | 'builder';
  storage?: 'accessors' | 'detected';
  subclass?: 'inherits' | 'closes';
  readonly extras = { account: false, owner: false };
  /** Makes the class that is bound from the one that has the decorators. */
  derive?: (source: Anything) => Anything;
  positional = false;
  identified = false;
  beforeRead = false;
  updating = false;
  patching = false;
  copied = false;
  placeholders = false;

  /** A name as it is among the owner's, if the account is unwrapped. */
  affixed(name: string): string {
    return this.via.length > 0 ? name : (this.prefix ?? '') + name;
  }

  /** The path of a member for `only` and `except`. */
  pathOf(member: Member): string {
    const [first, ...rest] = [...this.via, this.writeName(member)];
    const keys = this.containers.flatMap(({ key }) => key ?? []).reverse();
    return (this.prefix === undefined ? ['account', ...keys, first, ...rest] : [this.prefix + first, ...rest]).join(
      '.',
    );
  }
}
