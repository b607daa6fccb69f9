import { type Context, FAILED, presentWire, type RuleFactory, skipping } from '@mapwright/core/extension';
import { XSI } from '../plan/names.js';
import { alternativesOf, isText } from '../plan/wires.js';
import { type ParsedNode, single } from './node.js';

/** Whether the nearest object around the value that is being read refuses unknown properties. */
const strictness = (context: Context): { isStrict: boolean } => context.state(strictness, () => ({ isStrict: true }));

function refuseAttributes(element: ParsedNode, context: Context): boolean {
  const { failures } = context;
  const [beside, fix] =
    element.value === null ? ['xsi:nil', "@XmlAttribute('xsi:nil')"] : ['a value that is only text', '@XmlText'];
  for (const attribute of element.attributes) {
    if (attribute.uri === XSI || attribute.uri === undefined) continue;
    const hint = `a class with @XmlAttribute and ${fix} would read it, or unknownProperties: 'ignore' would skip it`;
    context.enter(attribute.name);
    context.fail('unknown-property', `no property reads this attribute beside ${beside}`, attribute, hint);
    context.depth--;
  }
  return context.failures !== failures;
}

/** Where unknown properties fail, so do the attributes of an element that is read as a scalar or as null. */
export const unknownAttributes: RuleFactory = {
  reader(type, site, planner) {
    if (planner.settings.unknownProperties !== 'fail' || site.host) return undefined;
    const inner = planner.reader(type, skipping(site, unknownAttributes));
    const text = isText(inner);
    if (type.kind === 'optional' && !text) return undefined;
    const objects = alternativesOf(inner)
      .map((each) => presentWire(each))
      .filter((wire) => wire.kind === 'object');
    const readsNull = type.kind === 'nullable' || type.kind === 'any';
    if (!text && !readsNull && objects.length === 0) return inner;

    const checked = (node: unknown, context: Context, bind: () => unknown): unknown => {
      const element = single(node as ParsedNode);
      const state = strictness(context);
      const { isStrict } = state;
      if (isStrict && (element.value === null ? readsNull : text) && refuseAttributes(element, context)) return FAILED;
      if (objects.length > 0) state.isStrict = objects.every(({ closed }) => closed);
      const value = bind();
      state.isStrict = isStrict;
      return value;
    };
    return {
      ...inner,
      read: (node, context, owner) => checked(node, context, () => inner.read(node, context, owner)),
      update:
        inner.update &&
        ((target, node, context, owner) => checked(node, context, () => inner.update?.(target, node, context, owner))),
    };
  },
};
