import { t } from '@mapwright/annotations';
import { type Context, FAILED, type Planner } from '@mapwright/core/extension';
import { idFinder, idProperty } from '../plan/id-property.js';
import { type Id, parseId } from '../plan/ids.js';
import { isIdProperty, type PolymorphicType } from '../plan/polymorphic-type.js';
import { traitOf } from '../traits.js';
import { idName } from '../type-info.js';

/** A value's node, split into its type id and its body. */
export interface IdAndBody {
  /** The id in the kind that it has in the input, or `undefined` if there is none. */
  readonly id: Id | undefined;
  readonly body: unknown;
  /** The key of the body in its wrapper, if it has one. */
  readonly key?: string | number;
}

export interface IdExtractor {
  extract(node: unknown, owner: unknown, context: Context): IdAndBody | typeof FAILED;
  /** Runs `report` at the place where the id stands, or should. */
  atId<T>(node: unknown, owner: unknown, context: Context, report: (node: unknown) => T): T;
}

/** Runs `read` at the path of a wrapper's body. */
export function inWrapper(key: string | number, context: Context, read: () => unknown): unknown {
  context.open();
  context.enter(key);
  const value = typeof key === 'string' ? context.through(key, read) : read();
  context.depth--;
  return value;
}

/** What a node gives as an id. */
type IdReader = (node: unknown, context: Context) => Id | undefined | typeof FAILED;

/** Runs `use` on the id's node, at the id's path. */
type IdVisitor = <T>(node: unknown, owner: unknown, context: Context, use: (id: unknown, context: Context) => T) => T;

function idReader({ site: { layout, label } }: PolymorphicType, planner: Planner): IdReader {
  const { input } = layout;
  const placeholderReader = planner.settings.placeholders && planner.reader(t.string, { layout, label, traits: {} });
  const integers = planner.reader(t.bigint, { layout, label, traits: {} });
  return (node, context) => {
    if (node === FAILED) return FAILED;
    if (node === undefined || input.isNull(node)) return undefined;
    const scalar = input.scalar(node);
    if (scalar === undefined) return context.mismatch('a type id', node, input);
    const filled = placeholderReader && typeof scalar === 'string' ? placeholderReader.read(node, context) : scalar;
    if (filled === FAILED) return FAILED;
    // A double may have lost some of a long integer's digits.
    const long = Number.isInteger(scalar) && !Number.isSafeInteger(scalar);
    const exact = long ? context.attempt(1, () => integers.read(node, context)).value : FAILED;
    const text = String(exact === FAILED ? filled : exact);
    if (typeof scalar !== 'string') return parseId(text) ?? text;
    return input.textual ? text.trim() : text;
  };
}

/** For an id that stands apart from the body, which is the whole node. */
function extractorFrom(visit: IdVisitor, readId: IdReader): IdExtractor {
  return {
    extract(node, owner, context) {
      const id = visit(node, owner, context, readId);
      return id === FAILED ? FAILED : { id, body: node };
    },
    atId: (node, owner, context, report) => visit(node, owner, context, (found) => report(found ?? node)),
  };
}

function wrapperArray({ site, fallback }: PolymorphicType, readId: IdReader): IdExtractor {
  const { input } = site.layout;
  const expected = 'an array of a type id and a value';
  const atFirst = <T>(context: Context, run: () => T): T => {
    context.enter(0);
    const result = run();
    context.depth--;
    return result;
  };
  return {
    extract(node, _owner, context) {
      const items = input.items(node);
      const isPair = items?.length === 2;
      if (fallback && !(isPair && input.scalar(items[0]) !== undefined)) return { id: undefined, body: node };
      if (!items) return context.mismatch(expected, node, input);
      if (!isPair) return context.fail('invalid-value', `expected ${expected}, found one of ${items.length}`, node);
      const id = atFirst(context, () => readId(items[0], context));
      return id === FAILED ? FAILED : { id, body: items[1], key: 1 };
    },
    atId: (node, _owner, context, report) => atFirst(context, () => report(input.items(node)?.[0] ?? node)),
  };
}

function wrapperObject({ site }: PolymorphicType): IdExtractor {
  const { input } = site.layout;
  const expected = 'an object with a type id as its only key';
  return {
    extract(node, _owner, context) {
      if (!input.isObject(node)) return context.mismatch(expected, node, input);
      const keys = input.keys(node);
      const [id] = keys;
      if (id === undefined) return { id, body: node };
      if (keys.length === 1) return { id, body: input.find(node, id), key: id };
      return context.fail('invalid-value', `expected ${expected}, found ${keys.length} keys`, node);
    },
    atId: (node, _owner, _context, report) => report(node),
  };
}

/** `wraps` says whether some variant cannot hold the id as a property, and so comes in a wrapper array. */
function insideProperty(polymorphic: PolymorphicType, wraps: boolean, readId: IdReader, planner: Planner): IdExtractor {
  const { site, info, fallback } = polymorphic;
  const { input } = site.layout;
  const find = idFinder(idProperty(info), site, planner);
  const inArray = wrapperArray(polymorphic, readId);
  const inObject = extractorFrom((node, _owner, context, use) => {
    const { depth } = context;
    const result = use(find(node, context), context);
    context.depth = depth;
    return result;
  }, readId);
  const isWrapped = (node: unknown): boolean => wraps && input.kind(node) === 'list';
  return {
    extract(node, owner, context) {
      if (isWrapped(node)) return inArray.extract(node, owner, context);
      if (input.isObject(node)) return inObject.extract(node, owner, context);
      if (fallback) return { id: undefined, body: node };
      return context.mismatch(`an object with the type id "${idName(info)}"`, node, input);
    },
    atId: (node, owner, context, report) => (isWrapped(node) ? inArray : inObject).atId(node, owner, context, report),
  };
}

function externalProperty({ site }: PolymorphicType, readId: IdReader): IdExtractor {
  const external = traitOf(site.traits, 'polymorphism.external');
  // The id stands beside the value, so its path branches off one key earlier.
  return extractorFrom((_node, owner, context, use) => {
    const key = context.path.at(-1) as string;
    const depth = --context.depth;
    const result = use(external?.find(owner, context), context);
    context.depth = depth;
    context.enter(key);
    return result;
  }, readId);
}

const withoutId: IdExtractor = {
  extract: (node) => ({ id: undefined, body: node }),
  atId: (node, _owner, _context, report) => report(node),
};

/** How to find the id, for each of its placements. */
export function idExtractorFor(polymorphic: PolymorphicType, wraps: boolean, planner: Planner): IdExtractor {
  const { inclusion } = polymorphic;
  const readId = idReader(polymorphic, planner);
  if (isIdProperty(inclusion)) return insideProperty(polymorphic, wraps, readId, planner);
  if (inclusion === 'wrapper-array') return wrapperArray(polymorphic, readId);
  if (inclusion === 'wrapper-object') return wrapperObject(polymorphic);
  return inclusion === 'external-property' ? externalProperty(polymorphic, readId) : withoutId;
}
