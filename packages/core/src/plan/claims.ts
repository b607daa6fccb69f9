import type { Placement } from '../contract/format.js';

/** An open property's hold on a name. */
export interface Holder {
  readonly name: string;
  readonly label: string;
  readonly placement?: Placement;
  /** Those of the objects around it, by `@JsonPath`. */
  readonly around: readonly (Placement | undefined)[];
  /** The classes and members that lead to it through unwrapping, by turns. */
  readonly route: readonly unknown[];
  /** The plan that it is part of. A class may be planned more than once. */
  readonly plan: object;
  /** Whether it has only a property inside the object of that name, by `@JsonPath`. */
  readonly passing?: boolean;
}

export interface Claim {
  readonly holders: Holder[];
  /** Whether a closed property has the name, or an open one has it only in the other direction. */
  reserved?: boolean;
  /** Whether it is reserved for a closed property. */
  closed?: boolean;
  inner?: Claims;
}

/** An any-setter takes the unclaimed names that have its affixes. */
export interface Taker {
  readonly prefix: string;
  readonly suffix: string;
  readonly route: readonly unknown[];
}

export const foldCase = (name: string): string => name.toLowerCase();

/** Routes that part at a class lead to subtypes of one member, which are never both there. */
function areRivals(a: Holder, b: Holder): boolean {
  if (a.plan === b.plan) return a.route !== b.route && !(a.passing && b.passing);
  return a.route.findIndex((step, index) => step !== b.route[index]) % 2 === 1;
}

/** The names that one object on the wire has declared, its unwrapped members' included. */
export class Claims {
  readonly names = new Map<string, Claim>();
  /** The placements that read keys besides their own names. */
  readonly borrowers: Placement[] = [];
  /** The placements that keep what is undeclared. */
  readonly catchAlls: Placement[] = [];
  /** Where the any-setters are, of the object and its unwrapped members. */
  readonly takers: Taker[] = [];
  /** Whether a deserializer of one of the properties may ask for the whole object's input. */
  shown = false;

  /** The names of the properties that alone are read in any letter case, by their lower case. */
  private readonly loose = new Map<string, string>();

  constructor(readonly fold: (name: string) => string) {}

  get(name: string): Claim | undefined {
    const claim = this.names.get(this.fold(name));
    const spelled = claim || this.loose.size === 0 ? undefined : this.loose.get(foldCase(name));
    return spelled === undefined ? claim : this.names.get(this.fold(spelled));
  }

  /** Lets the claim to a name, inside the objects `via`, hold in any letter case. */
  loosen(name: string, [first, ...rest]: readonly string[]): void {
    this.loose.set(foldCase(first ?? name), first ?? name);
    if (first !== undefined) this.innerOf(first).loosen(name, rest);
  }

  /** Whether some property has a name, or reads it. */
  has(name: string): boolean {
    return this.get(name) !== undefined || this.borrowers.some((placement) => placement.takes?.(name));
  }

  /** Whether a catch-all keeps what an object's node has under a name. */
  keeps(node: unknown, name: string): boolean {
    return this.catchAlls.some((placement) => placement.keeps?.(node, name));
  }

  /** The any-setters for an unclaimed name: those with the longest affixes, and of those the innermost. */
  takersOf(name: string): Taker[] {
    const fitting = this.takers.filter(
      ({ prefix, suffix }) => name.startsWith(prefix) && name.slice(prefix.length).endsWith(suffix),
    );
    const closer = (a: Taker, b: Taker): boolean =>
      ((a.prefix + a.suffix).length - (b.prefix + b.suffix).length || a.route.length - b.route.length) > 0;
    return fitting.filter((taker) => !fitting.some((other) => closer(other, taker)));
  }

  /** Keeps a name, inside the objects `via`, from counting as unknown. */
  reserve(name: string, [first, ...rest]: readonly string[] = [], open = false): void {
    if (first === undefined) Object.assign(this.claim(name), { reserved: true }, !open && { closed: true });
    else this.innerOf(first).reserve(name, rest, open);
  }

  /** Gives a name to an open property, and returns a rival that has it already. */
  take(holder: Holder, [first, ...rest]: readonly string[], anyCase: boolean): Holder | undefined {
    const placement = holder.around.at(-1 - rest.length);
    const here = first === undefined ? holder : { ...holder, name: first, placement, passing: true };
    const { holders } = this.claim(here.name);
    const same = holders.filter(
      (other) =>
        (anyCase || other.name === here.name) &&
        (other.placement?.space === here.placement?.space || other.passing || here.passing),
    );
    const rival = same.find((other) => areRivals(other, here));
    if (!same.some(({ label }) => label === here.label)) holders.push(here);
    return rival ?? (first === undefined ? undefined : this.innerOf(first).take(holder, rest, anyCase));
  }

  private claim(name: string): Claim {
    const key = this.fold(name);
    if (!this.names.has(key)) this.names.set(key, { holders: [] });
    return this.names.get(key) as Claim;
  }

  innerOf(name: string): Claims {
    const claim = this.claim(name);
    claim.inner ??= new Claims(this.fold);
    return claim.inner;
  }
}
