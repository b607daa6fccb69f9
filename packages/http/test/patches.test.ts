import { JsonProperty, t } from '@mapwright/annotations';
import { fetchRoutes, patchOf } from '@mapwright/http';
import { expect, it } from 'vitest';

class Address {
  @JsonProperty(String) city = 'A';
  @JsonProperty(String) street = '';
}

class Person {
  @JsonProperty(t.optional(String)) nick?: string = 'ada';
  @JsonProperty(String) role = 'guest';
  @JsonProperty(Address) address = Object.assign(new Address(), { street: 'Main' });
}

const handler = fetchRoutes()({ body: patchOf(Person), response: Person, read: { except: ['role'] } }, ({ body }) =>
  body.applyTo(new Person()),
);

async function patch(type, body) {
  const init = { method: 'PATCH', body, headers: { 'content-type': type } };
  return (await handler(new Request('https://example.org/', init))).json();
}

it("applies a merge patch as RFC 7396 says, under the route's options", async () => {
  const body = '{"address":{"city":"B"},"nick":null,"role":"admin"}';
  expect(await patch('Application/Merge-Patch+JSON; charset=utf-8', body)).toEqual({
    role: 'guest',
    address: { city: 'B', street: 'Main' },
  });
});

it('refuses a merge patch that removes a required member', async () => {
  expect((await patch('application/merge-patch+json', '{"address":{"city":null}}')).issues).toMatchObject([
    { in: 'body', pointer: '/address/city' },
  ]);
});

it('applies other JSON as an update', async () => {
  expect((await patch('application/json', '{"address":{"city":"B"}}')).address).toEqual({ city: 'B', street: '' });
  expect((await patch('application/json', '{"nick":null}')).status).toBe(400);
});
