import type { Settings } from '@mapwright/core/extension';
import { isBlank } from '../plan/characters.js';
import { NAMELESS } from '../plan/class-names.js';
import { ITEM, isName, type Name, XSI } from '../plan/names.js';
import { xmlOptions } from '../plan/options.js';
import { type ByType, ENTRY, type XmlPlacement } from '../plan/placement.js';
import { xmlTraits } from '../plan/traits.js';
import { asCData, escapeAttribute, escapeText } from './escaping.js';
import { printAttributes, printForeign, printRoot, renamed } from './foreign.js';
import {
  type Attributes,
  entriesOf,
  Fragment,
  isScalar,
  List,
  Members,
  Names,
  type Piece,
  type Slot,
  Text,
  textOf,
  WholeElement,
} from './pieces.js';
import { defaultDeclaration, Prefixes, type Scope } from './prefixes.js';
import { enclose, type Tags, tagsOf } from './tags.js';

function printText(piece: string | Text, cdata: boolean): string {
  if (typeof piece === 'string') return cdata ? `<![CDATA[${piece}]]>` : piece;
  return cdata || piece.cdata ? asCData(piece.value) : escapeText(piece.value);
}

/** Whether the only item of a list would not be taken for the whole list, were it written under the list's name. */
function standsAlone(item: Piece): boolean {
  if (item instanceof WholeElement || item instanceof Fragment) return true;
  if (!(item instanceof Members)) return isScalar(item) && !isBlank(textOf(item));
  return entriesOf(item).some(
    ([{ name, placement }, piece]) =>
      placement.form === 'attribute' ||
      (name !== ITEM &&
        !placement.byType &&
        (placement.form === 'text' ? standsAlone(piece) : !(piece instanceof List))),
  );
}

/** Whether an object that has no class reads back the same if its keys stand among its owner's elements. */
function canSpread(object: Members, { item, count }: XmlPlacement, { classes, isKey }: ByType): boolean {
  const entries = entriesOf(object);
  const isOneElement = entries.length === 1 && !(entries[0]?.[1] instanceof List);
  const isFree = ([{ name, placement }]: [Slot, Piece]): boolean =>
    placement.form === 'element' && name !== item.name && !classes.namespacesOf(name) && isKey(name);
  return (count === 'list' ? isOneElement : entries.length > 0) && entries.every(isFree);
}

const BATCH = 64;
const CDATA_ITEM: XmlPlacement = { ...ENTRY, cdata: true };

/** The tags of an element in `scope`, under one in `parent`. */
export function tagsIn({ name, tags }: Name & { readonly tags?: Tags }, scope: Scope, parent: Scope): Tags {
  if (scope.defaultUri !== parent.defaultUri) return tagsOf(scope.prefix + name, defaultDeclaration(scope.defaultUri));
  return (scope.prefix === '' && tags) || tagsOf(scope.prefix + name);
}

/** Turns pieces into the text of one document. In its methods, `line` starts an element's line, or is empty. */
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

  document({ name, uri }: Name, piece: Piece): string {
    const { prefixes } = this;
    const { avoidsDefault } = prefixes;
    if (piece instanceof WholeElement)
      return printRoot(piece.node, name === NAMELESS ? undefined : { name, uri }, prefixes);
    const scope = prefixes.rootScope(uri);
    // The declarations that go into the start tag are known only once all else is printed.
    const { open, end } = tagsOf(scope.prefix + name);
    const rest = this.tagged({ open: '', start: '>', end }, piece, ENTRY, scope, this.indent && '\n');
    if (prefixes.avoidsDefault !== avoidsDefault) return this.document({ name, uri }, piece);
    return open + prefixes.declarations(scope) + rest;
  }

  /** An element of a stream. The root's start tag has gone out, so it declares what more prefixes it needs. */
  record(name: Name, piece: Piece, parent: Scope, line: string): string {
    const { prefixes } = this;
    const { avoidsDefault } = prefixes;
    if (piece instanceof WholeElement)
      return this.whole(piece, name.name === ITEM ? ENTRY.item : name, ENTRY, parent, line);
    const scope = prefixes.enter(parent, name.uri);
    const { open, end } = tagsIn(name, scope, parent);
    this.nil = undefined;
    const rest = this.tagged({ open: '', start: '>', end }, piece, ENTRY, scope, line);
    if (prefixes.avoidsDefault !== avoidsDefault) return this.record(name, piece, parent, line);
    prefixes.avoidsDefault = false;
    return line + open + prefixes.takeMadeUp() + rest;
  }

  private element(name: Name, piece: Piece, at: XmlPlacement, parent: Scope, line: string): string {
    if (piece instanceof WholeElement) return this.whole(piece, name, at, parent, line);
    const scope = this.prefixes.enter(parent, name.uri);
    return line + this.tagged(tagsIn(name, scope, parent), piece, at, scope, line);
  }

  /** An `XmlNode`. A property or a key names it, and only where none does is it under its own name. */
  private whole({ node }: WholeElement, name: Name, at: XmlPlacement, parent: Scope, line: string): string {
    const isNamed = !at.byType && name !== ENTRY.item && !(at.wrapped && !at.isItem);
    // A map's entry is read from any namespace, and a property from its parent's or from none.
    const isFound = at === ENTRY || node.namespace === '';
    const named = isNamed
      ? renamed(node, { name: name.name, uri: name.uri ?? (isFound ? undefined : parent.uri) })
      : node;
    const text = printForeign([named], at, parent, this.prefixes);
    return text && line + text;
  }

  private text(piece: string | Text, cdata: boolean, scope: Scope): string {
    const isSpelled = typeof piece === 'string' || !(piece instanceof Names);
    return printText(isSpelled ? piece : new Text(this.prefixes.spell(piece, scope), false), cdata);
  }

  private attribute({ name, uri, placement }: Slot, given: string | Text, { wire }: Members, scope: Scope): string {
    const prefix = uri ? this.prefixes.forAttribute(uri) : '';
    // A type id with no prefix is in the namespace of its class.
    const typeUri = placement.typeId && uri === XSI && wire && xmlTraits(wire.traits)['xml.namespace'];
    const piece = typeUri && isName(textOf(given)) ? new Names([{ name: textOf(given), uri: typeUri }]) : given;
    if (typeof piece === 'string') return ` ${prefix}${name}="${piece}"`;
    return ` ${prefix}${name}="${escapeAttribute(piece instanceof Names ? this.prefixes.spell(piece, scope) : piece.value)}"`;
  }

  private tagged(tags: Tags, piece: Piece, at: XmlPlacement, scope: Scope, line: string): string {
    if (isScalar(piece)) return enclose(tags, '', this.text(piece, at.cdata, scope), '');
    if (piece instanceof Members) return this.object(tags, piece, at, scope, piece.hasText ? '' : line);
    if (piece === null) {
      this.nil ??= ` ${this.prefixes.forAttribute(XSI)}nil="true"/>`;
      return tags.open + this.nil;
    }
    if (piece instanceof Fragment)
      return enclose(tags, '', printForeign(piece.content, undefined, scope, this.prefixes), '');
    const content = this.items(
      ENTRY.item,
      (piece as List).items,
      at.cdata ? CDATA_ITEM : ENTRY,
      scope,
      this.below(line),
    );
    return enclose(tags, '', content, line);
  }

  private object(tags: Tags, members: Members, at: XmlPlacement, scope: Scope, line: string): string {
    const { entries, hasElements, wire } = members;
    const inner = this.below(line);
    const nameIsId = at.byType !== undefined && wire?.class !== undefined;
    let attributes = '';
    let content = '';
    for (let index = 0; index < entries.length; index += 2) {
      const slot = entries[index] as Slot;
      const { form, typeId, showsEmpty, cdata } = slot.placement;
      const piece = entries[index + 1] as Piece;
      if (form === 'element') content += this.property(slot, piece, scope, inner);
      else if (form === 'attribute') {
        if (!(typeId && nameIsId)) attributes += this.attribute(slot, piece as Text, members, scope);
      } else if (form === 'attributes')
        attributes += printAttributes(piece as Attributes, slot.placement, scope, this.prefixes);
      else if (piece instanceof Fragment) content += printForeign(piece.content, slot.placement, scope, this.prefixes);
      else {
        // Blank text would pass for no text, or for the indentation of the elements beside it.
        const text = textOf(piece as Text);
        content += this.text(piece as Text, cdata || (text === '' ? showsEmpty : hasElements && isBlank(text)), scope);
      }
    }
    return enclose(tags, attributes, content, line);
  }

  /** The elements of a property or of a map's entry. */
  private property(slot: Slot, piece: Piece, scope: Scope, line: string): string {
    const at = slot.placement;
    if (at.wrapped) {
      if (piece === null) return this.element(slot, piece, at, scope, line);
      return this.wrapper(slot, at.item, piece instanceof List ? piece.items : [piece], scope, line);
    }
    if (piece === null && at.nilIsItem) return '';
    if (!(piece instanceof List)) {
      return at.byType ? this.byType(piece, at, at.byType, scope, line) : this.element(slot, piece, at, scope, line);
    }
    const { items, origin } = piece;
    if (at.count !== 'list' && !at.byType) {
      if (origin === 'undeclared' && this.wrapLists) return this.wrapper(slot, slot, items, scope, line);
      // Here the reader does not know that it is a list, so one that is too short to show it gets `<item>`s.
      if (origin === 'typed' && items.length < 2 && !items.some(standsAlone)) {
        return this.element(slot, piece, at, scope, line);
      }
    }
    return this.items(slot, items, at, scope, line);
  }

  private wrapper(slot: Slot, item: Name, items: readonly Piece[], parent: Scope, outer: string): string {
    const scope = this.prefixes.enter(parent, slot.uri);
    const line = slot.placement.byType?.mixed ? '' : outer;
    const content = this.items(item, items, slot.placement, scope, this.below(line));
    return outer + enclose(tagsIn(slot, scope, parent), '', content, line);
  }

  private items(name: Name, items: readonly Piece[], at: XmlPlacement, parent: Scope, line: string): string {
    const scope = this.prefixes.enter(parent, name.uri);
    const tags = tagsIn(name, scope, parent);
    const print = (item: Piece): string => {
      if (at.byType) return this.byType(item, at, at.byType, parent, line);
      return item instanceof WholeElement
        ? this.whole(item, name, at, parent, line)
        : line + this.tagged(tags, item, at, scope, line);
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
    for (; index < items.length; index++) text += print(items[index] as Piece);
    return text;
  }

  /** One value, or one item, of `@XmlAnyElement` or `@XmlMixed`. */
  private byType(piece: Piece, at: XmlPlacement, byType: ByType, scope: Scope, line: string): string {
    if (byType.mixed && isScalar(piece)) return this.text(piece, at.cdata, scope);
    const type = piece instanceof Members ? piece.wire?.class : undefined;
    if (piece instanceof Members && !type && canSpread(piece, at, byType)) {
      return entriesOf(piece).reduce((text, [slot, each]) => text + this.property(slot, each, scope, line), '');
    }
    return this.element(type ? byType.nameOf(type) : at.item, piece, at, scope, line);
  }

  private below(line: string): string {
    return line && line + this.indent;
  }
}
