import type { Output } from '../../contract/format.js';

export type JsonOutput = Output<string, string, string>;

// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids these in strings
const NEEDS_ESCAPING = /["\\\u0000-\u001f\ud800-\udfff]/;

export function quote(text: string): string {
  return NEEDS_ESCAPING.test(text) ? JSON.stringify(text) : `"${text}"`;
}

/** JSON with no white space. */
export const compactOutput: JsonOutput = {
  null: () => 'null',
  boolean: (value) => (value ? 'true' : 'false'),
  string: quote,
  number: (value) => (value === 0 && 1 / value < 0 ? '-0' : `${value}`),
  decimal: (text) => text,
  raw: (text) => text,
  list(items) {
    // Joining would copy each item's text once for every list around it.
    let text = '';
    for (const item of items) text = text ? `${text},${item}` : item;
    return `[${text}]`;
  },
  slot: (name) => `${quote(name)}:`,
  open: () => '',
  add: (members, slot, node) => (members ? `${members},${slot}${node}` : slot + node),
  close: (members) => `{${members}}`,
};

/** JSON laid out as `JSON.stringify` does it. */
export function indentedOutput(indent: string): JsonOutput {
  const lines: string[] = [];
  const line = (depth: number): string => (lines[depth] ??= `\n${indent.repeat(depth)}`);
  const add = (members: string, item: string, depth: number): string =>
    `${members}${members && ','}${line(depth + 1)}${item}`;
  return {
    ...compactOutput,
    list: (items, { depth }) =>
      items.length > 0 ? `[${items.reduce((text, item) => add(text, item, depth), '')}${line(depth)}]` : '[]',
    slot: (name) => `${quote(name)}: `,
    add: (members, slot, node, { depth }) => add(members, slot + node, depth),
    close: (members, { depth }) => (members ? `{${members}${line(depth)}}` : '{}'),
  };
}

/** These characters can stand only inside JSON's strings, where an escape means the same. */
export function escapeHtml(json: string): string {
  return json.replace(
    /[<>&'\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
