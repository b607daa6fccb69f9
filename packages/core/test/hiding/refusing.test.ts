import {
  JsonAnySetter,
  JsonFormat,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonPath,
  JsonProperty,
  JsonUnwrapped,
  JsonView,
  t,
} from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

class Audit {
  @JsonProperty(String, { access: 'read-only' }) by = '';
}

@JsonIgnoreProperties(['legacy'])
class User {
  @JsonProperty(String) name = '';
  @JsonProperty(t.int, { access: 'read-only' }) id = 1;
  @JsonIgnore() hash = '';
  @JsonProperty(String) @JsonView('staff') rank = '';
  @JsonProperty(Audit) @JsonUnwrapped({ prefix: 'made_' }) audit = new Audit();
  @JsonProperty(t.int, { access: 'read-only' }) @JsonPath('stats', 'logins') logins = 0;
  @JsonProperty(t.record(t.int)) @JsonIgnoreProperties(['root']) quotas = {};
  @JsonAnySetter() rest = {};
}

const mapper = new ObjectMapper({ closedProperties: 'fail', view: 'public' });

describe("closedProperties: 'fail'", () => {
  it.each([
    ['{"id":2}', '/id'],
    ['{"hash":null}', '/hash'],
    ['{"rank":"a"}', '/rank'],
    ['{"legacy":1}', '/legacy'],
    ['{"made_by":"a"}', '/made_by'],
    ['{"stats":{"logins":1}}', '/stats/logins'],
    ['{"quotas":{"root":1}}', '/quotas/root'],
  ])('refuses %s, on reading and in a patch', (text, pointer) => {
    expect(issuesOf(() => mapper.readValue(text, User))).toEqual([`closed-property ${pointer}`]);
    expect(issuesOf(() => mapper.mergePatch(new User(), text))).toEqual([`closed-property ${pointer}`]);
    expect(mapper.readValue(text, User, { closedProperties: 'ignore' })).toEqual(new User());
  });

  it('refuses what only and except close', () => {
    const read = () => mapper.readValue('{"name":"a","quotas":{"a":1}}', User, { except: ['name', 'quotas.a'] });
    expect(issuesOf(read)).toEqual(['closed-property /name', 'closed-property /quotas/a']);
  });

  it('leaves open and unknown properties alone', () => {
    const user = mapper.readValue('{"name":"a","rank":"b","other":1}', User, { view: 'staff', except: ['quotas'] });
    expect(user).toMatchObject({ name: 'a', rank: 'b', rest: { other: 1 } });
  });

  it('takes only null for a closed position of an array', () => {
    @JsonFormat({ shape: 'array' })
    class Pair {
      @JsonProperty(t.int, { access: 'read-only' }) id = 1;
      @JsonProperty(String) name = '';
    }
    expect(mapper.readValue('[null,"a"]', Pair).name).toBe('a');
    expect(issuesOf(() => mapper.readValue('[2,"a"]', Pair))).toEqual(['closed-property /0']);
  });
});
