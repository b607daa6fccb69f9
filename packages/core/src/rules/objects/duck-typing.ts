import type { Context } from '../../context/context.js';
import type { FAILED, WireProperty, Writer } from '../../contract/rule.js';
import { treeInput } from '../../formats/tree/tree-input.js';
import { classOf, nameOf } from '../../model/classes.js';
import { hasToJson, kindOfInstance } from '../../model/classification.js';
import { isMapLike } from '../../model/collections.js';
import type { PlannedProperty } from '../../plan/property-members.js';
import { misfit } from '../misfit.js';

/**
 * Checks an object that is written as a class that it is no instance of. A copy, a row or a document will do. An id,
 * or an ORM's wrapper around a relation, has the properties at best in part, and would be written as less than it is.
 */
export function checkDuckTyped(
  value: unknown,
  expected: string,
  properties: readonly WireProperty<Writer>[],
  context: Context,
): typeof FAILED | undefined {
  if (!treeInput.isObject(value, Boolean) || isMapLike(value)) return misfit(context, expected, value);
  const own = classOf(value as object);
  if (!own) return undefined;
  const fields = properties.filter(({ property }) => (property as PlannedProperty).store?.kind === 'field');
  const lacking = fields.filter(({ property }) => !(property.member in (value as object)));
  if (lacking.length === 0) return undefined;
  const kind = kindOfInstance(value as object);
  if (kind === 'properties' && !hasToJson(value as object)) return undefined;
  const tooFew = kind === 'properties' ? false : kind !== 'opaque' || lacking.length === fields.length;
  if (!(tooFew || lacking.some(({ required }) => required()))) return undefined;
  return context.fail(
    'wrong-type',
    `expected ${expected}, found an instance of ${nameOf(own)}, which lacks its properties`,
    undefined,
    'if it stands for a relation, load and unwrap it, as t.codec can; @JsonIdentityReference writes only its id',
  );
}
