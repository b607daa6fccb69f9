import type { Input } from '@mapwright/core/extension';
import type { YamlPlacement } from '../plan/placement.js';
import { adopt } from './adopt.js';
import type { ParsedNode } from './node.js';
import { asText, asTypeId } from './retype.js';

/** Numbers that YAML 1.1 has and YAML 1.2 does not: binary, sexagesimal, with underscores, or hexadecimal with a sign. */
const LEGACY_NUMBER = /^[-+]?(?:0b[01_]+|0x[\da-fA-F_]+|\d[\d_]*(?::[0-5]?\d)*(?:\.[\d_]*)?)$/;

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
    const isLegacy = kind === 'string' && /number|integer/.test(expected) && LEGACY_NUMBER.test(plain ?? '');
    return isLegacy ? 'only YAML 1.1 takes this for a number; write it in decimal digits alone' : undefined;
  },
  adopt,
};
