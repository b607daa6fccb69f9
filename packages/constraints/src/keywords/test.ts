import type { Issue } from '@mapwright/core';
import type { Context } from '@mapwright/core/extension';
import type { Family, Subject } from './subject.js';

/** One keyword with its limit, ready to be held against values. */
export interface Test {
  readonly keyword: string;
  readonly family: Family;
  readonly limit: Issue['limit'];
  readonly reason: string;
  /** How a schema says it. */
  readonly schema: Readonly<Record<string, unknown>>;
  /** It is given only values of its family. Strings and numbers may come without a node and a context. */
  readonly holds: (value: unknown, node?: unknown, context?: Context) => boolean;
}

export interface Keyword {
  readonly family: Family;
  /** Returns the test, or what is wrong with the limit. */
  make(limit: unknown, subject: Subject): Omit<Test, 'keyword' | 'family'> | string;
}
