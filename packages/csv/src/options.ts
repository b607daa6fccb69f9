import type { MapperOptions } from '@mapwright/core';
import type { OptionCheck, Settings } from '@mapwright/core/extension';

/** The options of a `CsvMapper`. Each can also be given per call. */
export interface CsvOptions extends MapperOptions {
  /**
   * The character between cells, such as `'\t'`. On reading, the default is to detect a comma, a semicolon, a tab or a
   * bar. On writing, it is a comma, or a semicolon with `decimal: ','`.
   */
  readonly delimiter?: string;
  /**
   * Whether the file has a header, as it does by default where rows are objects. A number says which line it is on.
   * A list names the columns of a file that has none; with `false`, they are the class's own.
   */
  readonly header?: boolean | number | readonly string[];
  /** The decimal mark. Without it, both are read, and a number such as `1,234` is refused as ambiguous. */
  readonly decimal?: '.' | ',';
  /**
   * The encoding of bytes with no byte-order mark, such as `'windows-1252'`. Output is always UTF-8. It starts with a
   * mark if this is any other than `'utf-8'`; `'utf-8-bom'` asks for just that, as Excel needs.
   */
  readonly encoding?: string;
  /**
   * Whether text that a spreadsheet would run is written after an apostrophe, which reading takes off. The default is
   * true.
   */
  readonly escapeFormulas?: boolean;
  /** What two columns of one name do. The default is an error. */
  readonly duplicateKeys?: 'last' | 'fail';
}

type OwnOptions = Omit<CsvOptions, keyof MapperOptions>;

export const csvOptions = (settings: Settings): OwnOptions => settings as OwnOptions;

/** The delimiters that are detected, in the order of preference. */
export const DELIMITERS: readonly string[] = [',', ';', '\t', '|'];

/** An encoding's standard name, or `undefined` if the runtime does not know it. */
export function encodingNamed(label: string): string | undefined {
  try {
    return label === 'utf-8-bom' ? 'utf-8' : new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

const areNames = (value: unknown): boolean =>
  Array.isArray(value) && value.length > 0 && value.every((name) => typeof name === 'string');

export const OPTION_CHECKS: Readonly<Record<keyof OwnOptions, OptionCheck>> = {
  delimiter: (value) =>
    typeof value === 'string' && /^[^"'\r\n\p{L}\p{N}\p{Cs}.+-]$/u.test(value) && value.length === 1
      ? undefined
      : 'one character that is no quote, line break, letter or part of a number',
  header: (value) =>
    typeof value === 'boolean' || areNames(value) || (Number.isInteger(value) && (value as number) > 0)
      ? undefined
      : "a boolean, a line number or the columns' names",
  decimal: (value) => (value === '.' || value === ',' ? undefined : "'.' or ','"),
  encoding: (value) =>
    typeof value === 'string' && encodingNamed(value) ? undefined : "the name of an encoding, such as 'windows-1252'",
  escapeFormulas: (value) => (typeof value === 'boolean' ? undefined : 'a boolean'),
};
