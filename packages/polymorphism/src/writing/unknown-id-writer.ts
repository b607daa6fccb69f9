import { type Context, FAILED, type Planner, type Property, type Site, type Writer } from '@mapwright/core/extension';
import { type Choice, isInside } from '../choice/choice.js';
import { idProperty } from '../choice/id-property.js';
import { anyId } from '../choice/id-rules.js';
import { EVERY_KIND, holderIn, type Id, isId, spell } from '../choice/ids.js';
import type { Variant } from '../choice/table.js';
import { recall } from '../choice/unknown-ids.js';
import { planVariant } from '../choice/variant-rule.js';
import { idName } from '../type-info.js';
import { isWrittenAsIs, planFor } from './variant-writer.js';
import { inArray, inArrayIfNeeded, inObject, placing } from './wrappers.js';

/** Writes the default subtype with the id that it came with, which named no subtype. */
export interface UnknownIdWriter {
  /** That id, or `undefined` for a value of the default subtype that is written as any other. */
  idOf(value: unknown, context: Context): Id | undefined;
  write(value: unknown, id: Id, context: Context): unknown;
  /** For an id among the properties, the rule that leaves it open. */
  readonly rule: Writer | undefined;
}

function lazily<T>(make: () => T): () => T {
  let made: { readonly value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

export function unknownIdWriter(choice: Choice, fallback: Variant, planner: Planner): UnknownIdWriter {
  const { info, table, placement } = choice;
  const [type, site] = planFor(choice, fallback, choice.siteFor(fallback));
  const output = planner.output(site.layout);
  const name = idName(info);
  const inside = isInside(placement);
  const existing = placement === 'existing-property';
  const plan = (at: Site): Writer => planner.writer(type, at);
  const whole = lazily(() => plan(site));
  const holder = lazily(() => holderIn(whole(), name, 'writeName'));
  const withoutHolder = lazily(() => {
    const ignoreProperties = [...(site.traits.ignoreProperties ?? []), { names: [name] }];
    return plan({ ...site, traits: { ...site.traits, ignoreProperties } });
  });

  const idOf: UnknownIdWriter['idOf'] = (value, context) => {
    const unknown = recall(value, name);
    const member = inside || unknown?.handed ? holder() : undefined;
    if (!member) return unknown?.id;
    // An existing property is the member's to write.
    if (existing) return undefined;
    const held = context.guard('the getter', undefined, () => member.property.get?.(value, context));
    if (held === FAILED || held === unknown?.held || !isId(held) || !isWrittenAsIs(member.property)) return unknown?.id;
    return table.byId.has(String(held)) ? undefined : (spell(held, member.rule) ?? held);
  };

  /** The id of the value being written, where a getter of the rule finds it. */
  const current = (context: Context): { id?: Id } => context.state(idOf, () => ({}));
  const property: Property = {
    ...idProperty(info),
    type: anyId(() => EVERY_KIND),
    traits: { required: fallback.ids.length > 0 && !existing },
    shared: existing,
    get(_owner, context) {
      placing(property, context).done = true;
      return current(context).id;
    },
  };
  const among = inside ? planVariant(choice, fallback, site, property, plan) : undefined;

  const writerFor = (value: unknown, id: Id): Writer['write'] => {
    const rule = among?.rule ?? (recall(value, name)?.handed ? withoutHolder() : whole());
    if (placement === 'wrapper-object') return inObject(rule, String(id), output);
    if (placement === 'wrapper-array' || among?.room === 'never') return inArray(rule, () => id, output);
    if (among?.room === 'sometimes' && !site.host) return inArrayIfNeeded(rule, property, () => id, output);
    return (given, context) => rule.write(given, context);
  };

  return {
    idOf,
    rule: among?.rule,
    write(value, id, context) {
      const state = current(context);
      const outer = state.id;
      state.id = id;
      const node = writerFor(value, id)(value, context);
      state.id = outer;
      return node;
    },
  };
}
