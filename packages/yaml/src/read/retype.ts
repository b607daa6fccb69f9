import type { ScalarKinds } from '../plan/scalar-kinds.js';
import { ParsedNode, stringNode } from './node.js';
import { legacyBoolean, legacyTimestamp } from './yaml-1.1.js';

/** A plain number or boolean as the text that was typed. Any other node stays as it is. */
export function asText(node: ParsedNode): ParsedNode {
  const { kind, plain } = node;
  return plain !== undefined && (kind === 'number' || kind === 'boolean') ? stringNode(plain, node.offset) : node;
}

/** Type ids are compared as text, so one stays a number or a boolean only if that is spelled as it was typed. */
export const asTypeId = (node: ParsedNode): ParsedNode => (String(node.value) === node.plain ? node : asText(node));

/** A plain scalar as what it means to a rule that takes `kinds`. It is the same node if the core schema agrees. */
export function retype(node: ParsedNode, kinds: ScalarKinds): ParsedNode {
  const { kind, plain, offset } = node;
  // A timestamp has no other meaning to a date, so its style and its tag make no difference.
  const iso = kinds.time && !kinds.string && kind === 'string' ? legacyTimestamp(node.value as string) : undefined;
  if (iso !== undefined) return stringNode(iso, offset);
  if (plain === undefined) return node;
  const { literals } = kinds;
  if (kind === 'string') {
    const legacy = kinds.boolean && !literals.has(plain) ? legacyBoolean(plain) : undefined;
    return legacy === undefined ? node : new ParsedNode('boolean', offset, legacy);
  }
  if (literals.has(node.value)) return node;
  if (plain !== '' && literals.has(plain)) return stringNode(plain, offset);
  return kinds.string && !kinds[kind as 'number' | 'boolean'] ? asText(node) : node;
}
