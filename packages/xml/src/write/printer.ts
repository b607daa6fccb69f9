// Prints the tree of output nodes from the root down. Prefixes are generated as they are needed, so the root's start
// tag is completed last. If a QName in no namespace turns up under a default namespace, the document is printed again
// with a prefix on every name.

import type { Settings } from '@mapwright/core/extension';
import { xmlOptions } from '../options.js';
import { isBlank } from '../plan/characters.js';
import { DEFAULT_ROOT_NAME } from '../plan/class-names.js';
import { ITEM, isName, type Name, XSI } from '../plan/names.js';
import { type ByType, MAP_ENTRY, type XmlPlacement } from '../plan/placement.js';
import { xmlTraits } from '../traits.js';
import { asCData, escapeAttribute, escapeText } from './escaping.js';
import {
  type Attributes,
  entriesOf,
  Fragment,
  isTextNode,
  ListNode,
  ObjectNode,
  type OutputNode,
  QNameText,
  type Slot,
  TextNode,
  textOf,
  WholeElement,
} from './node.js';
import { defaultDeclaration, Prefixes, type Scope } from './prefixes.js';
import { enclose, type Tags, tagsOf } from './tags.js';
import { printAttributes, printRoot, printWildcard, renamed } from './wildcards.js';

function printText(written: string | TextNode, cdata: boolean): string {
  if (typeof written === 'string') return cdata ? `<![CDATA[${written}]]>` : written;
  return cdata || written.cdata ? asCData(written.value) : escapeText(written.value);
}

/** Whether the only item of a list would not be taken for the whole list, were it written under the list's name. */
function isUnambiguousItem(item: OutputNode): boolean {
  if (item instanceof WholeElement || item instanceof Fragment) return true;
  if (!(item instanceof ObjectNode)) return isTextNode(item) && !isBlank(textOf(item));
  return entriesOf(item).some(
    ([{ name, placement }, written]) =>
      placement.form === 'attribute' ||
      (name !== ITEM &&
        !placement.byType &&
        (placement.form === 'text' ? isUnambiguousItem(written) : !(written instanceof ListNode))),
  );
}

/** Whether an object that has no class reads back the same if its keys stand among its owner's elements. */
function canSpread(object: ObjectNode, { item, count }: XmlPlacement, { classes, isKey }: ByType): boolean {
  const entries = entriesOf(object);
  const isOneElement = entries.length === 1 && !(entries[0]?.[1] instanceof ListNode);
  const isFree = ([{ name, placement }]: [Slot, OutputNode]): boolean =>
    placement.form === 'element' && name !== item.name && !classes.namespacesOf(name) && isKey(name);
  return (count === 'list' ? isOneElement : entries.length > 0) && entries.every(isFree);
}

const BATCH = 64;
const CDATA_ITEM: XmlPlacement = { ...MAP_ENTRY, cdata: true };

/** The tags of an element in `scope`, under one in `parent`. */
export function tagsIn({ name, tags }: Name & { readonly tags?: Tags }, scope: Scope, parent: Scope): Tags {
  if (scope.defaultUri !== parent.defaultUri) return tagsOf(scope.prefix + name, defaultDeclaration(scope.defaultUri));
  return (scope.prefix === '' && tags) || tagsOf(scope.prefix + name);
}

/** Turns output nodes into the text of one document. In its methods, `line` starts an element's line, or is empty. */
export class Printer {
  readonly prefixes: Prefixes;
  private readonly wrapLists: boolean;
  private nil: string | undefined = undefined;

  constructor(
    settings: Settings,
    private readonly indent: string,
  ) {
    const { namespaces, wrapLists = false } = xmlOptions(settings);
    this.prefixes = new Prefixes(namespaces);
    this.wrapLists = wrapLists;
  }

  document({ name, uri }: Name, written: OutputNode): string {
    const { prefixes } = this;
    const { avoidsDefault } = prefixes;
    if (written instanceof WholeElement)
      return printRoot(written.node, name === DEFAULT_ROOT_NAME ? undefined : { name, uri }, prefixes);
    const scope = prefixes.rootScope(uri);
    // The declarations that go into the start tag are known only once all else is printed.
    const { open, end } = tagsOf(scope.prefix + name);
    const rest = this.withTags({ open: '', start: '>', end }, written, MAP_ENTRY, scope, this.indent && '\n');
    if (prefixes.avoidsDefault !== avoidsDefault) return this.document({ name, uri }, written);
    return open + prefixes.declarations(scope) + rest;
  }

  /** An element of a stream. The root's start tag has gone out, so it declares what more prefixes it needs. */
  record(name: Name, written: OutputNode, parent: Scope, line: string): string {
    const { prefixes } = this;
    const { avoidsDefault } = prefixes;
    if (written instanceof WholeElement)
      return this.wholeElement(written, name.name === ITEM ? MAP_ENTRY.item : name, MAP_ENTRY, parent, line);
    const scope = prefixes.enter(parent, name.uri);
    const { open, end } = tagsIn(name, scope, parent);
    this.nil = undefined;
    const rest = this.withTags({ open: '', start: '>', end }, written, MAP_ENTRY, scope, line);
    if (prefixes.avoidsDefault !== avoidsDefault) return this.record(name, written, parent, line);
    prefixes.avoidsDefault = false;
    return line + open + prefixes.takeGenerated() + rest;
  }

  private element(name: Name, written: OutputNode, at: XmlPlacement, parent: Scope, line: string): string {
    if (written instanceof WholeElement) return this.wholeElement(written, name, at, parent, line);
    const scope = this.prefixes.enter(parent, name.uri);
    return line + this.withTags(tagsIn(name, scope, parent), written, at, scope, line);
  }

  /** An `XmlNode`. A property or a key names it, and only where none does is it under its own name. */
  private wholeElement({ node }: WholeElement, name: Name, at: XmlPlacement, parent: Scope, line: string): string {
    const isNamed = !at.byType && name !== MAP_ENTRY.item && !(at.wrapped && !at.isItem);
    // A map's entry is read from any namespace, and a property from its parent's or from none.
    const isFound = at === MAP_ENTRY || node.namespace === '';
    const named = isNamed
      ? renamed(node, { name: name.name, uri: name.uri ?? (isFound ? undefined : parent.uri) })
      : node;
    const text = printWildcard([named], at, parent, this.prefixes);
    return text && line + text;
  }

  private text(written: string | TextNode, cdata: boolean, scope: Scope): string {
    const isSpelled = typeof written === 'string' || !(written instanceof QNameText);
    return printText(isSpelled ? written : new TextNode(this.prefixes.format(written, scope), false), cdata);
  }

  private attribute(
    { name, uri, placement }: Slot,
    given: string | TextNode,
    { wire }: ObjectNode,
    scope: Scope,
  ): string {
    const prefix = uri ? this.prefixes.forAttribute(uri) : '';
    // A type id with no prefix is in the namespace of its class.
    const typeUri = placement.typeId && uri === XSI && wire && xmlTraits(wire.traits)['xml.namespace'];
    const written = typeUri && isName(textOf(given)) ? new QNameText([{ name: textOf(given), uri: typeUri }]) : given;
    if (typeof written === 'string') return ` ${prefix}${name}="${written}"`;
    return ` ${prefix}${name}="${escapeAttribute(written instanceof QNameText ? this.prefixes.format(written, scope) : written.value)}"`;
  }

  private withTags(tags: Tags, written: OutputNode, at: XmlPlacement, scope: Scope, line: string): string {
    if (isTextNode(written)) return enclose(tags, '', this.text(written, at.cdata, scope), '');
    if (written instanceof ObjectNode) return this.object(tags, written, at, scope, written.hasText ? '' : line);
    if (written === null) {
      this.nil ??= ` ${this.prefixes.forAttribute(XSI)}nil="true"/>`;
      return tags.open + this.nil;
    }
    if (written instanceof Fragment)
      return enclose(tags, '', printWildcard(written.content, undefined, scope, this.prefixes), '');
    const content = this.items(
      MAP_ENTRY.item,
      (written as ListNode).items,
      at.cdata ? CDATA_ITEM : MAP_ENTRY,
      scope,
      this.indented(line),
    );
    return enclose(tags, '', content, line);
  }

  private object(tags: Tags, members: ObjectNode, at: XmlPlacement, scope: Scope, line: string): string {
    const { entries, hasElements, wire } = members;
    const inner = this.indented(line);
    const nameIsId = at.byType !== undefined && wire?.class !== undefined;
    let attributes = '';
    let content = '';
    for (let index = 0; index < entries.length; index += 2) {
      const slot = entries[index] as Slot;
      const { form, typeId, showsEmpty, cdata } = slot.placement;
      const written = entries[index + 1] as OutputNode;
      if (form === 'element') content += this.property(slot, written, scope, inner);
      else if (form === 'attribute') {
        if (!(typeId && nameIsId)) attributes += this.attribute(slot, written as TextNode, members, scope);
      } else if (form === 'attributes')
        attributes += printAttributes(written as Attributes, slot.placement, scope, this.prefixes);
      else if (written instanceof Fragment)
        content += printWildcard(written.content, slot.placement, scope, this.prefixes);
      else {
        // Blank text would pass for no text, or for the indentation of the elements beside it.
        const text = textOf(written as TextNode);
        content += this.text(
          written as TextNode,
          cdata || (text === '' ? showsEmpty : hasElements && isBlank(text)),
          scope,
        );
      }
    }
    return enclose(tags, attributes, content, line);
  }

  /** The elements of a property or of a map's entry. */
  private property(slot: Slot, written: OutputNode, scope: Scope, line: string): string {
    const at = slot.placement;
    if (at.wrapped) {
      if (written === null) return this.element(slot, written, at, scope, line);
      return this.wrapper(slot, at.item, written instanceof ListNode ? written.items : [written], scope, line);
    }
    if (written === null && at.nilIsItem) return '';
    if (!(written instanceof ListNode)) {
      return at.byType
        ? this.byType(written, at, at.byType, scope, line)
        : this.element(slot, written, at, scope, line);
    }
    const { items, origin } = written;
    if (at.count !== 'list' && !at.byType) {
      if (origin === 'undeclared' && this.wrapLists) return this.wrapper(slot, slot, items, scope, line);
      // Here the reader does not know that it is a list, so one that is too short to show it gets `<item>`s.
      if (origin === 'typed' && items.length < 2 && !items.some(isUnambiguousItem)) {
        return this.element(slot, written, at, scope, line);
      }
    }
    return this.items(slot, items, at, scope, line);
  }

  private wrapper(slot: Slot, item: Name, items: readonly OutputNode[], parent: Scope, outer: string): string {
    const scope = this.prefixes.enter(parent, slot.uri);
    const line = slot.placement.byType?.mixed ? '' : outer;
    const content = this.items(item, items, slot.placement, scope, this.indented(line));
    return outer + enclose(tagsIn(slot, scope, parent), '', content, line);
  }

  private items(name: Name, items: readonly OutputNode[], at: XmlPlacement, parent: Scope, line: string): string {
    const scope = this.prefixes.enter(parent, name.uri);
    const tags = tagsIn(name, scope, parent);
    const print = (item: OutputNode): string => {
      if (at.byType) return this.byType(item, at, at.byType, parent, line);
      return item instanceof WholeElement
        ? this.wholeElement(item, name, at, parent, line)
        : line + this.withTags(tags, item, at, scope, line);
    };
    let text = '';
    let index = 0;
    // Joining copies a batch into one flat string, so that its many small parts die young.
    for (; index + BATCH <= items.length; index += BATCH) {
      text += items
        .slice(index, index + BATCH)
        .map(print)
        .join('');
    }
    for (; index < items.length; index++) text += print(items[index] as OutputNode);
    return text;
  }

  /** One value, or one item, of `@XmlAnyElement` or `@XmlMixed`. */
  private byType(written: OutputNode, at: XmlPlacement, byType: ByType, scope: Scope, line: string): string {
    if (byType.mixed && isTextNode(written)) return this.text(written, at.cdata, scope);
    const type = written instanceof ObjectNode ? written.wire?.class : undefined;
    if (written instanceof ObjectNode && !type && canSpread(written, at, byType)) {
      return entriesOf(written).reduce((text, [slot, each]) => text + this.property(slot, each, scope, line), '');
    }
    return this.element(type ? byType.nameOf(type) : at.item, written, at, scope, line);
  }

  private indented(line: string): string {
    return line && line + this.indent;
  }
}
