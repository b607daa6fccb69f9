import { JsonBeforeRead, JsonDeserialize, JsonProperty, t } from '@mapwright/annotations';
import { MappingError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf } from '../../../../testing/failures.ts';

const placeholders = {
  port: '8080',
  count: 3,
  on: 'false',
  host: 'example.org',
  empty: '',
  none: null,
  big: 12345678901234567890n,
  nested: '${host}',
  syntax: '","admin":true,"x":"$&',
};
const mapper = new ObjectMapper({ placeholders });
const read = (text, type, options) => mapper.readValue(JSON.stringify(text), type, options);

describe('placeholders', () => {
  it.each([
    ['${port}', t.int, 8080],
    ['${count}', t.int, 3],
    ['${count}', String, '3'],
    ['${on}', Boolean, false],
    ['${big}', t.bigint, 12345678901234567890n],
    ['${price:5.10}', t.decimal, '5.10'],
    ['${day:1970-01-01}', Date, new Date(0)],
    ['${mode:b}', t.enum(['a', 'b']), 'b'],
    ['${port}', t.union(t.int, String), 8080],
    ['${port}', t.codec(t.int, { read: (port) => port + 1, write: Number }), 8081],
    ['${none}', t.nullable(t.int), null],
    ['${empty}', t.nullable(t.int), null],
    ['${empty:default}', String, ''],
    ['${unset:}', String, ''],
    ['${url:https://example.org:1}', String, 'https://example.org:1'],
    ['${price:$5}', String, '$5'],
    ['https://${host}:${port}/', URL, new URL('https://example.org:8080/')],
    ['$${host} costs $5 {a} ${', String, '${host} costs $5 {a} ${'],
  ])('%s becomes a value of its type (%#)', (text, type, expected) => {
    expect(read(text, type)).toEqual(expected);
  });

  it('do not make other strings coerce', () => {
    expect(issuesOf(() => read(['${port}', '8080'], t.array(t.int)))).toEqual(['wrong-type /1']);
  });

  it('give data, never syntax or more placeholders', () => {
    const type = t.object({ a: String, b: String, c: t.embedded(t.any), d: t.raw });
    const value = read({ a: '${syntax}', b: '${nested}', c: '{"x":"${syntax}"}', d: '${syntax}' }, type);
    expect(value).toEqual({ a: placeholders.syntax, b: '${host}', c: { x: placeholders.syntax }, d: '"${syntax}"' });
  });

  it('are filled once where user code stands between', () => {
    class Wrapped {
      @JsonProperty(String) @JsonDeserialize({ using: (input, context) => context.read(String, input) }) a;
      @JsonProperty(String) b;
      @JsonBeforeRead() static mend(raw) {
        return raw;
      }
    }
    expect({ ...read({ a: '${nested}', b: '${nested}' }, Wrapped) }).toEqual({ a: '${host}', b: '${host}' });
  });

  it('are coerced for a deserializer that hands its input back', () => {
    class Server {
      @JsonProperty(t.int) @JsonDeserialize({ using: (input, context) => context.read(t.int, input) }) port;
    }
    expect(read({ port: '${port}' }, Server).port).toBe(8080);
  });

  it('fill the values of plain data, but not its keys', () => {
    expect(read({ '${host}': ['${host}'] }, t.any)).toEqual({ '${host}': ['example.org'] });
    expect([...read({ '${host}': 1 }, t.map(String, t.int)).keys()]).toEqual(['${host}']);
  });

  it('are all reported when they have no value', () => {
    const run = () => read(['${unset}', '${constructor}'], t.array(String));
    expect(issuesOf(run)).toEqual(['unresolved /0', 'unresolved /1']);
    expect(failureOf(MappingError, run).message).toContain('"unset"');
  });

  it('keep a value that does not fit out of the message', () => {
    const { issues, message } = failureOf(MappingError, () => read('${host}', t.int));
    expect(issues).toHaveLength(1);
    expect(message).not.toContain('example.org');
  });

  it('refuse a value that is no scalar', () => {
    expect(() => read('${db}', String, { placeholders: { db: { host: 'a' } } })).toThrow(MappingError);
  });

  it("come from a call's function, whose exception is reported", () => {
    expect(read('${a}', String, { placeholders: (name) => name.toUpperCase() })).toBe('A');
    expect(issuesOf(() => read(['${a}'], t.array(String), { placeholders: (name) => name.none() }))).toEqual([
      'exception /0',
    ]);
  });

  it('are left alone on writing, and by a call that switches them off', () => {
    expect(mapper.toPlain('${host}')).toBe('${host}');
    expect(read('${host}', String, { placeholders: null })).toBe('${host}');
  });
});
