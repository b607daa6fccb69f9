import { type Placement, type Property, presentWire, type Rule } from '@mapwright/core/extension';

/** What YAML needs to know of a property where its rule is not at hand. */
export interface YamlPlacement extends Placement {
  /** Whether it is a type id, which may be written as a tag. */
  readonly isTypeId: boolean;
  /** Whether it is declared as a string. Core looks at an object's id without the property's rule. */
  readonly isText: boolean;
}

export function place(property: Property, rule: Rule): YamlPlacement {
  const wire = presentWire(rule);
  return { isTypeId: property.meta === 'type-id', isText: wire.kind === 'string' && !wire.format };
}
