import { type TypeLike, t } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import { FAILED, type Reader } from '../../contract/rule.js';
import type { ReadStep } from '../../drivers/read-loop.js';
import type { Dictionary } from '../../model/collections.js';
import { callMember } from '../../model/members.js';
import { presentType, someType } from '../../model/types.js';
import type { Binding } from '../../plan/binding.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { contentSite } from '../../plan/sites.js';
import { changeDictionary, putEntries, valueAt } from '../containers/dictionaries.js';
import { entryReader, keysInOrder, readEntry } from '../containers/map-entries.js';
import { callsDeserializer } from '../custom/owners.js';
import { gateFor } from '../gates.js';
import { REMOVED } from '../patches/removal.js';
import { checkWhenComplete } from '../refinements.js';

type Entries = readonly (readonly [string, unknown])[];

/** The type of the values that an any-setter or any-getter holds. */
export function restType({ property: { traits, type } }: Binding): TypeLike {
  const table = type && presentType(type);
  return (
    traits.anySetter?.type ??
    ((table?.kind === 'map' || table?.kind === 'record') && table.of.at(-1) ? (table.of.at(-1) as never) : t.any)
  );
}

/** Gives the properties that nothing declares to `@JsonAnySetter`. Its reader's wire is that of each value. */
export function anySetterStep(binding: Binding, plan: ObjectPlan, asArgument: boolean): ReadStep {
  const { planner, host } = plan;
  const { input } = plan.site.layout;
  const { source, type, get, set } = binding.property;
  const { patching } = binding.site;
  const value = entryReader(restType(binding), { ...contentSite(binding.site), patching }, binding.site, planner);
  const gate = gateFor(value, plan.filters, planner);
  const { prefix = '', suffix = '' } = host ?? {};
  const isMap = source?.emitted === Map || (type !== undefined && someType(type, ({ kind }) => kind === 'map'));
  const tableOf = (entries: Entries): Dictionary => putEntries(isMap ? new Map() : {}, entries);
  const ownName = (key: string): string => key.slice(prefix.length, key.length - suffix.length);
  const takes = (key: string, node: unknown): boolean =>
    !plan.nameTable.has(key) &&
    !plan.nameTable.keeps(node, key) &&
    plan.nameTable.anySettersFor(key).some(({ route }) => route === binding.route) &&
    !plan.hides([ownName(key)]);

  /** The table that has the entries so far. Behind a method, only the any-getter shows it. */
  const shown =
    source?.kind === 'method' ? plan.bindings.find(({ property }) => property.traits.anyGetter)?.property.get : get;
  const held = (owner: object, context: Context): Dictionary | undefined =>
    shown?.(owner, context) as Dictionary | undefined;

  // No rule reads the table as a whole, so its own refinements are checked here.
  const declared = type && presentType(type);
  const isTable = declared?.kind === 'map' || declared?.kind === 'record';
  const checks = (isTable && declared.refinements?.map((each) => each.plan(declared, binding.site, planner))) || [];
  const checked = (table: () => unknown, node: unknown, context: Context, deferred: boolean): boolean =>
    checks.every((check) => checkWhenComplete(check, table, node, context, deferred));

  /** Whether the entry is gone: the any-getter may give a copy, or there may be none. */
  const removeBehindMethod = (owner: object, name: string, context: Context): boolean => {
    const table = held(owner, context);
    if (table) context.withModes({ updating: false }, () => changeDictionary(table, [[name, REMOVED]], context));
    return table !== undefined && valueAt(held(owner, context) as Dictionary, name) === undefined;
  };

  const store = (owner: object, entries: Entries, node: unknown, context: Context): void => {
    const table = source?.kind === 'method' ? undefined : (get?.(owner, context) as Dictionary | undefined);
    const give = (): (() => void) => {
      if (source?.kind !== 'method') {
        set?.(owner, tableOf(entries), context);
      } else {
        for (const [name, each] of entries) {
          context.enter(prefix + name + suffix);
          if (each !== REMOVED) context.guard('@JsonAnySetter', node, () => callMember(source, owner, name, each));
          else if (!removeBehindMethod(owner, name, context)) {
            context.fail('immutable', 'an any-setter method cannot remove a property', node, 'put it on a field');
          }
          context.depth--;
        }
      }
      return () => {};
    };
    if (table) changeDictionary(table, entries, context);
    else context.change(give);
  };

  const readEntries = (node: unknown, context: Context, table?: Dictionary): unknown => {
    const { failures } = context;
    const keys = keysInOrder(node, input, context).filter((key) => takes(key, node));
    const values = keys.map((key) => {
      const current = table && valueAt(table, ownName(key));
      return context.full
        ? FAILED
        : readEntry(key, input.find(node, key), value, gate, input, context, undefined, current);
    });
    if (context.failures !== failures) return FAILED;
    return context.whenReady(values, (ready) =>
      keys.map((key, index) => [ownName(key), ready[index]]).filter(([, each]) => each !== undefined),
    );
  };

  const reader: Reader = {
    wire: value.wire,
    type: value.type,
    custom: value.custom,
    read: (node, context) => readEntries(node, context),
    update: (table, node, context) => readEntries(node, context, table as Dictionary),
  };

  return {
    label: binding.label,
    reader,
    spreads: true,
    ownerInput: callsDeserializer(value) ? input : undefined,
    current: patching ? (owner, context, updating) => (updating ? held(owner, context) : undefined) : undefined,
    find: (node) => (input.keys(node).some((key) => takes(key, node)) ? node : undefined),
    assign: (owner, found = [], node, context, updating) =>
      context.whenReady([owner, found as Entries] as const, ([made, entries]) => {
        if (asArgument && !updating) {
          const table = tableOf(entries);
          return checked(() => table, node, context, false) ? table : FAILED;
        }
        if (made === FAILED) return undefined;
        // An object that is new has nothing to lose, and its own checks should see these.
        const state = { updating: updating && context.modes.updating };
        const stored = context.withModes(state, () =>
          context.guard('@JsonAnySetter', node, () => store(made as object, entries, node, context)),
        );
        const table = (): Dictionary => held(made as object, context) ?? tableOf(entries);
        return stored === FAILED || checked(table, node, context, state.updating) ? stored : FAILED;
      }),
  };
}
