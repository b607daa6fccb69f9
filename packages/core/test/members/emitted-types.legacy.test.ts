import 'reflect-metadata';
import { JsonProperty, JsonSetter, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();

class Address {
  @JsonProperty() city: string;
}

describe('a bare @JsonProperty() with emitted metadata', () => {
  it('takes the emitted type', () => {
    class User {
      @JsonProperty() name: string;
      @JsonProperty('years') age: number;
      @JsonProperty() active: boolean;
      @JsonProperty() id: bigint;
      @JsonProperty() since: Date;
      @JsonProperty() home: URL;
      @JsonProperty() avatar: Uint8Array;
      @JsonProperty() address: Address;
    }
    const text =
      '{"name":"a","years":1,"active":true,"id":9007199254740993,"since":"1970-01-01T00:00:00.000Z",' +
      '"home":"https://example.org/","avatar":"AQ==","address":{"city":"b"}}';
    const user = mapper.readValue(text, User);
    const types = [String, Number, Boolean, BigInt, Date, URL, Uint8Array, Address];
    expect(Object.values(user).map((value) => value.constructor)).toEqual(types);
    expect(mapper.writeValueAsString(user)).toBe(text);
    expect(issuesOf(() => mapper.readValue('{"city":1}', Address))).toEqual(['wrong-type /city']);
  });

  it("takes an accessor's type, and a setter's parameter type", () => {
    class Log {
      dates: Date[] = [];
      @JsonProperty()
      set first(date: Date) {
        this.dates.push(date);
      }
      @JsonSetter('second')
      add(date: Date) {
        this.dates.push(date);
      }
    }
    expect(mapper.readValue('{"first":"1970-01-01","second":"1970-01-01"}', Log).dates).toEqual([
      new Date(0),
      new Date(0),
    ]);
  });

  it('gives way to a descriptor', () => {
    class Price {
      @JsonProperty(t.decimal) net: string;
    }
    expect(mapper.readValue('{"net":5.10}', Price).net).toBe('5.10');
  });

  it("takes a subclass's narrower type", () => {
    class Postal extends Address {}
    class Order {
      @JsonProperty() to: Address;
    }
    class Parcel extends Order {
      @JsonProperty() to: Postal;
    }
    expect(mapper.readValue('{"to":{"city":"a"}}', Parcel).to).toBeInstanceOf(Postal);
  });

  it('is a mistake that shows the fix where the emitted type says too little', () => {
    interface Shape {
      sides: number;
    }
    class Vague {
      @JsonProperty() tags: string[];
      @JsonProperty() table: Map<string, number>;
      @JsonProperty() either: string | number;
      @JsonProperty() shape: Shape;
    }
    expect(mistakesOf(() => mapper.readValue('{}', Vague))).toMatchInlineSnapshot(`
      [
        "Vague.tags: its type is not known (the compiler emitted only Array); give one, as in @JsonProperty(t.array(Item))",
        "Vague.table: its type is not known (the compiler emitted only Map); give one, as in @JsonProperty(t.map(Key, Value))",
        "Vague.either: its type is not known (the compiler emitted only Object); give one, as in @JsonProperty(t.nullable(String))",
        "Vague.shape: its type is not known (the compiler emitted only Object); give one, as in @JsonProperty(t.nullable(String))",
      ]
    `);
    expect(mistakesOf(() => mapper.writeValueAsString(new Vague()))).toHaveLength(4);
  });
});
