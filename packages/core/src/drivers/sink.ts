import type { Context } from '../contract/context.js';
import type { Output } from '../contract/format.js';
import type { ObjectWire, Writer } from '../contract/rule.js';

/** A property's name, and the output's slot for it if that has been made. */
export interface Named {
  readonly name: string;
  readonly slot?: unknown;
}

/** Writes a value at the context's path, for `add`. `members` are those before it; an item of a list has no `name`. */
export type WriteChild = (value: unknown, context: Context, members: unknown, name?: string) => unknown;

/** Where the contents of one list or object go. */
export interface Sink<Place> {
  /** Whether they are appended to the text buffer, so that `close` gives no node. */
  readonly appends: boolean;
  open(): unknown;
  writing(writer: Writer): WriteChild;
  add(members: unknown, place: Place, node: unknown, context: Context): unknown;
  close(members: unknown, context: Context): unknown;
}

const writing =
  (writer: Writer): WriteChild =>
  (value, context) =>
    writer.write(value, context);

/** Hands each property straight to the output. */
export function outputSink(output: Output, wire?: ObjectWire<Writer>): Sink<Named> {
  return {
    appends: false,
    writing,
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
    writing,
    open: () => [],
    add(members, place, node) {
      (members as Member[]).push(member(place, node));
      return members;
    },
    close: (members, context) => finish(members as Member[], context),
  };
}
