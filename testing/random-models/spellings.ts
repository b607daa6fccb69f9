import fc, { type Arbitrary } from 'fast-check';
import type { Damage } from './damage.ts';

type Below = (count: number) => number;

function seeded(seed: number): Below {
  let state = seed;
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
}

const TOKEN = /"(?:[^"\\]|\\.)*"|[^\s"{}[\],:]+|\S/gs;
const SPACES = [' ', '\n', '\r\n', '\t ', '\r'];
const KEYS = ['"x"', '"id"', '"__proto__"', '"0"', '"é"', '""', '"oldId"', '"VALUE"', '"a_rather_long_undeclared_key"'];
const NUMBERS = ['0', '-0', '1.0', '1.50', '1e2', '1E+2', '1e-400', '1e400', '0.0000001', '999999999', '1000000000'];
const LONG_NUMBERS = ['9007199254740993', '-9223372036854775808', '1.00000000000000001', '12345678901234567890123'];
const OTHERS = [
  'null',
  'false',
  '"é€😀"',
  '"\\ud800\\n"',
  '{}',
  '[[],{"a":[1,"b"]}]',
  `{"a":"${'text '.repeat(12)}","1":2}`,
];
const VALUES = [...NUMBERS, ...LONG_NUMBERS, ...OTHERS];

function respell(json: string, below: Below, spaces: readonly string[]): string {
  const tokens = json.match(TOKEN) as string[];
  const pick = <T>(choices: readonly T[]): T => choices[below(choices.length)] as T;
  // Each kind of change is frequent in some documents, and absent from others.
  const odds = Array.from({ length: 6 }, () => pick([0, 0, 0.1, 0.5]));
  const happens = (kind: number): boolean => below(100) < 100 * (odds[kind] as number);
  const spaced = (text: string): string => (happens(0) ? pick(spaces) + text + pick(spaces) : text);
  const withEscape = (string: string): string =>
    string.replace(/^"(\w)/, (_, letter) => `"\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`);
  let at = 0;

  function value(): string {
    const token = tokens[at++] as string;
    if (token[0] === '"') return spaced(happens(1) ? withEscape(token) : token);
    if (token !== '{' && token !== '[') return spaced(/\d$/.test(token) && happens(2) ? pick(VALUES) : token);
    const close = token === '{' ? '}' : ']';
    const parts: string[] = [];
    const add = (part: string): unknown =>
      token === '{' && happens(3) ? parts.splice(below(parts.length + 1), 0, part) : parts.push(part);
    for (; tokens[at] !== close; at += Number(tokens[at] === ',')) {
      const key = token === '{' ? `${value()}${tokens[at++]}` : '';
      if (key && happens(4)) add(key + pick(VALUES));
      add(key + value());
    }
    at++;
    while (token === '{' && happens(5)) add(`${spaced(pick(KEYS))}:${spaced(pick(VALUES))}`);
    return spaced(token + parts.join(',') + close);
  }
  return value();
}

/**
 * Spells valid JSON another way that is valid too: with white space, escapes, other numbers, and keys that are moved,
 * repeated or undeclared.
 */
export const respellings = (spaces: readonly string[] = SPACES): Arbitrary<Damage<string>> =>
  fc.nat().map((seed) =>
    Object.assign((json: string) => respell(json, seeded(seed), spaces), {
      [fc.toStringMethod]: () => `respelling ${seed}`,
    }),
  );
