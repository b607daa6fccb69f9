import type { TypeLike } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import type { Input } from '../../contract/format.js';
import type { Planner, Site } from '../../contract/planner.js';
import { FAILED, type Reader } from '../../contract/rule.js';
import { readInto } from '../../drivers/read-loop.js';
import { type FastPath, isOwnValue } from '../../drivers/shortcuts.js';
import type { Child } from '../../drivers/sink.js';
import { refuseClosed } from '../closed-input.js';
import { plainValue } from '../dynamic/plain-values.js';
import type { Gate } from '../gates.js';
import { REMOVED } from '../patches/removal.js';
import { wrapReader } from '../wrap-reader.js';
import { withNullRule } from './nullable.js';

/** The rule for the values of a map or an any-setter. `holder` is the site of that. In a patch, null removes one. */
export function entryReader(type: TypeLike, site: Site, holder: Site, planner: Planner): Reader {
  const { contentNulls } = holder.traits;
  const reader = withNullRule(planner.reader(type, site), contentNulls, holder, planner);
  if (!holder.patching || (contentNulls && contentNulls !== 'set')) return reader;
  return wrapReader(reader, (node, _context, proceed) => (site.layout.input.isNull(node) ? REMOVED : proceed()));
}

/** Reads one entry of a map, or one unknown property. Returns `undefined` to skip it. */
export function readEntry(
  name: string,
  child: unknown,
  reader: Reader,
  gate: Gate | undefined,
  input: Input,
  context: Context,
  owner?: unknown,
  current?: unknown,
): unknown {
  const { mask } = context.modes;
  context.enter(name);
  let value: unknown;
  if (child !== undefined) {
    const open = !gate || gate([name], () => plainValue(child, input, context), owner, context);
    value = open ? readInto(reader, current, child, context) : refuseClosed(child, context);
  }
  context.depth--;
  context.modes.mask = mask;
  return value;
}

/** Turns an object that our parser made into the record that it stands for. */
export function readInPlace(record: Record<string, unknown>, fastPath: FastPath, context: Context): unknown {
  const { failures } = context;
  for (const key of Object.keys(record)) {
    const child = record[key];
    if (isOwnValue(fastPath, child)) continue;
    const value = context.read(fastPath.reader, child, key);
    if (context.full) break;
    if (value === undefined) delete record[key];
    else if (value !== FAILED) record[key] = value;
  }
  if (context.failures !== failures) return FAILED;
  if (!context.references) return record;
  const keys = Object.keys(record);
  return context.whenReady(Object.values(record), (ready) =>
    Object.fromEntries(keys.map((key, index) => [key, ready[index]])),
  );
}

/** Writes one entry of a map, or of an any-getter. Returns `undefined` to leave it out. */
export function writeEntry(
  name: string,
  value: unknown,
  { writer, inPlace }: Child,
  gate: Gate | undefined,
  owner: unknown,
  context: Context,
  members?: unknown,
): unknown {
  const { mask } = context.modes;
  context.enter(name);
  const open = value !== undefined && (!gate || gate([name], () => value, owner, context));
  const node = !open ? undefined : inPlace ? inPlace(value, context, members, name) : writer.write(value, context);
  context.depth--;
  context.modes.mask = mask;
  return node === FAILED ? undefined : node;
}

/** An object's keys in the document's order, which `JSON.parse` does not keep for keys that are array indexes. */
export function keysInOrder(node: unknown, input: Input, context: Context): readonly string[] {
  const keys = input.keys(node);
  const ordered =
    keys.length > 1 && /^(0|[1-9]\d{0,9})$/.test(keys[0] as string)
      ? context.modes.source?.keyOrder?.(context.path)
      : undefined;
  return ordered?.length === keys.length ? ordered : keys;
}
