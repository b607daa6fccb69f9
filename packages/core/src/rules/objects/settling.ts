import type { TypeLike } from '@mapwright/annotations';
import type { Context } from '../../contract/context.js';
import { FAILED } from '../../contract/rule.js';
import { CLOSED, type ReadStep } from '../../drivers/read-loop.js';
import { kindOfInstance } from '../../model/classification.js';
import { canGrow, isBuiltInCollection, isIterable, refill } from '../../model/collections.js';
import { admits } from '../../model/types.js';
import type { Entry } from '../../plan/entry.js';
import { REMOVED, removeMember } from '../patches/removal.js';
import { changeCollection, rememberValue } from './snapshot.js';

/** The rule for a missing property, in one place for members and for creators' arguments. */
export interface Absence {
  /** Whether it must be there whatever its initial value. */
  readonly demanded: boolean;
  /** Whether it may stay `undefined`. */
  readonly optional: boolean;
  readonly nullable: boolean;
  /** Reports it as missing, or finds another way to a value. */
  missing(node: unknown, context: Context): unknown;
}

export function absenceOf({ property: { traits, type, argument } }: Entry): Absence {
  const demanded = traits.required === true;
  const other = argument === undefined ? 'an initial value' : 'required: false';
  const hint = demanded ? undefined : `${other}, t.optional(…) or t.nullable(…) would allow that`;
  return {
    demanded,
    optional: !demanded && (traits.required === false || admits(type as TypeLike, 'optional')),
    nullable: admits(type as TypeLike, 'nullable'),
    missing: (node, context) => context.fail('missing', 'a required property is missing', node, hint),
  };
}

/** The value of a missing property that has no initial one. */
export function fallbackOf(
  { demanded, optional, nullable, missing }: Absence,
  node: unknown,
  context: Context,
): unknown {
  return optional ? undefined : nullable && !demanded ? null : missing(node, context);
}

function assign(entry: Entry, owner: unknown, value: unknown, node: unknown, context: Context): void {
  try {
    if (value === REMOVED) removeMember(entry, owner as object, context);
    else entry.property.set?.(owner, value, context);
  } catch (error) {
    setterThrew(error, owner, node, context);
  }
}

export function setterThrew(error: unknown, owner: unknown, node: unknown, context: Context): void {
  if (error instanceof TypeError && Object.isFrozen(owner)) {
    context.fail(
      'immutable',
      'the object is frozen, so the member cannot be set',
      node,
      'pass it through a @JsonCreator',
    );
  } else {
    context.thrown(error, 'the setter', node);
  }
}

const isLibraryCollection = (value: unknown): value is object =>
  isIterable(value) && !isBuiltInCollection(value) && canGrow(value) && ['list', 'map'].includes(kindOfInstance(value));

/** Sets a member of an object that existed before the call, once all of the input is known to fit. */
function stage(entry: Entry, owner: object, value: unknown, node: unknown, context: Context): void {
  const { get, set, store } = entry.property;
  context.change(() => {
    const before = (store?.get ?? get)?.(owner, context);
    // A merge has changed the value in place.
    if (before === value && typeof value === 'object') return () => {};
    if (isLibraryCollection(before) && isBuiltInCollection(value) && store?.kind === 'field') {
      // Only its library can make another, so it takes the new contents.
      const contents = value as Iterable<unknown>;
      context.aside({ updating: false }, () => changeCollection(before, context, () => refill(before, contents)));
      return () => {};
    }
    const former = rememberValue(before);
    if (set) assign(entry, owner, value, node, context);
    else if (before !== (value === REMOVED ? undefined : value)) {
      context.fail('immutable', 'only the creator can set this property, so it cannot be updated', node);
    }
    // Fields come back with the object's snapshot, but what an accessor or a #private field holds does not.
    return () => {
      const isField = 'value' in (Object.getOwnPropertyDescriptor(owner, entry.property.member) ?? {});
      if (!isField && (store?.get ?? get)) (store?.set ?? set)?.(owner, former(), context);
    };
  });
}

function update(entry: Entry, owner: unknown, value: unknown, node: unknown, context: Context): void {
  if (value !== undefined && value !== CLOSED) {
    context.whenReady([value], ([ready]) => stage(entry, owner as object, ready, node, context));
  }
}

/** `settle` for a property that goes to the creator. With `lenient`, a missing one is left for later. */
export function settleArgument(entry: Entry, absence: Absence, lenient: boolean): ReadStep['settle'] {
  return (owner, value, node, context, updating) => {
    if (updating) return update(entry, owner, value, node, context);
    if (value === REMOVED) return undefined;
    if (value === CLOSED) return lenient ? CLOSED : absence.nullable && !absence.optional ? null : undefined;
    return value !== undefined || (lenient && !absence.demanded) ? value : fallbackOf(absence, node, context);
  };
}

/** `settle` for a property that is set on the finished instance. */
export function settleMember(entry: Entry, absence: Absence): ReadStep['settle'] {
  const { store, ifUnset, traits, get } = entry.property;
  const initial = (owner: unknown, node: unknown, context: Context): unknown =>
    context.guard('the getter', node, () => store?.get?.(owner));

  const apply = (owner: unknown, value: unknown, node: unknown, context: Context): void => {
    if (value === undefined) {
      if (!store || absence.optional || initial(owner, node, context) !== undefined) return;
      const fallback = fallbackOf(absence, node, context);
      // A setter method is called only for a value that is present, so this goes to the field.
      if (fallback !== FAILED) {
        context.whenReady([fallback], ([ready]) => context.guard('the setter', node, () => store.set?.(owner, ready)));
      }
    } else if (
      ifUnset ? (initial(owner, node, context) ?? null) === null : !(traits.merge && get?.(owner, context) === value)
    ) {
      assign(entry, owner, value, node, context);
    }
  };

  return (owner, value, node, context, updating) => {
    if (updating) return update(entry, owner, ifUnset ? undefined : value, node, context);
    if (value === undefined && absence.demanded) return absence.missing(node, context);
    if (value === CLOSED || owner === FAILED) return undefined;
    return context.queue
      ? context.whenReady([owner, value], ([made, ready]) => apply(made, ready, node, context))
      : apply(owner, value, node, context);
  };
}
