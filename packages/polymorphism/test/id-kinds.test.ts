import { annotate, JsonCreator, JsonFormat, JsonIgnore, JsonProperty, JsonValue, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo, JsonTypeName, JsonTypeResolver, oneOf } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';
import { expectRoundTrip } from './round-trip.ts';
import { holding, make, PLACEMENTS } from './zoo.ts';

const mapper = new ObjectMapper();

/** One subtype, listed under the text of `id`, with the decorators `member` on a member of the id's name. */
function packets(info, id, ...member) {
  class Packet {}
  class Ping extends Packet {}
  annotate(Packet, { class: [JsonTypeInfo({ property: 'kind', ...info }), JsonSubTypes({ [String(id)]: Ping })] });
  annotate(Ping, { properties: { ...(member.length > 0 && { kind: member }), n: JsonProperty(t.int) } });
  return { Packet, Ping };
}

const MEMBERS = [
  ['t.int', t.int, 1],
  ['t.int, for zero', t.int, 0],
  ['Number', Number, -1.5],
  ['Boolean', Boolean, true],
  ['a literal', t.literal(false), false],
  ['an enum', t.enum([1, 2]), 2],
  ['a nullable type', t.nullable(t.int), 1],
  ['a union', t.union(String, t.int), 1],
];

describe.each(['property', 'existing-property'])('under %s, an id', (include) => {
  it.each(MEMBERS)('has the kind of a member that is %s, and is read from its text too', (_name, type, kind) => {
    const { Packet, Ping } = packets({ include }, kind, JsonProperty(type));
    expectRoundTrip(mapper, Packet, make(Ping, { kind, n: 2 }), { kind, n: 2 });
    const stored = mapper.readValue(`{"kind":"${kind}","n":2}`, Packet);
    expect(stored).toStrictEqual(make(Ping, { kind: type.kind === 'union' ? '1' : kind, n: 2 }));
  });

  it('has that kind when the member is empty', () => {
    const { Ping } = packets({ include }, 1, JsonProperty(t.int));
    expect(mapper.toPlain(make(Ping, { n: 2 }))).toEqual({ kind: 1, n: 2 });
  });

  it.each([
    ['read-only', [JsonProperty(t.int, { access: 'read-only' })]],
    ['write-only', [JsonProperty(t.int, { access: 'write-only' })]],
    ['ignored', [JsonProperty(t.int), JsonIgnore()]],
  ])('has the kind of a member that is %s', (_name, member) => {
    const { Packet, Ping } = packets({ include }, 1, ...member);
    expect(mapper.toPlain(make(Ping, { kind: 1, n: 2 }))).toEqual({ kind: 1, n: 2 });
    expect(mapper.readValue('{"kind":1,"n":2}', Packet)).toBeInstanceOf(Ping);
  });

  it('has the kind of a field that is only detected', () => {
    @JsonTypeInfo({ include, property: 'op' })
    @JsonSubTypes(() => ({ 1: Ping }))
    class Packet {}
    class Ping extends Packet {
      op = 1;
    }
    expectRoundTrip(mapper, Packet, new Ping(), { op: 1 });
    expect(mapper.readValue('{"op":"1"}', Packet)).toStrictEqual(new Ping());
  });

  it('keeps every digit of a bigint', () => {
    const kind = 9007199254740993n;
    const { Packet, Ping } = packets({ include }, kind, JsonProperty(t.bigint));
    const ping = make(Ping, { kind, n: 2 });
    expect(mapper.writeValueAsString(ping)).toBe(`{"kind":${kind},"n":2}`);
    for (const id of [kind, `"${kind}"`]) expect(mapper.readValue(`{"kind":${id},"n":2}`, Packet)).toStrictEqual(ping);
  });

  it('has the kind that a codec or a format gives the member', () => {
    const named = t.codec(t.int, { read: (code) => `op${code}`, write: (name) => Number(name.slice(2)) });
    const coded = packets({ include }, 1, JsonProperty(named));
    expectRoundTrip(mapper, coded.Packet, make(coded.Ping, { kind: 'op1', n: 2 }), { kind: 1, n: 2 });
    const quoted = packets({ include }, 1, JsonProperty(t.int), JsonFormat({ shape: 'string' }));
    expectRoundTrip(mapper, quoted.Packet, make(quoted.Ping, { kind: 1, n: 2 }), { kind: '1', n: 2 });
  });

  it('is a string for a member that is one, whatever @JsonTypeName or the input says', () => {
    const { Packet, Ping } = packets({ include }, 1, JsonProperty(String));
    annotate(Ping, { class: JsonTypeName(1) });
    expectRoundTrip(mapper, Packet, make(Ping, { kind: '1', n: 2 }), { kind: '1', n: 2 });
    expect(mapper.readValue('{"kind":1,"n":2}', Packet).kind).toBe('1');
  });

  it("reaches a creator in its argument's kind", () => {
    const { Packet } = packets({ include }, 1);
    @JsonTypeName('2')
    @JsonCreator(['kind'])
    class Pong extends Packet {
      @JsonProperty(t.int) kind;
      constructor(kind) {
        super();
        this.kind = kind;
      }
    }
    expect(mapper.readValue('{"kind":"2"}', Packet)).toStrictEqual(new Pong(2));
  });

  it('tells the types of a oneOf apart by a boolean', () => {
    const Result = oneOf(
      { true: t.object({ ok: t.literal(true), n: t.int }), false: t.object({ ok: t.literal(false), why: String }) },
      { include, property: 'ok' },
    );
    const results = [
      { ok: true, n: 1 },
      { ok: false, why: 'gone' },
    ];
    expectRoundTrip(mapper, t.array(Result), results, results);
    expect(mapper.readValue('{"ok":"false","why":"gone"}', Result)).toStrictEqual(results[1]);
  });
});

describe.each(PLACEMENTS)('as $name, an id', ({ info, owned }) => {
  it.each([1, 0, false])('that @JsonTypeName gives as %j is written so, and read from its text too', (id) => {
    const { Packet, Ping } = packets(info, id);
    annotate(Ping, { class: JsonTypeName(id) });
    const Owner = holding(Packet);
    const owner = make(Owner, { pet: make(Ping, { n: 2 }) });
    expectRoundTrip(mapper, Owner, owner, owned(id, { n: 2 }));
    expect(mapper.fromPlain(owned(String(id), { n: 2 }), Owner)).toStrictEqual(owner);
  });

  it('from a list stays a string where no member has its name', () => {
    const { Packet, Ping } = packets(info, 1);
    const Owner = holding(Packet);
    expectRoundTrip(mapper, Owner, make(Owner, { pet: make(Ping, { n: 2 }) }), owned('1', { n: 2 }));
  });

  it("from a list has the kind of the subtype's member", () => {
    const { Packet, Ping } = packets(info, 1, JsonProperty(t.int));
    const Owner = holding(Packet);
    const plain = owned(1, { kind: 1, n: 2 });
    expect(mapper.toPlain(make(Owner, { pet: make(Ping, { kind: 1, n: 2 }) }))).toEqual(plain);
    expect(mapper.fromPlain(plain, Owner).pet).toStrictEqual(make(Ping, { kind: 1, n: 2 }));
  });

  it('has the kind of a detected field', () => {
    @JsonTypeInfo({ property: 'kind', ...info })
    @JsonSubTypes(() => ({ 1: Ping }))
    class Packet {}
    class Ping extends Packet {
      kind = 1;
    }
    const Owner = holding(Packet);
    expectRoundTrip(mapper, Owner, make(Owner, { pet: new Ping() }), owned(1, { kind: 1 }));
  });
});

describe("an external id in the owner's member", () => {
  const { Packet, Ping } = packets({ include: 'external-property' }, 1);
  class Frame {
    @JsonProperty(t.int) kind;
    @JsonProperty(t.nullable(Packet)) body;
  }
  const frame = make(Frame, { kind: 1, body: make(Ping, { n: 2 }) });

  it("has that member's kind", () => {
    expectRoundTrip(mapper, Frame, frame, { kind: 1, body: { n: 2 } });
    expect(mapper.readValue('{"kind":"1","body":{"n":2}}', Frame)).toStrictEqual(frame);
  });

  it('is still checked when there is no value', () => {
    expectRoundTrip(mapper, Frame, make(Frame, { kind: 9, body: null }), { kind: 9, body: null });
    expect(issuesOf(() => mapper.toPlain(make(Frame, { kind: 'x', body: null })))).toEqual(['wrong-type /kind']);
    expect(issuesOf(() => mapper.fromPlain({ kind: 'x', body: null }, Frame))).toEqual(['wrong-type /kind']);
  });
});

describe('a number as an id', () => {
  it('may be external in a class that holds itself', () => {
    const { Packet, Ping } = packets({ include: 'external-property' }, 1);
    annotate(Ping, { class: JsonTypeName(1), properties: { next: JsonProperty(t.optional(Packet)) } });
    const Owner = holding(Packet);
    const owner = make(Owner, { pet: make(Ping, { n: 1, next: make(Ping, { n: 2 }) }) });
    expectRoundTrip(mapper, Owner, owner, { pet: { n: 1, next: { n: 2 }, kind: 1 }, kind: 1 });
  });

  it('stands in the array around a value with no room for it', () => {
    const { Packet } = packets({}, 1);
    @JsonTypeName(2)
    class Word extends Packet {
      @JsonValue(String) text;
    }
    expectRoundTrip(mapper, Packet, make(Word, { text: 'hi' }), [2, 'hi']);
  });

  it("may be a resolver's answer", () => {
    const { Packet, Ping } = packets({}, 1);
    annotate(Packet, { class: JsonTypeResolver((input) => input.code) });
    expect(mapper.fromPlain({ code: 1, n: 2 }, Packet)).toBeInstanceOf(Ping);
  });
});
