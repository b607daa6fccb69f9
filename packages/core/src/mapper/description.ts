import type { Class, Traits, TypeLike } from '@mapwright/annotations';
import { FieldMask } from '../context/field-mask.js';
import type { Settings } from '../contract/options.js';
import type { Direction } from '../contract/planner.js';
import type { Rule, WireProperty } from '../contract/rule.js';
import { holdsProperties } from '../rules/gates.js';
import type { Configuration } from './configuration.js';
import { rootName } from './root-path.js';

/**
 * What `only` and `except` leave of the values at one place. Lists, unions and unwrapped members keep their owner's.
 */
export interface Selection {
  /** The same for selections that leave the same; empty for one that leaves everything. */
  readonly key: string;
  /** The selection inside a property, or `undefined` if it is closed. Without one: inside a map, under any key. */
  inside(property?: WireProperty<Rule>): Selection | undefined;
  /** The selection inside a wrapper object that holds a type id as its key. */
  through(key: string): Selection;
}

/** How a mapper reads or writes a type. */
export interface Description {
  /** Its `wire` leads to the rules of all that the type holds. */
  readonly rule: Rule;
  readonly settings: Settings;
  /** The key that holds the value, under `wrapRoot`. */
  readonly rootName: string | undefined;
  /** Absent without `only` and `except`. Wires take no account of them. */
  readonly selection: Selection | undefined;
  /** A class's traits, with its mix-ins and, unless `own`, its parents'. */
  traitsOf(type: Class, own?: boolean): Traits;
}

function selectionIn(mask: FieldMask): Selection {
  return {
    key: mask.key,
    through: (key) => selectionIn(mask.through(key)),
    inside(described) {
      if (!described) return selectionIn(mask.insideAny());
      const { name, via, property, rule } = described;
      const around = via.reduce((outer: FieldMask | undefined, key) => outer?.inside([key]), mask);
      const inner = around?.inside([name, property.readName, property.writeName]);
      if (inner && (!inner.partial || holdsProperties(rule))) return selectionIn(inner);
      return described.kept ? selectionIn(mask) : undefined;
    },
  };
}

/** What `only` and `except` leave of the root's properties; `undefined` without those options. */
export function selectionOf(settings: Settings): Selection | undefined {
  const mask = FieldMask.of(settings);
  return mask && selectionIn(mask);
}

export function describe(configuration: Configuration, type: TypeLike, direction: Direction): Description {
  const { settings, plans } = configuration;
  const { planner, main } = plans;
  const root = direction === 'read' ? main.reader(type) : main.writer(type);
  return {
    settings,
    rule: root.rule,
    rootName: rootName(root, settings),
    selection: selectionOf(settings),
    traitsOf: (each, own) => planner.traitsOf(each, own),
  };
}
