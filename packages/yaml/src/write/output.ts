import type { Context, Output } from '@mapwright/core/extension';
import type { YamlPlacement } from '../plan/placement.js';
import { type Key, Mapping, type OutputNode } from './node.js';
import { decimalValue, inlineString, numberValue, stringValue } from './scalars.js';

export function keyOf(name: string, placement?: YamlPlacement): Key {
  return { name, text: inlineString(name), isTypeId: placement?.isTypeId === true };
}

/** The strings, brackets, numbers and words of valid JSON, where commas and colons say nothing more. */
function jsonTokens(json: string): string[] {
  const tokens: string[] = [];
  const start = /["[\]{}]|[^\s,:[\]{}]+/g;
  for (let match = start.exec(json); match; match = start.exec(json)) {
    if (match[0] === '"') {
      // A pattern for a whole string would run out of stack on one with very many escapes.
      let end = start.lastIndex;
      while (end < json.length && json[end] !== '"') end += json[end] === '\\' ? 2 : 1;
      start.lastIndex = end + 1;
    }
    tokens.push(json.slice(match.index, start.lastIndex));
  }
  return tokens;
}

/**
 * Valid JSON text as nodes, with every digit. As it stands, it would not always be YAML that means the same: it may
 * have tabs, `1e5` or characters that need escapes.
 */
function fromJson(json: string, context: Context): OutputNode {
  const tokens = jsonTokens(json);
  let at = 0;
  const next = (): string => tokens[at++] as string;
  const value = (token: string): OutputNode => {
    if (token === '[') {
      const items: OutputNode[] = [];
      for (let first = next(); first !== ']'; first = next()) items.push(value(first));
      return items;
    }
    if (token === '{') {
      const mapping = new Mapping();
      for (let key = next(); key !== '}'; key = next()) {
        mapping.keys.push(keyOf(JSON.parse(key)));
        mapping.values.push(value(next()));
      }
      if (new Set(mapping.keys.map(({ name }) => name)).size < mapping.keys.length) {
        context.fail(
          'duplicate',
          'the JSON text repeats a key, which YAML forbids',
          undefined,
          't.string would keep it',
        );
      }
      return mapping;
    }
    if (token.startsWith('"')) return stringValue(JSON.parse(token));
    return /\d/.test(token) ? decimalValue(token) : token;
  };
  return value(next());
}

export const yamlOutput: Output<OutputNode, Mapping, Key, YamlPlacement> = {
  null: () => 'null',
  boolean: String,
  string: stringValue,
  number: numberValue,
  decimal: decimalValue,
  raw: fromJson,
  list: (items) => items,
  slot: keyOf,
  open: () => new Mapping(),
  add(mapping, key, value) {
    mapping.keys.push(key);
    mapping.values.push(value);
    return mapping;
  },
  close: (mapping) => mapping,
};
