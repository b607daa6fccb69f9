import { isRecord } from '../checks/check-options.js';
import { aString, kind, listOf, oneOf } from '../checks/kinds.js';
import type { Anything, Class } from '../types/type.js';
import type { Decorator } from './decorator.js';
import { type Annotation, record, type Target } from './metadata.js';
import type { Traits } from './traits.js';

type Place = Omit<Annotation, 'decorator' | 'allowed' | 'traits'>;
type Key = string | symbol | undefined;

const TARGETS = listOf('targets', oneOf('class', 'member', 'static', 'parameter'));
const TRAITS = kind('an object of traits', isRecord);

function emitted(target: object, key: Key): Annotation['emitted'] {
  const { getOwnMetadata } = Reflect as { getOwnMetadata?: (name: string, target: object, key: Key) => Anything };
  const find = (name: string): undefined => getOwnMetadata?.(`design:${name}`, target, key);
  return { type: find('type'), parameters: find('paramtypes') };
}

function standardPlace(context: DecoratorContext): Place {
  if (context.kind === 'class') return { target: 'class' };
  return {
    target: context.static ? 'static' : 'member',
    key: context.name,
    on: context.kind === 'field' ? 'field' : context.kind === 'method' ? undefined : 'accessor',
    hidden: context.private ? { ...context.access, kind: context.kind } : undefined,
  };
}

function legacyPlace(target: object, key: Key, index: unknown): Place {
  const found = { key, emitted: emitted(target, key) };
  if (typeof index === 'number') return { ...found, target: 'parameter', index };
  if ((index as PropertyDescriptor | undefined)?.set && typeof target !== 'function') {
    return { ...found, target: 'member', on: 'accessor' };
  }
  return { ...found, target: key === undefined ? 'class' : typeof target === 'function' ? 'static' : 'member' };
}

/** Lets `compose` know one of our decorators when it sees one. */
export function marked(decorator: string, apply: Decorator): Decorator {
  return Object.assign(apply, { decorator });
}

/**
 * Makes a decorator that records `traits` and works in both dialects. Add-on packages build theirs with it.
 *
 * @example
 * const Sensitive = () => createDecorator('Sensitive', ['member'], { 'acme.sensitive': true });
 */
export function createDecorator(decorator: string, allowed: readonly Target[], traits: Traits): Decorator {
  aString(decorator, 'createDecorator', ' for its name');
  TARGETS(allowed, 'createDecorator', '');
  TRAITS(traits, 'createDecorator', '');
  return marked(decorator, (target: unknown, context?: DecoratorContext | Key, index?: unknown): void => {
    const standard = typeof context === 'object';
    const owner = target as object;
    const holder = standard ? context.metadata : typeof owner === 'function' ? owner : owner.constructor;
    if (!holder) throw new TypeError(`@${decorator} needs decorator metadata: compile with TypeScript 5.2 or later`);
    const place = standard ? standardPlace(context) : legacyPlace(owner, context, index);
    const ofSubclass =
      place.target === 'class' && Object.getPrototypeOf((owner as Class).prototype) !== Object.prototype;
    record(holder, { decorator, allowed, traits, ...place }, ofSubclass);
  });
}
