import type { Type } from '@mapwright/annotations';
import { descriptorOf } from '../rules/descriptor.js';
import { isoKinds } from './kinds.js';

function isoType(name: keyof ReturnType<typeof isoKinds>): Type<string> {
  const kinds = isoKinds();
  return descriptorOf(kinds[name], Object.values(kinds));
}

/**
 * A day, as a checked string that keeps its spelling: `2024-03-05`, `2024-03-05+01:00`.
 *
 * @example
 * class Person {
 *   \@JsonProperty(isoDate) birthday!: string;
 * }
 */
export const isoDate: Type<string> = /* @__PURE__ */ isoType('isoDate');

/** A time of day, as a checked string that keeps its spelling: `09:30:00`, `09:30:00.5+01:00`. */
export const isoTime: Type<string> = /* @__PURE__ */ isoType('isoTime');

/** A day and a time, as a checked string that keeps its spelling: `2024-03-05T09:30:00`, with or without an offset. */
export const isoDateTime: Type<string> = /* @__PURE__ */ isoType('isoDateTime');

/** A duration, as a checked string that keeps its spelling: `P1Y2M`, `-PT0.5S`, `P2W`. */
export const isoDuration: Type<string> = /* @__PURE__ */ isoType('isoDuration');
