import type { Position } from '@mapwright/core';
import { positionFinder, type Settings } from '@mapwright/core/extension';
import { isBlank } from '../plan/characters.js';
import type { Name } from '../plan/names.js';
import { Dtd } from '../prolog/dtd.js';
import { badReference, errorFor, Fault, refuseHalfPair } from '../read/faults.js';
import { TreeBuilder } from '../read/tree-builder.js';

/** Checks what stands around the records of a stream, and keeps nothing of it but the namespaces and the DTD. */
export class Frame {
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
    // saxes holds on to text until markup follows, and the record that does follow is not for its eyes.
    return isBlank(this.write(text.slice(start), position, '<!---->')) ? undefined : position;
  }

  /** Ends the document, which needs a root only if `isRooted`. Another may follow. */
  end(position: () => Position, isRooted: boolean): void {
    if (!isRooted && this.written === 0) return;
    this.explaining('', position, () => {
      if (!isRooted) this.builder.write('<_/>');
      this.builder.end();
    });
    this.written = 0;
  }

  private write(text: string, origin: () => Position, suffix: string): string | undefined {
    this.explaining(text, origin, () => {
      refuseHalfPair(text, this.written);
      if (this.written === 0) this.dtd.declare(text);
      const end = this.written + text.length;
      if (text.includes('&') && badReference(text, this.dtd.knows)) throw new Fault('entity', end, this.written);
      this.builder.write(text + suffix);
    });
    this.written += text.length + suffix.length;
    this.first = this.builder.first;
    return this.builder.forget();
  }

  private explaining(text: string, origin: () => Position, parse: () => void): void {
    try {
      parse();
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      const within = (offset: number): number => Math.max(offset - this.written, 0);
      const fault = new Fault(thrown.reason, within(thrown.offset), within(thrown.since), thrown.open);
      throw errorFor(fault, text, this.builder.maxDepth, positionFinder(text, origin()), this.dtd.knows);
    }
  }
}
