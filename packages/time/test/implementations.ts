import { Temporal as Reference } from '@js-temporal/polyfill';
import { Temporal as Polyfill } from 'temporal-polyfill/full/implementation';

const native = globalThis.Temporal;

/** Each Temporal at hand, with its name. Node has one of its own from version 26. */
export const IMPLEMENTATIONS = [
  ['temporal-polyfill', Polyfill],
  ['@js-temporal/polyfill', Reference],
  ...(native ? [['the native Temporal', native]] : []),
];
