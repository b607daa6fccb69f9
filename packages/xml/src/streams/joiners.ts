import { indentOf, type Joiner, type Settings, type Writer } from '@mapwright/core/extension';
import { givenRootName } from '../options.js';
import { elementNameOf, statedNameOf } from '../plan/class-names.js';
import { ITEM, type Name } from '../plan/names.js';
import type { OutputNode } from '../write/node.js';
import { classOfOutput } from '../write/print.js';
import { Printer, tagsIn } from '../write/printer.js';
import { prologOf } from '../write/prolog.js';
import { enclose, tagsOf } from '../write/tags.js';
import { routeOf } from './route.js';

/** Names each record's element, and resolves the name once for a run of records of one class. */
function namer(
  settings: Settings,
  given: string | undefined,
  unstated?: string,
): (written: OutputNode, rule: Writer) => Name {
  let last: { readonly type: unknown; readonly name: Name } | undefined;
  return (written, rule) => {
    const { class: type, traits } = classOfOutput(written, rule);
    if (!last || last.type !== type) {
      last = { type, name: elementNameOf(type, traits, settings, given ?? statedNameOf(traits) ?? unstated) };
    }
    return last.name;
  };
}

/** Each record as a document of its own, on a line. */
export function siblingJoiner(settings: Settings): Joiner<OutputNode> {
  const nameOf = namer(settings, givenRootName(settings));
  return {
    record(written, _context, count, { rule }) {
      const text = `${new Printer(settings, '').document(nameOf(written, rule), written)}\n`;
      return count === 0 ? prologOf(settings, text, '\n') + text : text;
    },
    end: () => '',
  };
}

/** The records inside a root, and inside an element for each key of `at` but the last. */
export function rootJoiner(settings: Settings): Joiner<OutputNode> {
  const indent = indentOf(settings);
  const lineAt = (depth: number): string => indent && `\n${indent.repeat(depth)}`;
  const named = (given?: string): Name => elementNameOf(undefined, {}, settings, given);
  const printer = new Printer(settings, indent);
  const { prefixes } = printer;
  const route = routeOf(settings.at);

  const root = named(givenRootName(settings));
  let scope = prefixes.rootScope(root.uri);
  let tags = tagsOf(scope.prefix + root.name, prefixes.declarations(scope));
  // The text before and after the innermost element, which is empty if there are no records.
  let [before, after] = [prologOf(settings, tags.start, lineAt(0)), ''];
  for (const [depth, step] of route.slice(0, -1).entries()) {
    const [name, parent] = [named(step.name), scope];
    before += tags.start + lineAt(depth + 1);
    after = lineAt(depth) + tags.end + after;
    scope = prefixes.enter(parent, name.uri);
    tags = tagsIn(name, scope, parent);
  }

  const nameOf = namer(settings, route.at(-1)?.name, ITEM);
  const line = lineAt(route.length);
  return {
    record(written, _context, count, { rule }) {
      const text = printer.record(nameOf(written, rule), written, scope, line);
      return count === 0 ? before + tags.start + text : text;
    },
    end: (count) => (count === 0 ? before + enclose(tags, '', '', '') : lineAt(route.length - 1) + tags.end) + after,
  };
}
