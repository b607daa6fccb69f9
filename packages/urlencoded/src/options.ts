import type { MapperOptions } from '@mapwright/core';
import type { OptionCheck, Settings } from '@mapwright/core/extension';

/** The options of a `UrlEncodedMapper`. Each can also be given per call. */
export interface UrlEncodedOptions extends MapperOptions {
  /**
   * `a[b]`, the default, or `a.b`. With `'dots'`, brackets are read too; with `'brackets'`, a dot is part of a name.
   */
  readonly nesting?: 'brackets' | 'dots';
  /** How a list of scalars is written: `a=x&a=y`, the default, `a[]=x&a[]=y` or `a[0]=x&a[1]=y`. All are read. */
  readonly lists?: 'repeat' | 'brackets' | 'indexes';
  /** Writes brackets as `%5B` and `%5D`, for servers that refuse them in a URL. Both spellings are read. */
  readonly encodeBrackets?: boolean;
  /** The highest index in a list that has gaps. The default is 1,000. A list without gaps may have any length. */
  readonly maxIndex?: number;
  /** What a repeated key does where one value is expected. The default is an issue, save for a checkbox's pair. */
  readonly duplicateKeys?: 'last' | 'fail';
}

type OwnOptions = Omit<UrlEncodedOptions, keyof MapperOptions>;

function among(...choices: string[]): OptionCheck {
  return (value) => (choices.includes(value as string) ? undefined : `'${choices.join("' or '")}'`);
}

export const OPTION_CHECKS: Readonly<Record<keyof OwnOptions, OptionCheck>> = {
  nesting: among('brackets', 'dots'),
  lists: among('repeat', 'brackets', 'indexes'),
  encodeBrackets: (value) => (typeof value === 'boolean' ? undefined : 'a boolean'),
  maxIndex: (value) => (typeof value === 'number' && value >= 0 ? undefined : 'a number that is not negative'),
};

export function urlEncodedOptions(settings: Settings): Required<OwnOptions> {
  const { nesting = 'brackets', lists = 'repeat', encodeBrackets = false, maxIndex = 1000 } = settings as OwnOptions;
  return { nesting, lists, encodeBrackets, maxIndex };
}
