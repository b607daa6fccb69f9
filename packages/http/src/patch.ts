import type { Infer, TypeLike } from '@mapwright/annotations';

/** A body that is yet to be applied to a stored object. */
export interface Patch<T> {
  /**
   * Sets what the body has on `target`, as far as the route's `read` options allow, and returns it. A body of the type
   * `application/merge-patch+json` is applied as RFC 7396 says. If the body does not fit, or `check` throws at the
   * result, `target` is untouched and this throws a `ProblemError`.
   */
  applyTo<Target extends T>(target: Target, check?: (target: Target) => void): Target;
}

/** What `patchOf` makes. */
export interface PatchType<T = unknown> {
  readonly patches: TypeLike;
  /** For the compiler only. */
  readonly '~patch'?: { readonly value: T };
}

/**
 * Declares a body that updates an object of `type`. The handler gets a `Patch`.
 *
 * @example
 * route({ body: patchOf(User), read: { except: ['role'] } }, ({ body }) => body.applyTo(user));
 */
export function patchOf<T extends TypeLike>(type: T): PatchType<Infer<T>> {
  return { patches: type };
}

export function isPatchType(type: TypeLike | PatchType): type is PatchType {
  return 'patches' in Object(type);
}

/** The type that a body has or updates. */
export const subjectOf = (body: TypeLike | PatchType): TypeLike => (isPatchType(body) ? body.patches : body);
