import { DefinitionError, ExactNumber } from '@mapwright/core';
import { DEFAULT_MAPPER } from '../default-mapper.js';
import { isObject } from '../objects.js';

/** JSON text as plain values that are written back with the same digits. */
export const exactValues = (text: string): unknown => DEFAULT_MAPPER.readTree(text, { exactNumbers: true });

const significantDigits = (text: string): string => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');

function checkDigits(value: unknown, pointer: string): void {
  if (typeof value === 'bigint' || value instanceof ExactNumber) {
    const fits = typeof value !== 'bigint' && significantDigits(String(value)) === significantDigits(String(+value));
    if (fits) return;
    throw new DefinitionError([
      `The number at "${pointer}" has more digits than this transport's JSON keeps; give its member @JsonFormat({ shape: 'string' })`,
    ]);
  }
  if (isObject(value)) for (const [key, item] of Object.entries(value)) checkDigits(item, `${pointer}/${key}`);
}

/** JSON text as values for code that calls `JSON.stringify` itself. A number that this would round is refused. */
export function stringifiable(text: string): unknown {
  if (/[\d.]{16}|\de[+-]?\d{3}/i.test(text)) checkDigits(exactValues(text), '');
  return JSON.parse(text);
}
