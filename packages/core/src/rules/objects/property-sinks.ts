import type { Context } from '../../context/context.js';
import type { Writer } from '../../contract/rule.js';
import { gatheringSink, type Sink } from '../../drivers/sink.js';
import type { WriteStep } from '../../drivers/write-loop.js';
import type { Ordered } from '../../plan/order.js';

/** A property's name, and the output's slot for it. */
export interface OutputName extends Ordered {
  readonly slot: unknown;
  /** Its index in an array-shaped class. */
  readonly position?: number;
  /** Whether an any-getter gave it. */
  readonly rest?: boolean;
}

/** Properties that are written but not yet put into an object: what an unwrapped member hands to its owner. */
export type Collected = [OutputName, unknown][];

/** Where the properties of one object go. */
export type PropertySink = Sink<OutputName> & { readonly collected?: boolean };

/** Gathers the properties, for `finish` to do with as it likes. */
export function collectingSink(finish: (members: Collected, context: Context) => unknown): PropertySink {
  return { ...gatheringSink((placed: OutputName, node): Collected[number] => [placed, node], finish), collected: true };
}

export function writeCollected(collected: Collected, sink: PropertySink, context: Context): unknown {
  return sink.close(
    collected.reduce((members, [placed, node]) => sink.add(members, placed, node, context), sink.open()),
    context,
  );
}

/** How a step adds one property. */
export function addsOne(
  writer: Writer,
  placed: OutputName,
  sink: PropertySink,
): Pick<WriteStep, 'writer' | 'inPlace' | 'add'> {
  return { ...sink.child(writer), add: (members, node, context) => sink.add(members, placed, node, context) };
}

/** Adds what an unwrapped member or an any-getter has written to its owner's properties. */
export function addsAll(member: string, sink: PropertySink): WriteStep['add'] {
  return (members, collected, context) =>
    (collected as Collected).reduce(
      (sum, [placed, node]) =>
        sink.add(
          sum,
          sink.collected ? { ...placed, first: false, names: [...placed.names, member] } : placed,
          node,
          context,
        ),
      members,
    );
}
