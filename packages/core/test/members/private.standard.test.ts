import { JsonCreator, JsonGetter, JsonIgnore, JsonProperty, JsonSetter, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();

class Wallet {
  @JsonProperty(t.bigint) #balance;
  @JsonProperty('currency_code', { type: String }) #currency = 'EUR';
  #pin = 1234;
  describe() {
    return `${this.#balance} ${this.#currency}`;
  }
}

describe('#private members', () => {
  it('bind under their names without the #', () => {
    const wallet = mapper.readValue('{"balance":5,"pin":0}', Wallet);
    expect(wallet.describe()).toBe('5 EUR');
    expect(Object.keys(wallet)).toEqual([]);
    expect(mapper.writeValueAsString(wallet)).toBe('{"balance":5,"currency_code":"EUR"}');
  });

  it('follow the rule for missing properties', () => {
    expect(issuesOf(() => mapper.readValue('{"#balance":5}', Wallet))).toEqual(['missing /balance']);
  });

  it("are each class's own, whatever their names", () => {
    class Savings extends Wallet {
      @JsonProperty('saved', { type: t.int }) #balance;
      @JsonIgnore() #currency = 'secret';
    }
    const text = '{"balance":5,"currency_code":"CHF","saved":7}';
    expect(mapper.writeValueAsString(mapper.readValue(text, Savings))).toBe(text);
  });

  it('may be accessors and methods', () => {
    class Box {
      @JsonProperty(t.int) accessor #width = 0;
      #area = 0;
      @JsonSetter('area', t.int)
      #resize(area) {
        this.#area = area;
      }
      @JsonGetter('area')
      #measure() {
        return this.#area;
      }
      @JsonProperty(t.int)
      get #height() {
        return this.#area / this.#width;
      }
    }
    expect(mapper.toPlain(mapper.readValue('{"width":2,"area":6}', Box))).toEqual({ width: 2, area: 6, height: 3 });
  });

  it('may stand behind a public getter of the same name', () => {
    class Counter {
      @JsonProperty(t.int) #count = 0;
      get count() {
        return this.#count;
      }
    }
    expect(mapper.readValue('{"count":2}', Counter).count).toBe(2);
  });

  it.each(['id', '#id'])('may be filled by a creator that names them %s', (name) => {
    @JsonCreator([name])
    class Key {
      @JsonProperty(t.int) #id;
      constructor(id) {
        this.#id = id * 2;
      }
    }
    expect(mapper.writeValueAsString(mapper.readValue('{"id":2}', Key))).toBe('{"id":4}');
  });

  it('may be the static factory', () => {
    class Token {
      @JsonProperty(String) text;
      @JsonCreator(['text'])
      static #of(text) {
        return Object.assign(new Token(), { text: text.trim() });
      }
    }
    expect(mapper.readValue('{"text":" a "}', Token).text).toBe('a');
  });

  it('are written from a row that has them as plain fields', () => {
    expect(mapper.writeValueAsString({ balance: 5n, pin: 0 }, { type: Wallet })).toBe('{"balance":5}');
  });
});
