import { JsonAlias, JsonGetter, JsonNaming, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { kebabCase, snakeCase } from '@mapwright/naming';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();
const snake = mapper.with({ naming: snakeCase });

describe("a property's name", () => {
  it("is the member's own, with no mangling", () => {
    class Odd {
      aLogId = 1;
      zIndex = 2;
      ABC = 3;
      isActive = true;
      _id = 4;
    }
    expect(mapper.writeValueAsString(new Odd())).toBe(JSON.stringify(new Odd()));
  });

  it.each(['full name', '', 'a.b', 'a/b~', '"\\\n', '${x}`', '名前'])('may be %j', (name) => {
    class Named {
      @JsonProperty(name, { type: t.int }) value = 0;
    }
    const text = JSON.stringify({ [name]: 1 });
    expect(mapper.writeValueAsString(mapper.readValue(text, Named))).toBe(text);
    expect(mapper.readValue('{"value":1}', Named).value).toBe(0);
  });

  it('may differ between reading and writing', () => {
    class Bridge {
      @JsonProperty(t.int, { name: { read: 'in', write: 'out' } }) both = 0;
      @JsonProperty(t.int, { name: { read: 'old' } }) onlyOne = 0;
    }
    expect(snake.writeValueAsString(snake.readValue('{"in":1,"out":9,"old":2}', Bridge))).toBe(
      '{"out":1,"only_one":2}',
    );
  });

  it("may be another member's name", () => {
    class Swapped {
      @JsonProperty('b', { type: t.int }) a;
      @JsonProperty('a', { type: t.int }) b;
    }
    expect(mapper.readValue('{"a":1,"b":2}', Swapped)).toEqual({ a: 2, b: 1 });
  });
});

describe('a naming strategy', () => {
  class User {
    @JsonProperty(String) firstName = 'a';
    @JsonProperty('lastName', { type: String }) lastName = 'b';
    @JsonGetter()
    fullName() {
      return this.firstName + this.lastName;
    }
  }

  it('renames members both ways, but not those with an explicit name', () => {
    const user = snake.readValue('{"first_name":"c","firstName":"x","lastName":"d","last_name":"x"}', User);
    expect(snake.writeValueAsString(user)).toBe('{"first_name":"c","lastName":"d","full_name":"cd"}');
  });

  it('renames detected fields and the members of t.object, but no key of data', () => {
    class Detected {
      someData = { keptAsIs: 1 };
    }
    expect(snake.writeValueAsString(new Detected())).toBe('{"some_data":{"keptAsIs":1}}');
    expect(snake.readValue('{"page_size":{"a_b":1}}', t.object({ pageSize: t.any }))).toEqual({ pageSize: { a_b: 1 } });
  });

  it('is told the class that is bound', () => {
    class Admin extends User {}
    const naming = (name, { owner }) => `${owner.name}.${name}`;
    expect(Object.keys(mapper.toPlain(new Admin(), { naming }))).toEqual([
      'Admin.firstName',
      'lastName',
      'Admin.fullName',
    ]);
  });

  it("from @JsonNaming beats the mapper's, in subclasses too but not in the classes held", () => {
    @JsonNaming(kebabCase)
    class Parent {
      @JsonProperty(User) mainUser = new User();
    }
    class Child extends Parent {
      @JsonProperty(t.int) pageSize = 1;
    }
    expect(snake.toPlain(new Child())).toMatchObject({ 'main-user': { first_name: 'a' }, 'page-size': 1 });
  });

  it('is lifted by null', () => {
    expect(snake.toPlain(new User(), { naming: null })).toHaveProperty('firstName');
  });

  it('must not give two members one name', () => {
    class Clash {
      @JsonProperty(t.int) userId = 1;
      @JsonProperty(t.int) userID = 2;
    }
    expect(mistakesOf(() => snake.writerFor(Clash))).toEqual([expect.stringContaining('"user_id" is taken')]);
  });
});

describe('@JsonAlias', () => {
  class User {
    @JsonProperty(String) @JsonAlias('login', 'userName') @JsonAlias('nick') screenName;
  }

  it.each(['screen_name', 'login', 'userName', 'nick'])('reads %s, and writes the main name', (name) => {
    const user = snake.readValue(`{"${name}":"a"}`, User, { unknownProperties: 'fail' });
    expect(snake.writeValueAsString(user)).toBe('{"screen_name":"a"}');
  });

  it('lets the last in the document win, unless duplicate keys are refused', () => {
    expect(mapper.readValue('{"screenName":"a","nick":"b"}', User).screenName).toBe('b');
    expect(mapper.readValue('{"nick":"b","screenName":"a"}', User).screenName).toBe('a');
    expect(issuesOf(() => mapper.readValue('{"login":"a","nick":"b"}', User, { duplicateKeys: 'fail' }))).toEqual([
      'duplicate /nick',
    ]);
  });

  it('has an issue point at the name that the input uses', () => {
    expect(issuesOf(() => mapper.readValue('{"login":1}', User))).toEqual(['wrong-type /login']);
    expect(issuesOf(() => mapper.readValue('{}', User))).toEqual(['missing /screenName']);
  });
});

describe('caseInsensitive', () => {
  class Item {
    @JsonProperty(t.decimal) @JsonAlias('cost') unitPrice;
  }
  const options = { caseInsensitive: true, unknownProperties: 'fail' };

  it.each(['UNITPRICE', 'unitprice', 'Cost'])('reads %s only if it is on', (name) => {
    expect(mapper.readValue(`{"${name}":5.10}`, Item, options).unitPrice).toBe('5.10');
    expect(issuesOf(() => mapper.readValue(`{"${name}":5.10}`, Item))).toEqual(['missing /unitPrice']);
  });

  it("changes neither what is written nor a record's keys", () => {
    const items = mapper.readValue('{"a":{"COST":1},"A":{"UnitPrice":2}}', t.record(Item), options);
    expect(mapper.writeValueAsString(items, options)).toBe('{"a":{"unitPrice":1},"A":{"unitPrice":2}}');
  });

  it('cannot read two names that differ only in case', () => {
    expect(mistakesOf(() => mapper.readerFor(t.object({ id: t.int, ID: t.int }), options))).toHaveLength(1);
  });
});
