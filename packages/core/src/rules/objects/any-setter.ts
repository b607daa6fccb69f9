import { type TypeLike, t } from '@mapwright/annotations';
import type { Context } from '../../contract/context.js';
import { contentSite } from '../../contract/planner.js';
import { FAILED, type Reader } from '../../contract/rule.js';
import type { ReadStep } from '../../drivers/read-loop.js';
import { callMember } from '../../model/members.js';
import { presentType, someType } from '../../model/types.js';
import type { Entry } from '../../plan/entry.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { withNullRule } from '../containers/absence.js';
import { keysInOrder, readEntry } from '../containers/entries.js';
import { changeTable, type Table } from '../containers/maps.js';
import { gateFor } from '../gates.js';

type Entries = readonly (readonly [string, unknown])[];

/** The type of the values that an any-setter or any-getter holds. */
export function restType({ property: { traits, type } }: Entry): TypeLike {
  const table = type && presentType(type);
  return (
    traits.anySetter?.type ??
    ((table?.kind === 'map' || table?.kind === 'record') && table.of.at(-1) ? (table.of.at(-1) as never) : t.any)
  );
}

/** Gives the properties that nothing claims to `@JsonAnySetter`. Its reader's wire is that of each value. */
export function anySetterStep(entry: Entry, plan: ObjectPlan, asArgument: boolean): ReadStep {
  const { planner, host } = plan;
  const { input } = plan.site.layout;
  const { source, type, get, set } = entry.property;
  const value = withNullRule(
    planner.reader(restType(entry), contentSite(entry.site)),
    entry.site.traits.contentNulls,
    entry.site,
    planner,
  );
  const gate = gateFor(value, plan.filters, planner);
  const { prefix = '', suffix = '' } = host ?? {};
  const isMap = source?.emitted === Map || (type !== undefined && someType(type, ({ kind }) => kind === 'map'));
  const tableOf = (entries: Entries): Table => (isMap ? new Map(entries) : Object.fromEntries(entries));
  const ownName = (key: string): string => key.slice(prefix.length, key.length - suffix.length);
  const takes = (key: string): boolean =>
    !plan.claims.has(key) &&
    plan.claims.takersOf(key).some(({ route }) => route === entry.route) &&
    !plan.hides([ownName(key)]);

  const store = (owner: object, entries: Entries, node: unknown, context: Context): void => {
    const table = source?.kind === 'method' ? undefined : (get?.(owner, context) as Table | undefined);
    const give = (): (() => void) => {
      if (source?.kind !== 'method') {
        set?.(owner, tableOf(entries), context);
      } else {
        for (const [name, each] of entries) {
          context.enter(prefix + name + suffix);
          context.guard('@JsonAnySetter', node, () => callMember(source, owner, name, each));
          context.depth--;
        }
      }
      return () => {};
    };
    if (table) changeTable(table, entries, context);
    else context.change(give);
  };

  const reader: Reader = {
    wire: value.wire,
    type: value.type,
    custom: value.custom,
    read(node, context) {
      const { failures } = context;
      const keys = keysInOrder(node, input, context).filter(takes);
      const values = keys.map((key) =>
        context.full ? FAILED : readEntry(key, input.find(node, key), value, gate, input, context),
      );
      if (context.failures !== failures) return FAILED;
      return context.whenReady(values, (ready) =>
        keys.map((key, index) => [ownName(key), ready[index]]).filter(([, each]) => each !== undefined),
      );
    },
  };

  return {
    label: entry.label,
    reader,
    find: (node) => (input.keys(node).some(takes) ? node : undefined),
    settle: (owner, found = [], node, context, updating) =>
      context.whenReady([owner, found as Entries] as const, ([made, entries]) => {
        if (asArgument && !updating) return tableOf(entries);
        // An object that is new has nothing to lose, and its own checks should see these.
        const state = { updating: updating && context.updating };
        return made === FAILED
          ? undefined
          : context.aside(state, () =>
              context.guard('@JsonAnySetter', node, () => store(made as object, entries, node, context)),
            );
      }),
  };
}
