import type { Context } from '../context/context.js';
import type { Output } from '../contract/format.js';
import type { ObjectWire, Writer } from '../contract/rule.js';

/** A property's name, and the output's slot for it if that has been made. */
export interface Named {
  readonly name: string;
  readonly slot?: unknown;
}

/**
 * Writes a value at the context's path as its rule would, for `add`. `members` are those before it. An item of a list
 * has no `name`.
 */
export type WriteInPlace = (value: unknown, context: Context, members: unknown, name?: string) => unknown;

/** A rule for the contents of a list or an object, and the sink's quicker way with it, if that has one. */
export interface Child {
  readonly writer: Writer;
  readonly inPlace?: WriteInPlace | undefined;
}

/** Where the contents of one list or object go. */
export interface Sink<Place> {
  /** Whether they are appended to the text buffer, so that `close` gives no node. */
  readonly appends: boolean;
  open(): unknown;
  child(writer: Writer): Child;
  add(members: unknown, place: Place, node: unknown, context: Context): unknown;
  close(members: unknown, context: Context): unknown;
}

const child = (writer: Writer): Child => ({ writer, inPlace: undefined });

/** Hands each property straight to the output. */
export function outputSink(output: Output, wire?: ObjectWire<Writer>): Sink<Named> {
  return {
    appends: false,
    child,
    open: () => output.open(),
    add: (members, { name, slot = output.slot(name) }, node, context) => output.add(members, slot, node, context),
    close: (members, context) => output.close(members, context, wire),
  };
}

/** Gathers what `member` makes of each node, for `finish` to do with as it likes. */
export function gatheringSink<Place, Member>(
  member: (place: Place, node: unknown) => Member,
  finish: (members: Member[], context: Context) => unknown,
): Sink<Place> {
  return {
    appends: false,
    child,
    open: () => [],
    add(members, place, node) {
      (members as Member[]).push(member(place, node));
      return members;
    },
    close: (members, context) => finish(members as Member[], context),
  };
}
