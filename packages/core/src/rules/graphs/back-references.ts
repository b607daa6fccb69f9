import { Stage } from '../../contract/context.js';
import { isMap, isSet } from '../../model/built-ins.js';
import { classOf, nameOf } from '../../model/classes.js';
import { contentClass } from '../../model/types.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { type Finish, whenComplete } from '../objects/after-read.js';

/** The instances in a value, which may hold them in lists and maps. */
function childrenOf(value: unknown): object[] {
  if (typeof value !== 'object' || value === null) return [];
  if (Array.isArray(value) || isSet(value) || isMap(value)) return [...value.values()].flatMap(childrenOf);
  return classOf(value) ? [value] : Object.values(value).flatMap(childrenOf);
}

/** Gives each child under a `@JsonManagedReference` its parent. */
export function linkBackReferences({ entries, planner }: ObjectPlan): Finish | undefined {
  const managed = entries.filter(({ open, property }) => open && property.traits.managedReference !== undefined);
  const backOf = (child: Parameters<typeof nameOf>[0], name: string | undefined) =>
    planner.modelOf(child).members.find(({ traits, set }) => traits.backReference === name && set);
  for (const { property, site } of managed) {
    const name = property.traits.managedReference;
    const child = property.type && contentClass(property.type);
    if (child && backOf(child, name) && property.get) continue;
    planner.report(
      site,
      `@JsonManagedReference needs a member that can be read back, and a field with @JsonBackReference(${name ? `'${name}'` : ''}) in ${child ? nameOf(child) : 'the class that it holds'}`,
    );
  }
  if (managed.length === 0) return undefined;
  return whenComplete(Stage.links, (parent, node, context) => {
    for (const { property } of managed) {
      context.guard('setting a back reference', node, () => {
        for (const child of childrenOf(property.get?.(parent, context)))
          backOf(classOf(child) as never, property.traits.managedReference)?.set?.(child, parent);
      });
    }
  });
}
