import type { Context } from '../../context/context.js';
import type { FAILED } from '../../contract/rule.js';
import { classOf, nameOf } from '../../model/classes.js';
import { isOneShot } from '../../model/collections.js';
import { hintFor } from '../misfit.js';

function fixFor(value: object): string {
  if (isOneShot(value)) return 'writeValues writes a stream';
  const members = value instanceof Error ? ", and so can @JsonProperty on its 'message'" : '';
  return `t.codec or a serializer can write it${members}`;
}

/** Refuses to write an object that its fields would not show whole. */
export function refuseOpaque(value: object, context: Context): typeof FAILED {
  const type = classOf(value);
  const text = isOneShot(value)
    ? 'an iterator or a stream would be used up by being written'
    : `${type ? `an instance of ${nameOf(type)}` : 'the object'} keeps its contents out of sight`;
  return context.fail('wrong-type', text, undefined, hintFor(value) ?? fixFor(value));
}
