import { JsonGetter, JsonIgnore, JsonProperty, JsonSetter, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper({ unknownProperties: 'fail' });

describe('accessors', () => {
  class Thermostat {
    calls = [];
    @JsonProperty(t.number)
    get celsius() {
      return this.calls.at(-1);
    }
    set celsius(value) {
      if (value < -273) throw new RangeError('too cold');
      this.calls.push(value);
    }
    @JsonProperty(t.number)
    get fahrenheit() {
      return this.celsius * 1.8 + 32;
    }
  }

  it('are read through the setter and written through the getter', () => {
    const thermostat = mapper.readValue('{"celsius":100}', Thermostat);
    expect(thermostat.calls).toEqual([100]);
    expect(mapper.writeValueAsString(thermostat)).toBe('{"celsius":100,"fahrenheit":212}');
  });

  it('are read-only with a getter alone: the name is skipped, whatever it holds', () => {
    expect(mapper.readValue('{"celsius":0,"fahrenheit":"hot"}', Thermostat).fahrenheit).toBe(32);
  });

  it('are required unless the getter has a value', () => {
    expect(issuesOf(() => mapper.readValue('{}', Thermostat))).toEqual(['missing /celsius']);
  });

  it("have the setter's exception reported with the path", () => {
    expect(issuesOf(() => mapper.readValue('{"celsius":-300}', Thermostat))).toEqual(['exception /celsius']);
  });

  it('are write-only with a setter alone', () => {
    class Login {
      @JsonProperty(String)
      set password(value) {
        this.length = value.length;
      }
    }
    const login = mapper.readValue('{"password":"abc"}', Login);
    expect(login.length).toBe(3);
    expect(mapper.writeValueAsString(login)).toBe('{}');
  });

  it('may be declared with the accessor keyword', () => {
    class Counter {
      @JsonProperty(t.bigint) accessor count = 1n;
    }
    expect(mapper.readValue('{"count":2}', Counter).count).toBe(2n);
    expect(mapper.writeValueAsString(mapper.readValue('{}', Counter))).toBe('{"count":1}');
  });
});

describe('@JsonGetter and @JsonSetter', () => {
  class Tags {
    @JsonIgnore() calls = [];
    @JsonGetter('tags')
    joined() {
      return this.calls.flat().join();
    }
    @JsonSetter('tags', t.nullable(t.array(String)))
    addAll(tags) {
      this.calls.push(tags);
    }
  }

  it('make one property of two methods, each with its own type', () => {
    expect(mapper.writeValueAsString(mapper.readValue('{"tags":["a","b"]}', Tags))).toBe('{"tags":"a,b"}');
  });

  it('call the setter only for a value that is present and fits', () => {
    expect(mapper.readValue('{}', Tags).calls).toEqual([]);
    expect(mapper.readValue('{"tags":null}', Tags).calls).toEqual([null]);
    expect(issuesOf(() => mapper.readValue('{"tags":[1]}', Tags))).toEqual(['wrong-type /tags/0']);
  });

  it("take the method's own name, unmangled, and the type if one is given", () => {
    class Price {
      @JsonGetter()
      getCurrency() {
        return 'EUR';
      }
      @JsonGetter('net', t.decimal)
      amount() {
        return '5.10';
      }
    }
    expect(mapper.writeValueAsString(new Price())).toBe('{"getCurrency":"EUR","net":5.10}');
  });

  it('do the work in place of a field of the same name', () => {
    class Email {
      @JsonProperty(String) address = '';
      @JsonSetter('address')
      normalise(address) {
        this.address = address.toLowerCase();
      }
      @JsonGetter('address')
      masked() {
        return this.address.replace(/.*@/, '…@');
      }
    }
    const email = mapper.readValue('{"address":"Ada@Example.org"}', Email);
    expect(email.address).toBe('ada@example.org');
    expect(mapper.writeValueAsString(email)).toBe('{"address":"…@example.org"}');
  });

  it("report a getter's exception with the path, and go on", () => {
    class Broken {
      @JsonGetter()
      first() {
        throw new Error('no');
      }
      @JsonGetter('second', t.int)
      text() {
        return 'a';
      }
    }
    expect(issuesOf(() => mapper.writeValueAsString(new Broken()))).toEqual(['exception /first', 'wrong-type /second']);
  });
});
