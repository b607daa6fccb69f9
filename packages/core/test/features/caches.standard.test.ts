import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { annotate, JsonAlias, JsonFilter, JsonIgnore, JsonProperty, mixIn, t } from '@mapwright/annotations';
import { createModule, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

@JsonFilter('fields')
class User {
  @JsonProperty(String) name = 'ada';
}

const filters = { fields: () => true };

/** A mapper that counts how often it plans, by the calls of its naming strategy. */
function countingMapper() {
  const naming = (name) => {
    naming.calls++;
    return name;
  };
  naming.calls = 0;
  return { mapper: new ObjectMapper({ naming, filters, codegen: 'off' }), plans: () => naming.calls };
}

function roundTrip(mapper, options) {
  mapper.readValue(mapper.writeValueAsString(new User(), options), User, options);
}

/** How many of the functions that `count` calls were given are still held afterwards. */
async function survivors(count, call) {
  const mapper = new ObjectMapper({ filters });
  const references = Array.from({ length: count }, (_, index) => {
    const given = (value) => value;
    call(mapper, given, index);
    return new WeakRef(given);
  });
  // A WeakRef holds its target until the current job ends.
  // So does the engine while it optimizes in the background, which takes longer on a busy machine.
  let left = count;
  for (let round = 0; round < 5 && left > 1; round++) {
    await new Promise((resolve) => setTimeout(resolve, round * 50));
    collectGarbage();
    left = references.filter((reference) => reference.deref()).length;
  }
  roundTrip(mapper);
  return left;
}

describe('plans', () => {
  it.each([
    ['only', (index) => ({ only: ['name', `n${index}`] })],
    ['except', (index) => ({ except: [`n${index}`] })],
    ['filters', () => ({ filters: { fields: () => true } })],
    ['attributes', (index) => ({ attributes: { index } })],
    ['inject', (index) => ({ inject: { index } })],
    ['placeholders', (index) => ({ placeholders: index % 2 ? { index } : () => index })],
    ['unknownProperties', () => ({ unknownProperties: () => {} })],
    ['limits', (index) => ({ limits: { maxDepth: 10 + index } })],
    ['wrapRoot', (index) => ({ wrapRoot: `n${index}` })],
    ['coercion', () => ({ coercion: { stringToNumber: true } })],
    ['view', (index) => ({ view: index % 2 ? 'a' : 'b' })],
    ['type', () => ({ type: t.nullable(User) })],
  ])('are not made again for each call that brings its own %s', (_name, optionsFor) => {
    const { mapper, plans } = countingMapper();
    for (const index of [0, 1]) roundTrip(mapper, optionsFor(index));
    const warm = plans();
    for (let index = 2; index < 300; index++) roundTrip(mapper, optionsFor(index));
    expect([warm > 0, plans()]).toEqual([true, warm]);
  });

  it("outlast a flood of other calls' options, if they are the mapper's own", () => {
    const { mapper, plans } = countingMapper();
    roundTrip(mapper);
    for (let index = 0; index < 300; index++) roundTrip(mapper, { view: `v${index}` });
    const before = plans();
    roundTrip(mapper);
    expect(plans()).toBe(before);
  });

  it('are dropped for a view that was not used for long', () => {
    const { mapper, plans } = countingMapper();
    for (let index = 0; index < 400; index++) roundTrip(mapper, { view: `v${index}` });
    const before = plans();
    roundTrip(mapper, { view: 'v0' });
    expect(plans()).toBeGreaterThan(before);
  });

  it("are not dropped because another mapper's call makes a mix-in", () => {
    const { mapper, plans } = countingMapper();
    roundTrip(mapper);
    const warm = plans();
    roundTrip(new ObjectMapper({ filters }), { mixIns: [mixIn(User, { properties: { name: JsonAlias('n') } })] });
    roundTrip(mapper);
    expect(plans()).toBe(warm);
  });

  it('follow a class that is annotated after its first use', () => {
    class Late {
      a = 1;
      b = 2;
    }
    const writer = new ObjectMapper().writerFor(Late);
    expect(writer.writeValueAsString(new Late())).toBe('{"a":1,"b":2}');
    annotate(Late, { properties: { b: JsonIgnore() } });
    expect(writer.writeValueAsString(new Late())).toBe('{"a":1}');
  });
});

describe('memory', () => {
  it.each([
    ['filters', (given) => ({ filters: { fields: given } })],
    ['attributes', (given) => ({ attributes: { given } })],
    ['inject', (given) => ({ inject: { given } })],
    ['placeholders', (given) => ({ placeholders: { given } })],
  ])("keeps nothing of a call's %s", async (_name, optionsFor) => {
    // The engine may still hold the last closure that it ran.
    expect(await survivors(50, (mapper, given) => roundTrip(mapper, optionsFor(given)))).toBeLessThanOrEqual(1);
  });

  it.each([
    ['naming strategies', (given) => ({ naming: given })],
    ['inclusion rules', (given) => ({ include: given })],
    ['handlers', (given) => ({ unknownProperties: given })],
    ['views', (given) => ({ view: Object.assign(class {}, { given }) })],
    ['modules', (given) => ({ modules: [createModule({ modifyProperties: given })] })],
  ])('keeps a bounded number of %s', async (_name, optionsFor) => {
    expect(await survivors(500, (mapper, given) => roundTrip(mapper, optionsFor(given)))).toBeLessThan(350);
  });

  it('keeps a bounded number of mappers made by with()', async () => {
    expect(await survivors(500, (mapper, naming) => roundTrip(mapper.with({ naming })))).toBeLessThan(350);
  });

  it('keeps a bounded number of descriptors made for one call', async () => {
    const read = (mapper, given) => mapper.readValue('1', t.codec(t.int, { read: given, write: given }));
    expect(await survivors(25_000, read)).toBeLessThanOrEqual(20_000);
  });
});
