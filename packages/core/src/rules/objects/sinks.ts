import type { Context } from '../../contract/context.js';
import type { Output } from '../../contract/format.js';
import type { ObjectWire, Writer } from '../../contract/rule.js';
import type { WriteStep } from '../../drivers/write-loop.js';
import type { Ordered } from '../../plan/order.js';

/** A property's name, and the output's slot for it. */
export interface Placed extends Ordered {
  readonly slot: unknown;
  /** Its index in an array-shaped class. */
  readonly position?: number;
  /** Whether an any-getter gave it. */
  readonly rest?: boolean;
}

/** Properties that are written but not yet put into an object: what an unwrapped member hands to its owner. */
export type Loose = [Placed, unknown][];

/** Where the properties of one object go. */
export interface Sink {
  /** Whether each goes straight to the output. */
  readonly direct: boolean;
  open(): unknown;
  add(members: unknown, placed: Placed, node: unknown, context: Context): unknown;
  close(members: unknown, context: Context): unknown;
}

export function directSink(output: Output, wire?: ObjectWire<Writer>): Sink {
  return {
    direct: true,
    open: () => output.open(),
    add: (members, { slot }, node, context) => output.add(members, slot, node, context),
    close: (members, context) => output.close(members, context, wire),
  };
}

/** Gathers the properties, for `finish` to do with as it likes. */
export function looseSink(finish: (members: Loose, context: Context) => unknown): Sink {
  return {
    direct: false,
    open: () => [],
    add(members, placed, node) {
      (members as Loose).push([placed, node]);
      return members;
    },
    close: (members, context) => finish(members as Loose, context),
  };
}

export function pour(loose: Loose, sink: Sink, context: Context): unknown {
  return sink.close(
    loose.reduce((members, [placed, node]) => sink.add(members, placed, node, context), sink.open()),
    context,
  );
}

/** Adds what an unwrapped member or an any-getter has written to its owner's properties. */
export function spreading(member: string, sink: Sink): WriteStep['add'] {
  return (members, loose, context) =>
    (loose as Loose).reduce(
      (sum, [placed, node]) =>
        sink.add(
          sum,
          sink.direct ? placed : { ...placed, first: false, names: [...placed.names, member] },
          node,
          context,
        ),
      members,
    );
}
