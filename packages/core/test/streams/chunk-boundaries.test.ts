import assert from 'node:assert/strict';
import { t } from '@mapwright/annotations';
import { MapperError, ObjectMapper } from '@mapwright/core';
import fc from 'fast-check';
import JSON5 from 'json5';
import { describe, it } from 'vitest';
import { samples, textDamage, treeDamage } from '../../../../testing/random-models/index.ts';
import { chunksOf, drain } from './sources.ts';

const mapper = new ObjectMapper();
const runs = (count) => ({ seed: 65_536, numRuns: count * Number(process.env.PROPERTY_SCALE ?? 1) });

function utf32(text) {
  return Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
}

const ENCODERS = {
  text: (text) => text,
  'utf-8': (text) => Buffer.from(text),
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
  'utf-32le': utf32,
  'utf-32be': (text) => utf32(text).swap32(),
};

const transports = fc.record({
  encoding: fc.constantFrom(...Object.keys(ENCODERS)),
  mark: fc.constantFrom('', '\ufeff'),
  sizes: fc.array(fc.oneof(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 900 })), {
    minLength: 1,
    maxLength: 4,
  }),
});

const strings = fc.string({ unit: fc.constantFrom(...'a[]{},:"\'\\/*\n é€😀\ufeff\u2028'), maxLength: 5 });
const { tree: trees } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(strings, fc.constantFrom(null, true, 0, -1.5, 1e21)),
    fc.array(tie('tree'), { maxLength: 3 }),
    fc.dictionary(fc.oneof(fc.constantFrom('a', 'id'), strings), tie('tree'), { maxKeys: 3, noNullPrototype: true }),
  ),
}));
// Records that start alike are found by a search, and others by a scan.
const lists = fc.oneof(fc.array(trees, { maxLength: 5 }), fc.array(fc.record({ id: trees }), { maxLength: 6 }));

const GAPS = { json: ['', '', '\n', '\r\n', ' \r'], json5: ['', '\r\n', '/* ,]"*/', "// '[\n", '//\u2028', '\u00a0'] };

/** A list, alone or among other values, with white space of every kind. */
const documents = fc
  .tuple(lists, trees, trees, fc.constantFrom('', '/a', '/1/a'), fc.constantFrom('json', 'json5'), fc.nat(5))
  .map(([list, before, after, at, syntax, gap]) => {
    const holder = { before, a: list, after };
    const root = { '': list, '/a': holder, '/1/a': [before, holder, after] }[at];
    const spaced = (syntax === 'json' ? JSON : JSON5).stringify(root, null, 1);
    return { text: spaced.replace(/\n */g, GAPS[syntax][gap] ?? ''), options: { at, syntax } };
  });

const placesOf = (error) => (error.issues ?? [error]).map(({ pointer, line, column }) => ({ pointer, line, column }));

/** A stream gives what `readValue` gives, or both refuse; and how it is split makes no difference at all. */
async function compare(input, sizes, type, options) {
  const expected = mapper.tryReadValue(input, t.array(type), options);
  const read = (source) => drain(mapper.readValues(source, type, { ...options, lines: false }));
  const outcome = await read(chunksOf(input, ...sizes));
  assert.deepEqual(outcome, await read(input));
  if (expected.ok) assert.deepEqual(outcome, { values: expected.value, error: undefined });
  else assert.ok(outcome.error instanceof MapperError, `readValue says: ${expected.error.message}`);
  return [outcome.error, expected.error];
}

describe('any split of a stream, in any encoding', () => {
  it('gives what readValue gives', async () => {
    const property = fc.asyncProperty(documents, transports, async ({ text, options }, { encoding, mark, sizes }) => {
      assert.deepEqual(await compare(ENCODERS[encoding](mark + text), sizes, t.any, options), [undefined, undefined]);
    });
    await fc.assert(property, runs(200));
  });

  it('is refused if readValue refuses it, when text is changed or cut', async () => {
    const strictness = fc.constantFrom({}, { duplicateKeys: 'fail' });
    const property = fc.asyncProperty(
      documents,
      transports,
      textDamage,
      strictness,
      async (document, transport, damage, strict) => {
        const input = ENCODERS[transport.encoding](transport.mark + damage(document.text));
        await compare(input, transport.sizes, t.any, { ...document.options, ...strict });
      },
    );
    await fc.assert(property, runs(400));
  });

  it('is refused if readValue refuses it, when a byte is changed or bytes are cut', async () => {
    const bytes = fc.constantFrom(undefined, 0, 0x80, 0xc3, 0xd8, 0xff);
    const property = fc.asyncProperty(
      documents,
      transports,
      fc.nat(9999),
      bytes,
      async (document, transport, place, byte) => {
        const input = Buffer.from(ENCODERS[transport.encoding](transport.mark + document.text));
        const at = place % input.length;
        await compare(
          byte === undefined ? input.subarray(0, at) : input.fill(byte, at, at + 1),
          transport.sizes,
          t.any,
          document.options,
        );
      },
    );
    await fc.assert(property, runs(200));
  });

  it('has the first issues of readValue, at the same positions, for any model', async () => {
    const property = fc.asyncProperty(
      samples(),
      treeDamage,
      transports,
      fc.nat(1),
      async (sample, damage, transport, indent) => {
        const tree = mapper.readTree(mapper.writeValueAsString(sample.value, { type: sample.type }));
        const text = mapper.writeValueAsString({ a: [tree, tree, damage(tree), tree] }, { indent });
        const input = ENCODERS[transport.encoding](transport.mark + text);
        const [error, expected] = await compare(input, transport.sizes, sample.type, { at: '/a' });
        if (error) assert.deepEqual(error.issues, expected.issues.slice(0, error.issues.length));
      },
    );
    await fc.assert(property, runs(50));
  });

  it('of JSON Lines gives what readValue gives for each line', async () => {
    const breaks = fc.constantFrom('\n', '\r\n', '\r', '\n \n');
    const property = fc.asyncProperty(
      lists,
      breaks,
      fc.nat(),
      fc.nat(),
      transports,
      async (list, end, which, place, transport) => {
        const lines = list.map((record) => JSON.stringify(record));
        const cut = (line) => line.slice(0, place % line.length).toWellFormed();
        const text = `    ${lines.map((line, index) => (index === which % lines.length ? cut(line) : line)).join(end)}\n`;
        const expected = text.split(/\r\n?|\n/).flatMap((line, index) => {
          if (/^ *$/.test(line)) return [];
          const { ok, value, error } = mapper.tryReadValue(`${'\n'.repeat(index)}${line}`, t.any);
          return [ok ? value : [error.name, placesOf(error)]];
        });
        const found = [];
        const onError = (error) => void found.push([error.name, placesOf(error)]);
        const source = chunksOf(ENCODERS[transport.encoding](transport.mark + text), ...transport.sizes);
        for await (const value of mapper.readValues(source, t.any, { lines: true, onError })) found.push(value);
        assert.deepEqual(found, expected);
      },
    );
    await fc.assert(property, runs(150));
  });

  it('of values one after another gives those values, however they are laid out', async () => {
    const layouts = fc.record({
      indent: fc.constantFrom(0, 2, '\t'),
      lineBreak: fc.constantFrom('\n', '\r\n', '\r'),
      gap: fc.constantFrom('', ' ', '\n', '\r', '\r\n\r\n'),
    });
    const spell = ([value, { indent, lineBreak, gap }]) => {
      const text = JSON.stringify(value, null, indent).replaceAll('\n', lineBreak);
      return text + (gap || (/\w$/.test(text) ? ' ' : ''));
    };
    const syntaxes = fc.constantFrom('json', 'json5');
    const sequences = fc.array(fc.tuple(trees, layouts), { maxLength: 6 });
    const property = fc.asyncProperty(sequences, syntaxes, transports, async (sequence, syntax, transport) => {
      const input = ENCODERS[transport.encoding](`${transport.mark}  ${sequence.map(spell).join('')}`);
      const outcome = await drain(
        mapper.readValues(chunksOf(input, ...transport.sizes), t.any, { syntax, lines: true }),
      );
      assert.deepEqual(outcome, { values: sequence.map(([value]) => value), error: undefined });
    });
    await fc.assert(property, runs(200));
  });

  it('of any text that is no array gives the same records and the same errors', async () => {
    const fragments = fc.constantFrom(
      ...[...'{}[]":, 1x\\\'/\n\r\x1e', '\r\n', '\n  ', '\n}', '"k":', '{"a":', '{"a":1}', 'true', '/*', '*/', '//'],
      ...[`{"a":"${'long'.repeat(300)}"}\n`, '{\n  "a": [\n    1\n  ]\n}'],
    );
    const options = fc.record({
      syntax: fc.constantFrom('json', 'json5'),
      limits: fc.constantFrom({}, {}, { maxDocumentLength: 12 }, { maxDepth: 1 }),
    });
    const outcomeOf = async (source, more) => {
      const skipped = [];
      const onError = ({ message }) => void skipped.push(message);
      const { values, error } = await drain(mapper.readValues(source, t.any, { ...more, lines: true, onError }));
      return [values, skipped, error?.message];
    };
    const texts = fc.array(fragments, { maxLength: 25, size: 'max' }).map((all) => all.join(''));
    const property = fc.asyncProperty(texts, options, transports, async (text, more, { sizes }) => {
      assert.deepEqual(await outcomeOf(chunksOf(text, ...sizes), more), await outcomeOf(text, more));
    });
    await fc.assert(property, runs(400));
  });
});
