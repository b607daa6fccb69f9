import type { Class, Type } from '@mapwright/annotations';
import type { Planner, RuleFactory, Site } from '../../contract/planner.js';
import type { ClassModel } from '../../model/class-model.js';
import { classOf } from '../../model/classes.js';
import { dataFields, hasToJson } from '../../model/classification.js';
import { resolveType, UNDECLARED } from '../../model/types.js';
import { type ObjectPlan, planObject } from '../../plan/object-plan.js';
import { sampleOf } from '../../plan/sample-instance.js';
import { isInView } from '../../plan/views.js';
import { convertingWriter } from '../custom/codecs.js';
import { misfit } from '../misfit.js';
import { type Hiding, type HidingOf, redactToJson } from './to-json-redaction.js';
import { siteInside } from './value-classes.js';

// `toJSON` knows nothing of decorators, neither those of its own class nor those of the objects that it converts on
// the way, as an ORM's does with an entity's relations. What they hide is taken out of its result.

/** Whether `toJSON` speaks for the class: it does until decorators say what to write. */
export function usesToJson({ type, members, traits, autoDetect }: ClassModel): boolean {
  const described = members.some(
    ({ traits: { role, anyGetter, unwrapped, path, serialize, value } }) =>
      role || anyGetter || unwrapped || path || serialize || value,
  );
  return autoDetect && !traits.autoDetect && !described && hasToJson(type.prototype as object);
}

/** The member and wire names of a class's properties, by whether they are written. */
interface Names extends Pick<ObjectPlan, 'hides'> {
  readonly open: string[];
  readonly closed: string[];
}

function namesOf(type: Type, model: ClassModel, site: Site, planner: Planner): Names {
  // A module can only drop a field that it is shown.
  const modified = planner.settings.modules.some(({ modifyProperties }) => modifyProperties);
  const fields = dataFields((modified && sampleOf(model).instance) || {});
  const { bindings, hides } = planObject(
    type,
    model,
    fields,
    { ...site, host: undefined, extra: undefined },
    'write',
    planner,
  );
  const names = (open: boolean): string[] =>
    bindings
      .filter((binding) => binding.open === open)
      .flatMap(({ property }) => [property.member, property.writeName]);
  return { open: names(true), closed: names(false), hides };
}

/** `site` with name lists that hide what the class's own decorators do. */
function hidingIn(site: Site, type: Type, model: ClassModel, planner: Planner): Site {
  const { traits, levels } = model;
  const { open, closed } = namesOf(type, model, site, planner);
  const lists = [...levels, site.traits].flatMap(({ ignoreProperties = [] }) => ignoreProperties);
  const ignoreProperties = [...lists, { names: closed }];
  const allowed = [traits, site.traits].flatMap(({ includeProperties }) =>
    includeProperties ? [includeProperties.names] : [],
  );
  if (!isInView(traits.views, planner.settings)) allowed.push(open);
  const includeProperties = allowed[0] && {
    names: allowed[0].filter((name) => allowed.every((names) => names.includes(name))),
  };
  return {
    ...site,
    traits: { ...site.traits, ignoreProperties, includeProperties, filter: site.traits.filter ?? traits.filter },
  };
}

function hidingTests(site: Site, planner: Planner): HidingOf {
  const tests = new WeakMap<Class, Hiding | undefined>();
  const plan = (own: Class): Hiding | undefined => {
    const model = planner.modelOf(own);
    if (!model.decorated) return undefined;
    const bare: Site = { layout: site.layout, label: model.name, traits: {} };
    const { open, closed, hides } = namesOf(resolveType(own), model, bare, planner);
    const outOfView = !isInView(model.traits.views, planner.settings);
    const { ignoreType = false } = model.traits;
    return {
      hides: (key, whole) =>
        ignoreType ||
        closed.includes(key) ||
        hides([key]) ||
        ((outOfView || (whole && !model.autoDetect)) && !open.includes(key)),
      byCode: [model, ...model.members].some(({ traits }) => traits.filter ?? traits.serialize),
    };
  };
  return (value) => {
    const own = classOf(value);
    if (own && !tests.has(own)) tests.set(own, plan(own));
    return own && tests.get(own);
  };
}

export const toJsonClasses: RuleFactory = {
  writer(type, site, planner) {
    const model = type.kind === 'class' ? planner.modelOf(type.detail as Class) : undefined;
    if (!model || !usesToJson(model)) return undefined;
    const inner = planner.writer(UNDECLARED, siteInside(hidingIn(site, type, model, planner), model));
    const hidingOf = hidingTests(site, planner);
    const writer = convertingWriter(inner, 'toJSON', (value) => {
      const made = (model.type.prototype as { toJSON(): unknown }).toJSON.call(value);
      return made === value ? { ...(value as object) } : redactToJson(made, value as object, hidingOf);
    });
    return {
      ...writer,
      write: (value, context) =>
        value instanceof model.type
          ? writer.write(value, context)
          : misfit(context, `an instance of ${model.name}`, value),
    };
  },
};
