import { type Context, FAILED, type Planner, type Property, type Site, type Writer } from '@mapwright/core/extension';
import { idProperty } from '../plan/id-property.js';
import { anyId } from '../plan/id-rules.js';
import { coerceId, EVERY_KIND, type Id, idMemberIn, isId } from '../plan/ids.js';
import { isIdProperty, type PolymorphicType } from '../plan/polymorphic-type.js';
import type { Variant } from '../plan/subtype-table.js';
import { planVariant } from '../plan/variant-rule.js';
import { idName } from '../type-info.js';
import { getUnknownId } from '../unknown-ids.js';
import { isWrittenAsIs, typeAndSiteFor } from './variant-writer.js';
import { idPropertyState, inArray, inArrayIfNeeded, inObject } from './wrappers.js';

/** Writes the default subtype with the id that it came with, which named no subtype. */
export interface UnknownIdWriter {
  /** That id, or `undefined` for a value of the default subtype that is written as any other. */
  idOf(value: unknown, context: Context): Id | undefined;
  write(value: unknown, id: Id, context: Context): unknown;
  /** If the id is a property, the rule that writes the default subtype with any id. */
  readonly rule: Writer | undefined;
}

function lazily<T>(make: () => T): () => T {
  let made: { readonly value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

export function unknownIdWriter(polymorphic: PolymorphicType, fallback: Variant, planner: Planner): UnknownIdWriter {
  const { info, table, inclusion } = polymorphic;
  const [type, site] = typeAndSiteFor(polymorphic, fallback, polymorphic.siteFor(fallback));
  const output = planner.output(site.layout);
  const name = idName(info);
  const inside = isIdProperty(inclusion);
  const existing = inclusion === 'existing-property';
  const plan = (at: Site): Writer => planner.writer(type, at);
  const whole = lazily(() => plan(site));
  const idMember = lazily(() => idMemberIn(whole(), name, 'writeName'));
  const withoutIdMember = lazily(() => {
    const ignoreProperties = [...(site.traits.ignoreProperties ?? []), { names: [name] }];
    return plan({ ...site, traits: { ...site.traits, ignoreProperties } });
  });

  const idOf: UnknownIdWriter['idOf'] = (value, context) => {
    const unknown = getUnknownId(value, name);
    const member = inside || unknown?.copiedToMember ? idMember() : undefined;
    if (!member) return unknown?.id;
    // An existing property is the member's to write.
    if (existing) return undefined;
    const memberValue = context.guard('the getter', undefined, () => member.property.get?.(value, context));
    if (
      memberValue === FAILED ||
      memberValue === unknown?.memberValue ||
      !isId(memberValue) ||
      !isWrittenAsIs(member.property)
    )
      return unknown?.id;
    return table.byId.has(String(memberValue)) ? undefined : (coerceId(memberValue, member.rule) ?? memberValue);
  };

  /** The id of the value being written, where a getter of the rule finds it. */
  const current = (context: Context): { id?: Id } => context.state(idOf, () => ({}));
  const property: Property = {
    ...idProperty(info),
    type: anyId(() => EVERY_KIND),
    traits: { required: fallback.ids.length > 0 && !existing },
    shared: existing,
    get(_owner, context) {
      idPropertyState(property, context).isWritten = true;
      return current(context).id;
    },
  };
  const among = inside ? planVariant(polymorphic, fallback, site, property, plan) : undefined;

  const writerFor = (value: unknown, id: Id): Writer['write'] => {
    const rule = among?.rule ?? (getUnknownId(value, name)?.copiedToMember ? withoutIdMember() : whole());
    if (inclusion === 'wrapper-object') return inObject(rule, String(id), output);
    if (inclusion === 'wrapper-array' || among?.holdsId === 'never') return inArray(rule, () => id, output);
    if (among?.holdsId === 'sometimes' && !site.host) return inArrayIfNeeded(rule, property, () => id, output);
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
