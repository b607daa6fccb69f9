import { type Context, flatProperties, type ObjectWire, type Writer } from '@mapwright/core/extension';
import { type CsvPlacement, isOptional } from '../plan/placement.js';
import { takesList, takesObject } from '../plan/shape.js';
import type { ObjectNode, OutputNode } from './output.js';

// A cell says less than JSON does. These report the values that would read back as others.

function isJson(text: string): boolean {
  try {
    return Boolean(JSON.parse(text));
  } catch {
    return false;
  }
}

export function checkCell(value: OutputNode, { shape, omitsDefault }: CsvPlacement, context: Context): void {
  if (value === null && omitsDefault) {
    const text = 'an empty cell stands for the initial value here, so null would read back as that';
    context.fail('invalid-value', text, undefined, "@JsonInclude('always') would keep it");
  }
  if (typeof value !== 'string' || !shape.emptyText) return;
  if ((value.startsWith('[') ? takesList(shape) : value.startsWith('{') && takesObject(shape)) && isJson(value)) {
    const text = 'the text is JSON, and would read back as another type of the union';
    context.fail('invalid-value', text, undefined, 't.embedded(…) around the union would tell them apart');
  }
}

export function refuseEmptyObject(context: Context): void {
  const text = 'all of its cells are empty, so it would read back as no object';
  context.fail('invalid-value', text, undefined, 't.embedded(…) would keep it in one cell');
}

const absentable = new WeakMap<object, string[][]>();

/** Checks the unwrapped members of an object that may be absent, as they are taken to be when their cells are empty. */
export function checkUnwrapped({ slots, values }: ObjectNode, wire: ObjectWire<Writer>, context: Context): void {
  let members = absentable.get(wire);
  if (!members) {
    members = wire.properties
      .filter(({ inline, rule, property }) => inline && (rule.wire.kind === 'nullable' || isOptional(property)))
      .map(({ rule }) => flatProperties(rule).map(({ name, via }) => via[0] ?? name));
    absentable.set(wire, members);
  }
  for (const names of members) {
    const own = slots.flatMap(({ name }, index) => (names.includes(name) ? [[name, values[index]] as const] : []));
    if (!own[0] || own.some(([, value]) => value !== null)) continue;
    context.enter(own[0][0]);
    refuseEmptyObject(context);
    context.depth--;
  }
}
