import { isScalar, type ObjectWire, type Rule, type Wire } from '@mapwright/core/extension';

/** The kinds of value that some rules take between them. */
export interface Shape {
  nullable: boolean;
  scalar: boolean;
  number: boolean;
  /** Whether the empty string is one of the values. */
  emptyText: boolean;
  /** Whether any value will do: as it is, or for custom code to look at. */
  any: false | 'plain' | 'custom';
  /** The rules of the items of lists. */
  readonly items: Rule[];
  /** The rules at each position of tuples, and of classes in the shape of arrays. */
  readonly tuples: (readonly Rule[])[];
  readonly objects: ObjectWire<Rule>[];
  /** The rules of the values of maps. */
  readonly values: Rule[];
}

export const isNumberInString = (wire: Wire): boolean =>
  wire.kind === 'string' && (wire.format === 'number' || wire.format === 'integer');

/** Call it once planning is over: a recursive rule has no wire until then. */
export function shapeOf(given: readonly Rule[]): Shape {
  const shape: Shape = {
    nullable: false,
    scalar: false,
    number: false,
    emptyText: false,
    any: false,
    items: [],
    tuples: [],
    objects: [],
    values: [],
  };
  const rules = new Set(given);
  for (const { wire } of rules) {
    if (wire.kind === 'nullable') {
      shape.nullable = true;
      rules.add(wire.of);
    } else if (wire.kind === 'union') for (const option of wire.options) rules.add(option);
    else if (wire.kind === 'any') shape.any = wire.custom ? 'custom' : shape.any || 'plain';
    else if (wire.kind === 'list') shape.items.push(wire.item);
    else if (wire.kind === 'tuple') shape.tuples.push(wire.items);
    else if (wire.kind === 'map') shape.values.push(wire.value);
    else if (wire.kind === 'object' && !wire.positional) shape.objects.push(wire);
    else if (wire.kind === 'object') {
      const positions: Rule[] = [];
      for (const { name, rule } of wire.properties) positions[Number(name)] = rule;
      shape.tuples.push(positions);
    } else {
      const literals: readonly unknown[] = wire.kind === 'enum' ? wire.values : [];
      shape.scalar = true;
      shape.number ||= wire.kind === 'number' || isNumberInString(wire);
      shape.nullable ||= literals.includes(null);
      shape.emptyText ||= literals.includes('') || (wire.kind === 'string' && (wire.format ?? 'base64') === 'base64');
    }
  }
  return shape;
}

export const takesList = ({ items, tuples }: Shape): boolean => items.length + tuples.length > 0;

export const takesObject = ({ objects, values }: Shape): boolean => objects.length + values.length > 0;

/** Whether a cell can only mean a list of scalars, so that semicolons are enough to part its items. */
export function isScalarList(shape: Shape): boolean {
  const isOnlyList = takesList(shape) && !shape.scalar && !shape.any && !takesObject(shape);
  return isOnlyList && [...shape.items, ...shape.tuples.flat()].every((rule) => isScalar(rule));
}
