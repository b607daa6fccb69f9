import { interned } from '../plan/names.js';

/** A name as it stands in a tag, taken apart. */
export interface Spelling {
  readonly whole: string;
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
/** What is kept outlives the document, so input must not be able to make it large. */
const MOST_KEPT = 4096;
const LONGEST_KEPT = 100;

function spell(whole: string, keep: (part: string) => string): Spelling {
  const colon = whole.indexOf(':');
  const prefix = colon < 0 ? undefined : keep(whole.slice(0, colon));
  const local = keep(whole.slice(colon + 1));
  const isWellFormed = prefix !== '' && local !== '' && !local.includes(':');
  return { whole: keep(whole), prefix, local, declares: (prefix ?? local) === 'xmlns', isWellFormed };
}

const known = new Map<string, Spelling>();
/** In front of the map, which would have to hash each name. */
const recent: (Spelling | undefined)[] = [];

function lookUp(name: string, slot: number): Spelling {
  if (name.length > LONGEST_KEPT) return spell(name, String);
  let spelling = known.get(name);
  if (!spelling) {
    if (known.size === MOST_KEPT) known.clear();
    spelling = spell(name, interned);
    known.set(spelling.whole, spelling);
  }
  while (recent.length < SLOTS) recent.push(undefined);
  recent[slot] = spelling;
  return spelling;
}

/** Documents use few names many times over, so each is taken apart once, and all its nodes share the parts. */
export function spellingOf(name: string): Spelling {
  const { length } = name;
  const slot = (length * 131 + name.charCodeAt(0) * 31 + name.charCodeAt(length - 1)) & (SLOTS - 1);
  const spelling = recent[slot];
  return spelling !== undefined && spelling.whole === name ? spelling : lookUp(name, slot);
}
