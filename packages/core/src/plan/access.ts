import type { Class, Traits } from '@mapwright/annotations';
import type { Direction, Planner } from '../contract/planner.js';
import { heldObjects } from '../model/types.js';
import { foldCase } from './name-table.js';
import type { PlannedProperty } from './property-members.js';
import { isInView } from './views.js';

/** What `@JsonIgnoreProperties` and `@JsonIncludeProperties` say of a property that has any of some names. */
export interface NameLists {
  readonly ignored: readonly string[];
  /** Whether they close nothing. */
  readonly isEmpty: boolean;
  ignores(names: readonly string[]): boolean;
  excludes(names: readonly string[]): boolean;
}

/** Ignore lists add up from class to subclass, so that a subclass cannot show a hidden property by accident. */
export function nameLists(
  ignoring: readonly Traits[],
  including: readonly Traits[],
  direction: Direction,
  planner: Planner,
  anyCase = false,
): NameLists {
  const fold = anyCase || planner.settings.caseInsensitive ? foldCase : String;
  const lists = ignoring.flatMap(({ ignoreProperties }) => ignoreProperties ?? []);
  const ignored = new Set(
    lists
      .filter((list) => !(direction === 'read' ? list.allowSetters : list.allowGetters))
      .flatMap(({ names = [] }) => names.map(fold)),
  );
  const included = including.flatMap(({ includeProperties }) =>
    includeProperties ? new Set(includeProperties.names.map(fold)) : [],
  );
  return {
    ignored: [...ignored],
    isEmpty: ignored.size + included.length === 0,
    ignores: (names) => names.some((name) => ignored.has(fold(name))),
    excludes: (names) => included.some((list) => !names.some((name) => list.has(fold(name)))),
  };
}

/** Whether a property's own decorators and the view let it be read or written. */
export function isOpen(
  property: PlannedProperty,
  classTraits: Traits,
  direction: Direction,
  planner: Planner,
): boolean {
  const { traits, type } = property;
  const ignoredType =
    type &&
    heldObjects(type).some(({ kind, detail }) => kind === 'class' && planner.traitsOf(detail as Class).ignoreType);
  if (traits.ignore || traits.backReference !== undefined || ignoredType) return false;
  if (!isInView(traits.views ?? classTraits.views, planner.settings)) return false;
  if (direction === 'write') {
    const holdsData = traits.anyGetter || traits.role || (traits.inject === undefined && !traits.anySetter);
    return traits.access !== 'write-only' && property.get !== undefined && Boolean(holdsData);
  }
  if (traits.access === 'read-only' || traits.inject !== undefined || (traits.anyGetter && !traits.anySetter)) {
    return false;
  }
  return Boolean(
    property.set ||
      property.argument !== undefined ||
      traits.anySetter ||
      traits.merge ||
      traits.access === 'read-write',
  );
}
