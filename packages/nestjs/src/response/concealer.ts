import type { Class, Traits } from '@mapwright/annotations';
import type { ObjectMapper } from '@mapwright/core';
import { type ObjectWire, presentWire, type Rule } from '@mapwright/core/extension';
import type { Transformer, Visitor } from '../class-transformer/transformer.js';
import { classOf } from '../objects.js';
import { declaredProperties } from '../wires.js';
import { stringifiable } from './json-values.js';
import { replaceInstances } from './replace.js';

/** Which members of a class are shown; or that none of it is; or that only the mapper can tell. */
type Showing = ((member: string) => boolean) | 'nothing' | 'mapper';

function objectWire(rule: Rule, type: Class): ObjectWire<Rule> | undefined {
  const wire = presentWire(rule);
  const options = wire.kind === 'union' ? wire.options.map((option) => presentWire(option)) : [wire];
  return options.find((each): each is ObjectWire<Rule> => each.kind === 'object' && each.class === type);
}

const hidesInside = ({ filter, ignoreProperties, includeProperties, serialize }: Traits): unknown =>
  filter ?? ignoreProperties ?? includeProperties ?? serialize;

/**
 * For output that is Nest's to write: takes out of models the members that the mapper would not write, and leaves
 * names, order and formats as Nest has them.
 */
export class Concealer {
  private readonly showings = new WeakMap<Class, Showing>();

  constructor(
    private readonly mapper: ObjectMapper,
    private readonly isModel: (type: Class | undefined) => boolean,
    private readonly transformer: Transformer | undefined,
  ) {}

  /** For `JSON.stringify`. */
  readonly conceal = (value: unknown): unknown =>
    replaceInstances(value, (instance, descend) =>
      this.isModel(classOf(instance))
        ? this.visit(instance, () => descend(this.keys(instance, Object.keys(instance))))
        : descend(),
    );

  /** For class-transformer. */
  readonly visitor: Visitor = {
    visit: (value, proceed) => this.visit(value, proceed),
    keys: (value, keys) => this.keys(value, keys),
  };

  private visit(value: unknown, proceed: () => unknown): unknown {
    const showing = this.showingOf(value);
    if (showing === 'mapper') return stringifiable(this.mapper.writeValueAsString(value, { wrapRoot: false }));
    return showing === 'nothing' ? undefined : proceed();
  }

  private keys(value: object, keys: string[]): string[] {
    const showing = this.showingOf(value);
    return typeof showing === 'function' ? keys.filter(showing) : keys;
  }

  private showingOf(value: unknown): Showing | undefined {
    const type = classOf(value);
    if (!type || !this.isModel(type)) return undefined;
    if (!this.showings.has(type)) this.showings.set(type, this.plan(type));
    return this.showings.get(type);
  }

  private plan(type: Class): Showing {
    const { rule, traitsOf, settings } = this.mapper.describe(type, 'write');
    const traits = traitsOf(type);
    if (traits.ignoreType) return 'nothing';
    const wire = objectWire(rule, type);
    if (!wire || traits.filter || wire.properties.some(({ property }) => hidesInside(property.traits))) return 'mapper';
    const declared = declaredProperties(this.mapper, type, 'write');
    const open = new Set(wire.properties.map(({ property }) => property.member));
    const closed = new Set(declared.map(({ member }) => member).filter((member) => !open.has(member)));
    const detects = traits.autoDetect ?? !declared.some((property) => property.traits.role);
    // Which fields such a class hides depends on the fields that an instance turns out to have.
    const isModified = settings.modules.some(({ modifyProperties }) => modifyProperties);
    if (detects && (hidesInside(traits) || traits.views || isModified)) return 'mapper';
    return (member) =>
      open.has(member) || (!closed.has(member) && (detects || this.transformer?.exposes(type, member) === true));
  }
}
