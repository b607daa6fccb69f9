import { checkDecorators } from './arguments.js';
import { decorateBase, slotsOf } from './base.js';
import { declarationsIn } from './field.js';
import { fill } from './members.js';
import { reserveRoom } from './room.js';
import type { AnyDecorator, Fields, Given, Members, Taking } from './types.js';

/**
 * A class to extend, whose members have the types of `fields`. The decorators hold for the class that extends it.
 *
 * @example
 * class User extends model({ id: t.bigint, tags: field(t.array(t.string), { default: [] }) }, JsonRootName('user')) {}
 * const ada = new User({ id: 1n });
 */
export function model<F extends Fields>(
  fields: F,
  ...decorators: AnyDecorator[]
): new (
  ...args: Taking<Given<F>>
) => Members<F>;
export function model(fields: Fields, ...decorators: AnyDecorator[]): unknown {
  const declarations = declarationsIn('model', fields);
  checkDecorators('model', decorators, 'its fields');
  const slots = slotsOf(declarations);
  const defaulted = slots.filter(({ makeDefault }) => makeDefault);
  const hasDefaults = defaulted.length > 0;

  class Base {
    // The mapper gives nothing, and then sets the members itself. The default keeps the class's `length` at 0.
    constructor(given: unknown = undefined) {
      if (given !== undefined) fill(this, slots, given);
      else if (hasDefaults) fill(this, defaulted, undefined);
    }
  }
  reserveRoom(Base);
  return decorateBase(Base, '', declarations, decorators);
}
