import { JsonIgnore, JsonIgnoreProperties, JsonProperty, t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();
const strict = mapper.with({ unknownProperties: 'fail' });

class User {
  @JsonProperty(String) firstName = '';
  @JsonProperty(t.int, { access: 'read-only' }) karma = 0;
  @JsonIgnore() password = '';
  @JsonProperty(t.array(() => User)) friends = [];
}

describe('unknownProperties', () => {
  const text = '{"a":1,"friends":[{"b":{"c":9007199254740993},"karma":5,"password":"x"}]}';

  it('skips them by default, without adding them to the instance', () => {
    expect(mapper.readValue(text, User)).toStrictEqual(Object.assign(new User(), { friends: [new User()] }));
  });

  it("reports each under 'fail', but no ignored or read-only name", () => {
    expect(issuesOf(() => strict.readValue(text, User)).sort()).toEqual([
      'unknown-property /a',
      'unknown-property /friends/0/b',
    ]);
  });

  it('gives each to a handler, with its value, owner and path', () => {
    const seen = [];
    const user = mapper.readValue(text, User, { unknownProperties: (event) => seen.push({ ...event }) });
    expect(seen).toHaveLength(2);
    expect(seen).toContainEqual({ name: 'a', value: 1, owner: user, path: ['a'] });
    expect(seen).toContainEqual({
      name: 'b',
      value: { c: 9007199254740993n },
      owner: user.friends[0],
      path: ['friends', 0, 'b'],
    });
  });

  it("uses each call's own handler, and reports its exception", () => {
    mapper.readValue('{"a":1}', User, { unknownProperties: () => {} });
    const unknownProperties = () => JSON.parse('');
    expect(issuesOf(() => mapper.readValue('{"a":1}', User, { unknownProperties }))).toEqual(['exception /a']);
  });

  const messageFor = (name) => failureOf(MappingError, () => strict.fromPlain({ [name]: 1 }, User)).message;

  it.each(['firstname', 'first_name', 'fristName', 'firstNam'])('suggests the nearest name for %s', (name) => {
    expect(messageFor(name)).toContain('did you mean "firstName"?');
  });

  it.each(['colour', 'passwort', 'karm'])('suggests no far or closed name for %s', (name) => {
    expect(messageFor(name)).not.toContain('did you mean');
  });
});

describe('ignoreUnknown', () => {
  it('on a class, holds for that class alone', () => {
    @JsonIgnoreProperties([], { ignoreUnknown: true })
    class Loose {
      @JsonProperty(User) user;
    }
    expect(issuesOf(() => strict.readValue('{"a":1,"user":{"b":1}}', Loose))).toEqual(['unknown-property /user/b']);
  });

  it('on a property, holds for the objects there alone', () => {
    class Pair {
      @JsonProperty(t.array(User)) @JsonIgnoreProperties({ ignoreUnknown: true }) loose;
      @JsonProperty(t.array(User)) exact;
    }
    expect(issuesOf(() => strict.readValue('{"loose":[{"a":1}],"exact":[{"a":1}]}', Pair))).toEqual([
      'unknown-property /exact/0/a',
    ]);
  });
});
