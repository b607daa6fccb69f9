import type { TypeLike } from '@mapwright/annotations';
import { type Planner, type Property, presentType, type RuleFactory, skipping } from '@mapwright/core/extension';
import { xmlOptions } from '../options.js';
import { resolveName, XSI } from '../plan/names.js';
import { xmlTraits } from '../traits.js';
import { contentText, hasAttributes, isMany, memoize, nodeAt, single } from './node.js';
import { transformNode } from './transform-node.js';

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

const asPresent = memoize((element) => nodeAt(element, element.role, { ...element, value: contentText(element) }));

/**
 * Lets a type that `keepsNil` read a nil element as an ordinary one. If it is also nullable, one with no attributes
 * stays null.
 */
export const nilElements: RuleFactory = {
  reader(type, site, planner) {
    if (type.kind === 'optional' || type.kind === 'union' || !keepsNil(type, planner)) return undefined;
    const isNullable = type.kind === 'nullable';
    return transformNode(planner.reader(type, skipping(site, nilElements)), (node) => {
      const element = single(node);
      const isKept = element.value === null && !isMany(node) && (!isNullable || hasAttributes(element));
      return isKept ? asPresent(element) : node;
    });
  },
};
