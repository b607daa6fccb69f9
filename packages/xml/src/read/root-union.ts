import type { Context, Reader, Settings } from '@mapwright/core/extension';
import { givenRootName } from '../options.js';
import { caseFolder } from '../plan/class-names.js';
import { localName, XSI } from '../plan/names.js';
import { memberNamesOf } from '../streams/record-detector.js';
import type { ParsedNode } from './node.js';
import { RootNames } from './root-names.js';

/** Whether the call gives the root this name: by `rootName`, or by the `at` that a record's path starts with. */
function isRenamed({ name }: ParsedNode, { settings, path }: Context): boolean {
  return [givenRootName(settings), path.at(-2)].some((each) => typeof each === 'string' && localName(each) === name);
}

/**
 * Reads a union whose classes all differ in name from the root element. If decorators name them all, the root must also
 * have some of a class's members. Otherwise an error page would read as a class with no required properties.
 */
export function unnamedRootReader(union: Reader, options: readonly Reader[], settings: Settings): Reader['read'] {
  const all = new RootNames(union, settings);
  const fold = caseFolder(settings);
  if (!all.isStated) return (node, context, owner) => union.read(node, context, owner);
  const candidates = options.map((reader) => ({
    reader,
    names: new RootNames(reader, settings),
    members: new Set([...memberNamesOf(reader)].map((name) => fold(localName(name)))),
  }));

  const readerFor = (root: ParsedNode, context: Context): Reader | undefined => {
    const named = candidates.filter(({ names }) => names.has(root));
    if (named.length > 0) return named.length === 1 ? named[0]?.reader : union;
    const held = [...root.attributes.filter(({ uri }) => uri !== XSI), ...root.children];
    // The root's attributes and children identify the class if the document omits its namespace, or was written under
    // `rootName`.
    const shaped = candidates.filter(({ names, members }) => {
      const known = held.filter(({ name }) => members.has(fold(name))).length;
      const isNamesake = names.has({ name: root.name, uri: undefined });
      return known > 0 && (isNamesake || (known === held.length && names.hasNamespace(root.uri)));
    });
    if (shaped.length === 1) return shaped[0]?.reader;
    return isRenamed(root, context) ? union : undefined;
  };

  return (node, context, owner) => {
    const reader = readerFor(node as ParsedNode, context);
    return reader
      ? reader.read(node, context, owner)
      : context.fail('no-match', all.mismatch(node as ParsedNode), node);
  };
}
