import type { Class, Traits, Type } from '@mapwright/annotations';
import {
  type Description,
  type Direction,
  isScalar,
  presentWire,
  type Reader,
  type Rule,
  type Settings,
} from '@mapwright/core/extension';
import { keywordsIn, type SchemaKeywords } from '../decorator.js';
import type { Schema } from '../schema.js';
import { orNull } from './alternatives.js';
import { withConstraints } from './constraints.js';
import { embeddedSchema, listSchema, mapSchema, positionalSchema, tupleSchema } from './containers.js';
import { Definition, type Purpose, ROOT } from './definition.js';
import { objectSchema } from './objects.js';
import { annotationsIn, overridden } from './overrides.js';
import { type Place, placeKey } from './place.js';
import { enumSchema, numberSchema, stringSchema } from './scalars.js';
import type { Scope } from './scope.js';
import { descriptorName, typeName, viewName } from './type-names.js';
import { unionSchema } from './unions.js';

const classIn = (type: Type | undefined): Class | undefined =>
  type?.kind === 'class' ? (type.detail as Class) : undefined;

/** A list's new items are appended, and so are read in full. */
const canMerge = (rule: Rule): boolean => (rule as Reader).update !== undefined && rule.wire.kind !== 'list';

/** A merge patch reaches into every object, even one that is made anew, but not through a reference by id alone. */
function canPatch(rule: Rule): boolean {
  const wire = presentWire(rule);
  if (wire.kind === 'union') return wire.role === 'reference' ? canMerge(rule) : !isScalar(rule);
  return wire.kind === 'object' || wire.kind === 'map';
}

/** A form's mapper reads a file as it does a string, and only the type tells them apart. */
function isFile({ wire, type }: Rule): boolean {
  const owner = classIn(type);
  return wire.kind === 'string' && owner !== undefined && (owner === Blob || owner.prototype instanceof Blob);
}

/** Turns the rules of one description into drafts. Each class becomes a definition, as does whatever holds itself. */
export class Drafter implements Scope {
  readonly purpose: Purpose;
  readonly settings: Settings;
  private readonly definitions = new Map<string, Definition>();
  /** Bodies are drafted in turn, so that a long chain of classes needs no deep stack. */
  private readonly queue: (() => void)[] = [];
  private readonly drafting = new Set<string>();
  private readonly numbers = new Map<unknown, number>();

  constructor(
    private readonly description: Description,
    readonly direction: Direction,
    readonly openApi: boolean,
  ) {
    this.settings = description.settings;
    this.purpose = { direction, view: viewName(description.settings.view, this.explicitName) };
  }

  draft(root: Pick<Place, 'merged' | 'patching'>): Schema {
    const schema = this.schemaOf(this.description.rule, { site: ROOT, selection: this.description.selection, ...root });
    for (const fill of this.queue) fill();
    return schema;
  }

  keywordsIn(traits: Traits): SchemaKeywords {
    const { view, attributes } = this.description.settings;
    return keywordsIn(traits, { direction: this.direction, view: view ?? undefined, attributes });
  }

  schemaOf(rule: Rule, given: Place, name = descriptorName(rule)): Schema {
    if (isFile(rule)) return { type: 'string', format: 'binary', contentMediaType: 'application/octet-stream' };
    const { constraints, ...wire } = rule.wire;
    // A scalar class has them in its definition. Any other definition also serves the uses that have none.
    if (constraints && !(isScalar(rule) && this.classTypeOf(rule))) {
      return withConstraints(this.schemaOf({ ...rule, wire }, given, name), rule.wire, given);
    }
    const merged = given.merged === true && (given.wrapper || (given.patching ? canPatch(rule) : canMerge(rule)));
    const place = { ...given, merged, patching: merged && given.patching };
    const key = this.keyOf(rule, place);
    const type = this.classTypeOf(rule);
    if (!this.definitions.has(key) && (type || name !== undefined || this.drafting.has(key))) {
      this.define(key, type ? this.nameOf(rule, type) : (name ?? 'Anonymous'), rule, type, place);
    }
    if (!this.definitions.has(key)) {
      this.drafting.add(key);
      const schema = this.bodyOf(rule, place);
      this.drafting.delete(key);
      // Only drafting it shows whether it holds itself.
      if (!this.definitions.has(key)) return schema;
    }
    return (this.definitions.get(key) as Definition).referenceFrom(place.site);
  }

  private define(key: string, name: string, rule: Rule, type: Type | undefined, place: Place): void {
    const suffix = place.patching ? 'Patch' : place.merged ? 'Update' : '';
    const definition = new Definition(name + suffix, this.purpose);
    this.definitions.set(key, definition);
    this.queue.push(() => {
      const own = this.ownKeywords(classIn(type));
      // What constrains a concrete base class's own instances must not constrain its subtypes'.
      const keywords = this.isAlsoOption(rule) && !own.type ? annotationsIn(own) : own;
      const body = withConstraints(this.bodyOf(rule, { ...place, site: name }), rule.wire, place);
      definition.body = overridden(body, keywords);
    });
  }

  private bodyOf(rule: Rule, place: Place): Schema {
    const { wire } = rule;
    switch (wire.kind) {
      case 'any':
      case 'raw':
        return {};
      case 'boolean':
        return { type: 'boolean' };
      case 'string':
        return stringSchema(wire, this);
      case 'number':
        return numberSchema(wire, this);
      case 'enum':
        return enumSchema(wire);
      case 'nullable':
        return orNull(this.schemaOf(wire.of, place));
      case 'embedded':
        return embeddedSchema(wire, place, this);
      case 'list':
        return listSchema(wire, place, this);
      case 'tuple':
        return tupleSchema(wire, place, this);
      case 'map':
        return mapSchema(rule, wire, place, this);
      case 'union':
        return unionSchema(wire, place, this);
      case 'object':
        return wire.positional ? positionalSchema(wire, place, this) : objectSchema(wire, place, this);
    }
  }

  /** The class that gives a rule's values a definition, if one does. */
  private classTypeOf(rule: Rule): Type | undefined {
    const { wire, type } = rule;
    const owner = classIn(type);
    if (wire.kind === 'object' && wire.class) {
      // A class that only stands for another, as an abstract type does, needs no definition of its own.
      return Object.keys(this.ownKeywords(owner)).length > 0 ? type : wire.type;
    }
    // An id that stands for an object is no form of its class.
    if (owner && isScalar(rule) && this.description.traitsOf(owner).identity) return undefined;
    if (wire.kind !== 'union') return owner && type;
    // In these, the definition is that of the option which is the object in full.
    const isOnlyAround = wire.role === 'reference' || (wire.options.length === 1 && this.isAlsoOption(rule));
    return owner && !isOnlyAround ? type : undefined;
  }

  /** Whether a rule chooses among the subtypes or the creators of a class whose own object is one of the options. */
  private isAlsoOption({ wire, type }: Rule): boolean {
    const owner = classIn(type);
    if (wire.kind !== 'union' || wire.role === 'reference' || !owner) return false;
    return wire.role === 'subtypes'
      ? wire.options.some((option) => classIn(option.type) === owner)
      : wire.options.some((option) => option.wire.kind === 'object' && option.wire.class === owner);
  }

  private nameOf(rule: Rule, type: Type): string {
    return (this.isAlsoOption(rule) ? 'Any' : '') + typeName(type, this.explicitName);
  }

  private readonly explicitName = (type: Class): string | undefined => this.ownKeywords(type).name;

  private ownKeywords(type: Class | undefined): SchemaKeywords {
    return type ? this.keywordsIn(this.description.traitsOf(type, true)) : {};
  }

  /** A rule that holds itself meets a copy of its own wire, so wires are compared by their parts. */
  private keyOf({ wire, type }: Rule, place: Place): string {
    const parts = [classIn(type), ...Object.values({ ...wire, constraints: JSON.stringify(wire.constraints) })].map(
      (part) => {
        if (!this.numbers.has(part)) this.numbers.set(part, this.numbers.size);
        return this.numbers.get(part);
      },
    );
    return `${parts}${placeKey(place)}`;
  }
}
