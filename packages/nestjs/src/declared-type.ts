import { type Class, metadata } from '@mapwright/annotations';
import type { ObjectMapper } from '@mapwright/core';
import { presentWire, resolveType } from '@mapwright/core/extension';
import type { HttpOptions, Route } from '@mapwright/http';
import { DEFAULT_MAPPER } from './default-mapper.js';

const VAGUE = new Map<unknown, string>([
  [undefined, 'has no emitted type, for want of emitDecoratorMetadata or through an import cycle'],
  [Array, 'is an array, whose items TypeScript does not emit'],
  [Object, 'is an interface, a union or any, of which TypeScript emits nothing'],
]);

export function isDecorated(type: unknown): boolean {
  if (typeof type !== 'function' || type === Function.prototype) return false;
  if (metadata.annotationsOf(type).length > 0 || isDecorated(Object.getPrototypeOf(type))) return true;
  return metadata.derivationsOf(type as Class).some(({ source }) => isDecorated(source));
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

export const isFormType = (mediaType: string): boolean => /form-(data|urlencoded)/i.test(mediaType);

/** The mapper that knows a route's body. JSON's cannot read all that a form's can, such as a `File`. */
export function bodyMapper(
  { consumes }: Route<never>,
  { mapper = DEFAULT_MAPPER, form }: HttpOptions,
): Pick<ObjectMapper, 'describe'> {
  return form && consumes?.every(isFormType) ? form : mapper;
}
