import { type IdentityOptions, type TypeLike, t } from '@mapwright/annotations';
import { onRollback } from '../../context/attempts.js';
import type { Context } from '../../context/context.js';
import type { Input } from '../../contract/format.js';
import type { Planner, Property, Site } from '../../contract/planner.js';
import { FAILED, type Writer } from '../../contract/rule.js';
import type { ReadStep } from '../../drivers/read-loop.js';
import { isDate, isUrl } from '../../model/built-ins.js';
import type { ClassModel } from '../../model/class-model.js';
import { ExactNumber } from '../../model/exact-number.js';
import { resolveType } from '../../model/types.js';
import type { Binding } from '../../plan/binding.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { positions } from '../../plan/order.js';
import { isScalar } from '../../plan/wires.js';
import { plainWriterOf } from '../custom/instances-as-input.js';
import type { Finish } from '../objects/after-read.js';
import { keyFinder } from '../objects/finders.js';
import type { InclusionTest } from '../objects/inclusion.js';
import { numberText } from '../scalars/number-text.js';

/** The objects that have been read, by id, each with its node. Ids are unique among the classes that share options. */
export const objectsRead = (
  identity: IdentityOptions,
  context: Context,
): Map<string, { value: unknown; node: unknown }> => context.state(identity, () => new Map());

/** The objects that have been written in full, each with how to write its id. */
export const objectsWritten = (context: Context): Map<unknown, () => unknown> =>
  context.state(objectsWritten, () => new Map());

/** The generated ids that references have used before their objects were written in full. */
export const idsPromised = (context: Context): Map<unknown, unknown> => context.state(idsPromised, () => new Map());

export function nextId({ generator }: IdentityOptions, context: Context): number | string {
  return generator === 'uuid' ? crypto.randomUUID() : objectsWritten(context).size + idsPromised(context).size + 1;
}

const idsWritten = (identity: IdentityOptions, context: Context): Map<unknown, unknown> =>
  context.state(identity, () => new Map());

export function idText(node: unknown, input: Input, context: Context): string | undefined {
  if (node === undefined || !['string', 'number'].includes(input.kind(node))) return undefined;
  const scalar = input.scalar(node);
  if (typeof scalar === 'string') return context.modes.textual ? scalar.trim() : scalar;
  return Number.isSafeInteger(scalar) ? String(scalar) : numberText(scalar, context);
}

const idName = ({ property, generator }: IdentityOptions): string =>
  property ?? (generator === 'property' ? 'id' : '@id');

export function idBinding({ model, bindings }: ObjectPlan): Binding | undefined {
  const { identity } = model.traits;
  if (identity?.generator !== 'property') {
    return identity && bindings.find(({ property }) => property.meta === 'object-id');
  }
  return bindings.find(({ property }) =>
    [property.member, property.readName, property.writeName].includes(idName(identity)),
  );
}

/** The property that holds a generated id. */
export function identityProperties({ traits: { identity } }: ClassModel, site: Site, planner: Planner): Property[] {
  if (identity && site.host) {
    planner.report(
      site,
      'an object with @JsonIdentityInfo may be written as a bare id, which cannot be unwrapped; remove one of the two',
    );
  }
  if (!identity || identity.generator === 'property') return [];
  const name = idName(identity);
  const uuid = identity.generator === 'uuid';
  const get: Property['get'] = (owner, context) => idsPromised(context).get(owner) ?? nextId(identity, context);
  return [
    {
      member: name,
      readName: name,
      writeName: name,
      meta: 'object-id',
      type: uuid ? t.string : t.int,
      traits: { required: false },
      get,
    },
  ];
}

function reportMissingId({ model, planner }: ObjectPlan): undefined {
  const { identity } = model.traits;
  if (identity) {
    planner.report(
      { label: model.name },
      `@JsonIdentityInfo names the property "${idName(identity)}", which it does not have; name one of its members`,
    );
  }
}

/** Notes each object that is read under its id, even an id that input may not set. */
export function recordIdentity(plan: ObjectPlan, finders: ReadonlyMap<Binding, ReadStep['find']>): Finish | undefined {
  const { identity } = plan.model.traits;
  const binding = idBinding(plan);
  if (!identity || !binding) return reportMissingId(plan);
  const { input } = plan.site.layout;
  const index = plan.positional ? positions(plan).indexOf(binding) : -1;
  const byName = keyFinder([binding.name], undefined, input, binding.anyCase);
  const find = finders.get(binding) ?? (index < 0 ? byName : (items: unknown) => (items as unknown[])[index]);
  return (value, node, context) => {
    const { depth } = context;
    const id = idText(find(node, context), input, context);
    const objects = objectsRead(identity, context);
    // A union may read one node more than once.
    const taken = id !== undefined && (objects.get(id)?.node ?? node) !== node;
    if (taken) context.fail('duplicate', 'an earlier object has the same id', node);
    else if (id !== undefined) objects.set(id, { value, node });
    context.depth = depth;
    return taken ? FAILED : value;
  };
}

/** How the property that holds an object's id is written. */
export interface IdWriting {
  /** Notes the object as written when its id is. One whose id is left out has no identity, and is written in full. */
  readonly test: InclusionTest;
  readonly writer: Writer;
}

export function writingId(binding: Binding, planned: Writer, plan: ObjectPlan): IdWriting | undefined {
  const { identity } = plan.model.traits;
  const found = idBinding(plan);
  if (!identity || found !== binding) return found ? undefined : reportMissingId(plan);
  const { planner } = plan;
  const { site, property } = binding;
  // An id that is an object, such as a URL, equals another by what it is written as. That is made once, and kept.
  const plainWriter = plainWriterOf(resolveType(property.type as TypeLike), site, planner);
  const spellings = (context: Context): Map<unknown, unknown> => context.state(binding, () => new Map());
  const spell = (id: unknown, context: Context): unknown => {
    if (typeof id !== 'object' || !isScalar(planned)) return id;
    if (!spellings(context).has(id)) spellings(context).set(id, plainWriter().write(id, context));
    return spellings(context).get(id);
  };
  const asSpelled = planner.writer(t.any, { layout: site.layout, label: site.label, traits: {} });
  const writer: Writer = {
    wire: planned.wire,
    type: planned.type,
    write(id, context) {
      const spelled = id === null ? id : spell(id, context);
      return spelled === id
        ? planned.write(id, context)
        : spelled === FAILED
          ? FAILED
          : asSpelled.write(spelled, context);
    },
  };
  const test: InclusionTest = (id, owner, context) => {
    if (id === null) return true;
    const spelled = isDate(id) || isUrl(id) ? id.toJSON() : spell(id, context);
    const key = typeof spelled === 'object' && !(spelled instanceof ExactNumber) ? spelled : String(spelled);
    const ids = idsWritten(identity, context);
    if ((ids.get(key) ?? owner) !== owner && spelled !== FAILED) {
      context.fail('duplicate', 'another object has the same id, so references to them could not be told apart');
    }
    ids.set(key, owner);
    objectsWritten(context).set(owner, () => writer.write(id, context));
    onRollback(context, () => ids.delete(key) && objectsWritten(context).delete(owner));
    return true;
  };
  return { test, writer };
}
