import { DefinitionError } from '@mapwright/core';
import type { Description } from '@mapwright/core/extension';
import { allWires } from './wires.js';

export function lostBody(advice: string): DefinitionError {
  return new DefinitionError([`Another parser has read the request body, and may have rounded its numbers; ${advice}`]);
}

/** Tells the numbers for which `JSON.parse` may have lost something that the type would have kept. */
function doubtOf({ rule, settings }: Description): (number: number) => boolean {
  const wires = allWires(rule);
  const keepsText = wires.some(
    (wire) =>
      wire.kind === 'raw' ||
      (wire.kind === 'number' && wire.format === 'decimal') ||
      (wire.kind === 'string' && (wire.format === 'number' || (!wire.format && settings.coercion !== 'strict'))) ||
      (wire.kind === 'any' && settings.exactNumbers),
  );
  // 1.10 has become 1.1, and nothing shows it.
  if (keepsText) return () => true;
  const keepsIntegers = wires.some(
    (wire) => wire.kind === 'any' || ('format' in wire && (wire.format === 'bigint' || wire.format === 'integer')),
  );
  return (number) => !(Math.abs(number) <= (keepsIntegers ? Number.MAX_SAFE_INTEGER : Number.MAX_VALUE));
}

/** JSON text for what another parser has made of a body. Throws the `advice` if a digit may be lost. */
export function reprint(parsed: unknown, description: Description, advice: string): string {
  const isDoubtful = doubtOf(description);
  const { maxDepth } = description.settings.limits;
  function print(value: unknown, depth: number): string {
    if (typeof value === 'number' && isDoubtful(value)) throw lostBody(advice);
    if (Object.is(value, -0)) return '-0';
    if (typeof value === 'bigint') return String(value);
    if (typeof value !== 'object' || value === null || 'toJSON' in Object(Object.getPrototypeOf(value))) {
      return JSON.stringify(value) ?? 'null';
    }
    // The mapper refuses this depth, whatever lies below it.
    if (depth > maxDepth) return '[]';
    if (Array.isArray(value)) return `[${value.map((item) => print(item, depth + 1))}]`;
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    return `{${entries.map(([key, item]) => `${JSON.stringify(key)}:${print(item, depth + 1)}`)}}`;
  }
  return print(parsed, 0);
}

/** About how many bytes a parsed value took. A chunked or compressed body declares no length to go by. */
export function sizeOf(parsed: unknown): number {
  let size = 0;
  const values = new Set([parsed]);
  for (const value of values) {
    for (const [key, inner] of Object.entries(Object(value) === value ? (value as object) : {})) {
      size += Array.isArray(value) ? 1 : key.length;
      if (typeof inner === 'string') size += inner.length;
      else if (inner instanceof Blob) size += inner.size;
      else values.add(inner);
    }
  }
  return size;
}
