import type { Wire } from '@mapwright/core/extension';

// JSON Schema's formats are RFC 3339's, in which a time always has an offset and a day never does. Text that may be
// otherwise is described by a regular expression, made of these pieces.

export const YEAR_MONTH = '[+-]?[0-9]{4,}-[0-9]{2}';
export const DAY = '-[0-9]{2}';
export const TIME = '[0-9]{2}:[0-9]{2}:[0-9]{2}(\\.[0-9]+)?';
export const OFFSET = '([Zz]|[+-][0-9]{2}:[0-9]{2})';
export const SUFFIX = '(\\[[^\\]]+\\])*';
export const DURATION = '-?P([0-9]+[YMWD])*(T([0-9]+(\\.[0-9]+)?[HMS])+)?';

export const formatted = (format: 'date' | 'date-time' | 'duration'): Wire<never> => ({
  kind: 'string',
  format,
});

export const matching = (...pieces: string[]): Wire<never> => ({
  kind: 'string',
  format: 'text-pattern',
  pattern: `^${pieces.join('')}$`,
});
