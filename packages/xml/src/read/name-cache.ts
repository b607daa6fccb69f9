import { interned } from '../plan/names.js';

/** A name as it stands in a tag, taken apart. */
export interface ParsedName {
  readonly qualified: string;
  /** `undefined` if it has no colon. */
  readonly prefix: string | undefined;
  readonly local: string;
  /** Whether an attribute of this name declares a namespace. */
  readonly declares: boolean;
  /** Whether it has one colon at most, with something on either side. */
  readonly isWellFormed: boolean;
}

/** A power of two. */
const SLOTS = 1024;
/** The cache outlives the document, so its size is bounded. */
const MAX_CACHED = 4096;
const MAX_CACHED_LENGTH = 100;

function parseName(qualified: string, keep: (part: string) => string): ParsedName {
  const colon = qualified.indexOf(':');
  const prefix = colon < 0 ? undefined : keep(qualified.slice(0, colon));
  const local = keep(qualified.slice(colon + 1));
  const isWellFormed = prefix !== '' && local !== '' && !local.includes(':');
  return { qualified: keep(qualified), prefix, local, declares: (prefix ?? local) === 'xmlns', isWellFormed };
}

const known = new Map<string, ParsedName>();
/** A direct-mapped cache in front of the map, which saves hashing each name. */
const recent: (ParsedName | undefined)[] = [];

function lookUp(name: string, slot: number): ParsedName {
  if (name.length > MAX_CACHED_LENGTH) return parseName(name, String);
  let parsedName = known.get(name);
  if (!parsedName) {
    if (known.size === MAX_CACHED) known.clear();
    parsedName = parseName(name, interned);
    known.set(parsedName.qualified, parsedName);
  }
  while (recent.length < SLOTS) recent.push(undefined);
  recent[slot] = parsedName;
  return parsedName;
}

/** Documents use few names many times over, so each is taken apart once, and all its nodes share the parts. */
export function parsedNameOf(name: string): ParsedName {
  const { length } = name;
  const slot = (length * 131 + name.charCodeAt(0) * 31 + name.charCodeAt(length - 1)) & (SLOTS - 1);
  const parsedName = recent[slot];
  return parsedName !== undefined && parsedName.qualified === name ? parsedName : lookUp(name, slot);
}
