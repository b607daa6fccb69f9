import type { Anything, Class, Infer } from './type.js';

type IsAny<T> = 0 extends 1 & T ? true : false;

/** Those of the arguments that a parameter's bound allows. */
type Within<Arguments, Bound> = Arguments extends readonly (infer Each)[] ? Extract<Infer<Each>, Bound> : never;

/**
 * TypeScript cannot apply a generic class to arguments, but it shows where the parameter stands: the class's
 * `prototype` has `any` there, and its instance type has not. `Open` and `Shut` are one place in those two.
 */
type Fill<Open, Shut, Arguments, Depth extends unknown[] = []> =
  IsAny<Open> extends true
    ? unknown extends Shut
      ? Arguments extends readonly [infer Only]
        ? Infer<Only>
        : Anything
      : [Within<Arguments, Shut>] extends [never]
        ? Shut
        : Within<Arguments, Shut>
    : Depth['length'] extends 4
      ? Open
      : FillInside<Open, NonNullable<Shut>, Arguments, [...Depth, 0]>;

type FillInside<Open, Shut, Arguments, Depth extends unknown[]> =
  Open extends Map<infer Key, infer Value>
    ? Shut extends Map<infer ShutKey, infer ShutValue>
      ? Map<Fill<Key, ShutKey, Arguments, Depth>, Fill<Value, ShutValue, Arguments, Depth>>
      : Open
    : Open extends Set<infer Item>
      ? Set<Fill<Item, Shut extends Set<infer ShutItem> ? ShutItem : unknown, Arguments, Depth>>
      : Open extends Date | URL | Uint8Array | ((...args: never) => unknown)
        ? Open
        : Open extends (infer Item)[]
          ? Fill<Item, Shut extends (infer ShutItem)[] ? ShutItem : unknown, Arguments, Depth>[]
          : Open extends object
            ? { [K in keyof Open]: Fill<Open[K], K extends keyof Shut ? Shut[K] : unknown, Arguments, Depth> } & Shut
            : Open;

/**
 * A generic class applied to `Arguments`. With several, which stands where cannot be told:
 * spell the class as `Pair<A, B>` to have them checked.
 */
export type Applied<C extends Class, Arguments> = FillInside<C['prototype'], Infer<C>, Arguments, []> &
  (Infer<C> extends Map<unknown, unknown> | Set<unknown> | unknown[] ? Infer<C> : unknown);
