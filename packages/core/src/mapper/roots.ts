import type { TypeLike } from '@mapwright/annotations';
import type { Format, Layout, Root } from '../contract/format.js';
import type { Planner, Site } from '../contract/planner.js';
import type { Reader, Rule, Writer } from '../contract/rule.js';
import { nameOf } from '../model/classes.js';
import { contentClass } from '../model/types.js';
import { rulesInside } from '../plan/wires.js';

function digitsNeeded(root: Reader): Root<Reader>['digits'] {
  if (root.wire.kind === 'any' && !root.custom) return 'bigints';
  const rules = new Set<Rule>([root]);
  const formats = new Set<string | undefined>();
  for (const { wire, custom } of rules) {
    if (custom) return 'all';
    if (wire.kind === 'number' || wire.kind === 'string') formats.add(wire.format);
    if (wire.kind === 'enum' && wire.values.some((value) => typeof value === 'number')) formats.add('int');
    // Embedded JSON is parsed on its own.
    for (const inner of wire.kind === 'embedded' ? [] : rulesInside(wire)) rules.add(inner);
  }
  return formats.has('decimal')
    ? 'all'
    : formats.has('bigint')
      ? 'bigints'
      : formats.has('int') || formats.has('integer')
        ? 'integers'
        : 'doubles';
}

/** The rule for a whole document, with what it was planned for. */
export interface PlannedRoot<R extends Rule> extends Root<R> {
  readonly type: TypeLike;
  readonly layout: Layout;
  /** The layout again, if it is the mapper's format rather than one of plain values. */
  readonly format: Format | undefined;
  readonly planner: Planner;
}

/** The rules of whole documents in one layout, each planned once. */
export class Roots {
  private readonly readers = new WeakMap<object, PlannedRoot<Reader>>();
  private readonly writers = new WeakMap<object, PlannedRoot<Writer>>();

  constructor(
    private readonly layout: Layout,
    private readonly format: Format | undefined,
    private readonly planner: Planner,
    private readonly patching = false,
  ) {}

  reader(type: TypeLike): PlannedRoot<Reader> {
    let root = this.readers.get(type);
    if (!root) {
      const rule = this.planner.reader(type, this.site(type));
      root = this.root(type, rule, this.planner.settings.exactNumbers ? 'all' : digitsNeeded(rule));
      this.readers.set(type, root);
    }
    return root;
  }

  writer(type: TypeLike): PlannedRoot<Writer> {
    let root = this.writers.get(type);
    if (!root) {
      root = this.root(type, this.planner.writer(type, this.site(type)), 'all');
      this.writers.set(type, root);
    }
    return root;
  }

  private root<R extends Rule>(type: TypeLike, rule: R, digits: Root<R>['digits']): PlannedRoot<R> {
    return { type, rule, digits, layout: this.layout, format: this.format, planner: this.planner };
  }

  /** As with Jackson's `writerFor`, a type that the caller declares is meant as it stands. */
  private site(type: TypeLike): Site {
    const held = contentClass(type);
    return {
      layout: this.layout,
      label: held ? nameOf(held) : 'The type',
      traits: {},
      declared: true,
      patching: this.patching,
    };
  }
}
