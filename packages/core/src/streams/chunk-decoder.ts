import { createDecoder, type Decoder, detectEncoding, toBytes, validPrefix } from '../formats/decode.js';

/** Chunks are cut to this length, so that one huge chunk costs no more than many small ones. */
const STEP = 1 << 16;

const NONE: Uint8Array = new Uint8Array();
const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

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

/** Turns chunks of text or bytes into text. After the last valid text, it calls `invalid`, which throws. */
export class ChunkDecoder {
  private encoding: string | undefined;
  private decoder: Decoder | undefined;
  private held = NONE;
  private started = false;

  constructor(
    private readonly declared: ((start: Uint8Array) => string | undefined | null) | undefined,
    private readonly invalid: (encoding: string) => never,
  ) {}

  *push(chunk: unknown): Iterable<string> {
    const whole = typeof chunk === 'string' ? chunk : toBytes(chunk);
    for (let at = 0; at < whole.length; at += STEP) {
      if (typeof whole === 'string') yield this.withoutMark(whole.slice(at, at + STEP));
      else yield* this.decode(concat(this.held, whole.subarray(at, at + STEP)), true);
    }
  }

  end(): Iterable<string> {
    return this.decode(this.held, false);
  }

  private withoutMark(text: string): string {
    const first = !this.started;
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
    let text: string | undefined;
    try {
      this.decoder ??= encoding === 'utf-8' ? undefined : createDecoder(encoding);
      text = this.decoder ? this.decoder.decode(bytes, { stream: more }) : UTF8.decode(bytes.subarray(0, length));
    } catch {
      if (encoding === 'utf-8') yield validPrefix(bytes, encoding);
      this.invalid(encoding);
    }
    yield this.withoutMark(text);
  }
}
