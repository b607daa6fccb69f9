import { annotate, JsonAnyGetter, JsonAnySetter, JsonCreator, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo, JsonTypeName } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../../../testing/failures.ts';
import { expectRoundTrip } from './round-trip.ts';
import { make, REX, zoo } from './zoo.ts';

/** A hierarchy whose base has a member of the id's name. */
function events(info, initial) {
  @JsonTypeInfo({ property: 'kind', ...info })
  class Event {
    @JsonProperty(t.int) at = 1;
    @JsonProperty(t.optional(String)) kind = initial;
  }
  @JsonTypeName('open', 'reopen')
  class Opened extends Event {}
  @JsonTypeName('close')
  class Closed extends Event {}
  return { Event, Opened, Closed };
}

describe.each(['auto', 'off'])("with codegen %s, a member of the id's name", (codegen) => {
  const mapper = new ObjectMapper({ codegen });

  describe.each(['property', 'existing-property'])('under %s', (include) => {
    it('gets the id if it has no initial value, or if the id is visible', () => {
      const kindOf = ({ Event }) => mapper.readValue('{"kind":"reopen"}', Event).kind;
      expect(kindOf(events({ include }))).toBe('reopen');
      expect(kindOf(events({ include }, 'open'))).toBe('open');
      expect(kindOf(events({ include, visible: true }, 'open'))).toBe('reopen');
    });

    it("gets it as a creator's argument", () => {
      const { Event } = events({ include });
      @JsonTypeName('merge')
      @JsonCreator(['kind'])
      class Merged extends Event {
        constructor(kind) {
          super();
          this.given = kind;
        }
      }
      expect(mapper.readValue('{"kind":"merge"}', Event)).toStrictEqual(new Merged('merge'));
    });

    it('is written once, with the id if it is empty', () => {
      const { Closed } = events({ include });
      const text = include === 'property' ? '{"kind":"close","at":1}' : '{"at":1,"kind":"close"}';
      expect(mapper.writeValueAsString(new Closed())).toBe(text);
      expect(mapper.writeValueAsString(make(Closed, { kind: 'close' }))).toBe(text);
    });

    it('tells the subtype of a plain copy', () => {
      const { Event } = events({ include });
      expect(mapper.toPlain({ kind: 'close', at: 2, secret: 1 }, { type: Event })).toEqual({ kind: 'close', at: 2 });
    });
  });

  it('gives way to the id under property', () => {
    expect(mapper.toPlain(make(events({}).Opened, { kind: 'close' }))).toEqual({ kind: 'open', at: 1 });
  });

  describe('under existing-property', () => {
    const { Opened } = events({ include: 'existing-property' });

    it('keeps an alias', () => {
      expect(mapper.toPlain(make(Opened, { kind: 'reopen' })).kind).toBe('reopen');
    });

    it.each(['close', 'unheard-of'])('is refused as %j, which would not read back', (kind) => {
      expect(issuesOf(() => mapper.toPlain([make(Opened, { kind })]))).toEqual(['invalid-value /0/kind']);
    });

    it('may be a getter, and a number', () => {
      @JsonTypeInfo({ include: 'existing-property', property: 'code' })
      @JsonSubTypes(() => ({ 1: Ping, 2: Mistaken }))
      class Packet {
        @JsonProperty(t.int) get code() {
          return 1;
        }
      }
      class Ping extends Packet {}
      class Mistaken extends Packet {}
      expectRoundTrip(mapper, Packet, new Ping(), { code: 1 });
      expect(issuesOf(() => mapper.toPlain(new Mistaken()))).toEqual(['invalid-value /code']);
    });

    it('may have a codec', () => {
      const { Animal, Dog } = zoo({ include: 'existing-property' });
      const loud = t.codec(String, { read: (id) => id.toUpperCase(), write: (id) => id.toLowerCase() });
      annotate(Animal, { properties: { kind: JsonProperty(loud) } });
      expectRoundTrip(mapper, Animal, make(Dog, { ...REX, kind: 'DOG' }), { name: 'Rex', kind: 'dog', tricks: 3 });
    });

    it('may be a field that is only detected', () => {
      @JsonTypeInfo({ include: 'existing-property', property: 'kind' })
      class Shape {}
      @JsonTypeName('circle')
      class Circle extends Shape {
        radius = 1;
        kind = 'circle';
      }
      expectRoundTrip(mapper, Shape, new Circle(), { radius: 1, kind: 'circle' });
    });

    it('reports its getter when that throws', () => {
      const broken = Object.defineProperty(new Opened(), 'kind', {
        get() {
          throw new Error('no');
        },
      });
      expect(issuesOf(() => mapper.toPlain(broken))).toEqual(['exception /kind']);
    });
  });

  it('is never an entry of an any-setter or an any-getter', () => {
    const { Animal } = zoo();
    @JsonTypeName('blob')
    class Blob extends Animal {
      @JsonAnyGetter() @JsonAnySetter() rest = new Map();
    }
    const blob = mapper.readValue('{"kind":"blob","name":"B","x":1}', Animal);
    expect(blob).toStrictEqual(make(Blob, { name: 'B', rest: new Map([['x', 1]]) }));
    blob.rest.set('kind', 'dog');
    expect(mapper.writeValueAsString(blob)).toBe('{"kind":"blob","name":"B","x":1}');
  });
});
