import type { Type } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import type { Planner, Site } from '../../contract/planner.js';
import { type Append, FAILED, type Writer } from '../../contract/rule.js';
import { containerWriter, propertySink } from '../../drivers/text-sink.js';
import { COMPLETE } from '../../formats/tree/tree-layouts.js';
import { isDate } from '../../model/built-ins.js';
import { classOf } from '../../model/classes.js';
import { type Dictionary, entriesOf, isMapLike, isOneShot } from '../../model/collections.js';
import { UNDECLARED } from '../../model/types.js';
import { wireName } from '../../plan/binding.js';
import { compareNames } from '../../plan/order.js';
import { gateFor } from '../gates.js';
import { misfit } from '../misfit.js';
import { inclusionTest } from '../objects/inclusion.js';
import { writeEntry } from './map-entries.js';
import { AS_KEY, checkKey, planMap } from './map-plan.js';

/** An entry with its key as it is written. */
type Named = readonly [key: unknown, value: unknown, name: string | typeof FAILED];

const isOrdinal = (key: unknown): key is number => typeof key === 'number' || typeof key === 'bigint' || isDate(key);

/** Numbers and dates go by their value, and before all other keys, which go by their text. */
function compareKeys([a, , first]: Named, [b, , second]: Named): number {
  if (isOrdinal(a) && isOrdinal(b)) return a < b ? -1 : Number(a > b);
  return Number(isOrdinal(b)) - Number(isOrdinal(a)) || compareNames(String(first), String(second));
}

/** The writer of `t.map` and `t.record`. */
export function mapWriter(type: Type, site: Site, planner: Planner): Writer {
  const output = planner.output(site.layout);
  const plan = planMap(type, site, 'write', planner);
  const key = planner.writer(plan.key, plan.keySite);
  const value = planner.writer(plan.value, plan.valueSite);
  const gate = gateFor(value, plan.filters, planner);
  const { sortProperties, sortMapKeys, include, includeContent = 'always' } = planner.settings;
  // A plain object of no declared type counts as an object with properties, not as data.
  const isData = type.kind === 'map' || plan.value !== UNDECLARED;
  const rule = isData ? (site.traits.includeContent ?? includeContent) : include;
  const keep = site.layout === COMPLETE ? undefined : inclusionTest(rule);
  const checksKeys = type.of.length > 1;
  const extras = (site.extra ?? []).map((extra) => {
    const writer = planner.writer(extra.type ?? UNDECLARED, { ...plan.keySite, layout: site.layout });
    const placement = site.layout.place?.(extra, writer, planner, (mistake) => planner.report(site, mistake));
    const name = wireName(extra, { site, direction: 'write' });
    return { ...extra, writer, place: { name, slot: output.slot(name, placement) } };
  });
  checkKey(key, site, planner);

  const nameOf = (given: unknown, seen: Set<string>, context: Context): string | typeof FAILED => {
    const node = context.withModes(AS_KEY, () => key.write(given, context));
    if (node === FAILED) return FAILED;
    if (node === undefined || (typeof node === 'object' && (!node || Array.isArray(node) || !classOf(node)))) {
      return misfit(context, 'a key that is written as one scalar', given);
    }
    if (seen.has(String(node))) return context.fail('duplicate', 'two keys of the map are written alike');
    seen.add(String(node));
    return String(node);
  };

  /** A record's keys are strings even where their type is a number's. */
  const ownKey = (name: string, context: Context): unknown => {
    const isNumber = String(Number(name)) === name && key.wire.kind !== 'string';
    return isNumber && context.preview(() => key.write(name, context)).value === FAILED ? Number(name) : name;
  };

  const namedEntries = (table: Dictionary, asMap: boolean, context: Context): Named[] => {
    const entries = entriesOf(table);
    const seen = new Set<string>();
    const named = entries.map(([given, entry]): Named => {
      if (!asMap && !checksKeys) return [given, entry, given as string];
      const own = asMap ? given : ownKey(given as string, context);
      return [own, entry, context.full ? FAILED : nameOf(own, seen, context)];
    });
    return sortMapKeys || (sortProperties && !asMap) ? named.sort(compareKeys) : named;
  };

  const sink = propertySink(output);
  const child = sink.child(value);
  const loop: Append = (table, context) => {
    const asMap = isMapLike(table);
    if (!asMap && (type.kind === 'map' || typeof table !== 'object' || !table || classOf(table) || isOneShot(table))) {
      return misfit(context, type.kind === 'map' ? 'a Map' : 'a plain object', table);
    }
    context.open(table);
    const { failures } = context;
    if (isData && !asMap) context.pathStack.noteRecord(table);
    const plain = !asMap && !checksKeys && !sortProperties && !sortMapKeys;
    const entries: readonly (readonly unknown[])[] = plain
      ? Object.entries(table as Dictionary)
      : namedEntries(table as Dictionary, asMap, context);
    let members = sink.open();
    for (const { get, writeName, writer, place } of extras) {
      const node = context.write(writer, get?.(table, context), writeName);
      if (node !== undefined && node !== FAILED) members = sink.add(members, place, node, context);
    }
    for (const [given, entry, spelled] of entries) {
      if (context.full) break;
      const name = (spelled ?? given) as Named[2];
      if (name === FAILED || plan.hides(name) || (keep && entry !== undefined && !keep(entry, table, context))) {
        continue;
      }
      const node = writeEntry(name, entry, child, gate, table, context, members);
      if (node !== undefined) members = sink.add(members, { name }, node, context);
    }
    return context.failures === failures ? sink.close(members, context) : FAILED;
  };
  return { wire: { kind: 'map', key, value }, ...containerWriter(sink, loop) };
}
