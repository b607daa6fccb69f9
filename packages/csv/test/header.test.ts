import {
  JsonAlias,
  JsonAnyGetter,
  JsonAnySetter,
  JsonIgnore,
  JsonIgnoreProperties,
  JsonProperty,
  JsonUnwrapped,
  JsonView,
  t,
} from '@mapwright/annotations';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';
import { chunksOf, collect, mapper } from './models.ts';

const maybe = t.optional(String);
const Person = t.object({ name: String, email: maybe, phone: maybe, size: maybe, note: maybe });

describe('the header', () => {
  it.each([
    ['name,other\nann,x\nname,size\ncy,z\n', ['ann', 'name', 'cy']],
    ['name,other\nann,a\nbob,x;email;phone;name\n', ['ann', 'bob']],
    ['Customers\nname\nann\n', ['ann']],
    ['Exported,2024-01-01\nname,city\nann,x\n', ['ann']],
  ])('of %j is no later row that has names by chance', async (text, names) => {
    expect(mapper.readValue(text, t.array(Person)).map(({ name }) => name)).toEqual(names);
    expect((await collect(mapper.readValues(chunksOf(text, 3), Person))).map(({ name }) => name)).toEqual(names);
  });

  it('is not taken from below rows that would be lost, unless its line is given', async () => {
    const text = 'Full,Kind\r\nbob,x\r\nann,y\r\nname,z\r\ncy,w\r\n';
    expect(() => mapper.readValue(text, t.array(t.object({ name: String })))).toThrow(
      /a number as header names its line/,
    );
    expect(await collect(mapper.readValues(chunksOf(text, 1), Person, { header: 4 }))).toEqual([{ name: 'cy' }]);
  });

  it('is written on the line that the option names, so that no row is taken for it on reading', async () => {
    const [own, type] = [mapper.with({ header: 3 }), t.record(String)];
    const rows = [{ a: 'x' }, { a: 'y' }, { a: 'z' }];
    const text = own.writeValueAsString(rows, { type: t.array(type) });
    expect(text).toBe('\r\n\r\na\r\nx\r\ny\r\nz\r\n');
    expect((await collect(own.writeValues(rows, { type }))).join('')).toBe(text);
    expect(own.readValue(text, t.array(type))).toEqual(rows);
  });

  it('is not looked for in a file that has none, whose first row may be empty strings', () => {
    expect(mapper.readValue('"",""\na,b', t.array(t.array(String)))).toEqual([
      ['', ''],
      ['a', 'b'],
    ]);
  });

  it('is not needed to tell the delimiter from one in quotes', () => {
    expect(mapper.readValue('1,";a"', t.array(t.array(String)))).toEqual([['1', ';a']]);
    expect(mapper.readValue('1,5;2', t.array(t.array(Number)), { decimal: ',' })).toEqual([[1.5, 2]]);
  });

  it('of one column leaves decimal commas whole, and hides no other columns', () => {
    const type = t.array(t.object({ a: Number }));
    expect(mapper.readValue('a\n1,5', type, { decimal: ',' })).toEqual([{ a: 1.5 }]);
    expect(mapper.readValue('1,5', type, { decimal: ',', header: false })).toEqual([{ a: 1.5 }]);
    expect(() => mapper.readValue('1;2', type, { header: ['a'] })).toThrow(/row of 1 cell, found one of 2/);
  });

  it("may spell a map's name in its own way", () => {
    expect(mapper.readValue('Prices.EUR\n1', t.object({ prices: t.record(t.int) }))).toEqual({ prices: { EUR: 1 } });
  });

  it('gives a property one value, under any of its names', () => {
    class User {
      @JsonProperty(String) @JsonAlias('login') name;
    }
    expect(mapper.readValue('name,Login\n,b', User)).toEqual({ name: 'b' });
    expect(issuesOf(() => mapper.readValue('name,login\na,b', User, { duplicateKeys: 'fail' }))).toEqual([
      'duplicate /login',
    ]);
    expect(mapper.readValue('name,login\na,b', User)).toEqual({ name: 'b' });
  });

  it('is not looked for in a workbook', () => {
    expect(() => mapper.readValue(Buffer.from('PK\x03\x04\xff', 'latin1'), Person)).toThrow(
      /workbook.*save the sheet as CSV/,
    );
  });
});

describe("a closed property's column, in any spelling,", () => {
  class Keys {
    @JsonProperty(maybe) label;
    @JsonIgnore() apiKey;
  }

  @JsonIgnoreProperties(['password'])
  class Account {
    @JsonProperty(String) name;
    @JsonProperty(maybe) user_id;
    @JsonIgnore() userId;
    @JsonProperty(Boolean, { access: 'read-only' }) isAdmin = false;
    @JsonProperty(maybe) @JsonView('staff') role;
    @JsonProperty(t.optional(Keys)) @JsonUnwrapped({ prefix: 'own_' }) keys;
    @JsonAnyGetter() @JsonAnySetter() rest = {};
  }

  it('reaches neither an any-setter nor a property with a like name', () => {
    const text = 'Name,userId,Is Admin,Role,role.x,Password,Own API key,Rest\na,5,true,boss,1,x,y,z';
    expect(mapper.readValue(text, Account, { view: 'public' })).toEqual({
      name: 'a',
      isAdmin: false,
      rest: { Rest: 'z' },
    });
    expect(issuesOf(() => mapper.readValue('name,Is Admin\na,true', Account, { closedProperties: 'fail' }))).toEqual([
      'closed-property /isAdmin',
    ]);
  });

  it('is not written by an any-getter, for a wider view to read', () => {
    const account = Object.assign(new Account(), { name: 'a', rest: { Role: 'boss' } });
    expect(issuesOf(() => mapper.writeValueAsString(account, { view: 'public' }))).toEqual(['invalid-value /Role']);
    expect(mapper.readValue(mapper.writeValueAsString(account), Account)).toEqual(account);
  });
});
