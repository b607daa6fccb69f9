import { type Type, t } from '@mapwright/annotations';
import type { Context, Planner } from '@mapwright/core/extension';
import { hasDuplicates } from '../values/duplicates.js';
import { isTable, membersOf } from '../values/members.js';
import { count } from './count.js';
import type { Subject } from './subject.js';
import type { Keyword } from './test.js';

const sizeOf = (items: unknown): number => (Array.isArray(items) ? items : [...(items as Iterable<unknown>)]).length;

const within = (size: number, limit: number, isLower: boolean): boolean => (isLower ? size >= limit : size <= limit);

export const itemCount = (keyword: string): Keyword =>
  count(keyword, 'list', ['item', 'items'], (limit, isLower) => (list) => within(sizeOf(list), limit, isLower));

/** An object has the properties that input can set, as far as they have values. */
function countProperties(value: object, type: Type, planner: Planner, context: Context): number {
  if (isTable(value)) return sizeOf(value);
  return membersOf(value, type, planner, context)
    .filter((member) => member.settable && member.value !== undefined)
    .reduce(
      (sum, { inline, value: held }) => sum + (inline ? countProperties(Object(held), t.any, planner, context) : 1),
      0,
    );
}

export const propertyCount = (keyword: string): Keyword =>
  count(
    keyword,
    'object',
    ['property', 'properties'],
    (limit, isLower, subject) => (value, _node, context) =>
      within(countProperties(value as object, subject.type, subject.planner, context as Context), limit, isLower),
  );

/** A `Set` has dropped repeated items by the time that it is checked, so only the input shows them. */
function droppedRepeats(set: unknown, node: unknown, { site }: Subject, { settings }: Context): boolean {
  if (!(set instanceof Set) || node === undefined) return false;
  const skipsItems =
    typeof settings.invalidItems === 'function' || site.traits.contentNulls === 'skip' || settings.only;
  return !skipsItems && (site.layout.input.items(node)?.length ?? 0) > set.size;
}

export const uniqueItems: Keyword = {
  family: 'list',
  make(limit, subject) {
    if (typeof limit !== 'boolean') return 'must be true or false';
    return {
      limit,
      reason: 'expected no item to be repeated',
      schema: limit ? { uniqueItems: true } : {},
      holds: (list, node, context) =>
        !limit ||
        !(
          droppedRepeats(list, node, subject, context as Context) ||
          hasDuplicates(list as object, subject.type, subject.planner, context as Context)
        ),
    };
  },
};
