import type { BytesAhead } from '../contract/streams.js';
import { createDecoder, type Decoder, detectEncoding, toBytes } from '../formats/decode.js';

/** Chunks are cut to this length, so that one huge chunk costs no more than many small ones. */
const STEP = 1 << 16;

/** Where the splitter may take bytes, text is made only until it does: first this much, and then ever more. */
const FIRST_STEP = 256;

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
  /** The UTF-8 that follows the text that was given last. */
  ahead: BytesAhead | undefined = undefined;
  private encoding: string | undefined;
  /** The second stays a chunk behind, to recover the valid part of a chunk that the first refuses. */
  private decoders: readonly Decoder[] | undefined;
  private held = NONE;
  private started = false;

  constructor(
    private readonly declared: ((start: Uint8Array) => string | undefined | null) | undefined,
    private readonly invalid: (encoding: string) => never,
    private readonly offersBytes = false,
  ) {}

  *push(chunk: unknown): Iterable<string> {
    const whole = typeof chunk === 'string' ? chunk : toBytes(chunk);
    if (typeof whole === 'string' && this.held.length > 0) yield* this.end();
    if (typeof whole !== 'string') return yield* this.decodeInSteps({ bytes: whole, at: 0 });
    for (let at = 0; at < whole.length; at += STEP) yield this.withoutMark(whole.slice(at, at + STEP));
  }

  private *decodeInSteps(ahead: BytesAhead): Iterable<string> {
    const { bytes } = ahead;
    const first = this.offersBytes ? FIRST_STEP : STEP;
    for (let step = first; ahead.at < bytes.length; ) {
      let part = bytes.subarray(ahead.at, ahead.at + step);
      if (part.length === step && this.encoding === 'utf-8') part = part.subarray(0, wholeLength(part));
      const end = ahead.at + part.length;
      ahead.at = end;
      yield* this.decode(concat(this.held, part), true, ahead);
      step = ahead.at > end ? first : Math.min(4 * step, STEP);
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

  private *decode(bytes: Uint8Array, more: boolean, ahead?: BytesAhead): Iterable<string> {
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
    this.ahead = encoding === 'utf-8' && length === bytes.length ? ahead : undefined;
    yield this.withoutMark(text);
    this.ahead = undefined;
  }
}
