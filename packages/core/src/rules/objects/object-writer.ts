import { type Class, type Type, t } from '@mapwright/annotations';
import type { Planner, Site } from '../../contract/planner.js';
import {
  type Append,
  type Appending,
  FAILED,
  type ObjectWire,
  PICK,
  type WireProperty,
  type Writer,
} from '../../contract/rule.js';
import { generateObjectWriter } from '../../drivers/generated-writer.js';
import { outputSink } from '../../drivers/sink.js';
import { containerWriter, propertySink } from '../../drivers/text-sink.js';
import { type WriteStep, type WriteSteps, writeObject } from '../../drivers/write-loop.js';
import type { ClassModel } from '../../model/class-model.js';
import { dataFields, isData, kindOfValue } from '../../model/classification.js';
import { groupBy } from '../../model/group-by.js';
import { isSealed } from '../../model/hidden-state.js';
import { UNDECLARED } from '../../model/types.js';
import type { Binding } from '../../plan/binding.js';
import { isDescribed } from '../../plan/class-kinds.js';
import { fieldForParameter, unlinkedParameters } from '../../plan/creator-arguments.js';
import { modelFor } from '../../plan/object-model.js';
import { type ObjectPlan, planObject } from '../../plan/object-plan.js';
import { isPositional } from '../../plan/object-scope.js';
import { comparatorOf, inOrder, positions } from '../../plan/order.js';
import type { PlannedProperty } from '../../plan/property-members.js';
import { sampleOf } from '../../plan/sample-instance.js';
import { recordShortcutMethods } from '../../plan/shortcut-guard.js';
import { restarted } from '../../plan/sites.js';
import { isInsideUnion } from '../containers/union-memo.js';
import { refuseOpaque } from '../dynamic/opaque.js';
import { identityProperties } from '../graphs/identity.js';
import { anyGetterStep } from './any-getter.js';
import { checkDuckTyped } from './duck-typing.js';
import type { Mutable } from './mutable.js';
import { collectingSink, type PropertySink, writeCollected } from './property-sinks.js';
import { reserveUnwrapped } from './unwrapped.js';
import { pathStep, writeStep } from './write-steps.js';

/** How many sets of field names a class keeps a plan for, and how many of those are worth generating code for. */
const KEPT_SHAPES = 64;
const GENERATED_SHAPES = 4;

function sinkOf(plan: ObjectPlan, wire: ObjectWire<Writer>): PropertySink {
  const { planner, model, bindings, site } = plan;
  const output = planner.output(site.layout);
  if (plan.host) return collectingSink((collected) => collected);
  if (plan.positional) {
    const { length } = positions(plan);
    return collectingSink((collected, context) => {
      const items = Array.from({ length }, () => output.null());
      for (const [{ position }, node] of collected) items[position as number] = node;
      return output.list(items, context);
    });
  }
  const spreads = bindings.filter(
    ({ open, property: { traits } }) => open && (traits.unwrapped || traits.anyGetter),
  ).length;
  if (spreads < (model.traits.order || planner.settings.sortProperties ? 1 : 2)) return propertySink(output, wire);
  // What unwrapped members and any-getters bring is known only as they are written, so it is sorted and checked then.
  const compare = comparatorOf(plan);
  return collectingSink((collected, context) => {
    const names = new Set<string>();
    for (const [{ name, rest }] of collected) {
      if (rest && names.has(name)) {
        return context.pathStack.at([...context.path, name], () =>
          context.fail('duplicate', 'two any-getters give this name'),
        );
      }
      if (rest) names.add(name);
    }
    return writeCollected(
      collected.sort(([a], [b]) => compare(a, b)),
      outputSink(output, wire),
      context,
    );
  });
}

function stepsOf(plan: ObjectPlan, wire: Mutable<ObjectWire<Writer>>): WriteSteps {
  const properties: WireProperty<Writer>[] = [];
  const order = plan.positional ? positions(plan) : inOrder(plan);
  for (const binding of plan.bindings) if (!binding.open) reserveUnwrapped(binding, plan);

  const stepsAt = (bindings: readonly Binding[], depth: number, sink: PropertySink): WriteStep[] =>
    [...groupBy(bindings, (binding) => binding.keys[depth]?.key ?? binding)].map(([key, group]) => {
      const binding = group[0] as Binding;
      if (typeof key === 'string') {
        return pathStep(depth, binding, plan, sink, (inside) => stepsAt(group, depth + 1, inside));
      }
      if (binding.property.traits.anyGetter) {
        const step = anyGetterStep(binding, plan, sink);
        wire.rest = step.writer;
        return step;
      }
      const [step, described] = writeStep(binding, plan, sink, plan.positional ? order.indexOf(binding) : undefined);
      properties.push(described);
      return step;
    });

  const sink = sinkOf(plan, wire);
  const isRest = ({ property }: Binding): number => Number(property.traits.anyGetter === true);
  const steps = stepsAt(
    order.filter(({ open }) => open).sort((a, b) => isRest(a) - isRest(b)),
    0,
    sink,
  );
  wire.properties = properties;
  wire.length = plan.positional ? order.length : undefined;
  const expected = wire.class ? `an instance of ${plan.model.name}` : 'an object';
  return {
    ...sink,
    steps,
    enter(value, context) {
      const fits = value instanceof (plan.model.type as Class) && plan.model.type !== Object;
      if (!fits && checkDuckTyped(value, expected, properties, context) === FAILED) return false;
      if (!plan.host) context.open(value);
      // Nothing else tells which of a union's types a plain object is.
      const lacking =
        !fits &&
        plan.site.inUnion &&
        isInsideUnion(context) &&
        properties.find(
          ({ property, required }) =>
            (property as PlannedProperty).store?.kind === 'field' &&
            required() &&
            property.get?.(value, context) === undefined,
        );
      return !lacking || context.fail('missing', `expected the property "${lacking.name}"`) !== FAILED;
    },
  };
}

/** A decorated parameter that matches no field may be a parameter property, whose value would go unwritten. */
function checkParameters(model: ClassModel, plan: ObjectPlan, fields: readonly string[]): void {
  const collected = fields.filter(
    (field) =>
      !plan.bindings.some(({ property }) => property.member === field) &&
      !unlinkedParameters(model).some((name) => fieldForParameter(name, [field])),
  );
  for (const name of collected.length > 0 ? unlinkedParameters(model) : []) {
    if (
      fieldForParameter(name, fields) ||
      plan.bindings.some(({ property }) => property.writeName === name && property.get)
    ) {
      continue;
    }
    plan.planner.report(
      { label: model.name },
      `nothing tells which member the parameter "${name}" is written from; list the members, as in @JsonCreator(['${collected[0]}']), or give it access: 'write-only'`,
    );
  }
}

/** The writer of a class or a `t.object`. Its properties are planned later, so that they may hold the class itself. */
export function objectWriter(type: Type, site: Site, planner: Planner): Writer {
  const model = modelFor(type, site.label, planner);
  const described = {
    kind: 'object',
    type,
    class: type.kind === 'class' ? (type.detail as Class) : undefined,
    traits: model.traits,
    positional: isPositional(model, site),
  } as const;

  const forFields = (fields: ReadonlyMap<string, unknown>, generate: boolean): Writer => {
    const wire: Mutable<ObjectWire<Writer>> = { ...described, properties: [] };
    const shortcut: Appending = { kind: 'appending', type: model.type, append: undefined };
    let write: Writer['write'];
    const early: Writer['write'] = (value, context) => write(value, context);
    const writer: Mutable<Writer> = { wire, shortcut, write: early };
    planner.later(() => {
      const extra = [...(site.extra ?? []), ...identityProperties(model, site, planner)];
      const plan = planObject(type, model, fields, { ...site, extra }, 'write', planner);
      checkParameters(model, plan, [...fields.keys()]);
      const steps = stepsOf(plan, wire);
      const loop: Append = (value, context) => writeObject(steps, value, context);
      // In a union, a plain object must be checked for the properties that tell its type.
      const trusted = site.inUnion && model.type === Object ? undefined : model.type;
      const unrolled = generate ? { planner, generate: () => generateObjectWriter(steps, trusted) } : undefined;
      ({ write } = containerWriter(steps, loop, unrolled, shortcut));
      // An extension may have wrapped the method by now.
      if (writer.write !== early) return;
      writer.write = write;
      recordShortcutMethods(writer);
    });
    return writer;
  };
  if (!model.autoDetect && unlinkedParameters(model).length === 0) return forFields(new Map(), true);

  // The class's properties depend on the fields that an instance has, so each set of them gets a plan.
  const shapes = new Map<string, Writer>();
  let last: { readonly fields: readonly string[]; readonly writer: Writer } | undefined;
  const writerFor = (instance: object): Writer => {
    const fields = Object.keys(instance).filter((key) => isData((instance as Record<string, unknown>)[key]));
    if (last?.fields.length === fields.length && last.fields.every((field, index) => field === fields[index])) {
      return last.writer;
    }
    const key = JSON.stringify(fields);
    if (!shapes.has(key)) {
      if (shapes.size >= KEPT_SHAPES) shapes.delete([...shapes.keys()].at(-1) as string);
      shapes.set(key, forFields(new Map(fields.map((field) => [field, undefined])), shapes.size < GENERATED_SHAPES));
    }
    last = { fields, writer: shapes.get(key) as Writer };
    return last.writer;
  };
  /** The writer for a copy or a row that is written as this class: it has the fields of a fresh instance. */
  let fresh: Writer | undefined;
  const usual = (copy: object = {}): Writer => {
    if (!model.autoDetect) return writerFor(copy);
    fresh ??= forFields(dataFields(sampleOf(model).instance ?? {}), false);
    return fresh;
  };
  if (site.host) planner.later(() => usual());
  const usualWire = (): ObjectWire<Writer> => usual().wire as ObjectWire<Writer>;

  const saysWhatToWrite = isDescribed(model);
  const contents = new Map<string, Writer>();
  const contentsWriter = (kind: 'list' | 'map'): Writer => {
    const held = kind === 'list' ? t.array(UNDECLARED) : t.map(t.any, UNDECLARED);
    if (!contents.has(kind)) contents.set(kind, planner.writer(held, { ...restarted(site), declared: undefined }));
    return contents.get(kind) as Writer;
  };

  const pick = (value: unknown): Writer | undefined => {
    if (!(value instanceof model.type) || (site.actual && sampleOf(model).instance)) return usual(Object(value));
    const kind = saysWhatToWrite ? 'properties' : kindOfValue(value as object);
    if (kind === 'list' || kind === 'map') return contentsWriter(kind);
    // An author who has decorated a class knows which of its members are bound.
    const isWhole =
      kind === 'properties' || (model.decorated && !isSealed(value as object) && !(value instanceof Error));
    return isWhole ? writerFor(value as object) : undefined;
  };

  return {
    wire: {
      ...described,
      get properties() {
        return usualWire().properties;
      },
      get length() {
        return usualWire().length;
      },
      get rest() {
        return usualWire().rest;
      },
    },
    [PICK]: pick,
    write(value, context) {
      const writer = pick(value);
      return writer ? writer.write(value, context) : refuseOpaque(value as object, context);
    },
  };
}
