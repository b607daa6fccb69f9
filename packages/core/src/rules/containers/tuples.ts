import type { Type } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import type { RuleFactory } from '../../contract/planner.js';
import { type Append, FAILED, type Reader } from '../../contract/rule.js';
import { containerWriter, itemSink } from '../../drivers/text-sink.js';
import { admits } from '../../model/types.js';
import { contentSite } from '../../plan/sites.js';
import { misfit } from '../misfit.js';
import { itemWriter, type WriteItem } from './lists.js';

const requiredCount = ({ of }: Type): number => of.findLastIndex((item) => !admits(item, 'optional')) + 1;

function hasWrongLength(length: number, least: number, most: number, node: unknown, context: Context): boolean {
  if (length >= least && length <= most) return false;
  context.fail(
    'invalid-value',
    `expected an array of ${least === most ? most : `${least} to ${most}`} items, found ${length}`,
    node,
  );
  return true;
}

export const tuples: RuleFactory = {
  reader(type, site, planner) {
    const { input } = site.layout;
    const items = type.of.map((item) => planner.reader(item, contentSite(site)));
    const required = requiredCount(type);
    return {
      wire: { kind: 'tuple', items, required },
      read(node, context) {
        const nodes = input.items(node);
        if (!nodes) return context.mismatch('an array', node, input);
        if (hasWrongLength(nodes.length, required, items.length, node, context)) return FAILED;
        context.open();
        const values = nodes.map((child, index) =>
          child === undefined && index >= required ? child : context.read(items[index] as Reader, child, index),
        );
        return values.includes(FAILED) ? FAILED : context.whenReady(values, (ready) => ready);
      },
    };
  },

  writer(type, site, planner) {
    const output = planner.output(site.layout);
    const items = type.of.map((item) => planner.writer(item, contentSite(site)));
    const required = requiredCount(type);
    const sink = itemSink(output);
    const writers = items.map((item) => itemWriter(item, sink, output));
    const loop: Append = (tuple, context) => {
      if (!Array.isArray(tuple)) return misfit(context, 'an array', tuple);
      const length = Math.max(
        Math.min(required, tuple.length),
        tuple.findLastIndex((value) => value !== undefined) + 1,
      );
      if (hasWrongLength(length, required, items.length, undefined, context)) return FAILED;
      context.open(tuple);
      const { failures } = context;
      let members = sink.open();
      for (let index = 0; index < length && !context.full; index++) {
        members = (writers[index] as WriteItem)(members, tuple[index], index, context);
      }
      return context.failures === failures ? sink.close(members, context) : FAILED;
    };
    return { wire: { kind: 'tuple', items, required }, ...containerWriter(sink, loop) };
  },
};
