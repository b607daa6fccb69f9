import { FAILED, type Writer } from '../../contract/rule.js';
import type { WriteStep } from '../../drivers/write-loop.js';
import { treeInput } from '../../formats/tree/tree-input.js';
import { COMPLETE } from '../../formats/tree/tree-layouts.js';
import { type Dictionary, entriesOf } from '../../model/collections.js';
import type { Binding } from '../../plan/binding.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { withAffixes } from '../../plan/object-scope.js';
import { compareNames } from '../../plan/order.js';
import { contentSite } from '../../plan/sites.js';
import { writeEntry } from '../containers/map-entries.js';
import { gateFor } from '../gates.js';
import { misfit } from '../misfit.js';
import { restType } from './any-setter.js';
import { inclusionTest } from './inclusion.js';
import { addsAll, type Collected, type PropertySink } from './property-sinks.js';

/** The step that writes the entries of `@JsonAnyGetter`. Its writer's wire is that of each value. */
export function anyGetterStep(binding: Binding, plan: ObjectPlan, sink: PropertySink): WriteStep {
  const { planner, nameTable } = plan;
  const { traits } = binding.property;
  const { includeContent, sortMapKeys } = planner.settings;
  const output = planner.output(binding.site.layout);
  const value = planner.writer(restType(binding), contentSite(binding.site));
  const gate = gateFor(value, plan.filters, planner);
  const included =
    binding.site.layout === COMPLETE
      ? undefined
      : inclusionTest(
          traits.includeContent ?? traits.include ?? binding.site.traits.includeContent ?? includeContent ?? 'always',
        );
  const write: Writer['write'] = (given, context) => {
    const [owner, table] = given as [object, unknown];
    if (table === undefined || table === null) return undefined;
    if (treeInput.kind(table) !== 'object') return misfit(context, 'a Map or a record from @JsonAnyGetter', table);
    const { failures } = context;
    const collected: Collected = [];
    const entries = entriesOf(table as Dictionary);
    if (sortMapKeys) entries.sort(([a], [b]) => compareNames(String(a), String(b)));
    for (const [key, each] of entries) {
      const name = withAffixes(String(key), plan.site);
      if (
        context.full ||
        nameTable.has(name) ||
        plan.hides([String(key)]) ||
        included?.(each, owner, context) === false
      ) {
        continue;
      }
      const node = writeEntry(name, each, { writer: value }, gate, owner, context);
      if (node !== undefined) {
        collected.push([{ name, names: [name], first: false, rest: true, slot: output.slot(name) }, node]);
      }
    }
    return context.failures === failures ? collected : FAILED;
  };
  return {
    label: binding.label,
    key: undefined,
    get: (owner, context) => [owner, binding.property.get?.(owner, context)],
    writer: { wire: value.wire, type: value.type, write },
    add: addsAll(binding.property.member, sink),
  };
}
