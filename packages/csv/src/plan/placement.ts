import type { Placement, Planner, Property, Rule, Siblings } from '@mapwright/core/extension';
import { resolveType } from '@mapwright/core/extension';
import { isScalarList, type Shape, shapeOf } from './shape.js';

export function isOptional({ type, traits }: Property): boolean {
  let declared = type && resolveType(type);
  while (declared?.kind === 'nullable') declared = resolveType(declared.of[0] as never);
  return traits.required === false || declared?.kind === 'optional';
}

/** What the cells of one property may hold. Its getters answer once planning is over. */
export class CsvPlacement implements Placement {
  declare readonly space?: undefined;
  readonly optional: boolean;
  /** Where the property's text was found last: in the group of columns with which id, under which name, and at which cell. */
  group = -1;
  name = '';
  index = -1;
  private knownShape: Shape | undefined = undefined;
  private knownList: boolean | undefined = undefined;
  private knownRequired: boolean | undefined = undefined;

  constructor(
    readonly property: Property,
    private readonly rule: Rule,
    private readonly siblings: Siblings | undefined,
    /** Whether the initial value is left out, so that an empty cell must stand for that and not for null. */
    readonly omitsDefault: boolean,
  ) {
    this.optional = omitsDefault || isOptional(property);
  }

  remember(group: number, name: string, index: number): void {
    this.group = group;
    this.name = name;
    this.index = index;
  }

  get shape(): Shape {
    this.knownShape ??= shapeOf([this.rule]);
    return this.knownShape;
  }

  get isScalarList(): boolean {
    this.knownList ??= isScalarList(this.shape);
    return this.knownList;
  }

  /** Whether an empty cell is null. One that `@JsonNulls('fail')` refuses must get to that rule. */
  get takesNull(): boolean {
    if (this.omitsDefault) return false;
    return this.shape.nullable || this.shape.any === 'plain' || this.property.traits.nulls === 'fail';
  }

  get required(): boolean {
    this.knownRequired ??= this.siblings?.isRequired() === true;
    return this.knownRequired;
  }
}

export function place(
  property: Property,
  rule: Rule,
  planner: Planner,
  _report: unknown,
  _declares: unknown,
  siblings?: Siblings,
): CsvPlacement {
  const include =
    property.traits.include ?? (siblings && planner.traitsOf(siblings.owner).include) ?? planner.settings.include;
  return new CsvPlacement(property, rule, siblings, include === 'non-default' && !property.meta);
}
