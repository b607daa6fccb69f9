import { type Anything, type Class, nearestName } from '@mapwright/annotations';
import { constructorArgumentsOf, memberAnnotationsOf, nameOf, prototypeMembersOf } from './lineage.js';
import { constructBare, type Slot } from './members.js';

/** The members that hold a value, as far as decorators and the prototype show them, each with its field's default. */
export function slotsIn(source: Class): Slot[] {
  const prototype = prototypeMembersOf(source);
  const defaults = new Map<string, Slot['makeDefault']>();
  for (const annotation of memberAnnotationsOf(source)) {
    const { defaultValue = defaults.get(nameOf(annotation)), role } = annotation.traits;
    const isMethod = role === 'getter' || role === 'setter' || annotation.hidden?.kind === 'method';
    if (!isMethod) defaults.set(nameOf(annotation), defaultValue || undefined);
  }
  const args = constructorArgumentsOf(source);
  const taken = Array.isArray(args) ? args.filter((name) => typeof name === 'string') : [];
  const setters = [...prototype].flatMap(([name, { set }]) => (set ? name : []));
  const holdsValue = (name: string): boolean => !prototype.has(name) || setters.includes(name) || taken.includes(name);
  const names = new Set([...defaults.keys(), ...setters, ...taken]);
  return [...names].filter(holdsValue).map((name) => ({ name, makeDefault: defaults.get(name) }));
}

/**
 * Makes the function that gives the fields of a new instance of `source`, with the values that its own code gives
 * them: initializers and the constructor, but not `field`'s defaults. There are none if the constructor throws.
 */
export function initialValuesReader(source: Class): () => Map<string, unknown> {
  const annotations = memberAnnotationsOf(source);
  const hidden = annotations.filter((each) => each.hidden?.get && each.hidden.kind !== 'method');
  const accessors = [...prototypeMembersOf(source)].flatMap(([name, { get, set }]) => (get && set ? name : []));
  const args = constructorArgumentsOf(source);
  const optional = annotations.filter(({ traits }) => traits.required === false).map(nameOf);
  // What a constructor makes of a missing argument is a default only where the argument may be missing.
  const isArgument = (name: string): boolean =>
    (args === 'object' || !!args?.includes(name)) && !optional.includes(name);

  return () => {
    try {
      const instance: Anything = constructBare(source, args === 'object' ? [{}] : []);
      const values: [string, unknown][] = [
        ...hidden.map((each): [string, unknown] => [nameOf(each), each.hidden?.get?.(instance)]),
        ...[...Object.keys(instance), ...accessors].map((name): [string, unknown] => [name, instance[name]]),
      ];
      const data = values.filter(([, value]) => typeof value !== 'function');
      return new Map(data.map(([name, value]) => [name, isArgument(name) ? undefined : value]));
    } catch {
      return new Map();
    }
  };
}

/** Refuses a name that is no member's. A misspelled one would leave in what was meant to be left out. */
export function checkMembers(owner: string, source: Class, members: unknown): void {
  if (!Array.isArray(members) || members.some((name) => typeof name !== 'string')) {
    throw new TypeError(`${owner} takes an array of members' names, as in ${owner}(User, ['id', 'name'])`);
  }
  const annotations = memberAnnotationsOf(source);
  const known = [
    ...annotations.map(nameOf),
    ...slotsIn(source).map(({ name }) => name),
    ...prototypeMembersOf(source).keys(),
  ];
  if (members.every((name) => known.includes(name))) return;
  known.push(...initialValuesReader(source)().keys());
  // A class whose fields are detected may have some that a new instance does not show.
  const isComplete = annotations.some(({ traits }) => traits.role === 'property');
  for (const name of members.filter((each) => !known.includes(each))) {
    const renamed = annotations.find(({ traits }) => traits.name === name);
    const nearest = renamed ? nameOf(renamed) : nearestName(name, known);
    if (nearest === undefined && !isComplete) continue;
    const advice = nearest === undefined ? `it has: ${[...new Set(known)].join(', ')}` : `did you mean "${nearest}"?`;
    throw new TypeError(`${owner} finds no member "${name}" in ${source.name || 'the class'}; ${advice}`);
  }
}
