import assert from 'node:assert/strict';
import { annotate, JsonAfterRead, JsonAlias, JsonAnySetter, JsonPath, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonSubTypes, JsonTypeInfo } from '@mapwright/polymorphism';
import fc from 'fast-check';
import { describe, it, vi } from 'vitest';
import { respellings, textDamage, treeDamage } from '../../../../testing/random-models/index.ts';
import { decodeText } from '../../src/formats/decode.ts';
import { parseExactly } from '../../src/formats/json/exact-parser.ts';
import { JSON_FORMAT } from '../../src/formats/json/json-format.ts';
import { JsonSource } from '../../src/formats/json/json-source.ts';
import { calls, outcomeOf, runs } from './comparison.ts';
import { models, someOptions } from './random-calls.ts';

/** The plainest way to the same result: the exact parser's whole tree, and the loop. */
const reference = new ObjectMapper(
  { codegen: 'off' },
  {
    ...JSON_FORMAT,
    parse(input, settings) {
      const text = decodeText(input, settings.limits);
      return { root: parseExactly(text, settings), source: new JsonSource(text, settings, 0, false) };
    },
  },
);

/** A copy of core that finds no Buffer, as in a browser. */
async function portableMapper() {
  vi.resetModules();
  const { prototype } = Buffer;
  const { latin1Slice } = prototype;
  delete prototype.latin1Slice;
  const core = await import('@mapwright/core').finally(() => Object.assign(prototype, { latin1Slice }));
  return new core.ObjectMapper();
}

const mappers = fc.constantFrom(
  ...Object.entries({
    generated: new ObjectMapper(),
    loop: new ObjectMapper({ codegen: 'off' }),
    portable: await portableMapper(),
  }).map(([name, mapper]) => Object.assign(mapper, { [fc.toStringMethod]: () => name })),
);

function subtypesAround(held, info) {
  class Base {
    done() {
      calls.push(this.constructor.name);
    }
  }
  class Plain extends Base {}
  class Nested extends Base {}
  class Open extends Base {
    rest = {};
  }
  annotate(Plain, { properties: { value: JsonProperty(held), id: JsonProperty(t.optional(t.int)) } });
  annotate(Nested, {
    properties: {
      id: [JsonProperty(t.nullable(held)), JsonAlias('oldId')],
      x: [JsonProperty(t.optional(t.number)), JsonPath('in', 'x')],
    },
  });
  annotate(Open, { properties: { items: JsonProperty(t.array(held)), rest: JsonAnySetter() } });
  const subtypes = info.use === 'name' && info.include ? { Plain, Nested, Open } : { Plain, Nested };
  annotate(Base, { properties: { done: JsonAfterRead() }, class: [JsonTypeInfo(info), JsonSubTypes(() => subtypes)] });
  const valuesOf = (value) => [
    Object.assign(new Plain(), { value, id: 1 }),
    Object.assign(new Nested(), { id: value, x: 1.5 }),
    ...(subtypes.Open ? [Object.assign(new Open(), { items: [value] })] : []),
  ];
  return { type: t.array(Base), valuesOf };
}

const INFOS = [
  { use: 'name' },
  { use: 'deduction' },
  ...['property', 'wrapper-object', 'wrapper-array'].map((include) => ({ use: 'name', include })),
];

/** A random type, alone or inside subtypes, and the text of a value that may not fit it. */
const documents = fc
  .tuple(models, fc.option(fc.constantFrom(...INFOS), { freq: 2 }), fc.array(treeDamage, { maxLength: 1 }))
  .map(([sample, info, changes]) => {
    const around = info && subtypesAround(sample.type, info);
    const type = around?.type ?? sample.type;
    const textFor = (options) => {
      const written = outcomeOf(reference, (mapper) =>
        mapper.writeValueAsString(around?.valuesOf(sample.value) ?? sample.value, { ...options, limits: {}, type }),
      );
      const tree = () => reference.readTree(written.value, { exactNumbers: true });
      if (written.error || changes.length === 0) return written.value ?? '{}';
      return reference.writeValueAsString(changes[0](tree()));
    };
    return { type, textFor, [fc.toStringMethod]: () => fc.stringify([sample, info, changes]) };
  });

/** White space that puts the end of the parser's window somewhere in what follows. */
const paddings = fc.oneof(fc.constant(0), fc.integer({ min: 15_500, max: 15_910 })).map((count) => ' '.repeat(count));

const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 4 }, arbitrary);
const badBytes = fc.tuple(fc.nat(9999), fc.constantFrom(0x80, 0xc0, 0xc3, 0xe2, 0xed, 0xf0, 0xf4, 0xff, 0));

function bytesOf(padding, text, [place, byte] = []) {
  const bytes = Buffer.from(padding + text);
  if (byte !== undefined && text) bytes[padding.length + (place % (bytes.length - padding.length))] = byte;
  return bytes;
}

function assertAgreement(mapper, call) {
  const outcome = outcomeOf(mapper, call);
  assert.deepEqual(outcome, outcomeOf(reference, call));
  return outcome;
}

describe('for a random model, options and spelling, the byte parser gives what the exact parser does', () => {
  it('from text and from bytes, whole or damaged', () => {
    const seen = new Set();
    const inputs = fc.tuple(respellings(), paddings, rarely(textDamage), rarely(badBytes));
    const property = fc.property(
      mappers,
      documents,
      someOptions,
      fc.array(inputs, { minLength: 4, maxLength: 4 }),
      (mapper, { type, textFor }, options, all) => {
        const json = textFor(options);
        for (const [respell, padding, damage = String, badByte] of all) {
          const text = damage(respell(json));
          for (const input of [padding + text, bytesOf(padding, text, badByte)]) {
            seen.add(assertAgreement(mapper, (each) => each.readValue(input, type, options)).error?.name);
          }
        }
      },
    );
    fc.assert(property, runs(150));
    for (const name of [undefined, 'MappingError', 'ParseError', 'LimitError']) assert.ok(seen.has(name), name);
  });

  it('in an update, and under a pointer', () => {
    const property = fc.property(
      mappers,
      documents,
      someOptions,
      respellings(),
      (mapper, { type, textFor }, options, respell) => {
        const text = respell(textFor(options));
        const wrapped = respell(`{"a":1,"data":[0,${text}],"z":[{}]}`);
        assertAgreement(mapper, (each) => each.readValue(wrapped, type, { ...options, at: '/data/1' }));
        for (const method of ['updateValue', 'mergePatch']) {
          const json = textFor({});
          assertAgreement(mapper, (each) => each[method](reference.readValue(json, type), text, { ...options, type }));
        }
      },
    );
    fc.assert(property, runs(40));
  });

  it('for strings and numbers that are longer than its window', () => {
    const pieces = fc.constantFrom('a', 'plain words ', '\\n', '\\u00e9', 'é', '€', '😀', '\\ud800');
    const strings = fc.array(fc.tuple(pieces, fc.nat(9000)), { maxLength: 4 });
    const property = fc.property(
      mappers,
      strings,
      fc.nat(40_000),
      rarely(badBytes),
      (mapper, runsOf, digits, badByte) => {
        const string = `"${runsOf.map(([piece, count]) => piece.repeat(count)).join('')}"`;
        const text = `{${string}:${string},"n":1${'7'.repeat(digits)}.5,"s":${string},"any":[${string}]}`;
        const type = t.object({ n: t.decimal, s: t.string, any: t.any });
        for (const input of [text, bytesOf('', text, badByte)]) {
          assertAgreement(mapper, (each) => each.readValue(input, type, { limits: { maxNumberLength: 35_000 } }));
        }
      },
    );
    fc.assert(property, runs(30));
  });
});

async function recordsOf(mapper, source, type, options) {
  const found = [];
  const onError = ({ message, issues }) => void found.push({ message, issues });
  try {
    for await (const record of mapper.readValues(source, type, { ...options, onError })) found.push({ record });
  } catch (error) {
    onError(error);
  }
  return found;
}

describe('a stream gives the same records and errors', () => {
  it('as bytes in large chunks, where records are parsed in runs, and as text a character at a time', async () => {
    const layouts = fc.constantFrom(
      ['', '\n', ''],
      ['', '\r\n', '\r\n'],
      ['', '\r', ''],
      ['[', ',', ']'],
      ['[\r\n', ',\n', ']'],
    );
    const records = fc.array(fc.tuple(respellings([' ', '\t']), rarely(textDamage)), {
      minLength: 4,
      maxLength: 12,
      size: 'max',
    });
    const property = fc.asyncProperty(
      mappers,
      documents,
      layouts,
      records,
      fc.integer({ min: 200, max: 3000 }),
      async (mapper, { type, textFor }, [open, between, close], all, size) => {
        const json = textFor({});
        const bytes = Buffer.from(
          open + all.map(([respell, damage = String]) => damage(respell(json))).join(between) + close,
        );
        // A zero among the first bytes announces UTF-16, which text cannot.
        fc.pre(!bytes.subarray(0, 4).includes(0));
        const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
          bytes.subarray(at * size, (at + 1) * size),
        );
        const options = { lines: open === '' };
        const expected = await recordsOf(reference, [...bytes.toString()], type, options);
        assert.deepEqual(await recordsOf(mapper, chunks, type, options), expected);
        assert.deepEqual(await recordsOf(mapper, bytes.toString(), type, options), expected);
      },
    );
    await fc.assert(property, runs(40));
  });
});

describe('writing bytes', () => {
  it('gives the UTF-8 of the text, which is what JSON.stringify gives', () => {
    const pieces = fc.constantFrom('a', 'plain words ', '"', '\0', '\x7f', 'é', '€', '😀', '\ud800', '\udc00');
    const lengths = fc.oneof(fc.nat(20), fc.nat(20), fc.nat(1200));
    const strings = fc
      .array(fc.tuple(pieces, lengths), { maxLength: 3 })
      .map((all) => all.map(([piece, count]) => piece.repeat(count)).join(''));
    const items = fc.oneof(
      strings,
      fc.maxSafeInteger(),
      fc.dictionary(strings, strings, { maxKeys: 2, noNullPrototype: true }),
    );
    const property = fc.property(mappers, fc.array(items, { maxLength: 60, size: 'max' }), (mapper, value) => {
      const bytes = mapper.writeValueAsBytes(value);
      assert.equal(mapper.writeValueAsString(value), JSON.stringify(value));
      assert.ok(Buffer.from(JSON.stringify(value)).equals(bytes));
      assert.equal(bytes.buffer.byteLength, bytes.length);
    });
    fc.assert(property, runs(100));
  });

  it('gives the same for a random model and options', () => {
    const property = fc.property(mappers, models, someOptions, (mapper, { type, value }, options) => {
      const asBytes = outcomeOf(mapper, (each) =>
        Buffer.from(each.writeValueAsBytes(value, { ...options, type })).toString(),
      );
      assert.deepEqual(
        asBytes,
        outcomeOf(reference, (each) => each.writeValueAsString(value, { ...options, type })),
      );
    });
    fc.assert(property, runs(60));
  });
});
