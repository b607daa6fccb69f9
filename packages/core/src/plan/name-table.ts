import type { Placement } from '../contract/format.js';

// Each object on the wire has one table of names. It finds two properties with one name, and tells a name that is
// declared but closed from one that is unknown: only unknown names go to an any-setter or to `unknownProperties`.

/** An open property that has a name. */
export interface NameOwner {
  readonly name: string;
  readonly label: string;
  readonly placement?: Placement;
  /** The placements of the objects around it, for `@JsonPath`. */
  readonly around: readonly (Placement | undefined)[];
  /** The classes and members that lead to it through unwrapping, by turns. */
  readonly route: readonly unknown[];
  /** The plan that it is part of. A class may be planned more than once. */
  readonly plan: object;
  /** Whether the name is only an outer key of its `@JsonPath`, which other properties may share. */
  readonly isPathKey?: boolean;
}

export interface NameEntry {
  readonly owners: NameOwner[];
  /** Whether a closed property has the name, or an open one has it only in the other direction. */
  reserved?: boolean;
  /** Whether it is reserved for a closed property. */
  closed?: boolean;
  inner?: NameTable;
}

/** An any-setter takes the undeclared names that have its prefix and suffix. */
export interface AnySetterScope {
  readonly prefix: string;
  readonly suffix: string;
  readonly route: readonly unknown[];
}

export const foldCase = (name: string): string => name.toLowerCase();

/** Whether two properties can be in one object. Those of two subtypes of one unwrapped member cannot. */
function conflict(a: NameOwner, b: NameOwner): boolean {
  if (a.plan === b.plan) return a.route !== b.route && !(a.isPathKey && b.isPathKey);
  return a.route.findIndex((step, index) => step !== b.route[index]) % 2 === 1;
}

/** The names that one object on the wire has declared, its unwrapped members' included. */
export class NameTable {
  readonly names = new Map<string, NameEntry>();
  /** The placements that read keys besides their own names. */
  readonly extraKeyReaders: Placement[] = [];
  /** The placements that keep what is undeclared. */
  readonly catchAlls: Placement[] = [];
  /** Where the any-setters are, of the object and its unwrapped members. */
  readonly anySetters: AnySetterScope[] = [];
  /** Whether a deserializer of one of the properties may ask for the whole object's input. */
  exposesInput = false;

  /** The names of the properties that alone are read in any letter case, by their lower case. */
  private readonly anyCaseNames = new Map<string, string>();

  constructor(readonly fold: (name: string) => string) {}

  get(name: string): NameEntry | undefined {
    const entry = this.names.get(this.fold(name));
    const spelled = entry || this.anyCaseNames.size === 0 ? undefined : this.anyCaseNames.get(foldCase(name));
    return spelled === undefined ? entry : this.names.get(this.fold(spelled));
  }

  /** Makes a name, inside the objects `via`, count as declared in any letter case. */
  allowAnyCase(name: string, [first, ...rest]: readonly string[]): void {
    this.anyCaseNames.set(foldCase(first ?? name), first ?? name);
    if (first !== undefined) this.innerOf(first).allowAnyCase(name, rest);
  }

  /** Whether some property has a name, or reads it. */
  has(name: string): boolean {
    return this.get(name) !== undefined || this.extraKeyReaders.some((placement) => placement.takes?.(name));
  }

  /** Whether an open property has its value right under a name, and not further in by a `@JsonPath`. */
  holdsValue(name: string): boolean {
    const entry = this.get(name);
    return entry !== undefined && entry.owners.length > 0 && !entry.inner;
  }

  /** Whether a catch-all keeps what an object's node has under a name. */
  keeps(node: unknown, name: string): boolean {
    return this.catchAlls.some((placement) => placement.keeps?.(node, name));
  }

  /** The any-setters for an undeclared name: those with the longest affixes, and of those the innermost. */
  anySettersFor(name: string): AnySetterScope[] {
    const fitting = this.anySetters.filter(
      ({ prefix, suffix }) => name.startsWith(prefix) && name.slice(prefix.length).endsWith(suffix),
    );
    const closer = (a: AnySetterScope, b: AnySetterScope): boolean =>
      ((a.prefix + a.suffix).length - (b.prefix + b.suffix).length || a.route.length - b.route.length) > 0;
    return fitting.filter((anySetter) => !fitting.some((other) => closer(other, anySetter)));
  }

  /** Keeps a name, inside the objects `via`, from counting as unknown. */
  reserve(name: string, [first, ...rest]: readonly string[] = [], open = false): void {
    if (first === undefined) Object.assign(this.entry(name), { reserved: true }, !open && { closed: true });
    else this.innerOf(first).reserve(name, rest, open);
  }

  /** Gives a name to an open property, and returns another property that has it already, if there is one. */
  assign(owner: NameOwner, via: readonly string[], anyCase: boolean): NameOwner | undefined {
    const first = via[0];
    const placement = owner.around.at(-via.length);
    const here = first === undefined ? owner : { ...owner, name: first, placement, isPathKey: true };
    const { owners } = this.entry(here.name);
    const same = owners.filter(
      (other) =>
        (anyCase || other.name === here.name) &&
        (other.placement?.space === here.placement?.space || other.isPathKey || here.isPathKey),
    );
    const rival = same.find((other) => conflict(other, here));
    if (!same.some(({ label }) => label === here.label)) owners.push(here);
    return rival ?? (first === undefined ? undefined : this.innerOf(first).assign(owner, via.slice(1), anyCase));
  }

  private entry(name: string): NameEntry {
    const key = this.fold(name);
    if (!this.names.has(key)) this.names.set(key, { owners: [] });
    return this.names.get(key) as NameEntry;
  }

  innerOf(name: string): NameTable {
    const entry = this.entry(name);
    entry.inner ??= new NameTable(this.fold);
    return entry.inner;
  }
}
