import type { TypeLike } from '@mapwright/annotations';
import { Context } from '../contract/context.js';
import type { Document, Format, Layout, Root } from '../contract/format.js';
import { FAILED, type Reader } from '../contract/rule.js';
import { MapperError } from '../errors/errors.js';
import { isLeaf } from '../formats/tree/tree-input.js';
import { classOf } from '../model/classes.js';
import { admits, resolveType, UNDECLARED } from '../model/types.js';
import { typeOfValue } from '../plan/subject.js';
import { misfit } from '../rules/misfit.js';
import { complete, explain } from './completion.js';
import type { Configuration } from './configuration.js';
import { descend, rootName, unwrapRoot, wrapRoot } from './framing.js';

const isFormat = (layout: Layout, { format }: Configuration): layout is Format => layout === format;

/** A value's class, if it has one that can stand as a type. */
export function ownType(value: unknown): TypeLike {
  const type =
    typeof value === 'object' && value !== null && !Array.isArray(value) && !isLeaf(value) ? classOf(value) : undefined;
  return type && !(value instanceof Map || value instanceof Set) && resolveType(type).kind === 'class'
    ? type
    : UNDECLARED;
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
  target?: object,
): unknown {
  const { settings } = configuration;
  const { input } = layout;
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
  if (updated === FAILED || context.queue || updated === target) return updated === FAILED ? FAILED : target;
  return context.fail(
    'immutable',
    'the input cannot be read into the target in place',
    node,
    'readValue makes a new value',
  );
}

/** Reads one document: `input` in the mapper's format, or plain values in another layout. With `target`, it updates. */
export function read(
  configuration: Configuration,
  layout: Layout,
  input: unknown,
  type: TypeLike,
  target?: object,
): unknown {
  const root = configuration.plans.in(layout).reader(type);
  return bind(configuration, layout, root, type, target, input, undefined);
}

/** The same for a document that is parsed already, if one is given. */
export function bind(
  configuration: Configuration,
  layout: Layout,
  root: Root<Reader>,
  type: TypeLike,
  target: object | undefined,
  input: unknown,
  parsed: Document | undefined,
): unknown {
  const { settings } = configuration;
  const context = new Context(settings);
  try {
    const { root: node, source } =
      parsed ??
      (isFormat(layout, configuration) ? layout.parse(input, settings, root) : { root: input, source: undefined });
    context.source = source;
    context.unchecked = source?.deep === true;
    if (settings.at || settings.wrapRoot) context.skip();
    context.textual = layout.input.textual;
    return complete(readRoot(node, type, root.rule, layout, configuration, context, target), context, source);
  } catch (error) {
    throw explain(error, context);
  }
}

/** Writes one document: as text in the mapper's format, or as plain values in another layout. */
export function write(
  configuration: Configuration,
  layout: Layout,
  value: unknown,
  declared: TypeLike | undefined,
): unknown {
  const { settings, plans } = configuration;
  const type = declared ?? ownType(value);
  const root = plans.in(layout).writer(type);
  const context = new Context(settings);
  try {
    let node: unknown;
    if (value !== undefined) {
      node = wraps(layout, configuration)
        ? wrapRoot(root.rule, value, rootName(type, settings, plans.planner), plans.planner.output(layout), context)
        : root.rule.write(value, context);
    }
    const asText = isFormat(layout, configuration);
    if (node === undefined && (asText || value !== undefined)) misfit(context, 'a value to write', value);
    return complete(asText && context.failures === 0 ? layout.print(node, context, root) : node, context);
  } catch (error) {
    throw explain(error, context);
  }
}

export function update(
  configuration: Configuration,
  target: unknown,
  input: unknown,
  declared: TypeLike | undefined,
): unknown {
  if (typeof target !== 'object' || target === null) throw new MapperError('updateValue needs an object as its target');
  return read(configuration, configuration.format, input, declared ?? typeOfValue(target), target);
}
