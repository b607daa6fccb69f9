import type { Class, Literal, Type, TypeLike } from '@mapwright/annotations';
import { ExactNumber } from '@mapwright/core';
import { type Planner, presentType, type Site } from '@mapwright/core/extension';
import { parseDecimal } from '../values/decimal.js';
import { isList, isTable } from '../values/members.js';

/** The kinds of value that keywords are about. */
export type Family = 'number' | 'string' | 'list' | 'object';

/** What keywords need to know of the type that they constrain. */
export interface Subject {
  readonly type: Type;
  readonly site: Site;
  readonly planner: Planner;
  readonly name: string;
  /** What its values may be. */
  readonly families: readonly (Family | undefined)[];
  /** Whether its strings are the texts of numbers. */
  readonly decimal: boolean;
  /** Whether only some of them are. */
  readonly ambiguous: boolean;
  /** Whether only a value shows what kind it is, as with a codec. */
  readonly opaque: boolean;
  /** Whether what holds of a value holds of the wire too, so that a schema may say it. */
  readonly onWire: boolean;
}

const ALL: readonly Family[] = ['number', 'string', 'list', 'object'];

const KINDS: Readonly<Record<string, Family | undefined>> = {
  number: 'number',
  int: 'number',
  float: 'number',
  double: 'number',
  bigint: 'number',
  decimal: 'number',
  string: 'string',
  raw: 'string',
  array: 'list',
  set: 'list',
  tuple: 'list',
  map: 'object',
  record: 'object',
  object: 'object',
  boolean: undefined,
  date: undefined,
  url: undefined,
  bytes: undefined,
};

export function familyOf(value: unknown, decimal: boolean): Family | undefined {
  if (typeof value === 'string') return decimal && parseDecimal(value) ? 'number' : 'string';
  if (typeof value === 'number' || typeof value === 'bigint' || value instanceof ExactNumber) return 'number';
  if (typeof value !== 'object' || value === null) return undefined;
  return isList(value) ? 'list' : 'object';
}

/** The types that a value may have, with unions opened. */
export function alternativesOf(given: TypeLike, seen = new Set<Type>()): Type[] {
  const type = presentType(given);
  if (type.kind !== 'union' && type.kind !== 'embedded') return [type];
  return seen.has(type) ? [] : type.of.flatMap((option) => alternativesOf(option, seen.add(type)));
}

function familiesOf({ kind, detail }: Type): readonly (Family | undefined)[] {
  if (Object.hasOwn(KINDS, kind)) return [KINDS[kind]];
  if (kind === 'enum' || kind === 'literal') {
    return (detail as { values: Literal[] }).values.map((value) => familyOf(value, false));
  }
  if (kind !== 'class') return ALL;
  const prototype = (detail as Class<object>).prototype;
  return [Symbol.iterator in prototype && !isTable(prototype) ? 'list' : 'object'];
}

function isConverted({ kind, detail }: Type): boolean {
  if (kind === 'enum') return (detail as { names?: unknown }).names !== undefined;
  return kind === 'raw' || (kind === 'codec' && detail !== presentType(ExactNumber).detail);
}

export function subjectOf(type: Type, site: Site, planner: Planner): Subject {
  const options = alternativesOf(type);
  const decimal = options.some(({ kind }) => kind === 'decimal');
  return {
    type,
    site,
    planner,
    decimal,
    name: type.kind === 'class' ? (type.detail as Class).name : `t.${type.kind}`,
    families: [...new Set(options.flatMap(familiesOf))],
    ambiguous: decimal && options.some(({ kind }) => kind === 'string'),
    opaque: type.kind !== 'any' && type.kind !== 'param' && familiesOf(type) === ALL && type.kind !== 'union',
    onWire: !options.some(isConverted),
  };
}
