import type { TypeLike } from '@mapwright/annotations';
import { Context } from '../context/context.js';
import type { Settings } from '../contract/options.js';
import type { Writer } from '../contract/rule.js';
import type { Joiner } from '../contract/streams.js';
import { writeBytes } from '../drivers/text-sink.js';
import { JSON_FORMAT } from '../formats/json/json-format.js';
import { isLeaf } from '../formats/tree/tree-input.js';
import { isMap, isSet } from '../model/built-ins.js';
import { classOf } from '../model/classes.js';
import { resolveType, UNDECLARED } from '../model/types.js';
import { misfit } from '../rules/misfit.js';
import { cycleBehind } from './cycles.js';
import { finishCall, toMapperError } from './finish-call.js';
import { rootName, wrapRoot } from './root-path.js';
import type { PlannedRoot } from './roots.js';

/** A value's class, if it has one that can stand as a type. */
export function ownType(value: unknown): TypeLike {
  if (typeof value !== 'object' || value === null || Array.isArray(value) || isLeaf(value)) return UNDECLARED;
  const type = classOf(value);
  return type && !isMap(value) && !isSet(value) && resolveType(type).kind === 'class' ? type : UNDECLARED;
}

/** Passes over the rule that would only find that the value is of the declared class. */
function ruleFor(value: unknown, rule: Writer): Writer {
  const { shortcut } = rule;
  return shortcut?.kind === 'class' && (value as object | null)?.constructor === shortcut.type ? shortcut.of : rule;
}

function writeRoot(root: PlannedRoot<Writer>, value: unknown, context: Context, asBytes = false): unknown {
  // Plain values can say "undefined", but no text can.
  if (value === undefined) return root.format && misfit(context, 'a value to write', value);
  const name = rootName(root, context.settings);
  const rule = ruleFor(value, root.rule);
  let node: unknown;
  if (name !== undefined) node = wrapRoot(root.rule, value, name, root.planner.output(root.layout), context);
  else node = asBytes ? writeBytes(rule, value, context) : rule.write(value, context);
  return node === undefined ? misfit(context, 'a value to write', value) : node;
}

function writingContext(settings: Settings): Context {
  const context = new Context(settings);
  context.pathStack.values = new Array(6);
  return context;
}

/** Writes one document: as text in the mapper's format, or as plain values in another layout. */
export function write(root: PlannedRoot<Writer>, settings: Settings, value: unknown, asBytes = false): unknown {
  const context = writingContext(settings);
  try {
    const node = writeRoot(root, value, context, asBytes);
    return finishCall(root.format && context.failures === 0 ? root.format.print(node, context, root) : node, context);
  } catch (error) {
    throw cycleBehind(error, context) ?? toMapperError(error, context);
  }
}

const encoder = new TextEncoder();

/** Writes one document in the mapper's format, as UTF-8. */
export function writeUtf8(root: PlannedRoot<Writer>, settings: Settings, value: unknown): Uint8Array<ArrayBuffer> {
  // Printing JSON changes nothing unless it escapes.
  const written = write(root, settings, value, root.format === JSON_FORMAT && !settings.escapeHtml);
  return typeof written === 'string' ? encoder.encode(written) : (written as Uint8Array<ArrayBuffer>);
}

/** Writes the record of a stream that stands at `index` under the keys `around`, after `count` others. */
export function writeRecord(
  root: PlannedRoot<Writer>,
  settings: Settings,
  value: unknown,
  around: readonly string[],
  index: number,
  joiner: Joiner,
  count: number,
): string {
  const context = writingContext(settings);
  context.pathStack.startAt(around, index);
  try {
    const node = writeRoot(root, value, context);
    return finishCall(context.failures === 0 && joiner.record(node, context, count, root), context) as string;
  } catch (error) {
    throw cycleBehind(error, context) ?? toMapperError(error, context);
  }
}
