// Moving text between strings and bytes one character at a time is slow, so the JSON parser and writer move it in
// blocks. Node's Buffer does that several times as fast as the web's interfaces, and is used where it is there.

interface NodeBuffer {
  write(text: string, offset: number, encoding: string): number;
  toString(encoding: string, start: number, end: number): string;
}

function nodeBufferOver(memory: ArrayBuffer): NodeBuffer | undefined {
  const { Buffer } = globalThis as { Buffer?: { from(memory: ArrayBuffer): NodeBuffer; prototype: object } };
  const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  // A polyfill lacks this method, and would be the slower way.
  return Buffer && 'latin1Slice' in Buffer.prototype && isLittleEndian ? Buffer.from(memory) : undefined;
}

const textOfCodes = (codes: Uint8Array | Uint16Array): string =>
  String.fromCharCode.apply(null, codes as unknown as number[]);

/** The most bytes that a block has. */
export const BLOCK_SIZE = 20_000;

/** Room for as many UTF-16 units, which nothing keeps there for long. */
export const units: Uint16Array<ArrayBuffer> = new Uint16Array(BLOCK_SIZE);
const nodeUnits = nodeBufferOver(units.buffer);

/** The first `count` of `units` as a string. */
export function textOfUnits(count: number): string {
  return nodeUnits ? nodeUnits.toString('utf16le', 0, 2 * count) : textOfCodes(units.subarray(0, count));
}

const WORTH_A_CALL = 48;
const WIDE = /[^\0-\xff]/;
const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Bytes that each stand for one UTF-16 unit, so that an offset is the same in them as in their text. */
export class ByteBlock {
  readonly bytes: Uint8Array<ArrayBuffer> = new Uint8Array(BLOCK_SIZE);
  readonly words: DataView = new DataView(this.bytes.buffer);
  private readonly clamped = new Uint8ClampedArray(this.bytes.buffer);
  private readonly node = nodeBufferOver(this.bytes.buffer);

  /** Copies text to the start. What is beyond ASCII becomes some byte that is too. */
  fill(text: string): void {
    const { node, clamped } = this;
    if (text.length < WORTH_A_CALL) this.fillByHand(text);
    else if (!node || !nodeUnits) {
      const { read, written } = encoder.encodeInto(text, this.bytes);
      if (read !== text.length || written !== read) this.fillByHand(text);
    } else if (WIDE.test(text)) clamped.set(units.subarray(0, nodeUnits.write(text, 0, 'utf16le') / 2));
    else node.write(text, 0, 'latin1');
  }

  private fillByHand(text: string): void {
    const { clamped } = this;
    for (let at = 0; at < text.length; at++) clamped[at] = text.charCodeAt(at);
  }

  /** A new string with a character for each byte, which is the right one where the byte is ASCII. */
  text(from: number, to: number): string {
    if (this.node) return this.node.toString('latin1', from, to);
    const bytes = this.bytes.subarray(from, to);
    const text = decoder.decode(bytes);
    return text.length === bytes.length ? text : textOfCodes(bytes);
  }
}

/**
 * Sets the top bit of each byte of a word that a JSON string cannot hold as it is: a quote, a backslash, a control
 * character, or what is beyond ASCII. It may also set those of later bytes, once it has set one.
 */
export function unplainBytes(word: number): number {
  // Each subtraction sets the top bit of the bytes that it takes below zero. Flipping one bit first puts the quote next
  // to the control characters.
  return (((word ^ 0x02020202) - 0x21212121) | ((word ^ 0x5c5c5c5c) - 0x01010101)) & 0x80808080;
}
