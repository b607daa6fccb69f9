import { DefinitionError } from '@mapwright/core';
import type { ObjectWire, Planner, Rule, Selection, WireProperty } from '@mapwright/core/extension';
import { ignoredNames, knownPaths } from './closed-names.js';
import { isOptional } from './placement.js';
import { type Shape, shapeOf, takesList, takesObject } from './shape.js';

/** As many as a spreadsheet can show. */
const MAX_COLUMNS = 16_384;

/** The keys that lead from a row to a column. Its name is the keys with dots between them. */
export type ColumnPath = readonly string[];

/** What the model declares at one place in a row: the row itself, a property, or an outer key of `@JsonPath`. */
export class Field {
  private readonly rules: Rule[] = [];
  private readonly properties: WireProperty<Rule>[] = [];
  private readonly named = new Map<string, Field>();
  private readonly rests: Rule[] = [];
  private knownShape: Shape | undefined;
  private knownOthers: Field | undefined;

  constructor(
    readonly name: string,
    rules: readonly Rule[] = [],
    /** Without it, closed properties are unknown. */
    private readonly planner?: Planner,
  ) {
    this.rules.push(...rules);
  }

  /** Whether it, or anything inside it, is read or written. */
  get isOpen(): boolean {
    return this.rules.length > 0 || [...this.named.values()].some(({ isOpen }) => isOpen);
  }

  get isPathKey(): boolean {
    return this.rules.length === 0 && this.isOpen;
  }

  get shape(): Shape {
    if (!this.knownShape) {
      this.knownShape = shapeOf(this.rules);
      const closed = this.properties.flatMap(({ property }) => ignoredNames(property.traits)).map((name) => [name]);
      const known = this.knownShape.objects.flatMap((wire) => this.addObject(wire));
      for (const path of [...known, ...(this.knownShape.objects.length > 0 ? closed : [])]) {
        path.reduce((outer: Field, key) => outer.named.get(key) ?? outer.child(key), this);
      }
    }
    return this.knownShape;
  }

  /** The fields inside, of all subtypes, by their names and aliases. */
  get children(): ReadonlyMap<string, Field> {
    return this.shape && this.named;
  }

  /** The field of the values under other names, in a map or for an any-setter. */
  get others(): Field | undefined {
    const rules = [...this.shape.values, ...this.rests];
    if (rules.length > 0) this.knownOthers ??= new Field('', rules, this.planner);
    return this.knownOthers;
  }

  /** Whether `""` in its cell is read as null or as missing, as it is for a number that may be either. */
  get readsQuotesAsNothing(): boolean {
    const { shape, properties } = this;
    const mayBeAbsent =
      shape.nullable || (properties.length > 0 && properties.every((each) => isOptional(each.property)));
    return mayBeAbsent && shape.scalar && !shape.emptyText && !shape.any && !takesList(shape) && !takesObject(shape);
  }

  /** The columns inside that the model declares, in its order, and that `selection` leaves. */
  columns(selection?: Selection): ColumnPath[] {
    const found: ColumnPath[] = [];
    this.addColumns(found, [], [], selection);
    return found;
  }

  private child(name: string): Field {
    const child = this.named.get(name);
    if (child?.name === name) return child;
    return this.named.set(name, new Field(name, [], this.planner)).get(name) as Field;
  }

  /** Adds an object's open properties, and returns the paths of all that it knows. */
  private addObject(wire: ObjectWire<Rule>, prefix = '', suffix = ''): ColumnPath[] {
    const known: ColumnPath[] = knownPaths(wire, this.planner).map(([first, ...rest]) => [
      prefix + first + suffix,
      ...rest,
    ]);
    if (wire.rest) this.rests.push(wire.rest);
    for (const property of wire.properties) {
      if (property.inline) {
        const { prefix: before = '', suffix: after = '' } = property.property.traits.unwrapped ?? {};
        for (const inner of shapeOf([property.rule]).objects)
          known.push(...this.addObject(inner, prefix + before, after + suffix));
        continue;
      }
      const owner = property.via.reduce((outer: Field, key) => outer.child(key), this);
      const field = owner.child(property.name);
      field.rules.push(property.rule);
      field.properties.push(property);
      for (const alias of property.aliases) if (!owner.named.has(alias)) owner.named.set(alias, field);
    }
    return known;
  }

  /** Whether its properties get columns. An object that is inside itself would have no end of them. */
  private flattens(around: readonly unknown[]): boolean {
    const { shape } = this;
    if (this.isPathKey) return true;
    if (shape.scalar || shape.any || takesList(shape) || shape.values.length > 0) return false;
    return (
      [...this.children.values()].some(({ isOpen }) => isOpen) &&
      !shape.objects.some((wire) => around.includes(wire.class ?? wire.type))
    );
  }

  private addColumns(found: ColumnPath[], path: ColumnPath, around: readonly unknown[], selection?: Selection): void {
    const inside = [...around, ...this.shape.objects.map((wire) => wire.class ?? wire.type)];
    for (const [name, field] of this.children) {
      // A property's selection takes its outer keys into account.
      const left = field.isPathKey ? selection : field.properties.map((each) => selection?.inside(each)).find(Boolean);
      if (name !== field.name || !field.isOpen || (selection && !left)) continue;
      if (field.flattens(inside)) field.addColumns(found, [...path, name], inside, left);
      else if (found.push([...path, name]) > MAX_COLUMNS) {
        const fix = 't.embedded(…) would keep a nested object in one cell';
        throw new DefinitionError([`A row of this type has more than ${MAX_COLUMNS} columns; ${fix}`]);
      }
    }
  }
}
