import type { Context } from '../context/context.js';
import type { Input, Output } from '../contract/format.js';
import type { Settings } from '../contract/options.js';
import { FAILED, type Rule, type Writer } from '../contract/rule.js';
import { DefinitionError } from '../errors/errors.js';
import { pointerKeys } from '../errors/issue.js';
import { contentClass } from '../model/types.js';
import { keyFinder } from '../rules/objects/finders.js';
import type { PlannedRoot } from './roots.js';

/** The key that holds the value, if `wrapRoot` asks for one. */
export function rootName({ type, format, planner }: PlannedRoot<Rule>, { wrapRoot }: Settings): string | undefined {
  if (!wrapRoot || format?.namedRoot) return undefined;
  const held = contentClass(type);
  const name = typeof wrapRoot === 'string' ? wrapRoot : held && (planner.traitsOf(held).rootName ?? held.name);
  if (!name) {
    throw new DefinitionError([
      "wrapRoot: true takes its key from a class; for this type, give the key, as in wrapRoot: 'data'",
    ]);
  }
  return name;
}

export function unwrapRoot(node: unknown, name: string, input: Input, context: Context): unknown {
  if (!input.isObject(node)) return context.mismatch(`an object with the root name "${name}"`, node, input);
  const child = keyFinder([name], undefined, input, context.settings.caseInsensitive)(node, context);
  if (child === undefined) {
    return context.fail(
      'missing',
      'the root name is missing',
      node,
      'without wrapRoot, the value is read as it stands',
    );
  }
  const { path } = context;
  const other = input.keys(node).find((key) => key !== path.at(-1));
  return other === undefined
    ? child
    : context.pathStack.at([...path.slice(0, -1), other], () =>
        context.fail('unknown-property', 'expected nothing beside the root name', node),
      );
}

export function wrapRoot(writer: Writer, value: unknown, name: string, output: Output, context: Context): unknown {
  const node = context.write(writer, value, name);
  return node === FAILED || node === undefined
    ? node
    : output.close(output.add(output.open(), output.slot(name), node, context), context);
}

/** Enters the path of the `at` option, and returns what is there, if anything. */
export function descend(root: unknown, pointer: string, input: Input, context: Context): unknown {
  return pointerKeys(pointer).reduce((node, key) => {
    const isList = node !== undefined && input.kind(node) === 'list' && /^(0|[1-9]\d*)$/.test(key);
    context.enter(isList ? Number(key) : key);
    if (isList) return input.items(node)?.[Number(key)];
    // A key is asked for by name, which finds it behind the getter of an ORM's document too.
    const declares = input.textual ? undefined : (name: string) => name === key;
    return node !== undefined && input.isObject(node, declares) ? input.find(node, key) : undefined;
  }, root);
}
