import type { Traits } from '@mapwright/annotations';
import type { ObjectWire, Planner, Rule } from '@mapwright/core/extension';
import type { ColumnPath } from './field.js';

/** The names that some traits tell an object to ignore. */
export const ignoredNames = ({ ignoreProperties = [] }: Traits): string[] =>
  ignoreProperties.flatMap(({ names = [] }) => names);

/**
 * The keys of all properties that an object declares or ignores, open or closed. A header's spelling of a closed one must
 * be known for what it is, or it would go to an any-setter or to an open property with a like name.
 */
export function knownPaths(wire: ObjectWire<Rule>, planner: Planner | undefined): ColumnPath[] {
  const named = (planner?.propertiesOf(wire.type) ?? []).filter(
    ({ traits }) => !traits.unwrapped && !traits.anySetter && !traits.anyGetter,
  );
  return [
    ...named.flatMap(({ readName, writeName, traits: { path, aliases = [] } }) =>
      path ? [path] : [readName, writeName, ...aliases].map((name) => [name]),
    ),
    ...ignoredNames(wire.traits).map((name) => [name]),
  ];
}
