import type { MapperOptions } from '@mapwright/core';
import type { OptionCheck, Settings } from '@mapwright/core/extension';

/** The options of a `YamlMapper`. Each can also be given per call. */
export interface YamlOptions extends MapperOptions {
  /** Writes a type id as a tag, such as `!dog`, and not as a property or a wrapper. Both are always read. */
  readonly typeTags?: boolean;
  /** What a tag does that is neither one of YAML's own nor a type id. The default is `'fail'`. */
  readonly unknownTags?: 'fail' | 'ignore';
  /**
   * How many values the aliases of one document may stand for in all. Text counts once more for every 16 characters.
   * The default is 1,000,000.
   */
  readonly maxAliasExpansion?: number;
  /** What a repeated key does. The default is a `ParseError`, since YAML forbids it. */
  readonly duplicateKeys?: 'last' | 'fail';
  /** Spaces per level. The default is 2, which also stands in for none and for tabs: YAML allows neither. */
  readonly indent?: number | string | boolean;
}

type OwnOptions = Omit<YamlOptions, keyof MapperOptions>;

export const OPTION_CHECKS: Readonly<Record<keyof OwnOptions, OptionCheck>> = {
  typeTags: (value) => (typeof value === 'boolean' ? undefined : 'a boolean'),
  unknownTags: (value) => (value === 'fail' || value === 'ignore' ? undefined : "'fail' or 'ignore'"),
  maxAliasExpansion: (value) => (typeof value === 'number' && value >= 0 ? undefined : 'a number that is not negative'),
};

export function yamlOptions(settings: Settings): Required<OwnOptions> {
  const { typeTags = false, unknownTags = 'fail', maxAliasExpansion = 1_000_000 } = settings as OwnOptions;
  return { typeTags, unknownTags, maxAliasExpansion };
}
