import { type Context, FAILED, type Output, type Writer } from '@mapwright/core/extension';
import { type Id, idNode } from '../plan/ids.js';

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

/** Tracks whether the id was written as a property of the current value. `key` identifies the subtype. */
export const idPropertyState = (key: object, context: Context): { isWritten: boolean } =>
  context.state(key, () => ({ isWritten: false }));

/**
 * Wraps a value in an array if its id was not written as a property, as happens with an object reference or a
 * serializer's scalar. That is known only after writing it.
 */
export function inArrayIfNeeded(rule: Writer, key: object, idOf: IdOf, output: Output): Write {
  return (value, context) => {
    const state = idPropertyState(key, context);
    const outer = state.isWritten;
    state.isWritten = false;
    const node = rule.write(value, context);
    const { isWritten } = state;
    state.isWritten = outer;
    return isWritten ? node : pair(node, value, idOf, output, context);
  };
}
