import type { Path } from '@mapwright/annotations';
import { hasFirst, hasNext, readKey, readScalar } from './exact-parser.js';
import { Char, type Scanner } from './scanner.js';

/** Where each value in a list or an object starts. */
type Children = number[] | Map<string, number>;

/** A container shorter than this is quicker to pass over again than to remember. */
const REMEMBERED_LENGTH = 256;

/** Finds values in valid JSON text by their paths, scanning only the containers on the way, and each once. */
export class TextIndex {
  private readonly children = new Map<number, Children>();
  private readonly ends = new Map<number, number>();

  constructor(readonly scanner: Scanner) {}

  /** Puts the scanner at the value at `path`, or at the last one on the way, and says whether it got there. */
  seek(path: Path): boolean {
    const { scanner } = this;
    scanner.at = 0;
    scanner.peek();
    return path.every((key) => {
      const start = scanner.at;
      const children = this.childrenHere();
      const found = Array.isArray(children) ? children[Number(key)] : children?.get(String(key));
      scanner.at = found ?? start;
      return found !== undefined;
    });
  }

  childrenHere(): Children | undefined {
    const start = this.scanner.at;
    const code = this.scanner.peek();
    if (!this.children.has(start) && (code === Char.openList || code === Char.openObject)) {
      const children: Children = code === Char.openList ? [] : new Map();
      this.pass(children);
      this.children.set(start, children);
    }
    return this.children.get(start);
  }

  /** Moves past the value here, noting where its own values start if asked to. */
  pass(children?: Children): void {
    const { scanner } = this;
    const code = scanner.peek();
    const start = scanner.at;
    if (code !== Char.openList && code !== Char.openObject) return void readScalar(scanner, code, String);
    const end = children ? undefined : this.ends.get(start);
    if (end) {
      scanner.at = end;
      return;
    }
    const close = code === Char.openList ? Char.closeList : Char.closeObject;
    for (let more = hasFirst(scanner, close); more; more = hasNext(scanner, close)) {
      const key = close === Char.closeObject ? readKey(scanner) : '';
      scanner.peek();
      if (Array.isArray(children)) children.push(scanner.at);
      else children?.set(key, scanner.at);
      this.pass();
    }
    if (scanner.at - start >= REMEMBERED_LENGTH) this.ends.set(start, scanner.at);
  }
}
