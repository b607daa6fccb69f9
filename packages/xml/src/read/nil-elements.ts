import type { TypeLike } from '@mapwright/annotations';
import { type Planner, type Property, presentType, type RuleFactory, skipping } from '@mapwright/core/extension';
import { resolveName, XSI } from '../plan/names.js';
import { xmlOptions } from '../plan/options.js';
import { xmlTraits } from '../plan/traits.js';
import { contentText, hasAttributes, isMany, nodeAt, single, stable } from './node.js';
import { reshaping } from './reshaping.js';

function isNilAttribute({ traits, readName }: Property, { settings }: Planner): boolean {
  const form = xmlTraits(traits)['xml.form'];
  const given = form?.name ?? readName;
  if (!given.endsWith('nil') || (form ? form.kind !== 'attribute' : !given.startsWith('@'))) return false;
  const found = resolveName(given, form?.namespace, xmlOptions(settings).namespaces);
  return typeof found !== 'string' && found.name === 'nil' && found.uri === XSI;
}

/** Whether a type has a value for a nil element that keeps its attributes: `xmlNode`, or a class that declares `xsi:nil`. */
export function keepsNil(given: TypeLike, planner: Planner, seen = new Set<unknown>()): boolean {
  const type = presentType(given);
  if (type.kind === 'union') return !seen.has(type) && type.of.some((each) => keepsNil(each, planner, seen.add(type)));
  if (type.kind !== 'class' && type.kind !== 'object') return type.kind === 'xml.node';
  return planner.propertiesOf(type).some((property) => isNilAttribute(property, planner));
}

const asPresent = stable((element) => nodeAt(element, element.role, { ...element, value: contentText(element) }));

/** Shows such a type a nil element as any other. Where null is allowed too, one with no attributes stays null. */
export const nilElements: RuleFactory = {
  reader(type, site, planner) {
    if (type.kind === 'optional' || type.kind === 'union' || !keepsNil(type, planner)) return undefined;
    const isNullable = type.kind === 'nullable';
    return reshaping(planner.reader(type, skipping(site, nilElements)), (node) => {
      const element = single(node);
      const isKept = element.value === null && !isMany(node) && (!isNullable || hasAttributes(element));
      return isKept ? asPresent(element) : node;
    });
  },
};
