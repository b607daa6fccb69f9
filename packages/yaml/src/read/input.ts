import type { Input } from '@mapwright/core/extension';
import type { YamlPlacement } from '../plan/placement.js';
import { adopt } from './adopt.js';
import type { ParsedNode } from './node.js';
import { asText, asTypeId } from './retype.js';
import { isLegacyNumber } from './yaml-1.1.js';

export const yamlInput: Input<ParsedNode, YamlPlacement> = {
  // Scalars have the kinds of the core schema. The format's rules convert a plain one where the declared type differs.
  textual: false,
  kind: (node) => node.kind,
  isNull: (node) => node.kind === 'null',
  isObject: (node) => node.members !== undefined,
  scalar(node) {
    if (node.extras?.tooLong) throw node.extras.tooLong();
    return node.value;
  },
  items: (node) => node.items,
  keys: ({ members }) => (members ? [...members.keys()] : []),
  find({ members }, name, placement) {
    const child = members?.get(name);
    if (!child || !placement?.isText) return child;
    return placement.isTypeId ? asTypeId(child) : asText(child);
  },
  hintFor(expected, { kind, plain, extras }) {
    if (kind === 'other' && extras?.tag) return 'it has a tag, which only a type with subtypes can read';
    const isLegacy = kind === 'string' && /number|integer/.test(expected) && isLegacyNumber(plain ?? '');
    return isLegacy ? 'only YAML 1.1 takes this for a number; write it in decimal digits alone' : undefined;
  },
  adopt,
};
