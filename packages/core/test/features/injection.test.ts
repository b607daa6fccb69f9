import { JsonBuilder, JsonCreator, JsonInject, JsonProperty, JsonSetter, t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf } from '../../../../testing/failures.ts';

class Clock {}
const TENANT = Symbol('tenant');

@JsonCreator(['clock', 'name'])
class Job {
  @JsonInject(Clock) clock;
  @JsonProperty(String) name;
  @JsonProperty(String) @JsonInject(TENANT) tenant;
  constructor(clock, name) {
    Object.assign(this, { clock, name });
  }
}

const clock = new Clock();
const mapper = new ObjectMapper({ inject: new Map([[Clock, clock]]), unknownProperties: 'fail' });
const options = { inject: { [TENANT]: 'acme' } };

describe('@JsonInject', () => {
  it("gives creators and fields the very values of the mapper and the call, never the input's", () => {
    const [job] = mapper.readValue('[{"name":"a","clock":1,"tenant":"other"}]', t.array(Job), options);
    expect(job.clock).toBe(clock);
    expect(job.tenant).toBe('acme');
  });

  it('writes the member only if it is a property too', () => {
    expect(mapper.toPlain(mapper.readValue('{"name":"a"}', Job, options))).toEqual({ name: 'a', tenant: 'acme' });
  });

  it('says which value is missing, and remembers none from an earlier call', () => {
    mapper.readValue('{"name":"a"}', Job, options);
    expect(failureOf(MappingError, () => mapper.readValue('{"name":"a","tenant":"other"}', Job)).message).toMatch(
      /nothing is injected for Symbol\(tenant\)/,
    );
  });

  it.each([0, false, '', null])('injects %j', (value) => {
    class Holder {
      @JsonInject('key') value = 'initial';
    }
    expect(mapper.readValue('{}', Holder, { inject: { key: value } }).value).toBe(value);
  });

  it('keeps an initial value when nothing is given, even for a key of Object.prototype', () => {
    class Holder {
      @JsonInject('constructor') value = 'initial';
    }
    expect(mapper.readValue('{"value":"input"}', Holder, { inject: {} }).value).toBe('initial');
  });

  it('is not closed by a view or `only`', () => {
    const job = mapper.readValue('{}', Job, { ...options, only: [], view: 'none', defaultViewInclusion: false });
    expect({ ...job }).toEqual({ clock, name: undefined, tenant: 'acme' });
  });

  it('reaches a builder and a setter method', () => {
    @JsonBuilder({
      builder: () => ({ tenant: (tenant) => ({ build: () => Object.assign(new Built(), { tenant }) }), build() {} }),
    })
    class Built {
      @JsonInject(TENANT) tenant;
    }
    class Wired {
      @JsonSetter() @JsonInject(TENANT) use(tenant) {
        this.used = tenant;
      }
    }
    expect(mapper.readValue('{}', Built, options).tenant).toBe('acme');
    expect(mapper.readValue('{"use":"input"}', Wired, options).used).toBe('acme');
  });
});
