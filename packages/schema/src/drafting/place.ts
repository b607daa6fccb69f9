import type { Rule, Selection, WireProperty } from '@mapwright/core';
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
  readonly typeIds?: readonly TypeId[];
  /** Whether it is the object or list that holds a value with its type id. */
  readonly wrapper?: boolean;
  /** Whether its properties stand among those of an owner, which then speaks for the undeclared ones. */
  readonly unwrapped?: boolean;
}

/** A text that is the same for places where a value has the same schema. */
export function placeKey({ selection, uncertain, merged, typeIds, unwrapped }: Place): string {
  return JSON.stringify([selection?.key, Boolean(uncertain), Boolean(merged), typeIds, Boolean(unwrapped)]);
}

/** The place of a list's items, which are read afresh even where the list is merged. */
export function itemPlace({ site, selection, uncertain, merged, wrapper }: Place): Place {
  return { site, selection, uncertain, merged: wrapper && merged };
}

/** The place of a map's values, or of an object's undeclared properties. */
export function entryPlace({ site, selection, uncertain, merged }: Place): Place {
  const inside = selection?.inside();
  return { site, merged, selection: inside, uncertain: uncertain || inside?.key !== selection?.key };
}

/** The place of a property's value, given its owner's, or `undefined` if `only` or `except` closes it. */
export function propertyPlace(each: WireProperty<Rule>, owner: Place): Place | undefined {
  if (owner.wrapper) return { ...itemPlace(owner), selection: owner.selection?.through(each.name) };
  const selection = each.inline ? owner.selection : owner.selection?.inside(each);
  if (owner.selection && !selection) return undefined;
  const keptByUpdate = owner.merged && each.merges?.(true) && (each.inline || Boolean(selection?.key));
  return {
    site: owner.site + namePart(each.property.member),
    selection,
    uncertain: owner.uncertain,
    merged: each.merges?.(false) || keptByUpdate,
  };
}

/** Whether an object at `place` can be relied on to have its required properties. */
export const isComplete = ({ merged, uncertain }: Place): boolean => !merged && !uncertain;
