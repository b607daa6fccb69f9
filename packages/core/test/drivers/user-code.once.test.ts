import assert from 'node:assert/strict';
import {
  annotate,
  JsonAfterRead,
  JsonAlias,
  JsonAnySetter,
  JsonCreator,
  JsonIdentityInfo,
  JsonPath,
  JsonProperty,
  JsonUnwrapped,
  t,
} from '@mapwright/annotations';
import fc from 'fast-check';
import { describe, it } from 'vitest';
import { treeDamage } from '../../../../testing/random-models/index.ts';
import { agreed, calls, runs } from './comparison.ts';

const MEMBERS = ['id', 'name', 'tags', 'next', 'kids'];

const designs = fc.record({
  args: fc.option(fc.shuffledSubarray(['id', 'name', 'tags']), { freq: 2 }),
  accessors: fc.subarray(MEMBERS),
  throwing: fc.subarray(['new', 'check', 'codec', ...MEMBERS.flatMap((key) => [`get ${key}`, `set ${key}`])], {
    maxLength: 3,
  }),
  lock: fc.constantFrom('', '', '', 'freeze', 'preventExtensions'),
  features: fc.subarray(['identity', 'check', 'codec', 'alias', 'rest', 'unwrapped', 'path'], { maxLength: 3 }),
});

/** A class whose code notes each call, and throws where the design says so while `state.armed`. */
function classOf({ args, accessors, throwing, lock, features }, state) {
  const note = (call) => {
    calls.push(call);
    if (state.armed && throwing.includes(call)) throw new Error(`no ${call}`);
  };
  const when = (feature, ...decorators) => (features.includes(feature) ? decorators : []);
  class Node {
    constructor(...values) {
      note('new');
      this.held = Object.fromEntries(values.map((value, index) => [args[index], value]));
      if (state.armed && lock) Object[lock](this);
    }
    check() {
      note('check');
    }
    rest(key) {
      note(`rest ${key}`);
    }
  }
  for (const key of accessors)
    Object.defineProperty(Node.prototype, key, {
      get() {
        return note(`get ${key}`) ?? this.held[key];
      },
      set(value) {
        this.held[key] = note(`set ${key}`) ?? value;
      },
    });
  const convert = (value) => note('codec') ?? value;
  const properties = {
    id: JsonProperty(t.int),
    name: [
      JsonProperty(features.includes('codec') ? t.codec(String, { read: convert, write: convert }) : String),
      ...when('alias', JsonAlias('stranger')),
    ],
    next: JsonProperty(t.optional(t.nullable(() => Node))),
    tags: [JsonProperty(t.array(String)), ...when('path', JsonPath('meta', 'tags'))],
    kids: JsonProperty(t.array(() => Node)),
    place: when('unwrapped', JsonProperty(t.optional(t.object({ x: t.int }))), JsonUnwrapped()),
    check: when('check', JsonAfterRead()),
    rest: when('rest', JsonAnySetter()),
  };
  return annotate(Node, {
    class: [
      ...(args ? [JsonCreator(args)] : []),
      ...when('identity', JsonIdentityInfo({ property: 'id', generator: 'property' })),
    ],
    properties: Object.fromEntries(Object.entries(properties).filter(([, given]) => [given].flat().length > 0)),
  });
}

/** With identity, it refers forwards, backwards and to itself. */
function documentOf({ features }) {
  const link = (id) => (features.includes('identity') ? id : null);
  const node = (id, next, kids = []) => ({
    id,
    name: 'a',
    next,
    kids,
    x: 1,
    ...(features.includes('path') ? { meta: { tags: [] } } : { tags: ['b'] }),
  });
  return node(1, node(2, link(4)), [node(3, link(1)), node(4, link(4), [node(5, null)])]);
}

const spell = (tree) => JSON.stringify(tree, (_key, value) => (typeof value === 'bigint' ? Number(value) : value));
const issueLimits = fc.constantFrom(1, 2, 3, 100).map((maxIssues) => ({ limits: { maxIssues } }));

describe("both drivers make the same calls to users' code, and report the same when it throws or freezes its object,", () => {
  it('on reading', () => {
    const seen = new Set();
    const property = fc.property(
      designs,
      fc.array(treeDamage, { maxLength: 2 }),
      issueLimits,
      (design, damages, options) => {
        const type = classOf(design, { armed: true });
        const text = spell(damages.reduce((tree, damage) => damage(tree), documentOf(design)));
        const { error } = agreed((mapper) => mapper.readValue(text, type, options));
        seen.add(error?.issues?.[0].code ?? error?.name);
      },
    );
    fc.assert(property, runs(150));
    assert.ok(seen.has(undefined) && seen.has('exception') && !seen.has('DefinitionError'));
  });

  it('on writing', () => {
    const seen = new Set();
    const property = fc.property(designs, issueLimits, fc.boolean(), (design, options, cyclic) => {
      const state = { armed: false };
      const type = classOf({ ...design, args: null, lock: '' }, state);
      const { value } = agreed((mapper) => mapper.readValue(spell(documentOf(design)), type));
      if (cyclic) value.kids[1].next = value;
      state.armed = true;
      const limits = { ...options.limits, maxDepth: 12 };
      seen.add(agreed((mapper) => mapper.writeValueAsString(value, { limits })).error?.issues?.[0].code);
    });
    fc.assert(property, runs(60));
    assert.deepEqual(seen, new Set([undefined, 'exception', 'cycle']));
  });
});

describe('both drivers give each reader an array of its own', () => {
  it('when a constructor changes one and its alternative of a union then fails', () => {
    class Queue {
      constructor(items) {
        items.pop();
        throw new Error('not a queue');
      }
    }
    annotate(Queue, { class: [JsonCreator([{ name: 'items', type: t.array(t.int) }])] });
    const type = t.union(Queue, t.object({ items: t.array(Number) }));
    assert.deepEqual(agreed((mapper) => mapper.readValue('{"items":[1,2]}', type)).value, { items: [1, 2] });
  });

  it('when a codec adds to an empty one and its alternative then fails', () => {
    const padded = t.codec(t.object({ items: t.array(t.int) }), { read: ({ items }) => items.push(0), write: Object });
    const type = t.union(t.array(padded), t.any);
    assert.deepEqual(agreed((mapper) => mapper.readValue('[{"items":[]},1]', type)).value, [{ items: [] }, 1]);
  });

  it('when the input is plain values', () => {
    const given = { a: [1], b: [] };
    const { value } = agreed((mapper) => mapper.fromPlain(given, t.object({ a: t.array(t.int), b: t.array(t.int) })));
    assert.ok(value.a !== given.a && value.b !== given.b);
  });
});
