import { JsonAnySetter, JsonFormat, JsonIgnore, JsonProperty, JsonUnwrapped, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper({ unknownProperties: 'fail' });

class Address {
  @JsonProperty(String) city = '';
}

describe("@JsonFormat's caseInsensitive", () => {
  it("on a class, holds for its names and its unwrapped members', and opens nothing", () => {
    @JsonFormat({ caseInsensitive: true })
    class User {
      @JsonProperty(String) name = '';
      @JsonProperty(Address) home = new Address();
      @JsonProperty(Address) @JsonUnwrapped() work = new Address();
      @JsonIgnore() admin = false;
      @JsonAnySetter() rest = {};
    }
    const user = mapper.readValue('{"NAME":"a","CITY":"b","ADMIN":true}', User);
    expect(user).toEqual({ ...new User(), name: 'a', work: { city: 'b' } });
    expect(issuesOf(() => mapper.readValue('{"HOME":{"CITY":"b"}}', User))).toEqual(['unknown-property /HOME/CITY']);
  });

  it('on a property, holds for its name and for those of the objects that it holds', () => {
    class User {
      @JsonProperty(String) name = '';
      @JsonProperty(t.array(Address)) @JsonFormat({ caseInsensitive: true }) homes = [];
    }
    expect(mapper.readValue('{"Homes":[{"CITY":"b"}]}', User).homes).toEqual([{ city: 'b' }]);
    expect(issuesOf(() => mapper.readValue('{"NAME":"a"}', User))).toEqual(['unknown-property /NAME']);
  });

  it('switches the option off for a class', () => {
    @JsonFormat({ caseInsensitive: false })
    class Pair {
      @JsonProperty(t.int) a = 0;
      @JsonProperty(t.int) A = 0;
    }
    expect(mapper.readValue('{"a":1,"A":2}', Pair, { caseInsensitive: true })).toEqual({ a: 1, A: 2 });
  });
});
