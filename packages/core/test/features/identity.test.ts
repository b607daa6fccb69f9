import { annotate, JsonFormat, JsonIdentityInfo, JsonProperty, JsonSerialize, mixIn, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

@JsonIdentityInfo()
class Node {
  @JsonProperty(String) name;
  @JsonProperty(t.optional(() => Node)) next;
}

@JsonIdentityInfo({ generator: 'property' })
class User {
  @JsonProperty(t.optional(() => User)) friend;
  @JsonProperty(t.optional(t.bigint)) id;
}

const mapper = new ObjectMapper();
const node = (name, next) => Object.assign(new Node(), { name, next });
const user = (id) => Object.assign(new User(), { id });

function ring() {
  const first = node('a', node('b'));
  first.next.next = first;
  return first;
}

describe('@JsonIdentityInfo', () => {
  it('numbers objects afresh in each call, and reads a cycle back', () => {
    const text = '{"@id":1,"name":"a","next":{"@id":2,"name":"b","next":1}}';
    expect([mapper.writeValueAsString(ring()), mapper.writeValueAsString(ring())]).toEqual([text, text]);
    const first = mapper.readValue(text, Node, { unknownProperties: 'fail' });
    expect(first.next.next).toBe(first);
    expect(Object.keys(first)).toEqual(['name', 'next']);
  });

  it('writes a shared object once, also where no type is declared', () => {
    const shared = node('a');
    expect(mapper.toPlain({ one: shared, more: [shared] })).toEqual({ one: { '@id': 1, name: 'a' }, more: [1] });
  });

  it("uses the object's own id, first and with every digit", () => {
    const text =
      '[{"id":9007199254740993,"friend":9007199254740993},{"id":9007199254740992,"friend":9007199254740993}]';
    const users = mapper.readValue(text, t.array(User));
    expect(users.map(({ friend }) => users.indexOf(friend))).toEqual([0, 0]);
    expect(mapper.writeValueAsString(users)).toBe(text);
  });

  it('takes 0 for an id', () => {
    const read = mapper.readValue('{"id":0,"friend":0}', User);
    expect(read.friend).toBe(read);
  });

  it('generates UUIDs under a name of its own', () => {
    const options = { mixIns: [mixIn(Node, { class: JsonIdentityInfo({ generator: 'uuid', property: 'ref' }) })] };
    const plain = mapper.toPlain(ring(), options);
    expect(plain.ref).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
    expect(plain.next.next).toBe(plain.ref);
    const first = mapper.fromPlain(plain, Node, options);
    expect(first.next.next).toBe(first);
  });

  it.each([
    ['a naming strategy', { naming: (name) => name.toUpperCase() }],
    ['sorting and inclusion', { sortProperties: true, include: 'non-default' }],
    ['a view', { view: 'all' }],
    ['only', { only: ['**.name'] }],
    ['array shape', { mixIns: [mixIn(Node, { class: JsonFormat({ shape: 'array' }) })] }],
    ['a root name', { wrapRoot: true }],
  ])('survives %s', (_name, options) => {
    const first = mapper.readValue(mapper.writeValueAsString(ring(), options), Node, options);
    expect(first.next.name).toBe('b');
    expect(first.next.next).toBe(first);
  });

  it('lets convertValue copy a graph', () => {
    const original = ring();
    const copy = mapper.convertValue(original, Node);
    expect([copy === original, copy.next.next === copy]).toEqual([false, true]);
  });

  it('keeps the ids of unrelated classes apart, and shares them with subclasses', () => {
    class Admin extends User {}
    const type = t.tuple(Node, Admin, User, Node);
    const [first, admin, sameAdmin, sameFirst] = mapper.readValue('[{"@id":1,"name":"a"},{"id":1},1,1]', type);
    expect([sameAdmin === admin, sameFirst === first]).toEqual([true, true]);
    expect(issuesOf(() => mapper.readValue('[{"id":1},1]', t.tuple(User, Admin)))).toEqual(['wrong-type /1']);
  });

  it('refuses two objects with one id, both ways', () => {
    expect(issuesOf(() => mapper.readValue('[{"id":1},{"id":1}]', t.array(User)))).toEqual(['duplicate /1/id']);
    expect(issuesOf(() => mapper.toPlain([user(1n), user(1n)]))).toEqual(['duplicate /1/id']);
  });

  it('reports each id that no object has, and keeps none from an earlier call', () => {
    mapper.readValue('{"id":7}', User);
    expect(issuesOf(() => mapper.readValue('[7,{"friend":"__proto__"}]', t.array(User)))).toEqual([
      'unresolved /0',
      'unresolved /1/friend',
    ]);
  });

  it('writes an object without an id in full, and reports its cycle', () => {
    const nobody = user();
    expect(mapper.toPlain([nobody, nobody])).toEqual([{}, {}]);
    nobody.friend = nobody;
    expect(issuesOf(() => mapper.toPlain(nobody))).toEqual(['cycle /friend']);
  });

  it('does not show a hidden id in a reference', () => {
    const shared = user(7n);
    expect(mapper.toPlain([shared, shared], { except: ['id'] })).toEqual([{}, {}]);
  });

  it('resolves by an id that input may not set', () => {
    const mixIns = [mixIn(User, { properties: { id: JsonProperty({ access: 'read-only' }) } })];
    const read = mapper.readValue('{"id":1,"friend":1}', User, { mixIns });
    expect([read.id, read.friend === read]).toEqual([undefined, true]);
  });

  it('does not refer to an object that only a failed alternative of a union wrote', () => {
    const shared = node('a');
    const type = t.tuple(t.union(t.object({ held: Node, n: t.int }), t.object({ n: String })), Node);
    const [, written] = mapper.toPlain([{ held: shared, n: 'x' }, shared], { type });
    expect(written).toMatchObject({ name: 'a' });
  });

  it('lets a serializer look at an object before it writes it', () => {
    const using = (value, context) => (context.toPlain(value).name ? context.write(value) : null);
    const Holder = annotate(class {}, { properties: { held: [JsonProperty(Node), JsonSerialize({ using })] } });
    expect(mapper.toPlain({ held: node('a') }, { type: Holder }).held).toMatchObject({ name: 'a' });
  });

  it('is a mistake for a property that the class lacks', () => {
    const mixIns = [mixIn(Node, { class: JsonIdentityInfo({ generator: 'property', property: 'key' }) })];
    expect(mistakesOf(() => mapper.readerFor(Node, { mixIns })).join()).toMatch(/"key", which it does not have/);
    expect(mistakesOf(() => mapper.writerFor(Node, { mixIns })).join()).toMatch(/"key", which it does not have/);
  });
});
