import { type Class, lineageOf, metadata } from '@mapwright/annotations';
import { classOfValue } from './classes.js';

// In `class Dog extends model(…)`, decorators stand on a base that has no name, and count as Dog's own.

const known = new WeakMap<Class, boolean>();

export function isAnonymousBase(type: Class): boolean {
  if (!known.has(type)) {
    const isMarked = metadata.annotationsOf(type).some(({ traits }) => traits.anonymousBase);
    known.set(type, isMarked);
  }
  return known.get(type) as boolean;
}

/** The anonymous base whose decorators a class has as its own, if it has one. */
export function ownBaseOf(type: Class): Class | undefined {
  const parent = classOfValue(type.prototype);
  return parent && isAnonymousBase(parent) && !isAnonymousBase(type) ? parent : undefined;
}

/** A class's lineage as its author sees it, in which a class and its anonymous base are one. */
export function declaredLineageOf(type: Class): Class[] {
  return lineageOf(type).filter((each, index, all) => {
    const next = all[index + 1];
    return !next || ownBaseOf(next) !== each;
  });
}
