import type { Context } from '../../context/context.js';
import { FAILED } from '../../contract/rule.js';
import { CLOSED, type ReadStep } from '../../drivers/read-loop.js';
import { kindOfInstance } from '../../model/classification.js';
import { canGrow, isBuiltInCollection, isIterable, refill } from '../../model/collections.js';
import type { Binding } from '../../plan/binding.js';
import { REMOVED, removeMember } from '../patches/removal.js';
import { fallbackOf, type MissingRule } from './missing-properties.js';
import { changeCollection, rememberValue } from './snapshot.js';

function setMember(binding: Binding, owner: unknown, value: unknown, node: unknown, context: Context): void {
  try {
    if (value === REMOVED) removeMember(binding, owner as object, context);
    else binding.property.set?.(owner, value, context);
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
function stage(binding: Binding, owner: object, value: unknown, node: unknown, context: Context): void {
  const { get, set, store } = binding.property;
  context.change(() => {
    const before = (store?.get ?? get)?.(owner, context);
    // A merge has changed the value in place.
    if (before === value && typeof value === 'object') return () => {};
    if (isLibraryCollection(before) && isBuiltInCollection(value) && store?.kind === 'field') {
      // Only its library can make another, so it takes the new contents.
      const contents = value as Iterable<unknown>;
      context.withModes({ updating: false }, () => changeCollection(before, context, () => refill(before, contents)));
      return () => {};
    }
    const former = rememberValue(before);
    if (set) setMember(binding, owner, value, node, context);
    else if (before !== (value === REMOVED ? undefined : value)) {
      context.fail('immutable', 'only the creator can set this property, so it cannot be updated', node);
    }
    // Fields come back with the object's snapshot, but what an accessor or a #private field holds does not.
    return () => {
      const isField = 'value' in (Object.getOwnPropertyDescriptor(owner, binding.property.member) ?? {});
      if (!isField && (store?.get ?? get)) (store?.set ?? set)?.(owner, former(), context);
    };
  });
}

function update(binding: Binding, owner: unknown, value: unknown, node: unknown, context: Context): void {
  if (value !== undefined && value !== CLOSED) {
    context.whenReady([value], ([ready]) => stage(binding, owner as object, ready, node, context));
  }
}

/** `setMember` for a property that goes to the creator. With `lenient`, a missing one is left for later. */
export function argumentAssigner(binding: Binding, missingRule: MissingRule, lenient: boolean): ReadStep['assign'] {
  return (owner, value, node, context, updating) => {
    if (updating) return update(binding, owner, value, node, context);
    if (value === REMOVED) return undefined;
    if (value === CLOSED) return lenient ? CLOSED : missingRule.nullable && !missingRule.optional ? null : undefined;
    return value !== undefined || (lenient && !missingRule.required) ? value : fallbackOf(missingRule, node, context);
  };
}

/** `setMember` for a property that is set on the finished instance. */
export function memberAssigner(binding: Binding, missingRule: MissingRule): ReadStep['assign'] {
  const { store, ifUnset, traits, get } = binding.property;
  const initial = (owner: unknown, node: unknown, context: Context): unknown =>
    context.guard('the getter', node, () => store?.get?.(owner));

  const apply = (owner: unknown, value: unknown, node: unknown, context: Context): void => {
    if (value === undefined) {
      if (!store || missingRule.optional || initial(owner, node, context) !== undefined) return;
      const fallback = fallbackOf(missingRule, node, context);
      // A setter method is called only for a value that is present, so this goes to the field.
      if (fallback !== FAILED) {
        context.whenReady([fallback], ([ready]) => context.guard('the setter', node, () => store.set?.(owner, ready)));
      }
    } else if (
      ifUnset ? (initial(owner, node, context) ?? null) === null : !(traits.merge && get?.(owner, context) === value)
    ) {
      setMember(binding, owner, value, node, context);
    }
  };

  return (owner, value, node, context, updating) => {
    if (updating) return update(binding, owner, ifUnset ? undefined : value, node, context);
    if (value === undefined && missingRule.required) return missingRule.missing(node, context);
    if (value === CLOSED || owner === FAILED) return undefined;
    return context.references
      ? context.whenReady([owner, value], ([made, ready]) => apply(made, ready, node, context))
      : apply(owner, value, node, context);
  };
}
