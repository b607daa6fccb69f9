import type { Context, Reader, Settings } from '@mapwright/core/extension';
import { caseFolder } from '../plan/class-names.js';
import { localName, XSI } from '../plan/names.js';
import { givenRootName } from '../plan/options.js';
import type { ParsedNode } from '../read/node.js';
import { memberNamesOf } from '../streams/record-signs.js';
import { RootNames } from './root.js';

/** Whether the call gives the root this name: by `rootName`, or by the `at` that a record's path starts with. */
function isRenamed({ name }: ParsedNode, { settings, path }: Context): boolean {
  return [givenRootName(settings), path.at(-2)].some((each) => typeof each === 'string' && localName(each) === name);
}

/**
 * Reads a root that has the own name of none of a union's classes. If decorators name them all, it takes more than
 * having no required property for one to fit, or else an error page would read as an empty value.
 */
export function strayRootReader(union: Reader, options: readonly Reader[], settings: Settings): Reader['read'] {
  const all = new RootNames(union, settings);
  const fold = caseFolder(settings);
  if (!all.isStated) return (node, context, owner) => union.read(node, context, owner);
  const choices = options.map((reader) => ({
    reader,
    names: new RootNames(reader, settings),
    members: new Set([...memberNamesOf(reader)].map((name) => fold(localName(name)))),
  }));

  const fitting = (root: ParsedNode, context: Context): Reader | undefined => {
    const named = choices.filter(({ names }) => names.has(root));
    if (named.length > 0) return named.length === 1 ? named[0]?.reader : union;
    const held = [...root.attributes.filter(({ uri }) => uri !== XSI), ...root.children];
    // What it holds shows the class of a document that omits its namespace, or was written under `rootName`.
    const shaped = choices.filter(({ names, members }) => {
      const known = held.filter(({ name }) => members.has(fold(name))).length;
      const isNamesake = names.has({ name: root.name, uri: undefined });
      return known > 0 && (isNamesake || (known === held.length && names.hasNamespace(root.uri)));
    });
    if (shaped.length === 1) return shaped[0]?.reader;
    return isRenamed(root, context) ? union : undefined;
  };

  return (node, context, owner) => {
    const reader = fitting(node as ParsedNode, context);
    return reader
      ? reader.read(node, context, owner)
      : context.fail('no-match', all.mismatch(node as ParsedNode), node);
  };
}
