import type { Context } from '../../context/context.js';
import { Pending } from '../../context/forward-references.js';
import type { Reader, Rule, Writer } from '../../contract/rule.js';
import { kindOfInstance } from '../../model/classification.js';
import { isIterable } from '../../model/collections.js';
import { rulesInside } from '../../plan/wires.js';
import { plainValue } from '../dynamic/plain-values.js';

// Serializers and deserializers are told the object whose property they bind.

/** Whether a deserializer reads a rule's values, or the contents of those that are lists and maps. */
export function callsDeserializer(rule: Rule, seen?: Set<Rule>): boolean {
  const { wire } = rule;
  if (wire.kind === 'any') return wire.custom === true;
  const inside = wire.kind === 'object' ? [] : rulesInside(wire);
  if (inside.length === 0 || seen?.has(rule)) return false;
  const around = (seen ?? new Set<Rule>()).add(rule);
  return inside.some((each) => callsDeserializer(each, around));
}

/** Reads without turning nodes into values where they stand, so that a deserializer finds its owner's as it came. */
export function keepingNodes(read: Reader['read']): Reader['read'] {
  return (node, context, owner) => {
    const { modes } = context;
    const { keepsNodes } = modes;
    modes.keepsNodes = true;
    const value = read(node, context, owner);
    modes.keepsNodes = keepsNodes;
    return value;
  };
}

/** What a deserializer's context has of the owner. */
export function ownerOnReading(context: Context): { owner: unknown; ownerInput(): unknown } {
  const { path } = context;
  const holder = context.pathStack.owner;
  const made = typeof holder?.owner === 'object' && !(holder.owner instanceof Pending);
  return {
    owner: made ? holder?.owner : undefined,
    ownerInput: () =>
      holder && context.pathStack.at(path.slice(0, holder.depth), () => plainValue(holder.node, holder.input, context)),
  };
}

/** The nearest object around the value being written that is no list and no map. */
export function ownerOnWriting({ pathStack }: Context): unknown {
  const { values = [], records, depth } = pathStack;
  for (let at = depth - 1; at >= 0; at--) {
    const owner = values[at];
    const isCollection = owner === records?.[at] || (isIterable(owner) && kindOfInstance(owner) !== 'properties');
    if (owner !== undefined && !isCollection) return owner;
  }
  return undefined;
}

/** The writer of an unwrapped member, which owns its properties though they stand at its owner's depth. */
export function asUnwrappedOwner(writer: Writer): Writer {
  return {
    wire: writer.wire,
    write(value, context) {
      const { values = [], depth } = context.pathStack;
      const outer = values[depth];
      values[depth] = value;
      const node = writer.write(value, context);
      values[depth] = outer;
      return node;
    },
  };
}
