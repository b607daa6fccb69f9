import type { CollectedSchemas } from '@mapwright/schema';
import { type Node, renamed, usedComponents } from './references.js';

/** What a schema says of the shape of its values, less descriptions and bounds. */
function shapeOf({ type, nullable, items, properties, required = [], $ref, allOf, anyOf, oneOf }: Node): unknown {
  if ($ref || allOf?.length === 1) return $ref ?? shapeOf(allOf[0]);
  const members = Object.entries<Node>(properties ?? {}).sort(([a], [b]) => (a < b ? -1 : 1));
  return [
    type === 'integer' ? 'number' : type,
    nullable === true,
    items && shapeOf(items),
    members.map(([name, schema]) => [name, required.includes(name), shapeOf(schema)]),
    (allOf ?? anyOf ?? oneOf)?.map(shapeOf),
  ];
}

/**
 * Settles the names that both @nestjs/swagger and Mapwright have a component for. They share one, unless swagger's is
 * still in use and has another shape: then the routes that are not mapped keep it, and ours is `MappedUser`.
 */
export class ComponentNames {
  /** The name that each of ours would like, by the one that it has meanwhile. */
  private readonly wishes = new Map<string, string>();

  /** Our components under names that are not `taken`. */
  apart(collected: CollectedSchemas, taken: readonly string[]): CollectedSchemas {
    const ours = Object.keys(collected.components.schemas);
    const names = new Map<string, string>();
    for (const name of ours.filter((each) => taken.includes(each))) {
      let other = `Mapped${name}`;
      while (taken.includes(other) || ours.includes(other)) other += '_';
      names.set(name, other);
      this.wishes.set(other, name);
    }
    const { components, schemas } = renamed(collected, names);
    const entries = Object.entries(components.schemas).map(([name, schema]) => [names.get(name) ?? name, schema]);
    return { schemas, components: { schemas: Object.fromEntries(entries) } };
  }

  /** The finished document, in which each of ours has its own name where it can. */
  settle(document: Node): Node {
    const { schemas } = document.components;
    const rivals = [...this.wishes.values()];
    const used = usedComponents(
      document,
      Object.keys(schemas).filter((name) => !rivals.includes(name)),
    );
    const granted = new Map(this.wishes);
    const differs = ([ours, theirs]: [string, string]): boolean =>
      used.has(theirs) &&
      JSON.stringify(shapeOf(renamed(schemas[ours], granted))) !== JSON.stringify(shapeOf(schemas[theirs]));
    // A component that stays apart sets apart those that refer to it.
    for (let next = [...granted].find(differs); next; next = [...granted].find(differs)) granted.delete(next[0]);

    const settled = renamed(document, granted);
    for (const [ours, theirs] of granted) {
      settled.components.schemas[theirs] = settled.components.schemas[ours];
      delete settled.components.schemas[ours];
    }
    return settled;
  }
}
