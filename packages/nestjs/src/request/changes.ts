import type { Anything } from '@mapwright/annotations';
import type { MapperOptions, ObjectMapper } from '@mapwright/core';
import { type Description, pointerOf, presentWire, type Rule } from '@mapwright/core/extension';
import { badRequest, type Incoming } from '@mapwright/http';
import { define, isObject, isPlain } from '../objects.js';
import { contentOf, declaredProperties, propertiesOf } from '../wires.js';

/** What a guard or middleware has set, or with `undefined` removed, in the plain form of a request's part. */
export interface Change {
  readonly path: readonly string[];
  readonly value: unknown;
}

/** A request with its changes, and what is left to do to the value that is bound from it. */
export interface Amendment {
  readonly incoming: Incoming<unknown>;
  readonly finish?: (bound: unknown) => void;
}

/** For writing plain values back as input. */
export const AS_IT_IS: MapperOptions = { wrapRoot: false, includeContent: 'always' };

const isSame = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (a instanceof Blob && b instanceof Blob && a.size === b.size);

const isListed = (holder: object, key: string): boolean => Object.prototype.propertyIsEnumerable.call(holder, key);

export function changesOf(before: Anything, after: Anything, path: readonly string[] = []): Change[] {
  const areLists = Array.isArray(before) && Array.isArray(after) && before.length === after.length;
  if (!areLists && !(isPlain(before) && isPlain(after))) return isSame(before, after) ? [] : [{ path, value: after }];
  const at = (holder: Anything, key: string): unknown => (isListed(holder, key) ? holder[key] : undefined);
  const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
  return [...keys].flatMap((key) => changesOf(at(before, key), at(after, key), [...path, key]));
}

/** Where a change goes: into the input, by wire names, or else straight onto a member that input cannot set. */
type Target = { readonly input: string[] } | { readonly members: string[]; readonly depth: number };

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
      return { members: [...members, member, ...path.slice(index + 1)], depth: index };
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

const loosely = (key: string): string => key.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();

/**
 * Whose value a change gives a member that input cannot set. Middleware that trims or renames whatever it finds must not
 * open such a member to the client, and nothing tells its work from a guard's if the client has sent that member.
 */
function authorOf(path: readonly string[], { before, after }: Edit): 'service' | 'client' | 'either' {
  const holderIn = (root: unknown): Anything =>
    Object(path.slice(0, -1).reduce((at: Anything, key) => at?.[key], root));
  const [sent, left, key] = [holderIn(before), holderIn(after), path.at(-1) as string];
  if (isListed(sent, key)) return 'either';
  const moved = Object.keys(sent).find((each) => loosely(each) === loosely(key) && !isListed(left, each));
  if (moved === undefined) return 'service';
  return changesOf(sent[moved], left[key]).length === 0 ? 'client' : 'either';
}

/** A part's plain form as someone was shown it, and as they left it. */
export interface Edit {
  readonly before: unknown;
  readonly after: unknown;
}

/** The input with the changes that it can carry, and a function that makes the others to what is bound from it. */
export function applyChanges(
  part: 'body' | 'query',
  input: unknown,
  edits: readonly Edit[],
  description: Description,
  mapper: Pick<ObjectMapper, 'describe'>,
): { input: unknown; finish: ((bound: unknown) => void) | undefined } {
  let changed = input;
  const direct: Change[] = [];
  for (const edit of edits) {
    for (const { path, value } of changesOf(edit.before, edit.after)) {
      const target = targetOf(path, description, mapper);
      if ('input' in target) changed = setAt(changed, target.input, value);
      if ('input' in target || value === undefined) continue;
      const closed = path.slice(0, target.depth + 1);
      const author = authorOf(closed, edit);
      if (author === 'service') direct.push({ path: target.members, value });
      if (author !== 'either') continue;
      const pointer = pointerOf(closed);
      throw badRequest([{ in: part, pointer, code: 'unknown-property', detail: 'the property is not accepted' }]);
    }
  }
  const finish = (bound: unknown): void => {
    for (const { path, value } of direct) setAt(bound, path, value);
  };
  return { input: changed, finish: direct.length > 0 ? finish : undefined };
}
