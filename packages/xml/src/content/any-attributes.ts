import {
  type Context,
  FAILED,
  type Layout,
  type Output,
  type RuleFactory,
  type Settings,
  skipping,
} from '@mapwright/core/extension';
import { xmlOptions } from '../options.js';
import type { ContentModel } from '../plan/content-model.js';
import { XSI } from '../plan/names.js';
import { NamespaceScope } from '../plan/namespace-scope.js';
import { attributeKey, mayDeclare, possiblePrefixes } from '../plan/qualified-names.js';
import { nodeAt, ParsedNode } from '../read/node.js';
import { xmlTraits } from '../traits.js';
import { Attributes, isTextNode, type OutputNode, type TextNode, textOf } from '../write/node.js';
import { keyResolver } from './check-node.js';

/**
 * The attributes that no property declares, as an object of their keys. A prefix that one of their values may need comes
 * with them, under `xmlns:prefix`.
 */
export function findFreeAttributes(element: ParsedNode, contentModel: ContentModel): ParsedNode | undefined {
  const entries = new Map<string, ParsedNode>();
  const add = (key: string, value: unknown, { offset }: ParsedNode): void => {
    const entry = new ParsedNode('scalar', key, '', offset);
    entries.set(key, Object.assign(entry, { value, scope: element.scope }));
  };
  for (const attribute of element.attributes) {
    const { name, uri, value } = attribute;
    // One with no namespace at all is a type id that the element's name has implied.
    if (uri === undefined || !contentModel.isFreeAttribute(attribute)) continue;
    add(attributeKey(name, uri), value, attribute);
    const prefixes = possiblePrefixes(String(value), uri !== '' && uri !== XSI);
    if (uri === XSI && name === 'type' && prefixes.length === 0) prefixes.push('');
    for (const prefix of prefixes) {
      const needed = prefix !== 'xml' && element.scope?.uriOf(prefix);
      if (needed) add(prefix ? `xmlns:${prefix}` : 'xmlns', needed, attribute);
    }
  }
  return entries.size === 0 ? undefined : nodeAt(element, 'object', { attributes: [...entries.values()] });
}

type Entries = [key: string, written: OutputNode][];

const declaredPrefix = (key: string): string | undefined => /^xmlns(?::(.+))?$/s.exec(key)?.slice(1).join('');

function toAttributes(entries: Entries, options: NamespaceScope, context: Context): Attributes {
  const scope = new NamespaceScope(options);
  const resolve = keyResolver(scope, context);
  const attributes = new Attributes(scope.declared);
  const isDeclaration = ([key]: Entries[number]): boolean => declaredPrefix(key) !== undefined;
  // A key may have a prefix that a later entry declares.
  for (const [key, written] of [...entries.filter(isDeclaration), ...entries.filter((each) => !isDeclaration(each))]) {
    if (written === null) continue;
    context.enter(key);
    const prefix = declaredPrefix(key);
    if (!isTextNode(written)) {
      context.fail('invalid-value', 'expected a scalar for an attribute, found an object or an array');
    } else if (prefix === undefined) {
      const name = resolve(key);
      if (name !== FAILED) attributes.entries.push([name, written as string | TextNode]);
    } else if (mayDeclare(prefix, textOf(written))) scope.declare(prefix, textOf(written));
    else context.fail('invalid-value', 'expected a namespace that can be declared with this prefix, found another');
    context.depth--;
  }
  return attributes;
}

function attributesOutput(layout: Layout, settings: Settings): Output<unknown, Entries, string> {
  const options = new NamespaceScope(undefined, new Map(Object.entries(xmlOptions(settings).namespaces ?? {})));
  return {
    ...layout.output(settings),
    slot: (name) => name,
    open: () => [],
    add(entries, key, written) {
      entries.push([key, written as OutputNode]);
      return entries;
    },
    close: (entries, context) => toAttributes(entries, options, context),
  };
}

const layouts = new WeakMap<Layout, Layout>();

/** `@XmlAnyAttribute`: the map's own rule writes it, into an output whose keys are the names of attributes. */
export const anyAttributes: RuleFactory = {
  writer(type, site, planner) {
    const { layout, traits } = site;
    if (xmlTraits(traits)['xml.form']?.kind !== 'attributes' || !['map', 'record'].includes(type.kind))
      return undefined;
    if (!layouts.has(layout))
      layouts.set(layout, { ...layout, output: (settings) => attributesOutput(layout, settings) });
    return planner.writer(type, { ...skipping(site, anyAttributes), layout: layouts.get(layout) as Layout });
  },
};
