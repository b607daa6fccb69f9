/** The first 8 characters of ASCII as a double, which takes one step to store. */
export function pack(ascii: string): number {
  const view = new DataView(new ArrayBuffer(8));
  for (let at = 0; at < 8 && at < ascii.length; at++) view.setUint8(at, ascii.charCodeAt(at));
  return view.getFloat64(0, true);
}

/** A name with its quotes and colon, ready to be stored. */
export class PackedName {
  readonly length: number;
  readonly first: number;
  readonly second: number;
  readonly rest: number[] = [];

  private constructor(json: string) {
    this.length = json.length;
    this.first = pack(json);
    this.second = pack(json.slice(8));
    for (let at = 16; at < json.length; at += 8) this.rest.push(pack(json.slice(at)));
  }

  /** `undefined` for one that is not ASCII, or is very long. */
  static of(json: string): PackedName | undefined {
    return /^[ -~]{1,256}$/.test(json) ? new PackedName(json) : undefined;
  }
}
