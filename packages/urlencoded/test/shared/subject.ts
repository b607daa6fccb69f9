import { UrlEncodedMapper } from '@mapwright/urlencoded';
import type { Subject } from '../../../../testing/subject.ts';

const escaped = (text: unknown): string => new URLSearchParams({ '': `${text}` }).toString().slice(1);

function fieldsOf(value: unknown, key: string): string[] {
  if (value === null) return [key];
  if (typeof value !== 'object') return [`${key}=${escaped(value)}`];
  if (Array.isArray(value) && value.every((item) => typeof item !== 'object'))
    return value.flatMap((item) => fieldsOf(item, key));
  return Object.entries(value).flatMap(([name, each]) =>
    fieldsOf(each, key ? `${key}[${escaped(name)}]` : escaped(name)),
  );
}

export const subject: Subject = {
  mapper: () => new UrlEncodedMapper(),
  encode: (plain) => fieldsOf(plain, '').join('&'),
};
