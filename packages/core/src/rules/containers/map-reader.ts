import type { Type } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import type { Planner, Site } from '../../contract/planner.js';
import { FAILED, type Reader, type Rule } from '../../contract/rule.js';
import { fastPathOf } from '../../drivers/shortcuts.js';
import { Row } from '../../formats/tree/row.js';
import { treeInput } from '../../formats/tree/tree-input.js';
import { isDate } from '../../model/built-ins.js';
import { classOf } from '../../model/classes.js';
import { type Dictionary, isMapLike } from '../../model/collections.js';
import { admits } from '../../model/types.js';
import { refuseClosed } from '../closed-input.js';
import { gateFor } from '../gates.js';
import { REMOVED } from '../patches/removal.js';
import { changeDictionary, ownKeyFinder, putEntries, valueAt } from './dictionaries.js';
import { entryReader, keysInOrder, readEntry, readInPlace } from './map-entries.js';
import { AS_KEY, checkKey, planMap } from './map-plan.js';

/** Every spelling of a key type that has only so many, or `undefined` if it has no end of them. */
function allKeys({ wire }: Rule): string[] | undefined {
  if (wire.kind === 'enum') return wire.values.filter((value) => value !== null).map(String);
  const options = wire.kind === 'union' ? wire.options.map(allKeys) : [undefined];
  return options.includes(undefined) ? undefined : (options.flat() as string[]);
}

/** The reader of `t.map` and `t.record`. */
export function mapReader(type: Type, site: Site, planner: Planner): Reader {
  const { input } = site.layout;
  const plan = planMap(type, site, 'read', planner);
  const key = planner.reader(plan.key, plan.keySite);
  const value = entryReader(plan.value, plan.valueSite, site, planner);
  const gate = gateFor(value, plan.filters, planner);
  const asMap = type.kind === 'map';
  const keyIsName = type.of.length === 1 || key.shortcut?.kind === 'string';
  const empty = (): Dictionary => (asMap ? new Map() : {});
  const fastPath = fastPathOf(value);
  const inPlace = !asMap && keyIsName && !gate && plan.open && input === treeInput && !site.patching;
  // A Record<'en' | 'de', V> has both keys.
  const required =
    asMap || keyIsName || admits(plan.value, 'optional') ? undefined : allKeys(planner.writer(plan.key, plan.keySite));
  checkKey(key, site, planner);

  const keyOf = (name: string, context: Context): unknown =>
    context.withModes(AS_KEY, () => context.read(key, name, name));
  const readKey = (name: string, seen: Set<unknown>, node: unknown, context: Context): unknown => {
    const read = keyOf(name, context);
    const identity = isDate(read) ? read.getTime() : read;
    if (read === FAILED || !seen.has(identity)) return seen.add(identity) && read;
    return context.pathStack.at([...context.path, name], () =>
      context.fail('duplicate', 'this key means the same as an earlier one', node),
    );
  };

  const checkRequired = (entries: Map<unknown, unknown>, updating: boolean, node: unknown, context: Context): void => {
    for (const name of required ?? []) {
      const entry = entries.get(keyOf(name, context));
      if (entry === REMOVED || (entry === undefined && !updating && !plan.hides(name) && !gate)) {
        context.pathStack.at([...context.path, name], () =>
          context.fail(
            'missing',
            'a required key is missing',
            node,
            't.record(t.optional(…), { keys }) would allow that',
          ),
        );
      }
    }
  };

  const readMap = (node: unknown, context: Context, target?: Dictionary): unknown => {
    const hasEntries = input === treeInput ? input.kind(node) === 'object' : input.isObject(node);
    if (!hasEntries) return context.mismatch('an object', node, input);
    context.open();
    if (inPlace && !target && context.ownsNodes && !(node instanceof Row)) {
      return readInPlace(node as Record<string, unknown>, fastPath, context);
    }
    const { failures } = context;
    const seen = new Set<unknown>();
    const ownKey = target && !keyIsName ? ownKeyFinder(target) : undefined;
    const [keys, values]: [unknown[], unknown[]] = [[], []];
    for (const name of asMap ? keysInOrder(node, input, context) : input.keys(node)) {
      if (context.full) break;
      if (plan.closes(name)) refuseClosed(input.find(node, name), context, name);
      if (plan.hides(name)) continue;
      const given = keyIsName ? name : readKey(name, seen, node, context);
      const read = ownKey ? ownKey(given) : given;
      const current = target && read !== FAILED ? valueAt(target, read) : undefined;
      const entry = readEntry(name, input.find(node, name), value, gate, input, context, target, current);
      // A key type whose fallback is no value drops the entries that it does not know.
      if (entry === undefined || read === undefined || (!asMap && read === null)) continue;
      keys.push(read);
      values.push(entry);
    }
    if (required && context.failures === failures) {
      checkRequired(new Map(keys.map((each, index) => [each, values[index]])), target !== undefined, node, context);
    }
    if (context.failures !== failures) return FAILED;
    return context.whenReady(values, (ready) => {
      const entries = keys.map((each, index) => [each, ready[index]] as const);
      if (target) changeDictionary(target, entries, context);
      return target ?? putEntries(empty(), entries);
    });
  };

  const canUpdate = (target: object): boolean => (asMap ? isMapLike(target) : !classOf(target));
  return {
    wire: { kind: 'map', key, value },
    empty: required ? undefined : empty,
    read: (node, context) => readMap(node, context),
    update: (target, node, context) => readMap(node, context, canUpdate(target) ? (target as Dictionary) : undefined),
  };
}
