import {
  JsonAfterRead,
  JsonAnyGetter,
  JsonAnySetter,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonMerge,
  JsonProperty,
  JsonValue,
  JsonView,
  mixIn,
  t,
} from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../../testing/failures.ts';

class Account {
  @JsonProperty(t.int) #balance = 0;
  @JsonProperty('pin_code', { type: String }) @JsonView('owner') #pin = '0000';
  @JsonProperty(t.array(String)) @JsonMerge() accessor #tags = ['a'];
  @JsonAnyGetter() @JsonAnySetter() #rest = new Map();
  @JsonAfterRead() #check() {
    if (this.#balance < 0) throw new Error('overdrawn');
  }
}

const mapper = new ObjectMapper();
const initial = { balance: 0, pin_code: '0000', tags: ['a'] };

describe('decorated #private members', () => {
  it('bind under their names without the #, and stay private', () => {
    const account = mapper.readValue('{"balance":5,"pin_code":"1","tags":["b"],"x":1}', Account);
    expect(mapper.toPlain(account)).toEqual({ balance: 5, pin_code: '1', tags: ['a', 'b'], x: 1 });
    expect(Reflect.ownKeys(account)).toEqual([]);
  });

  it('come back after a refused update', () => {
    const account = new Account();
    expect(issuesOf(() => mapper.updateValue(account, '{"balance":-1,"pin_code":"1","tags":["b"],"x":1}'))).toEqual([
      'exception',
    ]);
    expect(mapper.toPlain(account)).toEqual(initial);
  });

  it('are set on a frozen instance', () => {
    expect(mapper.toPlain(mapper.updateValue(Object.freeze(new Account()), '{"balance":5}')).balance).toBe(5);
  });

  it.each([
    ['a view', { view: 'public' }],
    ['an ignore list', { mixIns: [mixIn(Account, { class: JsonIgnoreProperties(['pin']) })] }],
    ['a mix-in for #pin', { mixIns: [mixIn(Account, { properties: { '#pin': JsonIgnore() } })] }],
    ['a mix-in for pin', { mixIns: [mixIn(Account, { properties: { pin: JsonIgnore() } })] }],
  ])('are closed by %s', (_name, options) => {
    expect(mapper.toPlain(new Account(), options)).toEqual({ balance: 0, tags: ['a'] });
    expect(mapper.toPlain(mapper.readValue('{"pin_code":"1"}', Account, options))).toEqual(initial);
  });

  it("are each class's own, whatever their names", () => {
    class Savings extends Account {
      @JsonProperty('saved', { type: t.int }) #balance = 0;
    }
    expect(mapper.toPlain(mapper.readValue('{"balance":1,"saved":2}', Savings))).toMatchObject({
      balance: 1,
      saved: 2,
    });
  });

  it('serve as the value of the class', () => {
    class Code {
      @JsonValue(String) #text = '';
    }
    expect(mapper.toPlain(mapper.readValue('"a"', Code))).toBe('a');
  });
});
