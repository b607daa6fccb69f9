import type { Context } from '../../contract/context.js';
import type { Writer } from '../../contract/rule.js';
import { gatheringSink, type Sink } from '../../drivers/sink.js';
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
export type PropertySink = Sink<Placed> & { readonly loose?: boolean };

/** Gathers the properties, for `finish` to do with as it likes. */
export function looseSink(finish: (members: Loose, context: Context) => unknown): PropertySink {
  return { ...gatheringSink((placed: Placed, node): Loose[number] => [placed, node], finish), loose: true };
}

export function pour(loose: Loose, sink: PropertySink, context: Context): unknown {
  return sink.close(
    loose.reduce((members, [placed, node]) => sink.add(members, placed, node, context), sink.open()),
    context,
  );
}

/** How a step adds one property. */
export function placing(
  writer: Writer,
  placed: Placed,
  sink: PropertySink,
): Pick<WriteStep, 'writer' | 'inPlace' | 'add'> {
  return { ...sink.child(writer), add: (members, node, context) => sink.add(members, placed, node, context) };
}

/** Adds what an unwrapped member or an any-getter has written to its owner's properties. */
export function spreading(member: string, sink: PropertySink): WriteStep['add'] {
  return (members, loose, context) =>
    (loose as Loose).reduce(
      (sum, [placed, node]) =>
        sink.add(
          sum,
          sink.loose ? { ...placed, first: false, names: [...placed.names, member] } : placed,
          node,
          context,
        ),
      members,
    );
}
