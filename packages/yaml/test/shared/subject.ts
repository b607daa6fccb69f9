import { YamlMapper } from '@mapwright/yaml';
import { parse, stringify } from 'yaml';
import type { Subject } from '../../../../testing/subject.ts';

export const subject: Subject = {
  mapper: () => new YamlMapper(),
  encode: (plain) => stringify(plain, { aliasDuplicateObjects: false }),
  // Through another library and back, so that the order of the keys counts and the choice of quotes does not.
  meaning: (text) => stringify(parse(text, { intAsBigInt: true, mapAsMap: true })),
};
