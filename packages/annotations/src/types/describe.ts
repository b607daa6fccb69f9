import type { Type, TypeLike } from './type.js';

export function describe<T>(kind: string, of: readonly TypeLike[] = [], detail?: unknown): Type<T> {
  return { kind, of, detail };
}
