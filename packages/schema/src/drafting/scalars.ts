import type { Literal } from '@mapwright/annotations';
import { presentWire, type Rule } from '@mapwright/core/extension';
import type { Schema } from '../schema.js';
import { anyOf } from './alternatives.js';
import type { Scope, WireOf } from './scope.js';

const INTEGER_TEXT = '^-?[0-9]+$';
const NUMBER_TEXT = '^-?[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?$';

export function stringSchema({ format, pattern }: WireOf<'string'>, { openApi }: Scope): Schema {
  switch (format) {
    case 'date-time':
    case 'date':
    case 'duration':
    case 'uri':
      return { type: 'string', format };
    case 'text-pattern':
      return { type: 'string', pattern };
    case 'date-pattern':
      return { type: 'string', ...(pattern === 'yyyy-MM-dd' && { format: 'date' }) };
    case 'base64':
      return { type: 'string', contentEncoding: 'base64' };
    case 'integer':
      return { type: 'string', ...(openApi && { format: 'int64' }), pattern: INTEGER_TEXT };
    case 'number':
      return { type: 'string', pattern: NUMBER_TEXT };
    default:
      return { type: 'string' };
  }
}

export function numberSchema({ format }: WireOf<'number'>, { openApi }: Scope): Schema {
  switch (format) {
    case 'int':
      // A page of API docs would show the bounds beside every integer.
      return openApi
        ? { type: 'integer' }
        : { type: 'integer', minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };
    case 'bigint':
      return { type: 'integer', format: 'int64' };
    default:
      return { type: 'number', ...(openApi && format && { format }) };
  }
}

const typeOf = (value: Literal): string => (value === null ? 'null' : typeof value);

/** The schema of exactly these values. */
export function valuesSchema(given: readonly Literal[]): Schema {
  const values = [...new Set(given)];
  const kinds = [...new Set(values.map(typeOf))].filter((kind) => kind !== 'null');
  const [kind, other] = kinds;
  if (kind === undefined) return anyOf(values.map(() => ({ type: 'null' })));
  if (other) return anyOf([...kinds, 'null'].flatMap((each) => ofKind(values, each)));
  const type = values.every((value) => value === null || Number.isInteger(value)) ? 'integer' : kind;
  if (values.length === 1) return { type, const: values[0] };
  return { type: values.includes(null) ? [type, 'null'] : type, enum: values };
}

function ofKind(values: readonly Literal[], kind: string): Schema[] {
  const fitting = values.filter((value) => typeOf(value) === kind);
  return fitting.length > 0 ? [valuesSchema(fitting)] : [];
}

/** An enum with a fallback takes any value of its kind, but the known ones are still worth listing. */
export function enumSchema({ values, open }: WireOf<'enum'>): Schema {
  const kinds = open ? [...new Set(values.map(typeOf))].filter((kind) => kind !== 'null') : [];
  return anyOf([valuesSchema(values), ...kinds.map((type) => ({ type }))]);
}

/** The schema of a rule's values as the keys of an object, which are all text. It is empty if any text will do. */
export function keySchema(rule: Rule, scope: Scope): Schema {
  const wire = presentWire(rule);
  switch (wire.kind) {
    case 'string':
      return wire.format ? stringSchema(wire, scope) : {};
    case 'number':
      return {
        type: 'string',
        pattern: wire.format === 'int' || wire.format === 'bigint' ? INTEGER_TEXT : NUMBER_TEXT,
      };
    case 'boolean':
      return valuesSchema(['true', 'false']);
    case 'enum':
      return wire.open ? {} : valuesSchema(wire.values.map(String));
    case 'union':
      return anyOf(wire.options.map((option) => keySchema(option, scope)));
    default:
      return {};
  }
}
