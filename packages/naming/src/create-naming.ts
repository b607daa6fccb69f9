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

/**
 * Builds a strategy that splits a name into words and joins them by another convention.
 *
 * @example
 * const headerCase = createNaming({ letterCase: 'capitalized', separator: '-' });
 * headerCase('contentType'); // 'Content-Type'
 */
export function createNaming(convention: NamingConvention = {}): (name: string) => string {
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
