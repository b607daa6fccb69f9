import {
  JsonAlias,
  JsonGetter,
  JsonIgnore,
  JsonNaming,
  JsonProperty,
  JsonPropertyOrder,
  JsonRootName,
  JsonSetter,
  mixIn,
  t,
} from '@mapwright/annotations';
import { kebabCase, snakeCase } from '@mapwright/naming';
import { expect, it } from 'vitest';
import { issuesOf } from '../failures.ts';
import { type Calls, make } from './calls.ts';

class User {
  @JsonProperty(String) @JsonAlias('login') screenName = '';
  @JsonProperty(t.int, { name: 'ID' }) userId = 0;
}
const ada = make(User, { screenName: 'ada', userId: 1 });

export function naming({ expectBothWays, expectWritten, mapper, read, write, tabular }: Calls): void {
  it('follows the strategy, which an explicit name beats', () => {
    expectBothWays(ada, { screen_name: 'ada', ID: 1 }, { naming: snakeCase });
  });

  it("lets a mix-in's @JsonNaming beat the mapper's", () => {
    const mixIns = [mixIn(User, { class: [JsonNaming(kebabCase)] })];
    expectBothWays(ada, { 'screen-name': 'ada', ID: 1 }, { naming: snakeCase, mixIns });
  });

  it('reads an alias', () => {
    expect(read({ login: 'ada', ID: 1 }, User)).toEqual(ada);
  });

  it('takes the last of two names, unless duplicates fail', () => {
    const document = { screenName: 'a', login: 'b' };
    expect(read(document, User).screenName).toBe('b');
    expect(issuesOf(() => read(document, User, { duplicateKeys: 'fail' }))).toEqual(['duplicate /login']);
  });

  it('reads any letter case on request', () => {
    expect(read({ SCREENNAME: 'ada', id: 1 }, User, { caseInsensitive: true })).toEqual(ada);
    if (!tabular) expect(read({ SCREENNAME: 'ada', id: 1 }, User)).toEqual(new User());
  });

  it('reads one name and writes another', () => {
    class Row {
      @JsonProperty(t.int, { name: { read: 'in', write: 'out' } }) value = 0;
    }
    expectWritten(read({ in: 1, out: 2 }, Row), { out: 1 });
  });

  it('names getters and setters', () => {
    class Counter {
      @JsonIgnore() count = 0;
      @JsonGetter('n', t.int) current() {
        return this.count;
      }
      @JsonSetter('n', t.int) reset(count) {
        this.count = count;
      }
    }
    expectBothWays(make(Counter, { count: 3 }), { n: 3 });
  });

  it('orders properties', () => {
    const mixIns = [mixIn(User, { class: [JsonPropertyOrder(['userId'])] })];
    expectWritten(ada, { ID: 1, screenName: 'ada' }, { mixIns });
    expectWritten({ b: 1, a: 2 }, { a: 2, b: 1 }, { sortProperties: true });
  });

  it('reads back what it has wrapped in a root name', () => {
    const options = { wrapRoot: true, mixIns: [mixIn(User, { class: [JsonRootName('account')] })] };
    expect(mapper().readValue(write(ada, options), User, options)).toEqual(ada);
  });

  it("takes a prototype's names as any others", () => {
    const type = t.object({ table: t.record(String) });
    const value = JSON.parse('{"table":{"__proto__":"a","constructor":"b","toString":"c"}}');
    expectWritten(value, value, { type });
    expect(Object.entries(read(value, type).table)).toEqual(Object.entries(value.table));
  });
}
