import type { Anything } from '@mapwright/annotations';
import { type Description, type ObjectMapper, presentWire, type Rule } from '@mapwright/core';
import { define, isObject, isPlain } from '../objects.js';
import { contentOf, declaredProperties, propertiesOf } from '../wires.js';

/** What a guard or middleware has set, or with `undefined` removed, in the plain form of a request's part. */
export interface Change {
  readonly path: readonly string[];
  readonly value: unknown;
}

const isSame = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (a instanceof Blob && b instanceof Blob && a.size === b.size);

export function changesOf(before: Anything, after: Anything, path: readonly string[] = []): Change[] {
  const areLists = Array.isArray(before) && Array.isArray(after) && before.length === after.length;
  if (!areLists && !(isPlain(before) && isPlain(after))) return isSame(before, after) ? [] : [{ path, value: after }];
  const at = (holder: Anything, key: string): unknown => (Object.hasOwn(holder, key) ? holder[key] : undefined);
  const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
  return [...keys].flatMap((key) => changesOf(at(before, key), at(after, key), [...path, key]));
}

/**
 * Moves what came under an alias, or in other letter case, to the property's own name, which is where a guard looks.
 * Returns whether each property came under one name only.
 */
export function useOwnNames(value: unknown, rule: Rule | undefined, anyCase: boolean): boolean {
  const wire = rule && presentWire(rule);
  if (!isObject(value) || !wire) return true;
  const content = contentOf(rule);
  if (content) return Object.values(value).every((item) => useOwnNames(item, content, anyCase));
  return propertiesOf(rule).every(({ name, aliases, via, inline, property, rule: inner }) => {
    if (inline) return useOwnNames(value, inner, anyCase);
    const holder = via.reduce((outer, key) => outer?.[key], value as Anything);
    if (!isPlain(holder)) return true;
    const folds =
      property.traits.caseInsensitive ?? (wire.kind === 'object' ? wire.traits.caseInsensitive : undefined) ?? anyCase;
    const fold = (key: string): string => (folds ? key.toLowerCase() : key);
    const names = [name, ...aliases].map(fold);
    const [key, other] = Object.keys(holder).filter((each) => names.includes(fold(each)));
    if (key !== undefined && key !== name) {
      define(holder, name, holder[key]);
      delete holder[key];
    }
    return other === undefined && useOwnNames(holder[name], inner, anyCase);
  });
}

/** Where a change goes: into the input, by wire names, or else straight onto a member that input cannot set. */
type Target = { readonly input: string[] } | { readonly members: string[] };

function targetOf(path: readonly string[], description: Description, mapper: Pick<ObjectMapper, 'describe'>): Target {
  let { rule, selection }: { rule: Rule | undefined; selection: Description['selection'] } = description;
  const input = description.rootName === undefined ? [] : path.slice(0, 1);
  const members: string[] = [];
  for (const [index, key] of path.entries()) {
    if (index === 0 && input.length > 0) continue;
    const wire: Anything = rule && presentWire(rule);
    const all = propertiesOf(rule);
    const found =
      all.find(({ name, via }) => via.length === 0 && name === key) ??
      all.find(({ property, inline }) => !inline && property.member === key);
    const inside = found && selection?.inside(found);
    const isTaken = wire?.rest || all.some(({ inline, via }) => inline || via[0] === key);
    if (all.length > 0 && (found ? selection && !inside : !isTaken)) {
      const declared = wire.class ? declaredProperties(mapper, wire.class, 'read') : [];
      const member = found?.property.member ?? declared.find(({ readName }) => readName === key)?.member ?? key;
      return { members: [...members, member, ...path.slice(index + 1)] };
    }
    input.push(...(found ? [...found.via, found.name] : [key]));
    members.push(found?.property.member ?? key);
    [rule, selection] = found ? [found.rule, inside] : [contentOf(rule), selection];
  }
  return { input };
}

function setAt(root: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const holder: Anything = isObject(root) ? root : {};
  const item = setAt(Object.hasOwn(holder, key) ? holder[key] : undefined, rest, value);
  if (item === undefined) delete holder[key];
  else define(holder, key, item);
  return holder;
}

/** The input with the changes that it can carry, and a function that makes the others to what is bound from it. */
export function applyChanges(
  input: unknown,
  changes: readonly Change[],
  description: Description,
  mapper: Pick<ObjectMapper, 'describe'>,
): { input: unknown; finish: ((bound: unknown) => void) | undefined } {
  let changed = input;
  const direct: Change[] = [];
  for (const { path, value } of changes) {
    const target = targetOf(path, description, mapper);
    if ('input' in target) changed = setAt(changed, target.input, value);
    else if (value !== undefined) direct.push({ path: target.members, value });
  }
  const finish = (bound: unknown): void => {
    for (const { path, value } of direct) setAt(bound, path, value);
  };
  return { input: changed, finish: direct.length > 0 ? finish : undefined };
}
