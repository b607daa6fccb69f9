import type { Context, Reader, Settings } from '@mapwright/core';
import { caseFolder } from '../plan/class-names.js';
import { localName, XSI } from '../plan/names.js';
import { givenRootName } from '../plan/options.js';
import type { XmlNode } from '../read/node.js';
import { memberNamesOf } from '../streams/record-signs.js';
import { RootNames } from './root.js';

/** Whether the call gives the root this name: by `rootName`, or by the `at` that a record's path starts with. */
function isRenamed({ name }: XmlNode, { settings, path }: Context): boolean {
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

  const fitting = (root: XmlNode, context: Context): Reader | undefined => {
    const named = choices.filter(({ names }) => names.has(root));
    if (named.length > 0) return named.length === 1 ? named[0]?.reader : union;
    // A document that was written under `rootName` shows its class by what it holds.
    const held = [...root.attributes.filter(({ uri }) => uri !== XSI), ...root.children];
    const shaped = choices.filter(
      ({ names, members }) =>
        held.length > 0 && names.hasNamespace(root.uri) && held.every(({ name }) => members.has(fold(name))),
    );
    if (shaped.length === 1) return shaped[0]?.reader;
    return isRenamed(root, context) ? union : undefined;
  };

  return (node, context, owner) => {
    const reader = fitting(node as XmlNode, context);
    return reader ? reader.read(node, context, owner) : context.fail('no-match', all.mismatch(node as XmlNode), node);
  };
}
