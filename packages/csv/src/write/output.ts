import type { Context, ObjectWire, Output, Writer } from '@mapwright/core/extension';
import type { CsvPlacement } from '../plan/placement.js';

/** What is to be written. It stays a tree until the row is laid out, since only then is it known what shares a cell. */
export type OutputNode = string | boolean | null | NumberNode | OutputNode[] | ObjectNode;

export class NumberNode {
  /** `text` is in JSON's syntax. */
  constructor(readonly text: string) {}
}

export interface Slot {
  readonly name: string;
  /** Absent for a map's key, and for what an any-getter gives. */
  readonly placement: CsvPlacement | undefined;
}

export class ObjectNode {
  readonly slots: Slot[] = [];
  readonly values: OutputNode[] = [];
  /** Absent for a map. */
  wire: ObjectWire<Writer> | undefined = undefined;
}

function checked(text: string, context: Context): string {
  if (/\p{Surrogate}/u.test(text))
    context.fail('invalid-value', 'the text has a lone surrogate, which UTF-8 cannot hold');
  return text;
}

export const csvOutput: Output<OutputNode, ObjectNode, Slot, CsvPlacement> = {
  null: () => null,
  boolean: (value) => value,
  string: checked,
  number: (value) => new NumberNode(Object.is(value, -0) ? '-0' : String(value)),
  decimal: (text) => new NumberNode(text),
  raw: checked,
  list: (items) => items,
  slot: (name, placement) => ({ name, placement }),
  open: () => new ObjectNode(),
  add(object, slot, value, context) {
    if (!slot.placement) checked(slot.name, context);
    object.slots.push(slot);
    object.values.push(value);
    return object;
  },
  close(object, _context, wire) {
    object.wire = wire;
    return object;
  },
};
