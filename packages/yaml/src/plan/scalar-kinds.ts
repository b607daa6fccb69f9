import { presentWire, type Rule } from '@mapwright/core/extension';

/** The scalars that a rule takes. */
export interface ScalarKinds {
  readonly string: boolean;
  readonly number: boolean;
  readonly boolean: boolean;
  /** Whether it takes an ISO 8601 time. */
  readonly time: boolean;
  /** The values of its enums and literals. */
  readonly literals: ReadonlySet<unknown>;
}

function collect(rule: Rule, kinds: Set<string>, literals: Set<unknown>, seen: Set<Rule>): void {
  if (seen.has(rule)) return;
  seen.add(rule);
  const wire = presentWire(rule);
  if (wire.kind === 'union') {
    for (const option of wire.options) collect(option, kinds, literals, seen);
  } else if (wire.kind === 'enum') {
    for (const value of wire.values) literals.add(value);
  } else if (wire.kind === 'string') {
    // A number that is written in quotes is read without them too. No ISO time looks like a number or a boolean, so
    // there a number stays one, and gets the hint about epoch times.
    if (wire.format === 'number' || wire.format === 'integer') kinds.add('number');
    else kinds.add(wire.format === 'date-time' ? 'time' : 'string');
  } else {
    kinds.add(wire.kind === 'embedded' ? 'string' : wire.kind);
  }
}

const known = new WeakMap<Rule, ScalarKinds>();

/** Call it only after planning, when the wires of recursive types are complete. */
export function scalarKindsOf(rule: Rule): ScalarKinds {
  const cached = known.get(rule);
  if (cached) return cached;
  const [kinds, literals] = [new Set<string>(), new Set<unknown>()];
  collect(rule, kinds, literals, new Set());
  const has = (kind: string): boolean => kinds.has(kind) || [...literals].some((value) => typeof value === kind);
  // The words of a `t.double`, such as "NaN", do not make it a type of text.
  const string = kinds.has('string') || (has('string') && !has('number'));
  const found = { string, number: has('number'), boolean: has('boolean'), time: kinds.has('time'), literals };
  known.set(rule, found);
  return found;
}
