import { t } from '@mapwright/annotations';
import { type Context, FAILED, type Planner, propertyFinder } from '@mapwright/core';
import { type Choice, idProperty } from './choice.js';
import { idName } from './type-info.js';

/** A value's node, taken apart. */
export interface Opened {
  /** The id, or `undefined` if there is none. */
  readonly id: string | undefined;
  readonly body: unknown;
  /** The key of the body in its wrapper, if it has one. */
  readonly key?: string | number;
}

export interface Opener {
  open(node: unknown, owner: unknown, context: Context): Opened | typeof FAILED;
  /** Runs `report` at the place where the id stands, or should. */
  atId(node: unknown, owner: unknown, context: Context, report: (node: unknown) => typeof FAILED): typeof FAILED;
}

/** What a node gives as an id. Numbers and booleans count by their text. */
function idOf(node: unknown, { site }: Choice, context: Context): string | undefined | typeof FAILED {
  const { input } = site.layout;
  if (node === FAILED) return FAILED;
  if (node === undefined || input.isNull(node)) return undefined;
  const scalar = input.scalar(node);
  if (typeof scalar === 'string') return input.textual ? scalar.trim() : scalar;
  return scalar === undefined ? context.mismatch('a type id', node, input) : String(scalar);
}

function under<T>(context: Context, enter: () => unknown, then: (found: unknown) => T): T {
  const { depth } = context;
  const result = then(enter());
  context.depth = depth;
  return result;
}

function wrapperArray(choice: Choice): Opener {
  const { input } = choice.site.layout;
  const first = (context: Context) => (): void => context.enter(0);
  return {
    open(node, _owner, context) {
      const items = input.items(node);
      if (!items && choice.fallback) return { id: undefined, body: node };
      if (!items) return context.mismatch('an array of a type id and a value', node, input);
      if (items.length !== 2)
        return context.fail(
          'invalid-value',
          `expected an array of a type id and a value, found ${items.length} items`,
          node,
        );
      const id = under(context, first(context), () => idOf(items[0], choice, context));
      return id === FAILED ? FAILED : { id, body: items[1], key: 1 };
    },
    atId: (node, _owner, context, report) => under(context, first(context), () => report(node)),
  };
}

function wrapperObject(choice: Choice): Opener {
  const { input } = choice.site.layout;
  return {
    open(node, _owner, context) {
      if (!input.isObject(node)) return context.mismatch('an object with a type id as its key', node, input);
      const keys = input.keys(node);
      const [id] = keys;
      if (id === undefined) return { id, body: node };
      if (keys.length === 1) return { id, body: input.find(node, id), key: id };
      return context.fail(
        'invalid-value',
        `expected an object with a type id as its only key, found ${keys.length} keys`,
        node,
      );
    },
    atId: (node, _owner, _context, report) => report(node),
  };
}

function insideProperty(choice: Choice, planner: Planner): Opener {
  const { site, info } = choice;
  const { input } = site.layout;
  const find = propertyFinder(
    idProperty(info, undefined),
    planner.reader(t.string, { ...site, traits: {}, extra: undefined }),
    site,
    planner,
  );
  const inArray = wrapperArray(choice);
  const isWrapped = (node: unknown): boolean => input.kind(node) === 'list';
  return {
    open(node, owner, context) {
      if (isWrapped(node)) return inArray.open(node, owner, context);
      if (!input.isObject(node)) return context.mismatch(`an object with the type id "${idName(info)}"`, node, input);
      const { depth } = context;
      const id = idOf(find(node, context), choice, context);
      context.depth = depth;
      return id === FAILED ? FAILED : { id, body: node };
    },
    atId: (node, owner, context, report) =>
      isWrapped(node)
        ? inArray.atId(node, owner, context, report)
        : under(
            context,
            () => find(node, context),
            (found) => report(found ?? node),
          ),
  };
}

function externalProperty(choice: Choice): Opener {
  /** The id stands beside the value, so its path branches off one key earlier. */
  const beside = <T>(owner: unknown, context: Context, then: (found: unknown) => T): T => {
    const key = context.path.at(-1) as string;
    context.depth--;
    const result = under(context, () => choice.external?.find(owner, context), then);
    context.enter(key);
    return result;
  };
  return {
    open(node, owner, context) {
      const id = beside(owner, context, (found) => idOf(found, choice, context));
      return id === FAILED ? FAILED : { id, body: node };
    },
    atId: (_node, owner, context, report) => beside(owner, context, (found) => report(found ?? owner)),
  };
}

const withoutId: Opener = {
  open: (node) => ({ id: undefined, body: node }),
  atId: (node, _owner, _context, report) => report(node),
};

/** How to find the id, for each of its placements. */
export function openerFor(choice: Choice, planner: Planner): Opener {
  if (choice.placement === 'wrapper-array') return wrapperArray(choice);
  if (choice.placement === 'wrapper-object') return wrapperObject(choice);
  if (choice.placement === 'external-property') return externalProperty(choice);
  return choice.placement === 'none' ? withoutId : insideProperty(choice, planner);
}
