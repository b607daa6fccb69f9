/** A list keeps at most this much room for the next one. */
const KEPT = 1 << 20;

const encoder = new TextEncoder();
let spare: Uint8Array<ArrayBuffer> | undefined;

/** Gathers the UTF-8 of a document. */
export class ByteList {
  private bytes = spare ?? new Uint8Array(1 << 15);
  private length = 0;

  constructor() {
    // User code may write another document in the middle of this one.
    spare = undefined;
  }

  add(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  addText(text: string): void {
    for (let rest = text; ; ) {
      this.reserve(rest.length + 4);
      const { read, written } = encoder.encodeInto(rest, this.bytes.subarray(this.length));
      this.length += written;
      if (read === rest.length) return;
      rest = rest.slice(read);
    }
  }

  /** All of the bytes, in memory of their own. */
  finish(): Uint8Array<ArrayBuffer> {
    if (this.bytes.length <= KEPT) spare = this.bytes;
    return this.bytes.slice(0, this.length);
  }

  private reserve(count: number): void {
    const { bytes, length } = this;
    if (length + count <= bytes.length) return;
    this.bytes = new Uint8Array(Math.max(2 * bytes.length, length + count));
    this.bytes.set(bytes.subarray(0, length));
  }
}
