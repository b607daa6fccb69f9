import { t } from '@mapwright/annotations';
import type { MapwrightTypeProvider } from '@mapwright/fastify';
import { patchOf } from '@mapwright/http';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Directory } from './directory.js';
import { Admin, Guest, Member, requiring, roleOf } from './roles.js';
import { User, UserSearch } from './user.js';

const byRole = (request: FastifyRequest) => ({ view: roleOf(request) });
const documented = { read: [{ view: Admin }], write: [{ view: Guest }, { view: Member }, { view: Admin }] };
const config = { mapwright: { read: byRole, write: byRole, documented } };

const params = t.object({ id: t.bigint });

/** A client that may repeat a request sends a key with it, so that the user is added only once. */
const headers = t.object({ 'idempotency-key': t.optional(t.string) });

export async function userRoutes(fastify: FastifyInstance): Promise<void> {
  const app = fastify.withTypeProvider<MapwrightTypeProvider>();
  const directory = new Directory();

  app.get('/users', { schema: { querystring: UserSearch, response: { 200: t.array(User) } }, config }, ({ query }) =>
    directory.search(query),
  );

  app.get('/users/:id', { schema: { params, response: { 200: User } }, config }, (request) =>
    directory.get(request.params.id),
  );

  app.post(
    '/users',
    { schema: { headers, body: User, response: { 201: User } }, config, onRequest: requiring(Member) },
    async (request, reply) => {
      const user = directory.add(request.body, request.headers['idempotency-key']);
      return reply.code(201).header('location', `/users/${user.id}`).send(user);
    },
  );

  // A member's view lacks `plan`, so only an admin's patch changes it.
  app.patch(
    '/users/:id',
    { schema: { params, body: patchOf(User), response: { 200: User } }, config, onRequest: requiring(Member) },
    (request) => request.body.applyTo(directory.get(request.params.id)),
  );

  app.delete(
    '/users/:id',
    { schema: { params, response: { 204: { type: 'null', description: 'Removed' } } }, onRequest: requiring(Admin) },
    (request, reply) => {
      directory.remove(request.params.id);
      return reply.code(204).send(null);
    },
  );
}
