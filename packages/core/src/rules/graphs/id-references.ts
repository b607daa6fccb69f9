import { type Class, type IdentityOptions, type Type, type TypeLike, t } from '@mapwright/annotations';
import { onRollback } from '../../context/attempts.js';
import { defer, Stage } from '../../context/deferred-tasks.js';
import type { Direction, Planner, Site } from '../../contract/planner.js';
import { FAILED, type Writer } from '../../contract/rule.js';
import { nameOf } from '../../model/classes.js';
import { kindOfInstance } from '../../model/classification.js';
import { presentType } from '../../model/types.js';
import { detectFields } from '../../plan/auto-detect.js';
import type { Binding } from '../../plan/binding.js';
import { planObject } from '../../plan/object-plan.js';
import { misfit } from '../misfit.js';
import { idBinding, idsPromised, nextId, objectsWritten } from './identity.js';

/** The property that holds the id of a class's objects. */
export function idPropertyOf(type: Type, direction: Direction, site: Site, planner: Planner): Binding | undefined {
  const model = planner.modelOf(type.detail as Class);
  const { layout, label } = site;
  const { ignoreProperties, includeProperties } = site.traits;
  const own: Site = { layout, label, traits: { ignoreProperties, includeProperties } };
  return idBinding(planObject(type, model, detectFields(model, planner), own, direction, planner));
}

function ownIdWriter(type: Type, site: Site, planner: Planner): Writer {
  const declared = type.detail as Class;
  const binding = idPropertyOf(type, 'write', site, planner);
  if (!binding) planner.report(site, `@JsonIdentityInfo on ${nameOf(declared)} names a property that it does not have`);
  const writer = planner.writer(presentType(binding?.property.type ?? t.any), binding?.site ?? site);
  return {
    wire: writer.wire,
    type: writer.type,
    write(value, context) {
      if (value === null) return misfit(context, `an instance of ${nameOf(declared)}`, value);
      // A reference would give away an id that is hidden.
      if (!binding?.open || (context.modes.mask && !context.modes.mask.inside(binding.gateNames))) return undefined;
      // A relation that has not been loaded may be its id.
      const isId =
        typeof value !== 'object' || (!(value instanceof declared) && kindOfInstance(value as object) === 'scalar');
      const id = isId ? value : context.guard('the getter', undefined, () => binding.property.get?.(value, context));
      if (id !== undefined && id !== null) return id === FAILED ? id : writer.write(id, context);
      const hint = value instanceof Promise ? 'await it first' : 'give it one, as saving it may';
      return context.fail('missing', `expected a ${nameOf(declared)} that has an id`, undefined, hint);
    },
  };
}

/** A generated id means nothing outside its document, so the object must be written in full at some other place. */
function generatedIdWriter(type: Type, identity: IdentityOptions, site: Site, planner: Planner): Writer {
  const declared = type.detail as Class;
  const idType: TypeLike = identity.generator === 'uuid' ? t.string : t.int;
  const writer = planner.writer(idType, { layout: site.layout, label: site.label, traits: {} });
  return {
    wire: writer.wire,
    write(value, context) {
      if (!(value instanceof declared)) return misfit(context, `an instance of ${nameOf(declared)}`, value);
      const writeId = objectsWritten(context).get(value);
      if (writeId) return writeId();
      const promised = idsPromised(context);
      if (!promised.has(value)) {
        promised.set(value, nextId(identity, context));
        onRollback(context, () => promised.delete(value));
        defer(context, Stage.references, () => {
          if (objectsWritten(context).has(value)) return;
          const text = 'this object is written only as a generated id, which nothing could look up';
          context.fail('unresolved', text, undefined, "write it in full elsewhere, or use generator: 'property'");
        });
      }
      return writer.write(promised.get(value), context);
    },
  };
}

/** The writer under `@JsonIdentityReference`. */
export function idOnlyWriter(type: Type, identity: IdentityOptions, site: Site, planner: Planner): Writer {
  return identity.generator === 'property'
    ? ownIdWriter(type, site, planner)
    : generatedIdWriter(type, identity, site, planner);
}
