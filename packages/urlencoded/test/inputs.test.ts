import { parse } from 'node:querystring';
import { JsonBeforeRead, JsonProperty, JsonSerialize, t } from '@mapwright/annotations';
import { MapperError, MappingError, ObjectMapper } from '@mapwright/core';
import { UrlEncodedMapper } from '@mapwright/urlencoded';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf, mistakesOf } from '../../../testing/failures.ts';

const mapper = new UrlEncodedMapper();

function formOf(entries) {
  const form = new FormData();
  for (const [name, value] of entries) form.append(name, value);
  return form;
}

describe('the input', () => {
  const Search = t.object({ q: String, near: t.object({ x: Number }), ids: t.array(t.int) });
  const text = 'q=100%25+%2B&near[x]=1.5&ids=1&ids=2';
  const search = { q: '100% +', near: { x: 1.5 }, ids: [1, 2] };
  const bytes = new TextEncoder().encode(text);
  const fields = [
    ['URLSearchParams', new URLSearchParams(text)],
    ['FormData', formOf(new URLSearchParams(text))],
    ["node:querystring's record", parse(text)],
    ['a record of arrays', Object.freeze({ q: ['100% +'], 'near[x]': ['1.5'], 'ids[]': ['1', '2'], no: undefined })],
    ['a record with an empty prototype', Object.assign(Object.create(Object.create(null)), parse(text))],
  ];

  it.each([
    ['text', text],
    ['text after a question mark', `?${text}`],
    ['bytes', bytes],
    ['an ArrayBuffer', bytes.buffer],
    ['a URL', new URL(`https://example.org/find?${text}#top`)],
    ['a record that is nested already', { q: '100% +', near: { x: '1.5' }, ids: ['1', 2] }],
    ...fields,
  ])('may be %s', (_name, input) => {
    expect(mapper.readValue(input, Search)).toEqual(search);
    expect(mapper.readerFor(Search).tryReadValue(input)).toEqual({ ok: true, value: search });
    expect(mapper.updateValue({}, input, { type: Search })).toEqual(search);
  });

  it.each(fields)('of fromPlain may be %s', (_name, input) => {
    expect(mapper.fromPlain(input, Search)).toEqual(search);
    expect(mapper.with({ nesting: 'dots' }).fromPlain(input, Search)).toEqual(search);
  });

  it('of fromPlain is otherwise plain values', () => {
    expect(mapper.fromPlain(mapper.toPlain(search), Search)).toEqual(search);
    expect(mapper.fromPlain('a=1', String)).toBe('a=1');
    expect(issuesOf(() => mapper.fromPlain({ ...search, ids: ['1'] }, Search))).toEqual(['wrong-type /ids/0']);
  });

  it.each([undefined, null, 5, [['a', '1']], new Map()])('is refused if it is %o', (input) => {
    expect(failureOf(MapperError, () => mapper.readTree(input)).message).toMatch(/^Expected the input as a string/);
  });
});

describe('a file', () => {
  const file = new File(['hello'], 'a.txt');
  const Upload = t.object({ title: String, file: t.optional(File), more: t.optional(t.array(Blob)) });
  const form = formOf(Object.entries({ title: 'x', file, more: file }));

  it('binds to File or Blob', () => {
    const upload = mapper.readValue(form, Upload);
    expect(upload.file).toBe(form.get('file'));
    expect(upload.more.map(({ size }) => size)).toEqual([5]);
  });

  it('is missing if none was chosen', () => {
    expect(mapper.readValue(formOf(Object.entries({ title: 'x', file: new File([], '') })), Upload)).toEqual({
      title: 'x',
    });
    expect(mapper.readValue('title=x&file=', Upload)).toEqual({ title: 'x' });
  });

  it('is kept if it is empty but has a name', () => {
    expect(mapper.readValue({ title: 'x', file: new File([], 'empty.txt') }, Upload).file.name).toBe('empty.txt');
  });

  it('is no text, and text is no file', () => {
    expect(failureOf(MappingError, () => mapper.readValue({ title: file }, Upload)).message).toMatch(/found a file/);
    expect(failureOf(MappingError, () => mapper.readValue('title=x&file=a.txt', Upload)).message).toMatch(/multipart/);
  });

  it('is skipped like any unknown field', () => {
    expect(mapper.readValue(form, t.object({ title: String }))).toEqual({ title: 'x' });
  });

  it('passes through t.any and custom code', () => {
    class Mended {
      @JsonProperty(File) upload;
      @JsonBeforeRead() static mend(raw) {
        return { upload: raw.file };
      }
    }
    expect(mapper.readTree(form).file).toBe(form.get('file'));
    expect(mapper.readValue(form, Mended).upload).toBe(form.get('file'));
  });

  it('is written only by custom code', () => {
    class Named {
      @JsonProperty(File) @JsonSerialize({ using: ({ name }) => name }) file = file;
    }
    expect(issuesOf(() => mapper.writeValueAsString({ file }))).toEqual(['wrong-type /file']);
    expect(mapper.writeValueAsString(new Named())).toBe('file=a.txt');
  });
});

describe('the mapper', () => {
  it('is an ObjectMapper that keeps its kind', () => {
    expect(mapper).toBeInstanceOf(ObjectMapper);
    expect(mapper.with({ lists: 'indexes' })).toBeInstanceOf(UrlEncodedMapper);
  });

  it.each([{ nesting: 'commas' }, { lists: true }, { encodeBrackets: 1 }, { maxIndex: -1 }])(
    'refuses %j',
    (options) => {
      expect(mistakesOf(() => new UrlEncodedMapper(options))).toEqual([
        expect.stringContaining(Object.keys(options)[0]),
      ]);
    },
  );

  it("writes the same under JSON's options, and safely for a script", () => {
    const options = { indent: 2, escapeHtml: true, syntax: 'json5' };
    expect(mapper.writeValueAsString({ a: "</script>'" }, options)).toBe('a=%3C%2Fscript%3E%27');
  });
});
