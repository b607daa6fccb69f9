import type { Class } from '@mapwright/annotations';
import type { Placement } from '@mapwright/core/extension';
import type { ClassNames } from './class-names.js';
import type { ContentModel } from './content-model.js';
import { ITEM, type Name } from './names.js';

/** What `@XmlAnyElement` and `@XmlMixed` need to name elements after their values. */
export interface ByType {
  /** Whether scalars are text among the elements. */
  readonly mixed: boolean;
  readonly classes: ClassNames;
  /** Whether an element that stands for no class is an `XmlNode`. */
  readonly keepsNodes: boolean;
  /** Whether an element with the property's own name is a value, as it is for a scalar or a null. */
  readonly readsOwnName: boolean;
  nameOf(type: Class): Name;
  /** Whether an element that stands for no class belongs to an object that has none, as one of its keys. */
  isKey(name: string): boolean;
}

/** Where a property is in its object's element. All that depends only on the plan is worked out here, once. */
export interface XmlPlacement extends Placement {
  readonly form: 'attribute' | 'attributes' | 'text' | 'element';
  /** The namespace of the attribute, the element or the wrapper. */
  readonly uri: string | undefined;
  /** Whether the value is a list. Where the type leaves that open, the value or the document tells. */
  readonly count: 'one' | 'list' | 'either';
  readonly wrapped: boolean;
  readonly anyCase: boolean;
  /** The elements inside a wrapper, and those that `byType` has no name for. */
  readonly item: Name;
  /** Which names inside a wrapper are items. Without it, all are. */
  readonly isItem: ((name: string) => boolean) | undefined;
  /** Whether a lone nil among repeated elements is an item, and not the list. */
  readonly nilIsItem: boolean;
  readonly cdata: boolean;
  /** Whether empty text is written as an empty CDATA section, since no text at all would read as missing. */
  readonly showsEmpty: boolean;
  readonly typeId: boolean;
  readonly byType: ByType | undefined;
  /** For a catch-all, which undeclared content it keeps. `content` is text and elements, as markup. */
  readonly catchAll: 'attributes' | 'elements' | 'content' | undefined;
  /** Whether it is text that includes the text of markup inside it. */
  readonly includesNestedText: boolean;
  /** Whether the property itself names the namespace of `item`. */
  readonly statesNamespace: boolean;
  readonly contentModel: ContentModel | undefined;
  /** Whether it shares its elements' name with another property. Known once its object is planned. */
  byPosition: boolean;
}

/** The placement of a map's entry, which also gives the defaults for all other placements. */
export const MAP_ENTRY: XmlPlacement = {
  space: undefined,
  implied: undefined,
  takes: undefined,
  keeps: undefined,
  sequential: false,
  form: 'element',
  uri: undefined,
  count: 'either',
  wrapped: false,
  anyCase: false,
  item: { name: ITEM, uri: undefined },
  isItem: undefined,
  nilIsItem: false,
  cdata: false,
  showsEmpty: false,
  typeId: false,
  byType: undefined,
  catchAll: undefined,
  includesNestedText: false,
  statesNamespace: false,
  contentModel: undefined,
  byPosition: false,
};
