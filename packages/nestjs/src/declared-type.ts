import { type Class, metadata } from '@mapwright/annotations';
import { type ObjectMapper, presentWire, resolveType } from '@mapwright/core';

const VAGUE = new Map<unknown, string>([
  [undefined, 'has no emitted type, for want of emitDecoratorMetadata or through an import cycle'],
  [Array, 'is an array, whose items TypeScript does not emit'],
  [Object, 'is an interface, a union or any, of which TypeScript emits nothing'],
]);

export function isDecorated(type: unknown): boolean {
  if (typeof type !== 'function' || type === Function.prototype) return false;
  return metadata.annotationsOf(type).length > 0 || isDecorated(Object.getPrototypeOf(type));
}

/** Why a parameter's emitted type would leave input unchecked, if it would. Planning refuses a generic by itself. */
export function whyUnchecked(emitted: unknown, mapper: Pick<ObjectMapper, 'describe'>): string | undefined {
  if (VAGUE.has(emitted)) return VAGUE.get(emitted);
  const type = emitted as Class;
  if (resolveType(type).kind === 'invalid') return `is a ${type.name}, whose contents TypeScript does not emit`;
  const wire = presentWire(mapper.describe(type, 'read').rule);
  if (wire.kind !== 'object') return undefined;
  // A mix-in leaves no mark on the class, but does on its properties.
  const typed = isDecorated(type) || wire.properties.some(({ property }) => property.traits.role);
  return typed ? undefined : `is the class ${type.name}, which has no Mapwright decorators`;
}
