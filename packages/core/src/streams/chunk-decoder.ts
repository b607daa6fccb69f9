import { createDecoder, type Decoder, detectEncoding, toBytes } from '../formats/decode.js';

/** Chunks are cut to this length, so that one huge chunk costs no more than many small ones. */
const STEP = 1 << 16;

const NONE: Uint8Array = new Uint8Array();
const utf8Decoder = (): Decoder => new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const UTF8 = utf8Decoder();

function concat(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** The length of UTF-8 bytes without a last character that is not all there. */
function wholeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte >= 0xc0) return back < Math.clz32(~(byte << 24)) ? bytes.length - back : bytes.length;
    if (byte < 0x80) break;
  }
  return bytes.length;
}

/** What `decoder` makes of `bytes` before their first invalid sequence. */
function validPart(decoder: Decoder, bytes: Uint8Array): string {
  let text = '';
  try {
    for (let at = 0; at < bytes.length; at++) text += decoder.decode(bytes.subarray(at, at + 1), { stream: true });
  } catch {}
  return text;
}

/** Turns chunks of text or bytes into text. After the last valid text, it calls `invalid`, which throws. */
export class ChunkDecoder {
  private encoding: string | undefined;
  /** The second stays a chunk behind, to recover the valid part of a chunk that the first refuses. */
  private decoders: readonly Decoder[] | undefined;
  private held = NONE;
  private started = false;

  constructor(
    private readonly declared: ((start: Uint8Array) => string | undefined | null) | undefined,
    private readonly invalid: (encoding: string) => never,
  ) {}

  *push(chunk: unknown): Iterable<string> {
    const whole = typeof chunk === 'string' ? chunk : toBytes(chunk);
    if (typeof whole === 'string' && this.held.length > 0) yield* this.end();
    for (let at = 0; at < whole.length; at += STEP) {
      if (typeof whole === 'string') yield this.withoutMark(whole.slice(at, at + STEP));
      else yield* this.decode(concat(this.held, whole.subarray(at, at + STEP)), true);
    }
  }

  end(): Iterable<string> {
    return this.decode(this.held, false);
  }

  private withoutMark(text: string): string {
    // The decoders of other encodings drop the mark themselves.
    const first = !this.started && !this.decoders;
    this.started ||= text !== '';
    return first ? text.replace(/^\ufeff/, '') : text;
  }

  private detect(bytes: Uint8Array, more: boolean): string | undefined {
    // Two ASCII characters rule out the wider encodings, and a short first record should not have to wait.
    const plain = bytes.length >= 2 && bytes.subarray(0, 2).every((byte) => byte > 0 && byte < 0x80);
    if (more && bytes.length < 4 && !plain) return undefined;
    const named = detectEncoding(bytes.subarray(0, 4)) ?? this.declared?.(bytes);
    return named === null && more && bytes.length < STEP ? undefined : (named ?? 'utf-8');
  }

  private *decode(bytes: Uint8Array, more: boolean): Iterable<string> {
    this.encoding ??= this.detect(bytes, more);
    const { encoding } = this;
    const length = !encoding ? 0 : encoding === 'utf-8' && more ? wholeLength(bytes) : bytes.length;
    // The source may fill its buffer again, so what is kept is copied.
    this.held = length === bytes.length ? NONE : bytes.slice(length);
    if (!encoding) return;
    let text: string;
    try {
      // UTF-8 is cut at whole characters, because a decoder that keeps state is several times slower.
      if (encoding === 'utf-8') {
        text = UTF8.decode(bytes.subarray(0, length));
      } else {
        this.decoders ??= [createDecoder(encoding), createDecoder(encoding)];
        text = this.decoders.map((decoder) => decoder.decode(bytes, { stream: more }))[0] as string;
      }
    } catch {
      yield this.withoutMark(validPart(this.decoders?.[1] ?? utf8Decoder(), bytes));
      this.invalid(encoding);
    }
    yield this.withoutMark(text);
  }
}
