import type { TypeLike } from '@mapwright/annotations';
import { Context, Stage } from '../contract/context.js';
import type { Document, Format, Layout } from '../contract/format.js';
import { FAILED, type Reader, type Writer } from '../contract/rule.js';
import type { Joiner, Piece } from '../contract/streams.js';
import { MapperError } from '../errors/errors.js';
import { isLeaf } from '../formats/tree/tree-input.js';
import { isMap, isSet } from '../model/built-ins.js';
import { classOf } from '../model/classes.js';
import { admits, resolveType, UNDECLARED } from '../model/types.js';
import { typeOfValue } from '../plan/subject.js';
import { misfit } from '../rules/misfit.js';
import { complete, explain } from './completion.js';
import type { Configuration } from './configuration.js';
import { descend, rootName, unwrapRoot, wrapRoot } from './framing.js';

/** The object that a call reads into, and the caller's own check of the result. */
export interface Update {
  readonly target: object;
  readonly check?: (target: object) => void;
}

const isFormat = (layout: Layout, { format }: Configuration): layout is Format => layout === format;

/** A value's class, if it has one that can stand as a type. */
export function ownType(value: unknown): TypeLike {
  const type =
    typeof value === 'object' && value !== null && !Array.isArray(value) && !isLeaf(value) ? classOf(value) : undefined;
  return type && !(isMap(value) || isSet(value)) && resolveType(type).kind === 'class' ? type : UNDECLARED;
}

function wraps(layout: Layout, configuration: Configuration): boolean {
  return Boolean(configuration.settings.wrapRoot) && !(layout as Format).namedRoot;
}

function readRoot(
  root: unknown,
  type: TypeLike,
  rule: Reader,
  layout: Layout,
  configuration: Configuration,
  context: Context,
  update?: Update,
): unknown {
  const { settings } = configuration;
  const { input } = layout;
  const target = update?.target;
  let node = settings.at ? descend(root, settings.at, input, context) : root;
  if (node !== undefined && wraps(layout, configuration))
    node = unwrapRoot(node, rootName(type, settings, configuration.plans.planner), input, context);
  if (node === FAILED) return FAILED;
  if (node !== undefined && !target) return rule.read(node, context);
  if (node === undefined) {
    if (admits(type, 'optional')) return target;
    return settings.at
      ? context.fail('missing', 'the input has nothing there', root, 't.optional(…) would allow that')
      : context.fail('missing', 'expected a value, found undefined');
  }
  context.updating = true;
  const updated = rule.update?.(target as object, node, context);
  const check = update?.check;
  if (check) context.defer(Stage.last, () => context.guard('the check', root, () => check(target as object)));
  if (updated === FAILED || context.queue || updated === target) return updated === FAILED ? FAILED : target;
  return context.fail(
    'immutable',
    'the input cannot be read into the target in place',
    node,
    'readValue makes a new value',
  );
}

function bind(
  { root, source }: Document,
  type: TypeLike,
  rule: Reader,
  layout: Layout,
  configuration: Configuration,
  context: Context,
  update?: Update,
): unknown {
  context.source = source;
  context.textual = layout.input.textual;
  context.unchecked = source?.deep === true;
  if (context.settings.at || context.settings.wrapRoot) context.skip();
  return complete(readRoot(root, type, rule, layout, configuration, context, update), context, source);
}

/** Reads one document: `input` in the mapper's format, or plain values in another layout.  */
export function read(
  configuration: Configuration,
  layout: Layout,
  input: unknown,
  type: TypeLike,
  update?: Update,
): unknown {
  const root = configuration.plans.in(layout).reader(type);
  const context = new Context(configuration.settings);
  try {
    const document = isFormat(layout, configuration) ? layout.parse(input, context.settings, root) : { root: input };
    return bind(document, type, root.rule, layout, configuration, context, update);
  } catch (error) {
    throw explain(error, context);
  }
}

/** Reads one record of a stream, which stands at `path`. */
export function readRecord(
  configuration: Configuration,
  piece: Piece,
  type: TypeLike,
  path: (string | number)[],
): unknown {
  const { rule } = configuration.plans.main.reader(type);
  const context = new Context(configuration.settings);
  context.startAt(path);
  try {
    return bind(piece.parse(path.length), type, rule, configuration.format, configuration, context);
  } catch (error) {
    throw explain(error, context);
  }
}

function writeRoot(
  value: unknown,
  type: TypeLike,
  rule: Writer,
  layout: Layout,
  configuration: Configuration,
  context: Context,
): unknown {
  if (value === undefined)
    return isFormat(layout, configuration) ? misfit(context, 'a value to write', value) : undefined;
  const { planner } = configuration.plans;
  const node = wraps(layout, configuration)
    ? wrapRoot(rule, value, rootName(type, context.settings, planner), planner.output(layout), context)
    : rule.write(value, context);
  return node === undefined ? misfit(context, 'a value to write', value) : node;
}

/** Writes one document: as text in the mapper's format, or as plain values in another layout. */
export function write(
  configuration: Configuration,
  layout: Layout,
  value: unknown,
  declared: TypeLike | undefined,
): unknown {
  const type = declared ?? ownType(value);
  const root = configuration.plans.in(layout).writer(type);
  const context = new Context(configuration.settings);
  try {
    const node = writeRoot(value, type, root.rule, layout, configuration, context);
    return complete(
      isFormat(layout, configuration) && context.failures === 0 ? layout.print(node, context, root) : node,
      context,
    );
  } catch (error) {
    throw explain(error, context);
  }
}

/** Writes the record of a stream that stands at `path`, after `count` others. */
export function writeRecord(
  configuration: Configuration,
  value: unknown,
  type: TypeLike,
  path: (string | number)[],
  joiner: Joiner,
  count: number,
): string {
  const root = configuration.plans.main.writer(type);
  const context = new Context(configuration.settings);
  context.startAt(path);
  try {
    const node = writeRoot(value, type, root.rule, configuration.format, configuration, context);
    return complete(context.failures === 0 && joiner.record(node, context, count, root), context) as string;
  } catch (error) {
    throw explain(error, context);
  }
}

export function update(
  configuration: Configuration,
  given: Update,
  input: unknown,
  declared: TypeLike | undefined,
): unknown {
  const { target } = given;
  if (typeof target !== 'object' || target === null) throw new MapperError('updateValue needs an object as its target');
  return read(configuration, configuration.format, input, declared ?? typeOfValue(target), given);
}
