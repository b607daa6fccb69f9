import type { Limits } from '../contract/options.js';
import { LimitError, MapperError, ParseError } from '../errors/errors.js';
import { positionFinder } from './positions.js';

/** Text, or its bytes. */
export type TextInput = string | ArrayBufferView | ArrayBuffer;

/**
 * The Unicode encoding that the first four bytes show: by a byte-order mark, or by where an opening ASCII character
 * has its zeros. `undefined` means UTF-8, or another encoding that agrees with ASCII.
 */
export function detectEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (a === 0 && b === 0 && d !== undefined) return 'utf-32be';
  if (c === 0 && d === 0 && (b === 0 || (a === 0xff && b === 0xfe))) return 'utf-32le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== undefined)) return 'utf-16be';
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  return a === 0xef && b === 0xbb && c === 0xbf ? 'utf-8' : undefined;
}

/** Decodes piece by piece, as `TextDecoder` does with `fatal`: it drops a byte-order mark and throws on bad bytes. */
export interface Decoder {
  decode(bytes: Uint8Array, options?: { stream: boolean }): string;
}

/** `TextDecoder` knows no UTF-32. */
function utf32Decoder(littleEndian: boolean): Decoder {
  let unit = 0;
  let count = 0;
  return {
    decode(bytes, options) {
      const parts: string[] = [];
      const points: number[] = [];
      for (const byte of bytes) {
        unit = littleEndian ? (unit >>> 8) | (byte << 24) : (unit << 8) | byte;
        if (++count % 4 !== 0 || (count === 4 && unit === 0xfeff)) continue;
        if (points.push(unit >= 0xd800 && unit <= 0xdfff ? -1 : unit) === 4096) {
          parts.push(String.fromCodePoint(...points.splice(0)));
        }
      }
      const text = parts.join('') + String.fromCodePoint(...points);
      if (!options?.stream && count % 4 !== 0) throw new RangeError('incomplete');
      return text;
    },
  };
}

let koreanPairs: Map<number, string> | undefined;

/** Code page 949 by pairs of bytes: EUC-KR, and in the gaps before it all other Hangul syllables in their order. */
function createKoreanPairs(): Map<number, string> {
  const pairs = new Map<number, string>().set(0xa2e6, '€').set(0xa2e7, '®');
  const decoder = new TextDecoder('euc-kr');
  const gaps: number[] = [];
  for (let pair = 0x8141; pair < 0xff00; pair++) {
    const trail = pair & 0xff;
    if (pair > 0xa100 && trail > 0xa0 && trail < 0xff) {
      const character = decoder.decode(Uint8Array.of(pair >> 8, trail));
      if (!character.includes('\ufffd')) pairs.set(pair, character);
    } else if (/[A-Za-z\x81-\xfe]/.test(String.fromCharCode(trail))) {
      gaps.push(pair);
    }
  }
  const taken = new Set(pairs.values());
  for (let code = 0xac00, gap = 0; code <= 0xd7a3; code++) {
    const syllable = String.fromCharCode(code);
    if (!taken.has(syllable)) pairs.set(gaps[gap++] as number, syllable);
  }
  return pairs;
}

/** Browsers read EUC-KR as code page 949. Node does not, and turns most syllables that it adds into other text. */
function koreanDecoder(): Decoder {
  koreanPairs ??= createKoreanPairs();
  const pairs = koreanPairs;
  let lead = 0;
  return {
    decode(bytes, options) {
      const characters: (string | undefined)[] = [];
      for (const byte of bytes) {
        if (lead > 0) characters.push(pairs.get((lead << 8) | byte));
        else if (byte < 0x80) characters.push(String.fromCharCode(byte));
        lead = lead === 0 && byte >= 0x80 ? byte : 0;
      }
      if (characters.includes(undefined) || (lead > 0 && !options?.stream)) throw new RangeError('invalid');
      return characters.join('');
    },
  };
}

export function createDecoder(encoding: string): Decoder {
  if (encoding === 'euc-kr') return koreanDecoder();
  return encoding.startsWith('utf-32')
    ? utf32Decoder(encoding.endsWith('le'))
    : new TextDecoder(encoding, { fatal: true });
}

/** The text that `bytes` hold before their first invalid sequence. Decoders do not tell, so it is narrowed down. */
function validPrefix(bytes: Uint8Array, encoding: string): string {
  let [good, text] = [0, ''];
  for (const step of [1 << 14, 1]) {
    const decoder = createDecoder(encoding);
    text = decoder.decode(bytes.subarray(0, good), { stream: true });
    try {
      for (; good + step <= bytes.length; good += step) {
        text += decoder.decode(bytes.subarray(good, good + step), { stream: true });
      }
    } catch {}
  }
  return text;
}

export function invalidBytes(
  encoding: string,
  position: { line: number; column: number },
  hint = 'if the text is in another encoding, decode it first and pass the string',
): ParseError {
  return new ParseError(`Bytes that are not valid ${encoding.toUpperCase()}`, position, hint);
}

export function toBytes(input: unknown): Uint8Array {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (Object.prototype.toString.call(input) === '[object ArrayBuffer]') return new Uint8Array(input as ArrayBuffer);
  const found =
    input === null || input === undefined ? input : typeof input === 'object' ? 'an object' : `a ${typeof input}`;
  throw new MapperError(
    `Expected the input as a string or bytes, found ${found}; fromPlain binds values that are already parsed`,
  );
}

function checkLength(length: number, { maxDocumentLength }: Limits): void {
  if (length > maxDocumentLength) {
    throw new LimitError('maxDocumentLength', `The document is longer than ${maxDocumentLength}`);
  }
}

/** Input that is UTF-8 with no byte-order mark, as bytes that are within `limits.maxDocumentLength` but not checked. */
export function utf8Of(input: unknown, limits: Limits): Uint8Array | undefined {
  if (typeof input === 'string') return undefined;
  const bytes = input instanceof Uint8Array ? input : toBytes(input);
  checkLength(bytes.length, limits);
  return bytes[0] !== 0 && bytes[1] !== 0 && (bytes[0] as number) < 0x80 ? bytes : undefined;
}

const UTF8 = new TextDecoder('utf-8', { fatal: true });

/**
 * Input as text, without its byte-order mark and within `limits.maxDocumentLength`. Invalid bytes are a `ParseError`.
 * `declared` may name the encoding of bytes that do not show theirs, as an XML declaration does; `hint` says
 * how, in the error.
 */
export function decodeText(
  input: unknown,
  limits: Limits,
  declared?: (bytes: Uint8Array) => string | undefined,
  hint?: string,
): string {
  if (typeof input === 'string') {
    checkLength(input.length, limits);
    return input.charCodeAt(0) === 0xfeff ? input.slice(1) : input;
  }
  const bytes = toBytes(input);
  checkLength(bytes.length, limits);
  const encoding = detectEncoding(bytes.subarray(0, 4)) ?? declared?.(bytes) ?? 'utf-8';
  try {
    if (encoding === 'utf-8') return UTF8.decode(bytes);
    // In one call, Node 20 takes windows-1252 for Latin-1.
    const decoder = createDecoder(encoding);
    return decoder.decode(bytes, { stream: true }) + decoder.decode(new Uint8Array());
  } catch {
    const before = validPrefix(bytes, encoding);
    throw invalidBytes(encoding, positionFinder(before)(before.length), hint);
  }
}
