import { JsonIgnore, JsonProperty } from '@mapwright/annotations';
import { mapwright } from '@mapwright/fastify';
import { oneOf } from '@mapwright/polymorphism';
import Fastify from 'fastify';
import { expect, it } from 'vitest';

class User {
  @JsonProperty(String) name = 'Ada';
  @JsonIgnore() password = 'secret';
}

class Tag {
  @JsonProperty('tag_name', { type: String }) name = 'new';
}

it('sends no hidden member from a route that declares nothing, and leaves its other values alone', async () => {
  const app = Fastify();
  await app.register(mapwright);
  app.get('/users', () => ({ users: [new User()] }));
  app.get('/tags', () => [new Tag()]);
  app.get('/chosen', { schema: { response: { '2xx': { type: 'object', properties: {} } } } }, () => new User());
  const bodies = await Promise.all(['/users', '/tags', '/chosen'].map(async (url) => (await app.inject(url)).body));
  expect(bodies).toEqual(['{"users":[{"name":"Ada"}]}', '[{"name":"new"}]', '{}']);
});

it('does not start with oneOf as a schema where the plugin is missing', async () => {
  const app = Fastify();
  app.get('/', { schema: { response: { 200: oneOf({ user: User }) } } }, () => new User());
  await expect(app.ready()).rejects.toThrow(/no JSON Schema/);
});
