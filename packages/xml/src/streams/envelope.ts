import type { Position } from '@mapwright/core';
import { positionFinder, type Settings } from '@mapwright/core/extension';
import { Dtd } from '../dtd/dtd.js';
import { isBlank } from '../plan/characters.js';
import type { Name } from '../plan/names.js';
import { badReference, errorFor, refuseLoneSurrogate, SyntaxFailure } from '../read/syntax-errors.js';
import { TreeBuilder } from '../read/tree-builder.js';

/** Checks what stands around the records of a stream, and keeps nothing of it but the namespaces and the DTD. */
export class Envelope {
  readonly builder: TreeBuilder;
  readonly dtd: Dtd;
  private written = 0;
  private first: Name | undefined = undefined;

  constructor(settings: Settings) {
    this.dtd = new Dtd(settings);
    this.builder = new TreeBuilder(settings.limits.maxDepth, undefined, this.dtd);
  }

  /** Returns the element, if this is the root's start tag. */
  tag(text: string, origin: () => Position): Name | undefined {
    this.write(text, origin, '');
    return this.first;
  }

  /** Takes all that stands between two tags. Returns where its text starts, if it has any beyond white space. */
  gap(text: string, origin: () => Position): (() => Position) | undefined {
    const start = text.search(/[^ \t\r\n]/);
    if (start < 0) return undefined;
    const position = (): Position => positionFinder(text, origin())(start);
    // saxes reports text only once markup follows. This parser never sees the next record, so an empty comment flushes
    // it.
    return isBlank(this.write(text.slice(start), position, '<!---->')) ? undefined : position;
  }

  /** Ends the document, which needs a root only if `isRooted`. Another may follow. */
  end(position: () => Position, isRooted: boolean): void {
    if (!isRooted && this.written === 0) return;
    this.withErrorPosition('', position, () => {
      if (!isRooted) this.builder.write('<_/>');
      this.builder.end();
    });
    this.written = 0;
  }

  private write(text: string, origin: () => Position, suffix: string): string | undefined {
    this.withErrorPosition(text, origin, () => {
      refuseLoneSurrogate(text, this.written);
      if (this.written === 0) this.dtd.declare(text);
      const end = this.written + text.length;
      if (text.includes('&') && badReference(text, this.dtd.isKnownEntity))
        throw new SyntaxFailure('entity', end, this.written);
      this.builder.write(text + suffix);
    });
    this.written += text.length + suffix.length;
    this.first = this.builder.first;
    return this.builder.discardParsed();
  }

  private withErrorPosition(text: string, origin: () => Position, parse: () => void): void {
    try {
      parse();
    } catch (thrown) {
      if (!(thrown instanceof SyntaxFailure)) throw thrown;
      const within = (offset: number): number => Math.max(offset - this.written, 0);
      const failure = new SyntaxFailure(thrown.reason, within(thrown.offset), within(thrown.since), thrown.open);
      throw errorFor(failure, text, this.builder.maxDepth, positionFinder(text, origin()), this.dtd.isKnownEntity);
    }
  }
}
