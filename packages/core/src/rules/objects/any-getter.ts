import { FAILED, type Writer } from '../../contract/rule.js';
import type { WriteStep } from '../../drivers/write-loop.js';
import { treeInput } from '../../formats/tree/tree-input.js';
import { COMPLETE } from '../../formats/tree/tree-layouts.js';
import { entriesOf, type Table } from '../../model/collections.js';
import type { Entry } from '../../plan/entry.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { compareNames } from '../../plan/order.js';
import { affixed } from '../../plan/scope.js';
import { contentSite } from '../../plan/sites.js';
import { writeEntry } from '../containers/entries.js';
import { gateFor } from '../gates.js';
import { misfit } from '../misfit.js';
import { restType } from './any-setter.js';
import { inclusionTest } from './inclusion.js';
import { type Loose, type PropertySink, spreading } from './sinks.js';

/** The step that writes the entries of `@JsonAnyGetter`. Its writer's wire is that of each value. */
export function anyGetterStep(entry: Entry, plan: ObjectPlan, sink: PropertySink): WriteStep {
  const { planner, claims } = plan;
  const { traits } = entry.property;
  const { includeContent, sortMapKeys } = planner.settings;
  const output = planner.output(entry.site.layout);
  const value = planner.writer(restType(entry), contentSite(entry.site));
  const gate = gateFor(value, plan.filters, planner);
  const included =
    entry.site.layout === COMPLETE
      ? undefined
      : inclusionTest(
          traits.includeContent ?? traits.include ?? entry.site.traits.includeContent ?? includeContent ?? 'always',
        );
  const write: Writer['write'] = (given, context) => {
    const [owner, table] = given as [object, unknown];
    if (table === undefined || table === null) return undefined;
    if (treeInput.kind(table) !== 'object') return misfit(context, 'a Map or a record from @JsonAnyGetter', table);
    const { failures } = context;
    const loose: Loose = [];
    const entries = entriesOf(table as Table);
    if (sortMapKeys) entries.sort(([a], [b]) => compareNames(String(a), String(b)));
    for (const [key, each] of entries) {
      const name = affixed(String(key), plan.site);
      if (context.full || claims.has(name) || plan.hides([String(key)]) || included?.(each, owner, context) === false) {
        continue;
      }
      const node = writeEntry(name, each, { writer: value }, gate, owner, context);
      if (node !== undefined) {
        loose.push([{ name, names: [name], first: false, rest: true, slot: output.slot(name) }, node]);
      }
    }
    return context.failures === failures ? loose : FAILED;
  };
  return {
    label: entry.label,
    key: undefined,
    get: (owner, context) => [owner, entry.property.get?.(owner, context)],
    writer: { wire: value.wire, type: value.type, write },
    add: spreading(entry.property.member, sink),
  };
}
