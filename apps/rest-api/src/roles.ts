import { ProblemError } from '@mapwright/http';
import type { FastifyRequest } from 'fastify';

// A role is a view: each sees all that the one before it does.
export class Guest {}
export class Member extends Guest {}
export class Admin extends Member {}

/** Stands in for real authentication: the token is the role's name. */
export function roleOf({ headers }: FastifyRequest): typeof Guest {
  if (headers.authorization === 'Bearer admin') return Admin;
  return headers.authorization === 'Bearer member' ? Member : Guest;
}

/** A hook that turns away all below a role, before their bodies are read. */
export function requiring(least: typeof Guest): (request: FastifyRequest) => Promise<void> {
  return async (request) => {
    const role = roleOf(request);
    if (role !== least && !(role.prototype instanceof least)) {
      throw new ProblemError(403, { detail: `This needs the token "${least.name.toLowerCase()}".` });
    }
  };
}
