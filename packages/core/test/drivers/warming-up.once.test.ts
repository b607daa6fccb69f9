import { JsonProperty, t } from '@mapwright/annotations';
import { afterEach, describe, expect, it, vi } from 'vitest';

let made = 0;

class Item {
  @JsonProperty(t.int) id = 0;
  @JsonProperty(t.array(() => Item)) parts = [];

  constructor() {
    made++;
  }
}

/** A fresh copy of core that waits as long as it does for users, with every use of `Function` counted. */
async function unhurried() {
  vi.resetModules();
  vi.stubGlobal('keepsThresholds', true);
  const { ObjectMapper } = await import('@mapwright/core');
  const generate = vi.fn((target, args) => target(...args));
  vi.stubGlobal('Function', new Proxy(Function, { construct: generate }));
  return { mapper: new ObjectMapper(), loop: new ObjectMapper({ codegen: 'off' }), generate };
}

afterEach(() => void vi.unstubAllGlobals());

const items = (count) => Array.from({ length: count }, (_, id) => ({ id, parts: [{ id: -id - 1, parts: [] }] }));
const ITEMS = t.array(Item);

describe('code is generated', () => {
  it('for no class that is seldom bound', async () => {
    const { mapper, generate } = await unhurried();
    mapper.writeValueAsBytes(mapper.readValue(JSON.stringify(items(20)), ITEMS));
    expect(generate).not.toHaveBeenCalled();
  });

  it('in the middle of a document, with each instance made once', async () => {
    const { mapper, generate } = await unhurried();
    const text = JSON.stringify(items(500));
    made = 0;
    const value = mapper.readValue(text, ITEMS);
    const forReading = generate.mock.calls.length;
    expect([made, forReading > 0]).toEqual([1000, true]);
    expect(mapper.writeValueAsString(value)).toBe(text);
    expect(generate.mock.calls.length).toBeGreaterThan(forReading);
  });

  it('with the issues on both sides of that point as the loop has them', async () => {
    const { mapper, loop } = await unhurried();
    const damaged = items(500).map((item, at) => (at % 10 === 0 ? { ...item, parts: [{ id: 'x' }] } : item));
    const issuesOf = (each) => {
      try {
        each.readValue(JSON.stringify(damaged, null, 1), ITEMS);
      } catch (error) {
        return error.issues;
      }
    };
    expect(issuesOf(mapper)).toHaveLength(50);
    expect(issuesOf(mapper)).toEqual(issuesOf(loop));
  });
});

describe("users' code that calls a mapper in the middle of a large document", () => {
  it.each(['writeValueAsBytes', 'writeValueAsString'])('disturbs neither, with %s inside', async (method) => {
    const { mapper } = await unhurried();
    const inner = { items: items(1200), text: 'é'.repeat(40) };
    const embedded = t.codec(t.string, {
      read: (json) => mapper.readValue(Buffer.from(json), t.object({ items: ITEMS, text: t.string })),
      write: (value) => Buffer.from(mapper[method](value)).toString(),
    });
    const type = t.array(t.object({ before: t.string, embedded, after: t.string }));
    const value = [1, 2, 3].map((n) => ({ before: `€${'b'.repeat(n * 900)}`, embedded: inner, after: 'a'.repeat(20) }));
    const text = JSON.stringify(value.map((each) => ({ ...each, embedded: JSON.stringify(inner) })));

    const bytes = mapper.writeValueAsBytes(value, { type });
    expect(Buffer.from(bytes).toString()).toBe(text);
    expect(mapper.writeValueAsString(value, { type })).toBe(text);
    expect(JSON.stringify(mapper.readValue(bytes, type))).toBe(JSON.stringify(value));
  });
});
