import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { Position } from '@mapwright/core';
import type { CompiledModel, FormatName, Outline, Span } from '../report.js';
import { PRELUDE_LINES, SCRIPT_NAME } from './execute.js';

/** An error has only a start. Its mark covers the token that is there. */
const TOKENS: Readonly<Record<FormatName | 'model', RegExp>> = {
  json: /^(?:"(?:\\.|[^"\\\n])*"|[\w.+-]+|.)/u,
  xml: /^(?:<[^<>\n]*>|[^\s=<>]+="[^"\n]*"|[^\s<>]+|.)/u,
  yaml: /^(?:"(?:\\.|[^"\\\n])*"|'(?:''|[^'\n])*'|[^\s[\]{},](?:(?!:\s|:$| #)[^\n[\]{},])*|.)/u,
  csv: /^(?:"(?:""|[^"\n])*"|[^,;\t|\n]+|.)/u,
  query: /^[^&\n]+/u,
  model: /^(?:(?:new |import )?[\p{ID_Continue}$#@]+|.)/u,
};

export function spanAt(text: string, { line, column }: Position, language: keyof typeof TOKENS): Span {
  const lineStart = text.split('\n', line - 1).reduce((sum, each) => sum + each.length + 1, 0);
  const from = Math.min(lineStart + column - 1, text.length);
  return { from, to: from + (TOKENS[language].exec(text.slice(from))?.[0].length ?? 0) };
}

/** Where in the model something was thrown, if the stack trace tells. */
export function spanOfThrow(thrown: unknown, { source, sourceMap }: CompiledModel): Span | undefined {
  if (!(thrown instanceof Error)) return undefined;
  const map = new TraceMap(sourceMap);
  for (const frame of thrown.stack?.matchAll(new RegExp(`${SCRIPT_NAME}:(\\d+):(\\d+)`, 'g')) ?? []) {
    const place = { line: Number(frame[1]) - PRELUDE_LINES, column: Number(frame[2]) - 1 };
    const found = [place, { ...place, bias: LEAST_UPPER_BOUND } as const]
      .map((needle) => originalPositionFor(map, needle))
      .find(({ line }) => line !== null);
    // A frame in the compiler's own support code has no original.
    if (found?.line) return spanAt(source, { line: found.line, column: found.column + 1 }, 'model');
  }
  return undefined;
}

/** The option, export, member or class that a message is about. */
export function spanOfMention(message: string, { declarations, options, exports }: Outline): Span | undefined {
  const [, what, quoted = ''] = /\b(option|export) "([^"]+)"/.exec(message) ?? [];
  if (what) return what === 'option' ? (options.get(quoted) ?? exports.get('options')) : exports.get(quoted);

  // A mistake opens with its subject, and an issue has it in parentheses after the path.
  const [, owner, member] = /(?:^|\()([\p{ID_Continue}$]+)(?:\.([^\s.:,)]+))?[.:,)]/u.exec(message) ?? [];
  if (!owner) return undefined;
  // An inherited member is declared in another class than the one that is named.
  const namesakes = [...declarations].filter(([name]) => name.endsWith(`.${member}`));
  return (
    declarations.get(`${owner}.${member}`) ?? (namesakes.length === 1 ? namesakes[0]?.[1] : declarations.get(owner))
  );
}
