import type { Context } from '../../context/context.js';
import { isDate, isTemporal } from '../../model/built-ins.js';
import { getData, setOwn } from '../../model/classes.js';
import { addInPlace, type Dictionary, isMapLike } from '../../model/collections.js';
import { changeCollection } from '../objects/snapshot.js';
import { REMOVED } from '../patches/removal.js';

export type Entries = readonly (readonly [unknown, unknown])[];

export const valueAt = (table: Dictionary, key: unknown): unknown =>
  isMapLike(table) ? table.get(key) : getData(table, String(key));

const timeOf = (key: unknown): string | undefined =>
  isDate(key) || isTemporal(key) ? `${Object.prototype.toString.call(key)}${(key as Date).toJSON()}` : undefined;

/** Finds a table's own key for a date or a time that equals it, since a Map goes by identity. */
export function ownKeyFinder(table: Dictionary): (key: unknown) => unknown {
  let keys: Map<unknown, unknown> | undefined;
  return (key) => {
    const time = timeOf(key);
    if (time === undefined || !isMapLike(table)) return key;
    keys ??= new Map([...table].map(([own]) => [timeOf(own), own]));
    return keys.get(time) ?? key;
  };
}

/** Sets entries in a table, and deletes those that a patch has removed. */
export function putEntries(table: Dictionary, entries: Entries): Dictionary {
  const asMap = isMapLike(table);
  for (const entry of entries) {
    const [key, value] = entry;
    if (value === REMOVED) asMap ? table.delete(key) : delete table[String(key)];
    else if (table instanceof Map) table.set(key, value);
    else if (asMap) addInPlace(table, [entry]);
    else setOwn(table, String(key), value);
  }
  return table;
}

/** Puts entries into a table that existed before the call. */
export function changeDictionary(table: Dictionary, entries: Entries, context: Context): void {
  changeCollection(table, context, () => putEntries(table, entries));
}
