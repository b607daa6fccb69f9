import type { Position } from '@mapwright/core';
import { positionFinder } from '@mapwright/core/extension';

/** A stretch of the stream. */
export interface Segment {
  /** `undefined` if it was longer than the limit, and has been dropped. */
  readonly text: string | undefined;
  readonly origin: () => Position;
}

/** Names are compared by this many characters, so that little text has to wait for the next chunk. */
const NAME_LENGTH = 1024;
const NAME = new RegExp(`[:A-Z_a-z\\xC0-\\uFFFF][^ \\t\\r\\n/<>]{0,${NAME_LENGTH - 1}}`, 'y');

const [BANG, QUOTE, APOSTROPHE, SLASH, LESS, GREATER, QUESTION] = [33, 34, 39, 47, 60, 62, 63];

/**
 * Finds tags in text that comes in chunks, and holds only the segment that it is in. It checks nothing: that is left to
 * saxes, which can neither go on after a bad record nor drop a long one.
 */
export class TagScanner {
  /** The tag that `seek` has stopped at. */
  name = '';
  isEnd = false;
  /** Whether the start tag that has just been passed is all of its element. */
  isEmpty = false;
  private text = '';
  private at = 0;
  private locate = positionFinder('');
  /** Where the segment starts in `text`, or else what it has from earlier chunks, and where that began. */
  private start = 0;
  private held: string | undefined = '';
  private heldOrigin: (() => Position) | undefined = undefined;
  /** What ends the comment, CDATA, instruction or quoted value that the scan is in. */
  private closer = '';
  private inside: 'text' | 'tag' | 'declaration' = 'text';
  /** How many elements with the name of the one that is being passed are open. */
  private depth = 0;

  constructor(private readonly maxLength: number) {}

  /** Where the text so far ends. */
  get end(): Position {
    return this.locate(this.text.length);
  }

  get isTooLong(): boolean {
    return this.held === undefined || this.held.length + this.at - this.start > this.maxLength;
  }

  /** Whether the text so far ends in the middle of some markup, once `seek` has failed. */
  get isInMarkup(): boolean {
    return this.closer !== '' || this.inside !== 'text' || this.at < this.text.length;
  }

  push(chunk: string): void {
    const { text, start, locate } = this;
    // One character stays: it may be the slash of `/>`, or the first half of a CRLF.
    let cut = Math.max(this.at - 1, 0);
    if (text[cut - 1] === '\r') cut--;
    if (start < cut) {
      this.held = this.isTooLong ? undefined : this.held + text.slice(start, cut);
      this.heldOrigin = this.origin();
    }
    this.start = Math.max(start - cut, 0);
    this.at -= cut;
    this.text = text.slice(cut) + chunk;
    this.locate = positionFinder(this.text, locate(cut));
  }

  /** Moves up to the next start or end tag, or to the next with the name `wanted`. False if it needs more text. */
  seek(wanted?: string): boolean {
    const { text } = this;
    while (this.inside === 'text' ? this.leaveCloser() : this.leaveTag()) {
      const at = text.indexOf('<', this.at);
      this.at = at < 0 ? text.length : at;
      if (at < 0 || (text.length - at < NAME_LENGTH + 2 && !text.includes('>', at))) return false;
      const code = text.charCodeAt(at + 1);
      if (code === BANG || code === QUESTION) {
        this.enterOther(at);
        continue;
      }
      const from = code === SLASH ? at + 2 : at + 1;
      const name = wanted === undefined ? this.nameAt(from) : this.hasName(from, wanted) ? wanted : '';
      if (name !== '') {
        this.name = name;
        this.isEnd = code === SLASH;
        return true;
      }
      this.at++;
    }
    return false;
  }

  /** Moves past the tag that `seek` has stopped at. False if it needs more text. */
  passTag(): boolean {
    this.inside = 'tag';
    if (!this.leaveTag()) return false;
    this.isEmpty = this.text.charCodeAt(this.at - 2) === SLASH;
    return true;
  }

  /**
   * Moves past the element whose start tag `seek` has stopped at. False if it needs more text. Only tags of its own
   * name count, so that an unclosed element inside it does not swallow the next records.
   */
  passElement(): boolean {
    do {
      if (this.depth > 0 && this.inside !== 'tag' && !this.seek(this.name)) return false;
      if (!this.passTag()) return false;
      this.depth += this.isEnd ? -1 : this.isEmpty ? 0 : 1;
    } while (this.depth > 0);
    return true;
  }

  /** Moves to the end of the text, when there will be no more. */
  passRest(): void {
    this.at = this.text.length;
  }

  /** The segment as far as it has been scanned. */
  segment(): Segment {
    return {
      text: this.isTooLong ? undefined : this.held + this.text.slice(this.start, this.at),
      origin: this.origin(),
    };
  }

  /**
   * A separate method because V8 allocates a closure that is assigned directly to a property in the old generation,
   * where it would retain each chunk until the next full collection.
   */
  private origin(): () => Position {
    const { start, locate } = this;
    return this.heldOrigin ?? (() => locate(start));
  }

  /** Returns the current segment, and starts the next one. */
  take(): Segment {
    const segment = this.segment();
    this.restart(this.at);
    return segment;
  }

  /** Goes back to the tag that the segment starts with. No chunk may have come since the segment grew too long. */
  rewind(): void {
    const origin = this.segment().origin();
    this.text = this.held + this.text.slice(this.start);
    this.locate = positionFinder(this.text, origin);
    this.restart(0);
    this.closer = '';
    this.inside = 'text';
    this.depth = 0;
  }

  private restart(at: number): void {
    this.at = at;
    this.start = at;
    this.held = '';
    this.heldOrigin = undefined;
  }

  private nameAt(from: number): string {
    NAME.lastIndex = from;
    return NAME.test(this.text) ? this.text.slice(from, NAME.lastIndex) : '';
  }

  private hasName(from: number, name: string): boolean {
    const { text } = this;
    for (let index = 0; index < name.length; index++) {
      if (text.charCodeAt(from + index) !== name.charCodeAt(index)) return false;
    }
    return text.charCodeAt(from + name.length) === GREATER || this.nameAt(from) === name;
  }

  private enterOther(at: number): void {
    const { text } = this;
    const isComment = text.startsWith('<!--', at);
    if (text[at + 1] === '?') this.closer = '?>';
    else if (isComment) this.closer = '-->';
    else if (text.startsWith('<![CDATA[', at)) this.closer = ']]>';
    else this.inside = 'declaration';
    this.at = at + (isComment ? 4 : 2);
  }

  private leaveCloser(): boolean {
    const { text, closer } = this;
    if (closer === '') return true;
    const found = text.indexOf(closer, this.at);
    this.at = found < 0 ? Math.max(this.at, text.length - closer.length + 1) : found + closer.length;
    if (found >= 0) this.closer = '';
    return found >= 0;
  }

  private leaveTag(): boolean {
    const { text } = this;
    if (!this.leaveCloser()) return false;
    let quote = 0;
    for (let at = this.at; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (quote !== 0) quote = code === quote ? 0 : quote;
      else if (code === QUOTE || code === APOSTROPHE) quote = code;
      // A DOCTYPE holds comments and declarations, which are scanned as if they came after it.
      else if (code === GREATER || (code === LESS && this.inside === 'declaration')) {
        this.at = code === LESS ? at : at + 1;
        this.inside = 'text';
        return true;
      }
    }
    this.at = text.length;
    if (quote !== 0) this.closer = String.fromCharCode(quote);
    return false;
  }
}
