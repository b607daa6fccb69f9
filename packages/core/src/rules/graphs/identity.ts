import { type Class, type IdentityOptions, t } from '@mapwright/annotations';
import type { Context } from '../../contract/context.js';
import type { Input } from '../../contract/format.js';
import { Pending } from '../../contract/pending.js';
import { type Planner, type Property, type RuleFactory, type Site, skipping } from '../../contract/planner.js';
import { FAILED, type Reader, type Writer } from '../../contract/rule.js';
import { Stage } from '../../contract/stages.js';
import type { ReadStep } from '../../drivers/read-loop.js';
import type { ClassModel } from '../../model/class-model.js';
import { nameOf } from '../../model/classes.js';
import type { Entry } from '../../plan/entry.js';
import type { ObjectPlan } from '../../plan/object-plan.js';
import { positions } from '../../plan/order.js';
import type { Finish } from '../objects/after-read.js';
import { keyFinder } from '../objects/finders.js';
import type { InclusionTest } from '../objects/inclusion.js';
import { numberText } from '../scalars/number-text.js';
import { wrapReader } from '../wrap.js';

/** The objects that have been read, by id, each with its node. Ids are unique among the classes that share options. */
const objectsRead = (identity: IdentityOptions, context: Context): Map<string, { value: unknown; node: unknown }> =>
  context.state(identity, () => new Map());

/** The objects that have been written in full, each with how to write its id. */
const objectsWritten = (context: Context): Map<unknown, () => unknown> =>
  context.state(objectsWritten, () => new Map());

const idsWritten = (identity: IdentityOptions, context: Context): Map<unknown, unknown> =>
  context.state(identity, () => new Map());

function note(context: Context, undo: () => unknown): void {
  context.notes ??= [];
  context.notes.push(undo);
}

function idText(node: unknown, input: Input, context: Context): string | undefined {
  if (node === undefined || !['string', 'number'].includes(input.kind(node))) return undefined;
  const scalar = input.scalar(node);
  if (typeof scalar === 'string') return context.textual ? scalar.trim() : scalar;
  return Number.isSafeInteger(scalar) ? String(scalar) : numberText(scalar, context);
}

const idName = ({ property, generator }: IdentityOptions): string =>
  property ?? (generator === 'property' ? 'id' : '@id');

function idEntry({ model, entries }: ObjectPlan): Entry | undefined {
  const { identity } = model.traits;
  if (identity?.generator !== 'property') {
    return identity && entries.find(({ property }) => property.meta === 'object-id');
  }
  return entries.find(({ property }) =>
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
  const get: Property['get'] = (_owner, context) => (uuid ? crypto.randomUUID() : objectsWritten(context).size + 1);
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
export function recordIdentity(plan: ObjectPlan, finders: ReadonlyMap<Entry, ReadStep['find']>): Finish | undefined {
  const { identity } = plan.model.traits;
  const entry = idEntry(plan);
  if (!identity || !entry) return reportMissingId(plan);
  const { input } = plan.site.layout;
  const index = plan.positional ? positions(plan).indexOf(entry) : -1;
  const byName = keyFinder([entry.name], undefined, input, plan.planner.settings.caseInsensitive);
  const find = finders.get(entry) ?? (index < 0 ? byName : (items: unknown) => (items as unknown[])[index]);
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

/** Notes an object as written when its id is. One whose id is left out has no identity, and is written in full. */
export function identityTest(entry: Entry, writer: Writer, plan: ObjectPlan): InclusionTest | undefined {
  const { identity } = plan.model.traits;
  const found = idEntry(plan);
  if (!identity || found !== entry) return found ? undefined : reportMissingId(plan);
  return (id, owner, context) => {
    if (id === null) return true;
    const ids = idsWritten(identity, context);
    if ((ids.get(id) ?? owner) !== owner) {
      context.fail('duplicate', 'another object has the same id, so references to them could not be told apart');
    }
    ids.set(id, owner);
    objectsWritten(context).set(owner, () => writer.write(id, context));
    note(context, () => ids.delete(id) && objectsWritten(context).delete(owner));
    return true;
  };
}

function readReference(
  id: string,
  declared: Class,
  identity: IdentityOptions,
  node: unknown,
  context: Context,
): unknown {
  const objects = objectsRead(identity, context);
  const check = ([value]: readonly unknown[]): unknown =>
    value instanceof declared
      ? value
      : context.fail(
          'wrong-type',
          `expected the id of a ${nameOf(declared)}, found that of another class's object`,
          node,
        );
  if (objects.has(id) && !(objects.get(id)?.value instanceof Pending)) return check([objects.get(id)?.value]);

  const pending = context.pending();
  context.defer(Stage.references, () => {
    if (objects.has(id)) context.queue?.resolve(pending, objects.get(id)?.value);
    else context.fail('unresolved', `no ${nameOf(declared)} in the document has this id`, node);
  });
  context.defer(Stage.unresolved, () => {
    if (!pending.done) {
      context.fail(
        'cycle',
        'this reference closes a cycle made only of creator arguments, so no object in it can be made first',
        node,
        'set one link as a field',
      );
    }
  });
  return context.whenReady([pending], check);
}

const ID: Reader & Writer = {
  wire: { kind: 'union', options: [{ wire: { kind: 'string' } }, { wire: { kind: 'number' } }] as never },
  read: () => FAILED,
  write: () => FAILED,
};

/** A bare id in an object's place. The object in full, with its type id if it has one, is the rest of the chain's. */
export const references: RuleFactory = {
  reader(type, site, planner) {
    const identity = type.kind === 'class' && !site.host && planner.traitsOf(type.detail as Class).identity;
    if (!identity) return undefined;
    const { input } = site.layout;
    const inner = planner.reader(type, skipping(site, references));
    const reader = wrapReader(inner, (node, context, proceed) => {
      const id = idText(node, input, context);
      return id ? readReference(id, type.detail as Class, identity, node, context) : proceed();
    });
    return { ...reader, wire: { kind: 'union', role: 'reference', options: [inner, ID] } };
  },

  writer(type, site, planner) {
    if (type.kind !== 'class' || site.host || !planner.traitsOf(type.detail as Class).identity) return undefined;
    const inner = planner.writer(type, skipping(site, references));
    return {
      wire: { kind: 'union', role: 'reference', options: [inner, ID] },
      write(value, context) {
        const writeId = objectsWritten(context).get(value);
        if (writeId && site.tried) note(context, String);
        return writeId ? writeId() : inner.write(value, context);
      },
    };
  },
};
