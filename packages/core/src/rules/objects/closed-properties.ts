import type { Context } from '../../context/context.js';
import type { Input } from '../../contract/format.js';
import type { ReadStep } from '../../drivers/read-loop.js';
import { Row } from '../../formats/tree/row.js';
import type { NameTable } from '../../plan/name-table.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { positions } from '../../plan/order.js';
import { refuseClosed } from '../closed-input.js';

function checkNames(
  node: unknown,
  nameTable: NameTable,
  hides: (key: string) => boolean,
  input: Input,
  context: Context,
): void {
  for (const key of input.keys(node)) {
    if (context.full) return;
    const entry = nameTable.get(key);
    const child = input.find(node, key);
    if (entry?.inner && child !== undefined && input.isObject(child)) {
      context.enter(key);
      checkNames(child, entry.inner, () => false, input, context);
      context.depth--;
    } else if (entry ? entry.reserved && entry.owners.length === 0 : !nameTable.has(key) && hides(key)) {
      refuseClosed(child, context, key);
    }
  }
}

/** Refuses input for the properties that the plan has closed, under `closedProperties: 'fail'`. */
export function closedStep(plan: ObjectPlan): ReadStep {
  const { input } = plan.site.layout;
  const closedPositions = plan.positional ? positions(plan).flatMap(({ open }, index) => (open ? [] : [index])) : [];
  const isOpen = (key: string): boolean => plan.nameTable.holdsValue(key);
  return {
    label: undefined,
    reader: { wire: { kind: 'any' }, read: () => undefined },
    find: () => undefined,
    assign(_owner, _value, node, context) {
      if (node instanceof Row && node.hasOnly(isOpen)) return;
      const { failures } = context;
      if (!plan.positional) checkNames(node, plan.nameTable, (key) => plan.hides([key]), input, context);
      for (const index of closedPositions) {
        const child = (node as unknown[])[index];
        // Null holds the place of a closed property.
        if (child !== undefined && !input.isNull(child)) refuseClosed(child, context, index);
      }
      context.issues.nameMember(failures, '');
    },
  };
}
