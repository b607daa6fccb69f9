import { checkArgument } from './check-argument.js';
import { pascalCase } from './jackson-strategies.js';

/** How {@link createNaming} takes a name apart and puts it together again. */
export interface NamingConvention {
  /**
   * Where a word starts, besides after `_`, `-`, `.` or a space. `'words'`, the default, keeps an acronym whole
   * (`parse`, `XML`, `Doc`); `'capitals'` starts one at every capital; a pattern is given to `String.split`.
   */
  readonly split?: 'words' | 'capitals' | RegExp;
  /** The letter case of each word. The default is `'lower'`. */
  readonly letterCase?: 'lower' | 'upper' | 'capitalized' | 'keep' | ((word: string, index: number) => string);
  /** What stands between words. The default is nothing. */
  readonly separator?: string;
}

const WORD_STARTS = {
  words: /(?<=\P{Uppercase})(?=\p{Uppercase})|(?<=\p{Uppercase})(?=\p{Uppercase}\p{Lowercase})/u,
  capitals: /(?=\p{Uppercase})/u,
};

const LETTER_CASES = {
  lower: (word: string): string => word.toLowerCase(),
  upper: (word: string): string => word.toUpperCase(),
  capitalized: (word: string): string => pascalCase(word.toLowerCase()),
  keep: (word: string): string => word,
};

function checkConvention(convention: NamingConvention): void {
  const check = (fits: boolean, expected: string): void => checkArgument(fits, 'createNaming', expected);
  const options = 'the options split, letterCase and separator';
  check(
    typeof convention === 'object' && convention !== null && !Array.isArray(convention),
    `an object with ${options}`,
  );
  const { split = 'words', letterCase = 'lower', separator = '', ...others } = convention;
  const [unknown] = Object.entries(others).find(([, value]) => value !== undefined) ?? [];
  check(unknown === undefined, `${options}, but no "${unknown}"`);
  check(
    typeof split === 'string' ? Object.hasOwn(WORD_STARTS, split) : Symbol.split in Object(split),
    "'words', 'capitals' or a RegExp for \"split\"",
  );
  check(
    typeof letterCase === 'function' || Object.hasOwn(LETTER_CASES, letterCase),
    "'lower', 'upper', 'capitalized', 'keep' or a function for \"letterCase\"",
  );
  check(typeof separator === 'string', 'a string for "separator"');
}

/**
 * Builds a strategy that splits a name into words and joins them by another convention.
 *
 * @example
 * const headerCase = createNaming({ letterCase: 'capitalized', separator: '-' });
 * headerCase('contentType'); // 'Content-Type'
 */
export function createNaming(convention: NamingConvention = {}): (name: string) => string {
  checkConvention(convention);
  // biome-ignore lint/complexity/noArguments: a rest parameter for surplus arguments would show in the type
  const [, second] = arguments;
  // `conventions.map(createNaming)` passes an index.
  checkArgument(second === undefined || typeof second === 'number', 'createNaming', 'all its options in one object');
  const { split = 'words', letterCase = 'lower', separator = '' } = convention;
  const wordStart = typeof split === 'string' ? WORD_STARTS[split] : split;
  const spell = typeof letterCase === 'string' ? LETTER_CASES[letterCase] : letterCase;
  return (name) => {
    const words = name
      .split(/[_\-. ]/)
      .flatMap((part) => part.split(wordStart))
      .filter(Boolean);
    return words.length > 0 ? words.map(spell).join(separator) : name;
  };
}
