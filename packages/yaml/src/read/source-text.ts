import { LimitError, ParseError, type Position } from '@mapwright/core';
import { positionFinder, type Settings } from '@mapwright/core/extension';
import type { NumberLimit } from './core-schema.js';

/** The text of one or more documents, which knows where in its stream it stands and makes errors that say so. */
export class SourceText {
  readonly numberLimit: NumberLimit;
  private find: ((offset: number) => Position) | undefined;

  constructor(
    readonly text: string,
    readonly settings: Settings,
    private readonly firstLine = 1,
  ) {
    const length = settings.limits.maxNumberLength;
    const error = (offset: number): Error =>
      new LimitError('maxNumberLength', `A number is longer than ${length} characters`, this.position(offset));
    this.numberLimit = { length, error };
  }

  position(offset: number): Position {
    this.find ??= positionFinder(this.text, { line: this.firstLine, column: 1 });
    return this.find(Math.min(offset, this.text.length));
  }

  malformed(message: string, offset: number, hint?: string): ParseError {
    return new ParseError(message, this.position(offset), hint);
  }

  tooDeep(offset: number): LimitError {
    const message = `Nesting goes deeper than ${this.settings.limits.maxDepth} levels`;
    return new LimitError('maxDepth', message, this.position(offset));
  }
}
