import type { Rule, Selection, WireProperty } from '@mapwright/core/extension';
import { namePart } from './type-names.js';

/** What a union says of the type id in one of its options. */
export interface TypeId {
  readonly name: string;
  /** The option's ids or, for the default option, those of the others. */
  readonly ids: readonly string[];
  readonly isDefault: boolean;
}

/** Where a value stands, as far as that changes its schema. */
export interface Place {
  /** The property that holds it, such as `PostAuthor`. */
  readonly site: string;
  /** What `only` and `except` leave of it. */
  readonly selection?: Selection;
  /** Whether they may close more than `selection` shows, as a path through one key of a map does. */
  readonly uncertain?: boolean;
  /** Whether it is read into a value that is there already, so that nothing of it is required. */
  readonly merged?: boolean;
  /** Whether it is in a merge patch, above any list, so that it is merged and null removes what it holds. */
  readonly patching?: boolean;
  /** Whether its property's or class's decorators may keep some of a record's entries off the wire. */
  readonly screened?: boolean;
  readonly typeIds?: readonly TypeId[];
  /** Whether it is the object or list that holds a value with its type id. */
  readonly wrapper?: boolean;
  /** Whether its properties stand among those of an owner, which then speaks for the undeclared ones. */
  readonly unwrapped?: boolean;
}

/** A text that is the same for places where a value has the same schema. */
export function placeKey({ selection, uncertain, merged, patching, typeIds, unwrapped }: Place): string {
  return JSON.stringify([selection?.key, typeIds, [uncertain, merged, patching, unwrapped].map(Boolean)]);
}

/** The place of a list's items, which are read afresh even where the list is merged. */
export function itemPlace({ site, selection, uncertain, merged, patching, screened, wrapper }: Place): Place {
  return { site, selection, uncertain, screened, merged: wrapper && merged, patching: wrapper && patching };
}

/** The place of a map's values, or of an object's undeclared properties. */
export function entryPlace({ site, selection, uncertain, merged, patching, screened }: Place): Place {
  const inside = selection?.inside();
  return {
    site,
    merged,
    patching,
    screened,
    selection: inside,
    uncertain: uncertain || inside?.key !== selection?.key,
  };
}

/** The place of a property's value, given its owner's, or `undefined` if `only` or `except` closes it. */
export function propertyPlace(each: WireProperty<Rule>, owner: Place): Place | undefined {
  if (owner.wrapper) return { ...itemPlace(owner), selection: owner.selection?.through(each.name) };
  const selection = each.inline ? owner.selection : owner.selection?.inside(each);
  if (owner.selection && !selection) return undefined;
  const keptByUpdate = owner.merged && each.merges?.(true) && (each.inline || Boolean(selection?.key));
  const { ignoreProperties, includeProperties, filter, includeContent } = each.property.traits;
  return {
    site: owner.site + namePart(each.property.member),
    selection,
    uncertain: owner.uncertain,
    merged: owner.patching || each.merges?.(false) || keptByUpdate,
    patching: owner.patching,
    screened: owner.screened || (ignoreProperties ?? includeProperties ?? filter ?? includeContent) !== undefined,
  };
}

/** Whether an object at `place` can be relied on to have its required properties. */
export const isComplete = ({ merged, uncertain }: Place): boolean => !merged && !uncertain;
