import type { Shortcut } from '../contract/rule.js';
import { type Code, js } from './code.js';

interface Shortened<R> {
  readonly shortcut?: Shortcut<R>;
}

/** A rule without the `t.nullable` around it, and whether it had one. */
export function withoutNull<R extends Shortened<R>>(rule: R): [R, boolean] {
  return rule.shortcut?.kind === 'nullable' ? [withoutNull(rule.shortcut.of)[0], true] : [rule, false];
}

/** The test of `v` for the values that a scalar rule reads as they stand. */
export function scalarTest<R>({ shortcut }: Shortened<R>): Code | undefined {
  switch (shortcut?.kind) {
    case 'string':
      return js`typeof v==='string'`;
    case 'boolean':
      return js`typeof v==='boolean'`;
    case 'int':
      return js`Number.isSafeInteger(v)`;
    case 'number':
      return js`typeof v==='number'&&Math.abs(v)<=${Number.MAX_SAFE_INTEGER}`;
    case 'float':
      return js`Number.isFinite(v)`;
    case 'words':
      return js`${shortcut.words}.has(v)`;
    default:
      return undefined;
  }
}
