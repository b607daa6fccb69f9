import { JsonBeforeRead, JsonProperty, t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';

const mapper = new ObjectMapper();

// In every model here the first alternative fails only after it has bound all that is nested in it. Binding that
// again for the second would double the work at each level.
const LEVELS = 12;

let calls = 0;
function counted(value) {
  calls++;
  return value;
}

function callsIn(run) {
  // Planning may make an instance to see its initial values.
  run();
  calls = 0;
  run();
  return calls;
}

class Leaf {
  @JsonProperty(t.int) id = counted(0);
}

function twoWays(leaf, holding = (type) => type) {
  const shared = { leaf, child: t.optional(holding(() => union)) };
  const union = t.union(t.object({ ...shared, first: t.int }), t.object({ ...shared, second: t.int }));
  return union;
}

function chain(leaf, hold = (child) => child, last = { leaf, second: 1 }) {
  let node = last;
  for (let level = 1; level < LEVELS; level++) node = { leaf, child: hold(node), second: 1 };
  return node;
}

describe('nested unions', () => {
  const codec = t.codec(t.array(t.int), { read: counted, write: counted });

  it.each([
    ['directly', (type) => type, (child) => child],
    ['in lists', t.array, (child) => [child]],
    ['in tuples', t.tuple, (child) => [child]],
    ['in records', t.record, (child) => ({ key: child })],
    ['in embedded JSON', t.embedded, (child) => JSON.stringify(child)],
  ])('held %s run each constructor once', (_how, holding, hold) => {
    const type = twoWays(Leaf, holding);
    const text = JSON.stringify(chain({ id: 1 }, hold));
    expect(callsIn(() => mapper.readValue(text, type))).toBe(LEVELS);
  });

  it('run the codec of a list once for each value, both ways', () => {
    const type = twoWays(codec);
    expect(callsIn(() => mapper.readValue(JSON.stringify(chain([1])), type))).toBe(LEVELS);
    const value = JSON.parse(JSON.stringify(chain([1])));
    expect(callsIn(() => mapper.writeValueAsString(value, { type }))).toBe(LEVELS);
  });

  it('run the codec of a scalar once for each value', () => {
    const type = twoWays(t.codec(t.int, { read: counted, write: counted }));
    expect(callsIn(() => mapper.readValue(JSON.stringify(chain(1)), type))).toBe(LEVELS);
  });

  it('do no more work when nothing fits, and keep the message short', () => {
    const type = twoWays(Leaf);
    const text = JSON.stringify(chain({ id: 1 }, undefined, { leaf: { id: 1 } }));
    expect(callsIn(() => mapper.tryReadValue(text, type))).toBeLessThanOrEqual(LEVELS);
    const { error } = mapper.tryReadValue(text, type);
    expect(error).toBeInstanceOf(MappingError);
    expect(error.message.length).toBeLessThan(600);
  });

  it('stay linear when plain input has one object at many places, and give each place its own instance', () => {
    const type = twoWays(Leaf);
    const plain = chain({ id: 1 });
    expect(callsIn(() => mapper.fromPlain(plain, type))).toBeLessThanOrEqual(2 * LEVELS);
    const value = mapper.fromPlain(plain, type);
    expect(value.leaf).not.toBe(value.child.leaf);
  });

  it('run @JsonBeforeRead once for each class and value', () => {
    const either = t.union(
      () => First,
      () => Second,
    );
    class Mended {
      @JsonProperty(t.optional(either)) child?: unknown;

      @JsonBeforeRead() static mend(raw) {
        return counted(raw);
      }
    }
    class First extends Mended {
      @JsonProperty(t.int) first!: number;
    }
    class Second extends Mended {
      @JsonProperty(t.int) second!: number;
    }
    expect(callsIn(() => mapper.readValue(JSON.stringify(chain(1)), either))).toBe(2 * LEVELS);
  });
});
