import { annotate, JsonAlias, JsonCreator, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();
const own = (object, key) => Object.getOwnPropertyDescriptor(object, key)?.value;

describe.each(['__proto__', 'constructor', 'toString', 'hasOwnProperty', 'toJSON', 'valueOf'])('the key %s', (key) => {
  const text = `{"${key}":{"polluted":1}}`;
  const Value = t.record(t.int);

  class Renamed {
    @JsonProperty(Value, { name: key }) value;
  }

  it.each([
    ['t.any', t.any],
    ['t.record', t.record(Value)],
    ['t.object', t.object({ [key]: Value })],
  ])('is an own property of %s', (_, type) => {
    for (const value of [mapper.readValue(text, type), mapper.fromPlain(JSON.parse(text), type)]) {
      expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
      expect(own(value, key)).toEqual({ polluted: 1 });
      expect(mapper.writeValueAsString(value, { type })).toBe(text);
      expect(own(mapper.toPlain(value, { type }), key)).toEqual({ polluted: 1 });
      expect(own(mapper.convertValue(value, type), key)).toEqual({ polluted: 1 });
    }
    expect({}.polluted).toBeUndefined();
  });

  it('is a key of a Map', () => {
    const map = mapper.readValue(text, t.map(String, Value));
    expect(map.get(key)).toEqual({ polluted: 1 });
    expect(mapper.writeValueAsString(map)).toBe(text);
  });

  it('is a wire name or an alias', () => {
    class Aliased {
      @JsonProperty(t.optional(Value)) @JsonAlias(key) value;
    }
    expect(mapper.writeValueAsString(mapper.readValue(text, Renamed))).toBe(text);
    expect(mapper.readValue(text, Aliased).value).toEqual({ polluted: 1 });
    expect(mapper.readValue('{}', Aliased).value).toBeUndefined();
  });

  it('is missing where the input lacks it, and not written where the value does', () => {
    for (const type of [Renamed, t.object({ [key]: Value })]) {
      expect(issuesOf(() => mapper.readValue('{}', type))).toEqual([`missing /${key}`]);
      expect(issuesOf(() => mapper.fromPlain(new (class Row {})(), type))).toEqual([`missing /${key}`]);
    }
    expect(mapper.writeValueAsString({}, { type: t.object({ [key]: t.optional(Value) }) })).toBe('{}');
  });

  it('is unknown to a class that does not declare it', () => {
    class Plain {
      size = 0;
    }
    const plain = mapper.readValue(text, Plain);
    expect(Object.getPrototypeOf(plain)).toBe(Plain.prototype);
    expect(Object.keys(plain)).toEqual(['size']);
    expect(issuesOf(() => mapper.readValue(text, Plain, { unknownProperties: 'fail' }))).toEqual([
      `unknown-property /${key}`,
    ]);
  });

  it("is a member, set directly or through a creator's object", () => {
    class Direct {}
    class Created {
      constructor(readonly given) {}
    }
    const properties = { [key]: JsonProperty(Value) };
    const direct = mapper.readValue(text, annotate(Direct, { properties }));
    expect(Object.getPrototypeOf(direct)).toBe(Direct.prototype);
    expect(mapper.writeValueAsString(direct)).toBe(text);
    annotate(Created, { class: JsonCreator('object'), properties });
    expect(own(mapper.readValue(text, Created).given, key)).toEqual({ polluted: 1 });
  });

  it.each(['null', '"text"'])('may hold %s', (value) => {
    const document = `[{"${key}":${value}}]`;
    expect(mapper.writeValueAsString(mapper.readTree(document))).toBe(document);
  });
});
