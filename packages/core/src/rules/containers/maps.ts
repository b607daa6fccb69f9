import { type Type, type TypeLike, t } from '@mapwright/annotations';
import type { Context } from '../../contract/context.js';
import { contentSite, type Direction, type Planner, type RuleFactory, type Site } from '../../contract/planner.js';
import { type Append, FAILED, isScalar, type Rule } from '../../contract/rule.js';
import { bypassOf } from '../../drivers/shortcuts.js';
import { containerWriter, propertySink } from '../../drivers/text-sink.js';
import { treeInput } from '../../formats/tree/tree-input.js';
import { EXACT } from '../../formats/tree/tree-layouts.js';
import { isDate, isMap } from '../../model/built-ins.js';
import { classOf, getData, setOwn } from '../../model/classes.js';
import { heldObjects, UNDECLARED } from '../../model/types.js';
import { nameLists } from '../../plan/access.js';
import { wireName } from '../../plan/entry.js';
import { compareNames } from '../../plan/order.js';
import { gateFor } from '../gates.js';
import { misfit } from '../misfit.js';
import { inclusionTest } from '../objects/inclusion.js';
import { remember } from '../objects/snapshot.js';
import { withNullRule } from './absence.js';
import { keysInOrder, readEntry, readInPlace, writeEntry } from './entries.js';

/** A `Map`, or a plain object used as one. */
export type Table = Map<unknown, unknown> | Record<string, unknown>;

export const entriesOf = (table: Table): [unknown, unknown][] => (isMap(table) ? [...table] : Object.entries(table));

function put(table: Table, entries: Iterable<readonly [unknown, unknown]>): Table {
  for (const [key, value] of entries) isMap(table) ? table.set(key, value) : setOwn(table, key as string, value);
  return table;
}

/** Puts entries into a table that existed before the call. */
export function changeTable(table: Table, entries: readonly (readonly [unknown, unknown])[], context: Context): void {
  context.change(() => {
    const undo = remember(table);
    put(table, entries);
    return undo;
  });
}

interface MapPlan {
  readonly key: TypeLike;
  readonly value: TypeLike;
  readonly keySite: Site;
  readonly valueSite: Site;
  readonly filters: readonly string[];
  hides(name: string): boolean;
  /** Whether it hides none. */
  readonly open: boolean;
}

/** A property's name lists and filter apply to the objects that it holds or, if it holds none, to a map's keys. */
function planMap(type: Type, site: Site, direction: Direction, planner: Planner): MapPlan {
  const value = type.of.at(-1) as TypeLike;
  const ofKeys = heldObjects(value).length > 0 ? {} : site.traits;
  const lists = nameLists([ofKeys], [ofKeys], direction, planner);
  // A value of unknown type may be an object after all, so what is ignored stays so at any depth.
  const traits =
    ofKeys === site.traits ? { ...site.traits, includeProperties: undefined, filter: undefined } : site.traits;
  const valueSite = contentSite({ ...site, traits });
  const listed = Boolean(ofKeys.ignoreProperties || ofKeys.includeProperties);
  const taken = site.extra?.map((extra) => wireName(extra, { site, direction })) ?? [];
  return {
    value,
    valueSite,
    key: type.kind === 'map' ? (type.of[0] as TypeLike) : t.string,
    keySite: { layout: EXACT, label: site.label, traits: {} },
    filters: ofKeys.filter === undefined ? [] : [ofKeys.filter],
    open: !listed && taken.length === 0,
    hides: (name) => taken.includes(name) || (listed && (lists.ignores([name]) || lists.excludes([name]))),
  };
}

function checkKey(key: Rule, site: Site, planner: Planner): void {
  if (!isScalar(key) && key.wire.kind !== 'any') {
    planner.report(
      site,
      "a map's key must be written as one scalar; give its class a @JsonValue and a delegating creator, or use t.codec",
    );
  }
}

const AS_KEY = { source: undefined, textual: true, literal: true, mask: undefined };

/** `t.map` and `t.record`. */
export const maps: RuleFactory = {
  reader(type, site, planner) {
    const { input } = site.layout;
    const plan = planMap(type, site, 'read', planner);
    const key = planner.reader(plan.key, plan.keySite);
    const value = withNullRule(planner.reader(plan.value, plan.valueSite), site.traits.contentNulls, site, planner);
    const gate = gateFor(value, plan.filters, planner);
    const asMap = type.kind === 'map';
    const keyIsName = !asMap || key.shortcut?.kind === 'string';
    const empty = (): Table => (asMap ? new Map() : {});
    const bypass = bypassOf(value);
    const inPlace = !asMap && !gate && plan.open && input === treeInput;
    checkKey(key, site, planner);

    const readKey = (name: string, seen: Set<unknown>, node: unknown, context: Context): unknown => {
      const read = context.aside(AS_KEY, () => context.read(key, name, name));
      const identity = isDate(read) ? read.getTime() : read;
      if (read === FAILED || !seen.has(identity)) return seen.add(identity) && read;
      return context.at([...context.path, name], () =>
        context.fail('duplicate', 'this key means the same as an earlier one', node),
      );
    };

    const readMap = (node: unknown, context: Context, target?: Table): unknown => {
      if (!input.isObject(node)) return context.mismatch('an object', node, input);
      context.open();
      if (inPlace && !target && context.ownsNodes) return readInPlace(node as Record<string, unknown>, bypass, context);
      const { failures } = context;
      const seen = new Set<unknown>();
      const [keys, values]: [unknown[], unknown[]] = [[], []];
      for (const name of asMap ? keysInOrder(node, input, context) : input.keys(node)) {
        if (context.full) break;
        if (gate || plan.hides(name)) context.skip();
        if (plan.hides(name)) continue;
        const read = keyIsName ? name : readKey(name, seen, node, context);
        const current = isMap(target) ? target.get(read) : target && getData(target, name);
        const entry = readEntry(name, input.find(node, name), value, gate, input, context, target, current);
        if (entry === undefined) continue;
        keys.push(read);
        values.push(entry);
      }
      if (context.failures !== failures) return FAILED;
      return context.whenReady(values, (ready) => {
        const entries = keys.map((each, index) => [each, ready[index]] as const);
        if (target) changeTable(target, entries, context);
        return target ?? put(empty(), entries);
      });
    };

    return {
      wire: { kind: 'map', key, value },
      empty,
      read: (node, context) => readMap(node, context),
      update: (target, node, context) =>
        readMap(node, context, (asMap ? isMap(target) : !classOf(target)) ? (target as Table) : undefined),
    };
  },

  writer(type, site, planner) {
    const output = planner.output(site.layout);
    const plan = planMap(type, site, 'write', planner);
    const key = planner.writer(plan.key, plan.keySite);
    const value = planner.writer(plan.value, plan.valueSite);
    const gate = gateFor(value, plan.filters, planner);
    const { sortProperties, include } = planner.settings;
    // A plain object of no declared type counts as an object with properties, not as data.
    const keep = type.kind === 'record' && plan.value === UNDECLARED ? inclusionTest(include) : undefined;
    const extras = (site.extra ?? []).map((extra) => {
      const writer = planner.writer(extra.type ?? UNDECLARED, { ...plan.keySite, layout: site.layout });
      const placement = site.layout.place?.(extra, writer, planner, (mistake) => planner.report(site, mistake));
      const name = wireName(extra, { site, direction: 'write' });
      return { ...extra, writer, place: { name, slot: output.slot(name, placement) } };
    });
    checkKey(key, site, planner);

    const nameOf = (given: unknown, seen: Set<string>, context: Context): string | typeof FAILED => {
      const node = context.aside(AS_KEY, () => key.write(given, context));
      if (node === FAILED) return FAILED;
      if (node === undefined || (typeof node === 'object' && (!node || Array.isArray(node) || !classOf(node)))) {
        return misfit(context, 'a key that is written as one scalar', given);
      }
      if (seen.has(String(node))) return context.fail('duplicate', 'two keys of the map are written alike');
      seen.add(String(node));
      return String(node);
    };

    const sink = propertySink(output);
    const child = sink.child(value);
    const loop: Append = (table, context) => {
      const asMap = isMap(table);
      if (!asMap && (type.kind === 'map' || typeof table !== 'object' || !table || classOf(table))) {
        return misfit(context, type.kind === 'map' ? 'a Map' : 'a plain object', table);
      }
      context.open(table);
      const { failures } = context;
      const entries = entriesOf(table as Table);
      if (sortProperties && !asMap) entries.sort(([a], [b]) => compareNames(a as string, b as string));
      const seen = new Set<string>();
      let members = sink.open();
      for (const { get, writeName, writer, place } of extras) {
        const node = context.write(writer, get?.(table, context), writeName);
        if (node !== undefined && node !== FAILED) members = sink.add(members, place, node, context);
      }
      for (const [given, entry] of entries) {
        if (context.full) break;
        const name = asMap ? nameOf(given, seen, context) : (given as string);
        if (name === FAILED || plan.hides(name) || (keep && entry !== undefined && !keep(entry, table, context))) {
          continue;
        }
        const node = writeEntry(name, entry, child, gate, table, context, members);
        if (node !== undefined) members = sink.add(members, { name }, node, context);
      }
      return context.failures === failures ? sink.close(members, context) : FAILED;
    };
    return { wire: { kind: 'map', key, value }, ...containerWriter(sink, loop) };
  },
};
