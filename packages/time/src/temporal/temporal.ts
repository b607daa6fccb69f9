import type { Type } from '@mapwright/annotations';
import { DefinitionError } from '@mapwright/core';
import { isoKinds } from '../iso/kinds.js';
import { descriptorOf } from '../rules/descriptor.js';
import type { TimeKind } from '../time-kind.js';
import type { TemporalApi } from './api.js';
import { durationKind } from './duration-kind.js';
import { instantKind, zonedKind } from './exact-kinds.js';
import { plainKinds } from './plain-kinds.js';

type ClassName =
  'PlainDate' | 'PlainTime' | 'PlainDateTime' | 'PlainYearMonth' | 'Instant' | 'ZonedDateTime' | 'Duration';

/** An implementation of Temporal. Its values have this type where the compiler does not know the global one. */
type Implementation = Readonly<Record<ClassName, { from(text: string): { toString(): string; toJSON(): string } }>>;

type GlobalTemporal = typeof globalThis extends { Temporal: infer Found extends Implementation }
  ? Found
  : Implementation;

/** What `temporal` gives: a type for each class of the implementation `T`. */
export type TemporalTypes<T extends Implementation = GlobalTemporal> = {
  readonly [Name in ClassName as Uncapitalize<Name>]: Type<ReturnType<T[Name]['from']>>;
};

const CLASS_NAMES: readonly ClassName[] = [
  'PlainDate',
  'PlainTime',
  'PlainDateTime',
  'PlainYearMonth',
  'Instant',
  'ZonedDateTime',
  'Duration',
];

const USE_POLYFILL = "import { Temporal } from 'temporal-polyfill', and call temporal(Temporal)";

/** Plans are cached by their descriptors, so each implementation has one set. */
const known = /* @__PURE__ */ new WeakMap<object, object>();

function typesOf(api: TemporalApi): object {
  // A hint names the first that fits, and of the two that take an offset, zonedDateTime keeps it.
  const kinds: TimeKind[] = [...Object.values(plainKinds(api)), zonedKind(api), instantKind(api), durationKind(api)];
  const others = [...kinds, ...Object.values(isoKinds())];
  return Object.freeze(Object.fromEntries(kinds.map((kind) => [kind.name, descriptorOf(kind, others)])));
}

/**
 * Types for the classes of Temporal: those of a polyfill, or by default of the global.
 *
 * @example
 * const { plainDate, instant } = temporal(Temporal);
 * mapper.readValue('"2024-03-05"', plainDate).dayOfWeek; // 2
 */
export function temporal<T extends Implementation = GlobalTemporal>(implementation?: T): TemporalTypes<T> {
  const api = implementation ?? (globalThis as { Temporal?: Implementation }).Temporal;
  if (!api) throw new DefinitionError([`temporal(): this runtime has no global Temporal; ${USE_POLYFILL}`]);
  const missing = CLASS_NAMES.find((name) => typeof api[name]?.from !== 'function');
  if (missing) throw new DefinitionError([`temporal(): what it was given has no class ${missing}; ${USE_POLYFILL}`]);
  if (!known.has(api)) known.set(api, typesOf(api as unknown as TemporalApi));
  return known.get(api) as TemporalTypes<T>;
}
