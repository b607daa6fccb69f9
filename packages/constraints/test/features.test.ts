import {
  JsonAnySetter,
  JsonDeserialize,
  JsonFormat,
  JsonIdentityInfo,
  JsonIgnoreProperties,
  JsonMerge,
  JsonNulls,
  JsonProperty,
  JsonUnwrapped,
  t,
} from '@mapwright/annotations';
import { constrain, refine } from '@mapwright/constraints';
import { fetchRoutes } from '@mapwright/http';
import { JsonSubTypes, JsonTypeInfo, oneOf } from '@mapwright/polymorphism';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { XmlAttribute, XmlMapper, XmlText } from '@mapwright/xml';
import { expect, test } from 'vitest';
import { brief, found, issuesOf, mapper } from './found.js';

const Name = constrain(t.string, { minLength: 2 });
const Positive = constrain(t.int, { minimum: 1 });

test('optional and nullable may be inside or outside', () => {
  const Type = t.object({ a: t.optional(Name), b: constrain(t.optional(t.nullable(t.string)), { minLength: 2 }) });
  expect(found('{}', Type)).toEqual([]);
  expect(found('{"b":null}', Type)).toEqual([]);
  expect(found('{"a":"x","b":"x"}', Type)).toEqual(['/a minLength', '/b minLength']);
  expect(mapper.mergePatch({ a: 'ab', b: 'ab' }, '{"b":null}', { type: Type })).toEqual({ a: 'ab' });
});

test('keys, unions, codecs, embedded JSON and types that hold themselves are checked', () => {
  expect(found('{"a":1}', t.map(Name, t.int))).toEqual(['/a minLength']);
  expect(found('{"a":1}', t.record(t.int, { keys: Name }))).toEqual(['/a minLength']);
  expect(found('"a"', t.union(Name, t.int))).toEqual(['minLength']);
  expect(mapper.readValue('0', t.union(Positive, t.decimal))).toBe('0');
  expect(found('"a"', t.codec(Name, { read: String, write: String }))).toEqual(['minLength']);
  expect(found('"[]"', constrain(t.embedded(t.array(t.int)), { minItems: 1 }))).toEqual(['minItems']);
  const Tree = constrain(
    t.array(() => Tree),
    { maxItems: 1 },
  );
  expect(found('[[[[],[]]]]', Tree)).toEqual(['/0/0 maxItems']);
  expect(mapper.writeValueAsString([[[]]], { type: Tree })).toBe('[[[]]]');
});

test("a property's decorators reach through constraints", () => {
  class Secretive {
    @JsonProperty(String) name = 'a';
    @JsonProperty(String) secret = 's';
  }
  class Holder {
    @JsonProperty(Positive) @JsonFormat({ shape: 'string' }) id = 1;
    @JsonProperty(Name) @JsonNulls('empty') name = 'ab';
    @JsonProperty(constrain(t.array(Secretive), { maxItems: 1 })) @JsonIgnoreProperties(['secret']) all = [
      new Secretive(),
    ];
    @JsonProperty(Name) @JsonDeserialize({ using: (text) => text.trim() }) trimmed = 'ab';
    @JsonProperty(refine(Secretive, ({ name }) => name !== '')) @JsonUnwrapped({ prefix: 'x' }) inline;
  }
  expect(mapper.writeValueAsString(new Holder())).toBe('{"id":"1","name":"ab","all":[{"name":"a"}],"trimmed":"ab"}');
  expect(found('{"id":"0","name":null,"trimmed":" a ","xname":""}', Holder)).toEqual([
    '/id minimum',
    '/name minLength',
    '/trimmed minLength',
    'refine',
  ]);
});

test('type parameters, collection classes and any-setters keep their constraints', () => {
  class Tags extends Array {}
  class Box {
    @JsonProperty(constrain(t.param(0), { maxLength: 3 })) value;
    @JsonProperty(constrain(t.generic(Tags, String), { maxItems: 1 })) tags = new Tags();
    @JsonProperty(constrain(t.record(Positive), { maxProperties: 1 })) @JsonAnySetter() rest = {};
  }
  const type = t.generic(Box, Name);
  expect(found('{"value":"a","tags":["a","b"],"x":0}', type)).toEqual([
    '/value minLength',
    '/tags maxItems',
    '/x minimum',
  ]);
  expect(found('{"value":"abcd","x":1,"y":1}', type)).toEqual(['/value maxLength', 'maxProperties']);
  const box = mapper.readValue('{"value":"ab","x":1}', type);
  expect(brief(issuesOf(() => mapper.updateValue(box, '{"y":1}', { type })))).toEqual(['maxProperties']);
  expect(box.rest).toEqual({ x: 1 });
});

test('type ids work under a refinement', () => {
  @JsonTypeInfo({ property: 'kind' })
  @JsonSubTypes({ cat: () => Cat })
  class Pet {}
  class Cat extends Pet {
    @JsonProperty(t.int) lives = 9;
  }
  class Card {
    @JsonProperty(t.int) lives = 9;
  }
  const alive = ({ lives }) => lives > 0;
  for (const type of [refine(Pet, alive), oneOf({ cat: refine(Card, alive) }, { property: 'kind' })]) {
    expect(found('{"kind":"cat","lives":0}', type)).toEqual(['refine']);
    const text = '{"kind":"cat","lives":1}';
    expect(mapper.writeValueAsString(mapper.readValue(text, type), { type })).toBe(text);
  }
});

test('updates and patches are checked on their result, and undone', () => {
  class Post {
    @JsonProperty(Name) title = 'ab';
    @JsonProperty(constrain(t.array(String), { minItems: 2, uniqueItems: true })) @JsonMerge() tags = ['a', 'b'];
    @JsonProperty(constrain(t.map(String, t.int), { minProperties: 1 })) votes = new Map([['a', 1]]);
    @JsonProperty(refine(t.object({ from: t.int, to: t.int }), ({ from, to }) => from < to)) span = { from: 1, to: 2 };
  }
  const post = new Post();
  const tried = (method, text) => brief(issuesOf(() => mapper[method](post, text)));
  expect(tried('updateValue', '{"title":"new","tags":["a"]}')).toEqual(['/tags uniqueItems']);
  expect(tried('mergePatch', '{"title":"new","votes":{"a":null},"span":{"from":5}}')).toEqual([
    '/votes minProperties',
    '/span refine',
  ]);
  expect(tried('mergePatch', '{"tags":["c"]}')).toEqual(['/tags minItems']);
  expect(post).toEqual(new Post());
  expect(tried('updateValue', '{"tags":["c"]}')).toEqual([]);
  expect(post.tags).toEqual(['a', 'b', 'c']);
  expect(found('{"tags":["a"]}', Post)).toEqual(['/tags uniqueItems']);
});

test('a check waits for forward references', () => {
  @JsonIdentityInfo({ generator: 'property' })
  class Person {
    @JsonProperty(t.int) id;
    @JsonProperty(
      constrain(
        t.array(() => Person),
        { uniqueItems: true },
      ),
    )
    friends = [];
    @JsonProperty(
      t.optional(
        refine(
          () => Person,
          ({ id }) => id === 2,
        ),
      ),
    )
    boss;
  }
  const People = t.array(Person);
  expect(found('[{"id":1,"friends":[2,3],"boss":2},{"id":2},{"id":3}]', People)).toEqual([]);
  expect(found('[{"id":1,"friends":[2,2],"boss":3},{"id":2},{"id":3}]', People)).toEqual([
    '/0/friends uniqueItems',
    '/0/boss refine',
  ]);
});

test('XML, query strings and streams are checked', async () => {
  class Label {
    @JsonProperty(Positive) @XmlAttribute() id;
    @JsonProperty(Name) @XmlText() text;
  }
  const Page = t.object({ labels: constrain(t.array(Label), { minItems: 1 }) });
  const xml = new XmlMapper();
  const text = xml.writeValueAsString(
    { labels: [Object.assign(new Label(), { id: 0, text: 'a' })] },
    { type: Page, wrapRoot: 'page' },
  );
  expect(issuesOf(() => xml.readValue(text, Page)).map(({ keyword }) => keyword)).toEqual(['minimum', 'minLength']);
  expect(found('<page/>', Page, xml)).toEqual(['/labels minItems']);

  const Query = t.object({
    size: constrain(t.optional(t.int), { maximum: 9 }),
    tag: constrain(t.array(Name), { maxItems: 1 }),
  });
  const query = new UrlEncodedMapper();
  expect(query.readValue('size=&tag=ab', Query)).toEqual({ tag: ['ab'] });
  expect(found('size=10&tag=ab&tag=cd', Query, query)).toEqual(['/size maximum', '/tag maxItems']);

  const readAll = async () => {
    for await (const each of mapper.readValues('[1,0]', Positive)) expect(each).toBe(1);
  };
  await expect(readAll()).rejects.toMatchObject({ issues: [{ keyword: 'minimum' }] });
});

test('a problem document has the keyword and the limit', async () => {
  const route = fetchRoutes({ parameters: new UrlEncodedMapper() })(
    { headers: t.object({ 'x-name': Name }), body: constrain(t.bigint, { minimum: 1n }) },
    () => undefined,
  );
  const headers = { 'content-type': 'application/json', 'x-name': 'a' };
  const response = await route(new Request('https://example.org/', { method: 'POST', headers, body: '0' }));
  expect((await response.json()).issues).toMatchObject([
    { in: 'header', code: 'constraint', keyword: 'minLength', limit: 2 },
    { in: 'body', keyword: 'minimum', limit: '1' },
  ]);
});
