import { JsonCreator, JsonProperty, JsonSetter, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { beforeEach, describe, expect, it } from 'vitest';

let calls = [];
beforeEach(() => {
  calls = [];
});

const logged = (name) => (value) => calls.push(name) && value;
const codec = t.codec(String, { read: logged('read'), write: logged('write') });

class Probe {
  constructor() {
    calls.push('constructor');
  }
  @JsonProperty(codec) code;
  @JsonSetter('size', t.int)
  resize() {
    calls.push('setter');
  }
  @JsonProperty(t.int)
  get total() {
    return calls.push('getter');
  }
}
const PROBE = '{"code":"a","size":1}';
const ONCE = ['constructor', 'read', 'setter'];

describe.each(['auto', 'off'])("with codegen '%s', constructors, setters and codecs run once", (codegen) => {
  const mapper = new ObjectMapper({ codegen });

  it.each([
    ['a plain value', '1', t.int, true],
    ['a big integer', '9007199254740993', t.bigint, true],
    ['an unsafe integer in t.any', '[9007199254740993]', t.any, true],
    ['a decimal', '5.10', t.decimal, true],
    ['a raw value', '[ 1 ]', t.raw, true],
    ['a map whose order needs the text', '{"2":1,"1":1}', t.map(String, t.int), true],
    ['a value whose position is reported', '"1"', t.int, false],
    ['an integer that would lose digits', '9007199254740993', t.number, false],
  ])('when %s follows', (_, text, type, ok) => {
    expect(mapper.tryReadValue(`[${PROBE},${text}]`, t.tuple(Probe, type)).ok).toBe(ok);
    expect(calls).toEqual(ONCE);
  });

  it('and not at all for malformed text, or for planning', () => {
    expect(mapper.tryReadValue(`[${PROBE},`, t.array(Probe)).ok).toBe(false);
    new ObjectMapper({ codegen }).readerFor(Probe);
    new ObjectMapper({ codegen }).writerFor(Probe);
    expect(calls).toEqual([]);
  });

  const tagged = (type) => t.union(...['a', 'b', 'c'].map((tag) => t.object({ held: type, tag: t.literal(tag) })));

  it('for an object that several types of a union hold', () => {
    mapper.readValue(`{"held":${PROBE},"tag":"c"}`, tagged(Probe));
    expect(calls).toEqual(ONCE);
  });

  it('for a scalar that several types of a union hold', () => {
    @JsonCreator({ delegate: codec })
    class Id {
      constructor() {
        calls.push('constructor');
      }
    }
    mapper.readValue('{"held":"a","tag":"c"}', tagged(Id));
    expect(calls).toEqual(['read', 'constructor']);
  });

  it.each([{}, { include: 'non-empty' }, { indent: 2, sortProperties: true }])(
    'and getters, on writing with %o',
    (options) => {
      const probe = Object.assign(new Probe(), { code: 'a' });
      calls = [];
      mapper.writeValueAsString([probe, 9007199254740993n], options);
      expect(calls).toEqual(['write', 'getter']);
    },
  );

  it('and getters, on a write that ends at the depth limit or in a cycle', () => {
    const probe = Object.assign(new Probe(), { code: 'a' });
    const cycle = [];
    cycle.push(cycle);
    for (const [rest, message] of [
      [[[[[]]]], 'deeper than 3 levels'],
      [cycle, 'At /1/0: found a cycle'],
    ]) {
      calls = [];
      expect(() => mapper.writeValueAsString([probe, rest], { limits: { maxDepth: 3 } })).toThrow(message);
      expect(calls).toEqual(['write', 'getter']);
    }
  });
});
