import { type Context, FAILED, type Output, type Writer } from '@mapwright/core/extension';
import { type Id, idNode } from '../choice/ids.js';

type Write = Writer['write'];

export function inObject(rule: Writer, id: string, output: Output): Write {
  const slot = output.slot(id);
  return (value, context) => {
    context.open();
    const node = context.through(id, () => context.write(rule, value, id));
    if (node === FAILED || node === undefined) return node;
    return output.close(output.add(output.open(), slot, node, context), context);
  };
}

/** Gives the id of a value that has been written. */
export type IdOf = (value: unknown, context: Context) => Id;

function pair(node: unknown, value: unknown, idOf: IdOf, output: Output, context: Context): unknown {
  if (node === FAILED || node === undefined) return node;
  return output.list([idNode(idOf(value, context), output, context), node], context);
}

export function inArray(rule: Writer, idOf: IdOf, output: Output): Write {
  return (value, context) => {
    context.open();
    return pair(context.write(rule, value, 1), value, idOf, output, context);
  };
}

/** Whether the id has found a place among the properties of the value being written. `key` stands for the subtype. */
export const placing = (key: object, context: Context): { done: boolean } =>
  context.state(key, () => ({ done: false }));

/**
 * Only writing tells whether a value has room for its id: a reference to an object has none, nor a serializer's scalar.
 */
export function inArrayIfNeeded(rule: Writer, key: object, idOf: IdOf, output: Output): Write {
  return (value, context) => {
    const state = placing(key, context);
    const outer = state.done;
    state.done = false;
    const node = rule.write(value, context);
    const { done } = state;
    state.done = outer;
    return done ? node : pair(node, value, idOf, output, context);
  };
}
