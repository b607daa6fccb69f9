import { t } from '@mapwright/annotations';
import type { Context } from '../../contract/context.js';
import type { Input, Placement } from '../../contract/format.js';
import { contentSite } from '../../contract/planner.js';
import { FAILED, type Reader } from '../../contract/rule.js';
import type { ReadStep } from '../../drivers/read-loop.js';
import { callMember } from '../../model/members.js';
import { presentType, someType } from '../../model/types.js';
import type { Claims } from '../../plan/claims.js';
import type { Entry } from '../../plan/entry.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { withNullRule } from '../containers/absence.js';
import { keysInOrder, readEntry } from '../containers/entries.js';
import { changeTable, type Table } from '../containers/maps.js';
import { plainValue } from '../dynamic/plain-values.js';
import { eventOf, gateFor } from '../gates.js';
import { nearestName } from './nearest-name.js';

type Entries = readonly (readonly [string, unknown])[];

const isUnknown = (key: string, { claims, hides }: ObjectPlan): boolean => !claims.get(key) && !hides([key]);

/** The type of the values that an any-setter or any-getter holds. */
export function restType({ property: { traits, type } }: Entry): NonNullable<Entry['property']['type']> {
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
    key.startsWith(prefix) &&
    key.slice(prefix.length).endsWith(suffix) &&
    !plan.claims.get(key) &&
    !plan.hides([ownName(key)]);

  const store = (owner: object, entries: Entries, context: Context): void => {
    const table = source?.kind === 'method' ? undefined : (get?.(owner, context) as Table | undefined);
    if (table) changeTable(table, entries, context);
    else
      context.change(() => {
        if (source?.kind === 'method') for (const [name, each] of entries) callMember(source, owner, name, each);
        else set?.(owner, tableOf(entries), context);
        return () => {};
      });
  };

  const reader: Reader = {
    wire: value.wire,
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
        return made === FAILED
          ? undefined
          : context.guard('@JsonAnySetter', node, () => store(made as object, entries, context));
      }),
  };
}

function checkNames(
  node: unknown,
  claims: Claims,
  unknown: (key: string) => boolean,
  input: Input,
  context: Context,
  report: (key: string, child: unknown, claims: Claims) => void,
): void {
  for (const key of input.keys(node)) {
    if (context.full) return;
    const claim = claims.get(key);
    const child = input.find(node, key);
    const elsewhere =
      claim &&
      !claim.reserved &&
      !claim.inner &&
      input.unread?.(
        node,
        key,
        claim.holders.map(({ placement }) => placement as Placement),
      );
    const { inner } = claim ?? {};
    context.enter(key);
    if (inner && child !== undefined && input.isObject(child))
      checkNames(child, inner, (name) => !inner.get(name), input, context, report);
    else if (elsewhere || (child !== undefined && unknown(key))) report(key, elsewhere || child, claims);
    context.depth--;
  }
}

/** Whether properties that nothing claims are dropped without a word. */
export function ignoresUnknown({ model, site, planner }: ObjectPlan): boolean {
  const lists = [site.traits, ...model.levels.toReversed()]
    .flatMap(({ ignoreProperties = [] }) => ignoreProperties)
    .map(({ ignoreUnknown }) => ignoreUnknown);
  return lists.find((given) => given !== undefined) === true || planner.settings.unknownProperties === 'ignore';
}

/** Applies `unknownProperties` to what was left unread. */
export function unknownStep(plan: ObjectPlan): ReadStep {
  const { input } = plan.site.layout;
  const unknown = (key: string): boolean => !plan.claims.hasTaker && isUnknown(key, plan);
  return {
    label: undefined,
    reader: { wire: { kind: 'any' }, read: () => undefined },
    find: () => undefined,
    settle(owner, _value, node, context) {
      const handler = context.settings.unknownProperties;
      const { failures } = context;
      checkNames(node, plan.claims, unknown, input, context, (key, child, claims) => {
        if (typeof handler === 'function') {
          context.guard('the unknownProperties handler', child, () =>
            handler(eventOf(key, () => plainValue(child, input, context), owner, context)),
          );
          return;
        }
        // Only open names are suggested: a hidden one must not show in a message.
        const open = [...claims.names.values()]
          .flatMap(({ holders }) => holders.map(({ name }) => name))
          .filter((name) => name !== key);
        const nearest = nearestName(key, open);
        const hint = nearest ? `did you mean "${nearest}"?` : "unknownProperties: 'ignore' would skip it";
        context.fail(
          'unknown-property',
          `${plan.model.type === Object ? 'the object' : plan.model.name} has no such property`,
          child,
          hint,
        );
      });
      // No member is at fault, least of all the one that holds this object.
      context.blame(failures, '');
    },
  };
}
