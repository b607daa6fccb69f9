import type { TypeLike } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import type { Output } from '../../contract/format.js';
import type { RuleFactory } from '../../contract/planner.js';
import { type Append, FAILED, type Reader, type Writer } from '../../contract/rule.js';
import { generateListReader } from '../../drivers/generated-reader.js';
import { generateListWriter } from '../../drivers/generated-writer.js';
import { fastPathOf, isOwnValue } from '../../drivers/shortcuts.js';
import type { Sink } from '../../drivers/sink.js';
import { containerWriter, itemSink } from '../../drivers/text-sink.js';
import { tiered } from '../../drivers/tiering.js';
import { treeInput } from '../../formats/tree/tree-input.js';
import { kindOfInstance } from '../../model/classification.js';
import { addInPlace, isBuiltInCollection, isListLike, refill } from '../../model/collections.js';
import { recordShortcutMethods } from '../../plan/shortcut-guard.js';
import { contentSite } from '../../plan/sites.js';
import { misfit } from '../misfit.js';
import { changeCollection } from '../objects/snapshot.js';
import { SKIPPED, skippingInvalid } from './invalid-items.js';
import { withNullRule } from './nullable.js';

/** The items of a collection. One of an ORM's throws if it has not been loaded. */
function contentsOf(list: Iterable<unknown>, context: Context): unknown[] | typeof FAILED {
  try {
    return [...list];
  } catch (error) {
    return context.thrown(error, 'the collection', undefined, 'load it first, or leave it out by a view or except');
  }
}

/** Adds an item to the `members` of a list, where there is no leaving a value out. */
export type WriteItem = (members: unknown, value: unknown, index: number, context: Context) => unknown;

export function itemWriter(writer: Writer, sink: Sink<undefined>, output: Output): WriteItem {
  const { inPlace } = sink.child(writer);
  return (members, value, index, context) => {
    context.enter(index);
    const node =
      value === undefined && writer.wire.kind !== 'any'
        ? misfit(context, 'an item', value)
        : inPlace
          ? inPlace(value, context, members)
          : writer.write(value, context);
    context.depth--;
    return node === FAILED ? members : sink.add(members, undefined, node === undefined ? output.null() : node, context);
  };
}

/** `t.array` and `t.set`. */
export const lists: RuleFactory = {
  reader(type, site, planner) {
    const { input } = site.layout;
    const { contentNulls } = site.traits;
    const { singleValueAsArray = planner.settings.singleValueAsArray } = site.traits;
    const skips = typeof planner.settings.invalidItems === 'function';
    const item = withNullRule(planner.reader(type.of[0] as TypeLike, contentSite(site)), contentNulls, site, planner);
    const unique = type.kind === 'set';
    const collect = (values: unknown[]): unknown => (unique ? new Set(values) : values);
    const keep = (values: unknown[], context: Context): unknown[] => {
      const dropsMissing = contentNulls === 'skip' || context.modes.mask?.partial;
      return dropsMissing || skips
        ? values.filter((value) => value !== SKIPPED && !(dropsMissing && value === undefined))
        : values;
    };

    const plain = input === treeInput && !skips;
    const fastPath = fastPathOf(item);
    const each = skips ? skippingInvalid(item) : item;

    const readItems = (node: unknown, context: Context, then: (values: unknown[]) => unknown): unknown => {
      const nodes = input.items(node);
      // A list that is its own item would take a lone value for a list of itself without end.
      const lone = nodes || !singleValueAsArray ? undefined : context.state(item, () => new Set<number>());
      if (!nodes && (!lone || lone.has(context.depth) || input.isNull(node))) {
        return context.mismatch('an array', node, input, 'singleValueAsArray would allow a lone item');
      }
      context.open();
      const { failures } = context;
      lone?.add(context.depth);
      const values = nodes ? [] : [each.read(node, context)];
      lone?.delete(context.depth);
      for (let index = 0; nodes && index < nodes.length && !context.full; index++) {
        const child = nodes[index];
        values.push(
          plain && isOwnValue(fastPath, child)
            ? child
            : context.read(plain && child !== undefined ? fastPath.reader : each, child, index),
        );
      }
      return context.failures === failures ? context.whenReady(keep(values, context), then) : FAILED;
    };

    const read: Reader['read'] = (node, context) => readItems(node, context, collect);
    const update: Reader['update'] = (target, node, context) =>
      readItems(node, context, (values) => {
        // A patch replaces a list, though not a collection that only its library can make.
        if (!isListLike(target) || (site.patching && isBuiltInCollection(target))) return collect(values);
        changeCollection(target, context, () => (site.patching ? refill : addInPlace)(target, values));
        return target;
      });
    const usual = plain && !unique && !contentNulls && !planner.settings.only;
    const adopt = (generated: Reader['read']): void => {
      if (reader.read !== first) return;
      reader.read = generated;
      recordShortcutMethods(reader);
    };
    const first = usual ? tiered(read, planner, () => generateListReader(read, item), adopt) : read;
    const reader: Reader = {
      wire: { kind: 'list', item, unique },
      shortcut: unique ? undefined : { kind: 'list' },
      empty: () => collect([]),
      read: first,
      update,
    };
    return reader;
  },

  writer(type, site, planner) {
    const output = planner.output(site.layout);
    const item = planner.writer(type.of[0] as TypeLike, contentSite(site));
    const unique = type.kind === 'set';
    const sink = itemSink(output);
    const writeItem = itemWriter(item, sink, output);
    // In a union, an iterable that can be bound by its fields may be meant as another of the types.
    const isList = (value: unknown): value is Iterable<unknown> =>
      isListLike(value) && (!site.inUnion || kindOfInstance(value) === 'list');
    const loop: Append = (list, context) => {
      if (!Array.isArray(list) && !isList(list)) return misfit(context, unique ? 'a Set' : 'an array', list);
      context.open(list);
      const { failures } = context;
      const values = Array.isArray(list) ? list : contentsOf(list, context);
      if (values === FAILED) return FAILED;
      let members = sink.open();
      for (let index = 0; index < values.length && !context.full; index++) {
        members = writeItem(members, values[index], index, context);
      }
      return context.failures === failures ? sink.close(members, context) : FAILED;
    };
    const generate = (): Append | undefined => generateListWriter(loop, item, writeItem);
    return { wire: { kind: 'list', item, unique }, ...containerWriter(sink, loop, { planner, generate }) };
  },
};
