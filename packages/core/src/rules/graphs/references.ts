import type { Class, IdentityOptions, Type, TypeLike } from '@mapwright/annotations';
import { onRollback } from '../../context/attempts.js';
import type { Context } from '../../context/context.js';
import { defer, Stage } from '../../context/deferred-tasks.js';
import { createPending, Pending } from '../../context/forward-references.js';
import type { Planner, RuleFactory, Site } from '../../contract/planner.js';
import { FAILED, type Reader, type Writer } from '../../contract/rule.js';
import { nameOf } from '../../model/classes.js';
import { skipping } from '../../plan/sites.js';
import { kindOfCollection } from '../containers/collection-classes.js';
import { wrapReader } from '../wrap-reader.js';
import { idOnlyWriter, idPropertyOf } from './id-references.js';
import { idText, objectsRead, objectsWritten } from './identity.js';

/** Looks for the object of an id outside the document. Returns it, `undefined` or `FAILED`. */
type Resolve = (id: string, node: unknown, context: Context) => unknown;

/** Asks the `resolveId` option, once for each id and class, with the id as the class's own property would read it. */
function resolverFor(type: Type, identity: IdentityOptions, site: Site, planner: Planner): Resolve | undefined {
  if (!planner.settings.resolveId || identity.generator !== 'property') return undefined;
  const binding = idPropertyOf(type, 'read', site, planner);
  const reader = binding && planner.reader(binding.property.type as TypeLike, { ...binding.site, patching: undefined });
  const declared = type.detail as Class;
  return (text, node, context) => {
    const known = context.state(declared, () => new Map<string, unknown>());
    if (!known.has(text)) {
      const id = reader?.read(node, context);
      const ask = (): unknown => context.settings.resolveId?.(id, declared) ?? undefined;
      known.set(text, id === FAILED ? id : context.guard('resolveId', node, ask));
    }
    return known.get(text);
  };
}

function referenceReader(declared: Class, identity: IdentityOptions, resolve: Resolve | undefined): Resolve {
  const name = nameOf(declared);
  return (id, node, context) => {
    const objects = objectsRead(identity, context);
    const check = ([value]: readonly unknown[]): unknown =>
      value instanceof declared
        ? value
        : context.fail('wrong-type', `expected the id of a ${name}, found that of another class's object`, node);
    if (objects.has(id) && !(objects.get(id)?.value instanceof Pending)) return check([objects.get(id)?.value]);

    const pending = createPending(context);
    const { source, textual } = context.modes;
    defer(context, Stage.references, () => {
      const found = objects.has(id)
        ? objects.get(id)?.value
        : context.withModes({ source, textual }, () => resolve?.(id, node, context));
      if (found === undefined) {
        const hint = identity.generator === 'property' && !resolve ? 'resolveId can look it up elsewhere' : undefined;
        context.fail('unresolved', `no ${name} ${resolve ? '' : 'in the document '}has this id`, node, hint);
      } else if (found !== FAILED) context.references?.resolve(pending, found);
    });
    defer(context, Stage.unresolved, () => {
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
  };
}

const ID: Reader & Writer = {
  wire: { kind: 'union', options: [{ wire: { kind: 'string' } }, { wire: { kind: 'number' } }] as never },
  read: () => FAILED,
  write: () => FAILED,
};

function identityOf(type: Type, site: Site, planner: Planner): IdentityOptions | undefined {
  if (type.kind !== 'class' || site.host) return undefined;
  const { identity } = planner.traitsOf(type.detail as Class);
  if (!identity && site.traits.identityReference && !kindOfCollection(type, planner)) {
    const name = nameOf(type.detail as Class);
    planner.report(site, `@JsonIdentityReference needs ids; give ${name} @JsonIdentityInfo({ generator: 'property' })`);
  }
  return identity;
}

/** A bare id in an object's place. The object in full, with its type id if it has one, is the rest of the chain's. */
export const references: RuleFactory = {
  reader(type, site, planner) {
    const identity = identityOf(type, site, planner);
    if (!identity) return undefined;
    const { input } = site.layout;
    const inner = planner.reader(type, skipping(site, references));
    const readReference = referenceReader(type.detail as Class, identity, resolverFor(type, identity, site, planner));
    const reader = wrapReader(inner, (node, context, proceed) => {
      const id = idText(node, input, context);
      return id ? readReference(id, node, context) : proceed();
    });
    return {
      ...reader,
      // What is only referred to belongs to someone else, and is not changed through the reference.
      update: site.traits.identityReference ? undefined : reader.update,
      wire: { kind: 'union', role: 'reference', options: [inner, ID] },
    };
  },

  writer(type, site, planner) {
    const identity = identityOf(type, site, planner);
    if (!identity) return undefined;
    if (site.traits.identityReference) return idOnlyWriter(type, identity, site, planner);
    const inner = planner.writer(type, skipping(site, references));
    return {
      wire: { kind: 'union', role: 'reference', options: [inner, ID] },
      write(value, context) {
        const writeId = objectsWritten(context).get(value);
        if (writeId && site.inUnion) onRollback(context, String);
        return writeId ? writeId() : inner.write(value, context);
      },
    };
  },
};
