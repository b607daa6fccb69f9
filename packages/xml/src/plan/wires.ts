import { isScalar, presentWire, type Rule, type Wire } from '@mapwright/core/extension';

/** The rules that a rule's values are bound by, once its unions are taken apart. */
export function alternativesOf<R extends Rule>(rule: R): R[] {
  const all = new Set<R>([rule]);
  const leaves: R[] = [];
  for (const each of all) {
    const wire = presentWire(each);
    if (wire.kind === 'union') for (const option of wire.options) all.add(option);
    else leaves.push(each);
  }
  return leaves;
}

export function isList(rule: Rule): boolean {
  const wire = presentWire(rule);
  return wire.kind === 'list' || wire.kind === 'tuple' || (wire.kind === 'object' && wire.positional);
}

export const isUntyped = (rule: Rule): boolean => presentWire(rule).kind === 'any';

export const mayBeList = (rule: Rule): boolean => alternativesOf(rule).some((each) => isList(each) || isUntyped(each));

/** Whether a rule's values are always one piece of text. */
export const isText = (rule: Rule): boolean =>
  alternativesOf(rule).every((each) => isScalar(each) || ['raw', 'embedded'].includes(presentWire(each).kind));

export function mayBeNull({ wire }: Rule, seen: Wire[] = []): boolean {
  if (wire.kind === 'union') {
    return !seen.includes(wire) && wire.options.some((option) => mayBeNull(option, [...seen, wire]));
  }
  return wire.kind === 'nullable' || wire.kind === 'any' || (wire.kind === 'enum' && wire.values.includes(null));
}

/** Whether a list rule has a value whose only item is null. */
export function mayHoldOnlyNull(rule: Rule): boolean {
  const wire = presentWire(rule);
  if (wire.kind === 'list') return mayBeNull(wire.item);
  if (wire.kind === 'tuple') return wire.required <= 1 && wire.items.slice(0, 1).some((item) => mayBeNull(item));
  return !mayBeNull(rule);
}

/** Whether a rule has a value that is written as no text and no items. */
export function mayBeEmpty(rule: Rule): boolean {
  return alternativesOf(rule).some((each) => {
    const wire = presentWire(each);
    if (wire.kind === 'string') return wire.format === undefined || wire.format === 'base64';
    if (wire.kind === 'tuple') return wire.required === 0;
    return wire.kind === 'list' || (wire.kind === 'enum' && wire.values.includes(''));
  });
}

/** What a value is in XML where its wire cannot say: a whole element, an element's content, or a list in one text. */
type Content = 'element' | 'markup' | 'list';

export const withContent = <R extends Rule>(wire: Wire<R>, content: Content): Wire<R> =>
  Object.assign({ content }, wire);

/** Whether some of a rule's values are such content. */
export const mayHold = (rule: Rule, content: Content): boolean =>
  alternativesOf(rule).some((each) => (presentWire(each) as { content?: Content }).content === content);

/** Whether a rule's values are free text, in which markup may stand. */
export function includesNestedText(rule: Rule): boolean {
  const wire = presentWire(rule);
  return wire.kind === 'any' || (wire.kind === 'string' && wire.format === undefined && !('content' in wire));
}
