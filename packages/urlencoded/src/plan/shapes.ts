import type { Rule, Wire } from '@mapwright/core/extension';

/** The wire of `File` and `Blob`. To core, a file is a scalar. */
export const FILE_WIRE: Wire<never> = { kind: 'string' };

export type Shape = 'any' | 'null' | 'text' | 'file' | 'list' | 'tuple' | 'object';

function shapeOf(wire: Wire): Shape {
  if (wire.kind === 'object') return wire.positional ? 'tuple' : 'object';
  if (wire.kind === 'map') return 'object';
  if (wire.kind === 'any' || wire.kind === 'list' || wire.kind === 'tuple') return wire.kind;
  return wire === FILE_WIRE ? 'file' : 'text';
}

/** The shapes that a rule's values can have. A recursive rule has its wire only once planning is over. */
export function shapesOf(rule: Rule): ReadonlySet<Shape> {
  const shapes = new Set<Shape>();
  const rules = new Set([rule]);
  for (const { wire } of rules) {
    if (wire.kind === 'nullable' || (wire.kind === 'enum' && wire.values.includes(null))) shapes.add('null');
    if (wire.kind === 'nullable') rules.add(wire.of);
    else if (wire.kind === 'union') for (const option of wire.options) rules.add(option);
    else shapes.add(shapeOf(wire));
  }
  return shapes;
}

export const takesList = (shapes: ReadonlySet<Shape>): boolean => shapes.has('list') || shapes.has('tuple');

export const takesOne = (shapes: ReadonlySet<Shape>): boolean => shapes.has('text') || shapes.has('file');
