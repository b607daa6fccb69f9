import { annotate, type Class, createDecorator } from '@mapwright/annotations';
import type { Declaration } from './field.js';
import type { Slot } from './members.js';
import type { AnyDecorator } from './types.js';

export const slotsOf = (declarations: ReadonlyMap<string, Declaration>): Slot[] =>
  [...declarations].map(([name, { makeDefault }]) => ({ name, makeDefault }));

/** Records on `base` what decorators would, and that the class decorators are meant for the class that extends it. */
export function decorateBase(
  base: Class,
  name: string,
  declarations: ReadonlyMap<string, Declaration>,
  decorators: readonly AnyDecorator[],
): Class {
  Object.defineProperty(base, 'name', { value: name });
  return annotate(base, {
    class: [...decorators, createDecorator('model', ['class'], { anonymousBase: true })],
    properties: Object.fromEntries([...declarations].map(([key, { decorator }]) => [key, decorator])),
  });
}
