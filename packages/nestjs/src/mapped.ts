import type { Anything } from '@mapwright/annotations';
import type { Route } from '@mapwright/http';
import { SetMetadata } from '@nestjs/common';

export const MAPPED = 'mapwright:route';

/** A route, whose status is `@HttpCode`'s to say. */
export type MappedRoute<Request = Anything> = Omit<Route<Request>, 'status'>;

/**
 * Gives a handler its types, view and filters. On a controller it gives each handler's defaults.
 *
 * @example
 * \@Get()
 * \@Mapped({ response: t.array(User), write: (request) => ({ view: request.user.admin ? Admin : Public }) })
 * list() {}
 */
export function Mapped<Request = Anything>(route: MappedRoute<Request>): MethodDecorator & ClassDecorator {
  return SetMetadata(MAPPED, route);
}
