import type { Class } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import { Stage } from '../../context/deferred-tasks.js';
import { undoLogOf } from '../../context/staged-updates.js';
import { classOf, nameOf } from '../../model/classes.js';
import { kindOfInstance } from '../../model/classification.js';
import { type Dictionary, entriesOf, isIterable } from '../../model/collections.js';
import type { Member } from '../../model/members.js';
import { heldClasses } from '../../model/types.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { type Finish, whenComplete } from '../objects/after-read.js';

/** The instances in a value, which may hold them in lists and maps. */
function childrenOf(value: unknown): object[] {
  if (typeof value !== 'object' || value === null) return [];
  const kind = isIterable(value) && kindOfInstance(value);
  if (kind === 'map') return entriesOf(value as Dictionary).flatMap(([, child]) => childrenOf(child));
  if (kind === 'list') return [...(value as Iterable<unknown>)].flatMap(childrenOf);
  return classOf(value) ? [value] : Object.values(value).flatMap(childrenOf);
}

/** Gives each child under a `@JsonManagedReference` its parent. */
export function linkBackReferences({ bindings, planner }: ObjectPlan): Finish | undefined {
  const managed = bindings.filter(({ open, property }) => open && property.traits.managedReference !== undefined);
  const backOf = (child: Class, name: string | undefined): Member | undefined =>
    planner.modelOf(child).members.find(({ traits, set }) => traits.backReference === name && set);
  for (const { property, site } of managed) {
    const name = property.traits.managedReference;
    const children = property.type ? heldClasses(property.type) : [];
    if (property.get && children.some((child) => backOf(child, name))) continue;
    planner.report(
      site,
      `@JsonManagedReference needs a member that can be read back, and a field with @JsonBackReference(${name ? `'${name}'` : ''}) in ${children.map(nameOf).join(' or ') || 'the class that it holds'}`,
    );
  }
  if (managed.length === 0) return undefined;

  const link = (child: object, parent: object, name: string | undefined, context: Context): void => {
    const back = backOf(classOf(child) as Class, name);
    const before = context.modes.updating ? back?.get?.(child) : undefined;
    back?.set?.(child, parent);
    if (context.modes.updating) undoLogOf(context).push(() => back?.set?.(child, before));
  };
  return whenComplete(Stage.links, (parent, node, context) => {
    for (const { property } of managed) {
      context.guard('setting a back reference', node, () => {
        for (const child of childrenOf(property.get?.(parent, context))) {
          link(child, parent, property.traits.managedReference, context);
        }
      });
    }
  });
}
