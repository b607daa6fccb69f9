import type { IncomingMessage } from 'node:http';
import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';

// A role is a view: each sees all that the one before it does.
export class Customer {}
export class Clerk extends Customer {}
export class Manager extends Clerk {}

export interface RoleRequest extends IncomingMessage {
  role: typeof Customer;
}

/** Stands in for real authentication: the token is the role's name. */
const TOKENS = new Map([
  ['Bearer clerk', Clerk],
  ['Bearer manager', Manager],
]);

/** Notes the caller's role, and lets customers only look. */
@Injectable()
export class RoleGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    const request = context.switchToHttp().getRequest<RoleRequest>();
    request.role = TOKENS.get(request.headers.authorization ?? '') ?? Customer;
    return request.role !== Customer || ['GET', 'HEAD'].includes(request.method ?? '');
  }
}
