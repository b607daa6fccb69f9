import type { Context } from '../../contract/context.js';
import type { Input } from '../../contract/format.js';
import type { ReadStep } from '../../drivers/read-loop.js';
import type { Claims } from '../../plan/claims.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { positions } from '../../plan/order.js';
import { refuseClosed } from '../closed-input.js';

function checkNames(
  node: unknown,
  claims: Claims,
  hides: (key: string) => boolean,
  input: Input,
  context: Context,
): void {
  for (const key of input.keys(node)) {
    if (context.full) return;
    const claim = claims.get(key);
    const child = input.find(node, key);
    if (claim?.inner && child !== undefined && input.isObject(child)) {
      context.enter(key);
      checkNames(child, claim.inner, () => false, input, context);
      context.depth--;
    } else if (claim ? claim.reserved && claim.holders.length === 0 : !claims.has(key) && hides(key)) {
      refuseClosed(child, context, key);
    }
  }
}

/** Refuses input for the properties that the plan has closed, under `closedProperties: 'fail'`. */
export function closedStep(plan: ObjectPlan): ReadStep {
  const { input } = plan.site.layout;
  const closedPositions = plan.positional ? positions(plan).flatMap(({ open }, index) => (open ? [] : [index])) : [];
  return {
    label: undefined,
    reader: { wire: { kind: 'any' }, read: () => undefined },
    find: () => undefined,
    settle(_owner, _value, node, context) {
      const { failures } = context;
      if (!plan.positional) checkNames(node, plan.claims, (key) => plan.hides([key]), input, context);
      for (const index of closedPositions) {
        const child = (node as unknown[])[index];
        // Null holds the place of a closed property.
        if (child !== undefined && !input.isNull(child)) refuseClosed(child, context, index);
      }
      context.blame(failures, '');
    },
  };
}
