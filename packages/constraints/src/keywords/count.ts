import type { Family, Subject } from './subject.js';
import type { Keyword, Test } from './test.js';

/** A keyword that bounds how many of something a value has. `units` are the singular and the plural. */
export function count(
  keyword: string,
  family: Family,
  units: readonly [string, string],
  testFor: (limit: number, isLower: boolean, subject: Subject) => Test['holds'],
): Keyword {
  const isLower = keyword.startsWith('min');
  return {
    family,
    make(limit, subject) {
      if (typeof limit !== 'number' || !Number.isSafeInteger(limit) || limit < 0) {
        return 'must be a whole number, zero or more';
      }
      return {
        limit,
        reason: `expected at ${isLower ? 'least' : 'most'} ${limit} ${units[limit === 1 ? 0 : 1]}`,
        schema: { [keyword]: limit },
        holds: testFor(limit, isLower, subject),
      };
    },
  };
}
