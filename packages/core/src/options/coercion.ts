import type { Coercion, CoercionPairs } from '@mapwright/annotations';

/** As in Jackson, lenient coercion takes an empty string for null only where the type is not itself a string. */
export type Conversions = CoercionPairs & { readonly blankScalarToNull?: boolean };

const LENIENT: Conversions = {
  stringToNumber: true,
  stringToBoolean: true,
  numberToBoolean: true,
  scalarToString: true,
  emptyStringToNull: false,
  blankStringToNull: false,
  blankScalarToNull: true,
};

export function isCoercion(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    value !== null &&
    Object.entries(value).every(([pair, on]) => Object.hasOwn(LENIENT, pair) && typeof (on ?? false) === 'boolean')
  );
}

export function conversionsOf(coercion: Coercion): Conversions {
  return coercion === 'lenient' ? LENIENT : coercion === 'strict' ? {} : coercion;
}
