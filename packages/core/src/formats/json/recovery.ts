import { ChunkBuffer } from './chunk-buffer.js';
import type { SegmentParser, Walk } from './segment-parser.js';
import { ValueScanner } from './value-scanner.js';

// In malformed text, quotes and brackets no longer say where a record ends. These tell records from fragments by their
// layout. Each looks at a fixed stretch of text, so that how the stream is cut into chunks makes no difference.

/** How much of a line is looked at to tell what it starts with. */
const LOOK_AHEAD = 200;

const WORD = /^(?:true|false|null|[+-]?(?:Infinity|NaN|0[xX][\dA-Fa-f]+|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?))$/;
const WORD_END = { json: /[\s{}[\]",:]/, json5: /[\s{}[\]",:']|\/[/*]/ };
const KEY = { json: /^\s*"(?:[^"\\]|\\.)*"\s*:/, json5: /^\s*(?:"(?:[^"\\]|\\.)*"|'[^']*'|[\w$]+)\s*:/ };

const syntaxOf = ({ relaxed }: SegmentParser): 'json' | 'json5' => (relaxed ? 'json5' : 'json');
const indentOf = (line: string): number => line.search(/[^ \t]|$/);

/** The text from the buffer's place, once it has a match of `enough`. It does not move the place. */
function* lookAhead(buffer: ChunkBuffer, enough: RegExp): Walk<string> {
  for (; ; yield) {
    const text = buffer.chunk.slice(buffer.at, buffer.at + LOOK_AHEAD);
    if (buffer.ended || text.length === LOOK_AHEAD || enough.test(text)) return text;
  }
}

/** Whether a value seems to start at the buffer's place, rather than prose or the middle of a record. */
function* startsValue(buffer: ChunkBuffer, parser: SegmentParser): Walk<boolean> {
  const wordEnd = WORD_END[syntaxOf(parser)];
  const text = yield* lookAhead(buffer, wordEnd);
  const end = wordEnd.exec(text);
  if (end && /[}\],:]/.test(end[0])) return false;
  return end?.index === 0 ? /[{["']/.test(end[0]) : WORD.test(text.slice(0, end?.index));
}

/** Whether the line goes on from the buffer's place with nothing but values, as far as is looked ahead. */
function* hasOnlyValues(buffer: ChunkBuffer, parser: SegmentParser): Walk<boolean> {
  const ahead = new ChunkBuffer(LOOK_AHEAD);
  const scanner = new ValueScanner(ahead, parser.relaxed, false);
  ahead.push(yield* lookAhead(buffer, /[\r\n]/));
  for (;;) {
    scanner.reset(false);
    const stop = scanner.scan(LOOK_AHEAD);
    if (stop !== 'value') return stop === 'end' || (stop === 'line' && !scanner.inString);
    if (!parser.wellFormed(ahead.take())) return false;
  }
}

/**
 * Whether the segment, which starts with the character `first`, is the first of several values on its line. Otherwise
 * the line is one broken record, such as `[INFO] 3 rows`, or `1":"a"}` where a file starts in the middle of a line.
 */
export function* leadsValues(buffer: ChunkBuffer, first: string, parser: SegmentParser): Walk<boolean> {
  const next = buffer.chunk.charAt(buffer.at);
  const segment = buffer.segment();
  const { text } = segment;
  if (text === undefined && !/[{["]/.test(first)) return false;
  if (text !== undefined && !parser.wellFormed(segment)) {
    // A malformed object among others is a bad record, and need not take them with it.
    return first === '{' && next === '{' && text.trimEnd().endsWith('}') && (yield* hasOnlyValues(buffer, parser));
  }
  const clearlyApart = /\s/.test(text?.at(-1) ?? '') || (/[{[]/.test(first) && /[{[]/.test(next));
  return yield* clearlyApart ? startsValue(buffer, parser) : hasOnlyValues(buffer, parser);
}

/** Where to look for the record that follows a malformed one. */
export interface Resumption {
  /** The start of a line in the malformed record's text. */
  readonly from: number;
  /** Lines that are indented deeper than this are still part of it. */
  readonly indent: number;
}

/**
 * For the text of a malformed record whose first line has `indent`. It is `undefined` where nothing shows that the
 * record was laid out over several lines, so that its first line is taken for a broken one of JSON Lines.
 */
export function resumptionOf(text: string, indent: number, parser: SegmentParser): Resumption | undefined {
  const firstEnd = text.search(/[\r\n]/);
  const content = firstEnd + text.slice(firstEnd).search(/[^ \t\r\n]/);
  if (content < firstEnd) return undefined;
  const lineStart = (before: number): number =>
    Math.max(text.lastIndexOf('\n', before), text.lastIndexOf('\r', before)) + 1;
  const start = lineStart(content);
  const second = text.slice(start, content + text.slice(content).search(/[\r\n]|$/));
  // With no indentation to go by, every line that fitted the record is its own.
  if (indentOf(second) <= indent) {
    const isMember = KEY[syntaxOf(parser)].test(second.slice(0, LOOK_AHEAD));
    return isMember ? { from: lineStart(text.length), indent: Number.POSITIVE_INFINITY } : undefined;
  }
  if (text.slice(0, firstEnd).trim() === '[') return { from: start, indent };
  // Lines of JSON Lines may be indented too, but they are whole values or were meant to be.
  const isLine = /^\s*[{[]/.test(second)
    ? !/[,{[]$/.test(second.trimEnd())
    : parser.wellFormed({ text: second, origin: () => ({ line: 1, column: 1 }) });
  return isLine ? undefined : { from: start, indent };
}

/** The text of a record that was cut, without the next one that it has run into. `undefined` if it has run into none. */
export function beforeNextRecord(text: string, { from, indent }: Resumption): string | undefined {
  const opening = /[\r\n]([ \t]*)[{[]/g;
  opening.lastIndex = from - 1;
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    if ((found[1] as string).length <= indent) return text.slice(0, found.index).trimEnd();
  }
  return undefined;
}

/** Moves the buffer's place to the next character that `pattern`, which is global, matches, or to the stream's end. */
function* moveTo(buffer: ChunkBuffer, pattern: RegExp): Walk<boolean> {
  for (; ; yield) {
    pattern.lastIndex = buffer.at;
    const found = pattern.test(buffer.chunk);
    buffer.at = found ? pattern.lastIndex - 1 : buffer.chunk.length;
    if (found || buffer.ended) return found;
  }
}

/**
 * From the start of a line, drops what is left of a malformed record: up to a closing bracket or a value that is
 * indented no deeper than `indent`. Returns whether it came to either.
 */
export function* dropIndented(buffer: ChunkBuffer, indent: number, parser: SegmentParser): Walk<boolean> {
  for (buffer.restart(); yield* moveTo(buffer, /[^ \t]/g); ) {
    if (buffer.length <= indent) {
      const text = yield* lookAhead(buffer, /^[{[]|^[\]}]+[^\]}]|[\r\n]/);
      const closing = /^[\]}]+(?![\]},])/.exec(text);
      if (closing) {
        buffer.at += closing[0].length;
        buffer.restart();
        return true;
      }
      const isKey = KEY[syntaxOf(parser)].test(text.replace(/[\r\n].*/s, ''));
      if (!isKey && (yield* startsValue(buffer, parser))) return true;
    }
    if (!(yield* moveTo(buffer, /[\r\n]/g))) break;
    buffer.at++;
    buffer.restart();
  }
  buffer.restart();
  return false;
}
