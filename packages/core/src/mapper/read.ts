import { Context } from '../context/context.js';
import { defer, Stage } from '../context/deferred-tasks.js';
import type { Document } from '../contract/format.js';
import type { Settings } from '../contract/options.js';
import { FAILED, type Reader } from '../contract/rule.js';
import type { Piece } from '../contract/streams.js';
import { readInto } from '../drivers/read-loop.js';
import { admits } from '../model/types.js';
import { finishCall, toMapperError } from './finish-call.js';
import { descend, rootName, unwrapRoot } from './root-path.js';
import type { PlannedRoot } from './roots.js';

/** The object that a call reads into, and the caller's own check of the result. */
export interface Update {
  readonly target: unknown;
  readonly check?: (target: unknown) => void;
  /** Whether another value may take the target's place, as a merge patch has it for plain data. */
  readonly replaces?: boolean;
}

/** The node that `at` and `wrapRoot` lead to. */
function findStart(root: PlannedRoot<Reader>, document: unknown, context: Context): unknown {
  const { settings } = context;
  const { input } = root.layout;
  const name = rootName(root, settings);
  const node = settings.at ? descend(document, settings.at, input, context) : document;
  return node === undefined || name === undefined ? node : unwrapRoot(node, name, input, context);
}

function updateRoot(
  { rule }: PlannedRoot<Reader>,
  node: unknown,
  context: Context,
  { target, check, replaces }: Update,
): unknown {
  context.modes.updating = true;
  const updated = replaces ? readInto(rule, target, node, context) : rule.update?.(target as object, node, context);
  if (updated === FAILED) return FAILED;
  // `only` skips a patch that has nothing of what it selects.
  const result = replaces && updated !== undefined ? updated : target;
  if (check) {
    defer(context, Stage.last, () =>
      context.whenReady([result], ([ready]) => context.guard('the check', node, () => check(ready))),
    );
  }
  if (replaces || updated === result || context.references) return result;
  return context.fail(
    'immutable',
    'the input cannot be read into the target in place',
    node,
    'readValue makes a new value',
  );
}

function readRoot(root: PlannedRoot<Reader>, document: unknown, context: Context, update?: Update): unknown {
  const { at, wrapRoot } = context.settings;
  const node = at || wrapRoot ? findStart(root, document, context) : document;
  if (node === FAILED) return FAILED;
  if (node !== undefined) return update ? updateRoot(root, node, context, update) : root.rule.read(node, context);
  if (admits(root.type, 'optional')) return update?.target;
  return at
    ? context.fail('missing', 'the input has nothing there', document, 't.optional(…) would allow that')
    : context.fail('missing', 'expected a value, found undefined');
}

function bind(root: PlannedRoot<Reader>, document: Document, context: Context, update?: Update): unknown {
  const { source } = document;
  context.modes.source = source;
  context.modes.textual = root.layout.input.textual;
  return finishCall(readRoot(root, document.root, context, update), context, source);
}

/** Reads one document: `input` in the mapper's format, or plain values in another layout. */
export function read(root: PlannedRoot<Reader>, settings: Settings, input: unknown, update?: Update): unknown {
  const context = new Context(settings);
  try {
    return bind(root, root.format ? root.format.parse(input, settings, root) : { root: input }, context, update);
  } catch (error) {
    throw toMapperError(error, context);
  }
}

/** Reads one record of a stream, which stands at `index` under the keys `around`. */
export function readRecord(
  root: PlannedRoot<Reader>,
  settings: Settings,
  piece: Piece,
  around: readonly string[],
  index: number,
): unknown {
  const context = new Context(settings);
  context.pathStack.startAt(around, index);
  try {
    return bind(root, piece.parse(context.depth), context);
  } catch (error) {
    throw toMapperError(error, context);
  }
}
