import { type Context, FAILED } from '@mapwright/core/extension';
import { yamlOptions } from '../options.js';
import { type Hierarchy, type Step, type Subtype, stepsTo } from '../plan/subtypes.js';
import { plainNode } from './core-schema.js';
import { isEmpty, listNode, mappingNode, type ParsedNode, stringNode } from './node.js';
import { asTypeId } from './retype.js';

/** An id as if it had been typed with no quotes, so that it can go into a member that is a number or a boolean. */
function idNode(id: string, offset: number): ParsedNode {
  const node = plainNode(id, offset);
  return node.kind === 'null' ? stringNode(id, offset) : asTypeId(node);
}

function withMember(node: ParsedNode, name: string, value: ParsedNode, offset: number): ParsedNode {
  const copy = mappingNode(new Map([[name, value], ...(node.members ?? [])]).set(name, value), offset);
  copy.extras = node.extras;
  return copy;
}

function withIdProperty(body: ParsedNode, step: Step, offset: number, context: Context): ParsedNode | typeof FAILED {
  // A tag alone says all there is to say of a subtype with no properties. Any other scalar is the rule's to refuse.
  if (!body.members && !isEmpty(body)) return body;
  const name = step.hierarchy.property as string;
  const fold = (key: string): string => (context.settings.caseInsensitive ? key.toLowerCase() : key);
  const [key, given] = [...(body.members ?? [])].find(([each]) => fold(each) === fold(name)) ?? [];
  if (key === undefined || !given) return withMember(body, name, idNode(step.id, offset), offset);
  if (step.subtype.ids.includes(given.plain ?? String(given.value))) return body;
  context.enter(key);
  context.fail('invalid-value', 'the type id and the tag name different types', given, 'remove one of them');
  context.depth--;
  return FAILED;
}

function withId(body: ParsedNode, step: Step, offset: number, context: Context): ParsedNode | typeof FAILED {
  const { id, subtype } = step;
  if (subtype.inclusion === 'property') return withIdProperty(body, step, offset, context);
  if (subtype.inclusion === 'wrapper-object') return mappingNode(new Map([[id, body]]), offset);
  return listNode([idNode(id, offset), body], offset);
}

/** The step for a tag that names no subtype. The hierarchy's rule then refuses the id, or takes its default subtype. */
function unknownStep(id: string, hierarchy: Hierarchy, content: ParsedNode): Step {
  const first = hierarchy.subtypes[0] as Subtype;
  const asProperty = hierarchy.property !== undefined && (content.members !== undefined || isEmpty(content));
  const inclusion = asProperty ? 'property' : hierarchy.property === undefined ? first.inclusion : 'wrapper-array';
  return { hierarchy, id, subtype: { ...first, ids: [id], inclusion } };
}

/** A tagged node as it would be with its type id in the usual place. What an id selects stays the rule's to say. */
export function withTagAsId(node: ParsedNode, hierarchy: Hierarchy, context: Context): ParsedNode | typeof FAILED {
  if (!node.extras?.tag) return node;
  const { name, content } = node.extras.tag;
  const steps = stepsTo(name, hierarchy);
  if (steps.length === 0 && yamlOptions(context.settings).unknownTags === 'ignore') return content;
  if (steps.length === 0) steps.push(unknownStep(name, hierarchy, content));
  return steps.reduceRight(
    (body: ParsedNode | typeof FAILED, step) => (body === FAILED ? body : withId(body, step, node.offset, context)),
    content,
  );
}

/** A node whose type id, if it is one such as `007`, is the text that was typed. */
export function withIdAsTyped(node: ParsedNode, property: string | undefined): ParsedNode {
  const { items, members, offset } = node;
  const given = items?.length === 2 ? items[0] : property === undefined ? undefined : members?.get(property);
  const id = given && asTypeId(given);
  if (!id || id === given) return node;
  return items ? listNode([id, ...items.slice(1)], offset) : withMember(node, property as string, id, offset);
}
