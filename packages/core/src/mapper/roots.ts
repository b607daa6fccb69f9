import type { TypeLike } from '@mapwright/annotations';
import type { Layout, Root } from '../contract/format.js';
import type { Planner } from '../contract/planner.js';
import { type Reader, type Rule, rulesInside, type Writer } from '../contract/rule.js';
import { nameOf } from '../model/classes.js';
import { contentClass } from '../model/types.js';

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

/** The rules of whole documents in one layout, each planned once. */
export class Roots {
  private readonly readers = new WeakMap<object, Root<Reader>>();
  private readonly writers = new WeakMap<object, Root<Writer>>();

  constructor(
    private readonly layout: Layout,
    private readonly planner: Planner,
  ) {}

  reader(type: TypeLike): Root<Reader> {
    let root = this.readers.get(type);
    if (!root) {
      const rule = this.planner.reader(type, this.site(type));
      root = { rule, digits: digitsNeeded(rule) };
      this.readers.set(type, root);
    }
    return root;
  }

  writer(type: TypeLike): Root<Writer> {
    let root = this.writers.get(type);
    if (!root) {
      root = { rule: this.planner.writer(type, this.site(type)), digits: 'all' };
      this.writers.set(type, root);
    }
    return root;
  }

  /** As with Jackson's `writerFor`, a type that the caller declares is meant as it stands. */
  private site(type: TypeLike): Parameters<Planner['reader']>[1] {
    const held = contentClass(type);
    return { layout: this.layout, label: held ? nameOf(held) : 'The type', traits: {}, declared: true };
  }
}
