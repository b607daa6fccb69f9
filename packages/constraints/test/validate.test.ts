import { JsonCreator, JsonIgnore, JsonProperty, JsonView, t } from '@mapwright/annotations';
import { constrain, refine, validate } from '@mapwright/constraints';
import { ObjectMapper } from '@mapwright/core';
import { snakeCase } from '@mapwright/naming';
import { expect, test } from 'vitest';
import { brief } from './found.js';

const Name = constrain(t.string, { minLength: 2 });
const found = (...given) => brief(validate(...given));

class User {
  @JsonProperty(Name) screenName = 'ab';
  @JsonProperty(Name, { access: 'write-only' }) password = 'ab';
  @JsonProperty(Name) @JsonIgnore() token = 'ab';
  @JsonProperty(Name) @JsonView('admin') note = 'ab';
  @JsonProperty(t.array(() => User)) friends = [];
  @JsonProperty(t.any) extra = { at: new Date(), link: new URL('https://example.org') };
}
const user = (members) => Object.assign(new User(), members);

test('hidden members are checked, at any depth and in cycles', () => {
  const ada = user({ friends: [user({ password: '', token: '', note: '' })] });
  ada.friends.push(ada);
  expect(found(new User(), User)).toEqual([]);
  expect(found(ada, User)).toEqual([
    '/friends/0/password minLength',
    '/friends/0/token minLength',
    '/friends/0/note minLength',
  ]);
});

test("subclasses, untyped members and a mapper's names count", () => {
  class Admin extends User {
    @JsonProperty(Name) role = '';
  }
  expect(found(user({ extra: [new Admin()] }), User)).toEqual(['/extra/0/role minLength']);
  expect(found(new Admin(), User)).toEqual(['/role minLength']);
  expect(found(user({ screenName: '' }), User, new ObjectMapper({ naming: snakeCase }))).toEqual([
    '/screen_name minLength',
  ]);
});

test('a value that is not of its type has issues too', () => {
  expect(found(user({ screenName: undefined, password: 1, note: null }), User)).toEqual([
    '/screenName missing',
    '/password wrong-type',
    '/note unexpected-null',
  ]);
  expect(found(1.5, t.int)).toEqual(['invalid-value']);
});

test('containers, unions, codecs, generics and creators are entered, and no constructor runs', () => {
  let made = 0;
  @JsonCreator(['value'])
  class Box {
    @JsonProperty(t.param(0)) value;
    constructor(value) {
      this.value = value;
      made++;
    }
  }
  expect(found(new Box('a'), t.generic(Box, Name))).toEqual(['/value minLength']);
  expect(made).toBe(1);
  expect(found(new Map([['a', 'b']]), t.map(Name, Name))).toEqual(['/a minLength', '/a minLength']);
  expect(found({ 0: 1 }, t.record(t.int, { keys: constrain(t.int, { minimum: 1 }) }))).toEqual(['/0 minimum']);
  expect(found([new Set(['a']), null], t.tuple(t.set(Name), t.nullable(Name)))).toEqual(['/0/0 minLength']);
  expect(found({ a: 'a' }, t.union(t.int, t.object({ a: Name })))).toEqual(['/a minLength']);
  expect(found(true, t.union(t.int, Name))).toEqual(['no-match']);
  expect(found(1, t.codec(Name, { read: Number, write: String }))).toEqual(['minLength']);
  expect(
    found(
      new Date(0),
      refine(Date, (date) => date.getTime() > 0),
    ),
  ).toEqual(['refine']);
});
