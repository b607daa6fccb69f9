import { nearestName } from '@mapwright/annotations';
import type { Context } from '../../context/context.js';
import type { Input, Placement } from '../../contract/format.js';
import type { ReadStep } from '../../drivers/read-loop.js';
import { Row } from '../../formats/tree/row.js';
import type { NameTable } from '../../plan/name-table.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { plainValue } from '../dynamic/plain-values.js';
import { eventOf } from '../gates.js';

function checkNames(
  node: unknown,
  nameTable: NameTable,
  unknown: (key: string) => boolean,
  input: Input,
  context: Context,
  report: (key: string, child: unknown, nameTable: NameTable, why?: { text: string; hint: string }) => void,
): void {
  for (const key of input.keys(node)) {
    if (context.full) return;
    const entry = nameTable.get(key);
    const child = input.find(node, key);
    const placements =
      entry && !entry.reserved && !entry.inner && entry.owners.map(({ placement }) => placement as Placement);
    const elsewhere = placements && input.unread?.(node, key, placements);
    const { inner } = entry ?? {};
    context.enter(key);
    if (inner && child !== undefined && input.isObject(child)) {
      checkNames(child, inner, (name) => !inner.get(name), input, context, report);
    } else if (placements && elsewhere) report(key, elsewhere, nameTable, input.explain?.(node, key, placements));
    else if (child !== undefined && unknown(key) && !nameTable.keeps(node, key)) report(key, child, nameTable);
    context.depth--;
  }
}

/** Whether properties that nothing declares are dropped without a word. */
export function ignoresUnknown({ model, site, planner }: ObjectPlan): boolean {
  const lists = [site.traits, ...model.levels.toReversed()]
    .flatMap(({ ignoreProperties = [] }) => ignoreProperties)
    .map(({ ignoreUnknown }) => ignoreUnknown);
  return lists.find((given) => given !== undefined) === true || planner.settings.unknownProperties === 'ignore';
}

/** Applies `unknownProperties` to what was left unread. */
export function unknownStep(plan: ObjectPlan): ReadStep {
  const { input } = plan.site.layout;
  const unknown = (key: string): boolean =>
    !plan.nameTable.has(key) && plan.nameTable.anySettersFor(key).length === 0 && !plan.hides([key]);
  const isOpen = (key: string): boolean => plan.nameTable.holdsValue(key);
  return {
    label: undefined,
    reader: { wire: { kind: 'any' }, read: () => undefined },
    find: () => undefined,
    assign(owner, _value, node, context) {
      if (node instanceof Row && node.hasOnly(isOpen)) return;
      const handler = context.settings.unknownProperties;
      const { failures } = context;
      checkNames(node, plan.nameTable, unknown, input, context, (key, child, nameTable, why) => {
        if (typeof handler === 'function') {
          context.guard('the unknownProperties handler', child, () =>
            handler(eventOf(key, () => plainValue(child, input, context), owner, context)),
          );
          return;
        }
        // Only open names are suggested: a hidden one must not show in a message.
        const open = [...nameTable.names.values()]
          .flatMap(({ owners }) => owners.map(({ name }) => name))
          .filter((name) => name !== key);
        const nearest = nearestName(key, open);
        const hint = nearest ? `did you mean "${nearest}"?` : "unknownProperties: 'ignore' would skip it";
        context.fail(
          'unknown-property',
          `${plan.model.type === Object ? 'the object' : plan.model.name} has no such property${why ? `: ${why.text}` : ''}`,
          child,
          why?.hint ?? hint,
        );
      });
      // No member is at fault, least of all the one that holds this object.
      context.issues.nameMember(failures, '');
    },
  };
}
