import { t } from '@mapwright/annotations';
import { LimitError, MappingError, ParseError } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf } from '../../../testing/failures.ts';
import { mapper } from './both-ways.ts';

const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>`;
const parseError = (xml) => failureOf(ParseError, () => mapper.readTree(xml));

describe('a saved file', () => {
  it.each([
    ['a string with a byte-order mark', '\ufeff<r>é€</r>'],
    ['a string that declares an encoding', `${declared('ISO-8859-1')}<r>é€</r>`],
    ['UTF-8 with a mark, which beats the declaration', Buffer.from(`\ufeff${declared('ISO-8859-1')}<r>é€</r>`)],
    ['UTF-16 LE with a mark', Buffer.from(`\ufeff${declared('UTF-16')}<r>é€</r>`, 'utf16le')],
    ['UTF-16 BE without one', Buffer.from('<r>é€</r>', 'utf16le').swap16()],
    ['UTF-8 that says it is UTF-16', Buffer.from(`${declared('utf-16')}<r>é€</r>`)],
    ['windows-1252', Buffer.from(`${declared('windows-1252')}<r>\xe9\x80</r>`, 'latin1')],
    ['ISO-8859-15', Buffer.from("<?xml version='1.0' encoding = 'iso-8859-15'?><r>\xe9\xa4</r>", 'latin1')],
    ['white space before the declaration', `\r\n  ${declared('UTF-8')}<r>é€</r>\r\n`],
    ['comments and instructions', '<?style a?><!-- & --><r>é<!-- <b> --><?pi &?>&#x20AC;</r><!-- end -->'],
    ['a DOCTYPE', '<!DOCTYPE r PUBLIC "-//Example//DTD R//EN" "r.dtd"><r>é€</r>'],
    ['entities that nothing uses', '<!DOCTYPE r [<!ENTITY a "&b;"><!ENTITY c SYSTEM "c.txt">]><r>é€</r>'],
  ])('may be %s', (_what, input) => {
    expect(mapper.readValue(input, String)).toBe('é€');
  });

  it('has its line ends made line feeds', () => {
    expect(mapper.readTree('<r a="1\r\n2">\r\n<b>1\r\n2\r3</b>\r\n</r>')).toEqual({ a: '1 2', b: '1\n2\n3' });
  });

  it('is refused in an encoding that is unknown or not declared', () => {
    expect(parseError(Buffer.from(`${declared('EBCDIC-9')}<r/>`)).message).toContain('"EBCDIC-9" is not supported');
    expect(parseError(Buffer.from('<r>\n caf\xe9</r>', 'latin1')).message).toContain(
      'not valid UTF-8 at line 2, column 5',
    );
  });
});

describe('an undeclared entity', () => {
  it.each([
    ['of an external DTD', '<!DOCTYPE r SYSTEM "r.dtd">\n<r>&a;</r>', 4],
    ['in an attribute', '<!DOCTYPE r [<!ENTITY b "&a;">]>\n<r x="&b;"/>', 7],
    ['in an element that is skipped', '<r>\n<skipped>&a;</skipped></r>', 10],
  ])('%s is refused', (_what, xml, column) => {
    const error = failureOf(ParseError, () => mapper.readValue(xml, t.object({})));
    expect(error).toMatchObject({ line: 2, column });
    expect(error.message).toMatch(/^The entity &a; is not one of XML's five.*entities option/);
  });
});

describe('malformed text', () => {
  it.each([
    ['', 'Expected an element, found the end of the input at line 1, column 1'],
    ['{"a":1}', 'Text outside the root element at line 1, column 1'],
    ['<r/>\n x', 'Text outside the root element at line 2, column 2'],
    ['<![CDATA[x]]><r/>', 'Text outside the root element'],
    ['<r/><r/>', 'A second root element at line 1, column 5'],
    ['<r>\r\n<a>1</b></r>', 'Expected the end tag of <a> in /r/a at line 2, column 5'],
    ['\n<r><a>', 'The input ends before the end tag in /r/a at line 2, column 7'],
    ['<r><!-- & -->AT&T\n\n</r>', 'An & that starts no reference in /r at line 1, column 16; write it as &amp;'],
    ['<r a="?x&y=1"><b>;</b></r>', 'An & that starts no reference at line 1, column 9'],
    ['<r><p:a/></r>', 'The prefix "p" is not declared in /r at line 1, column 4; add xmlns:p='],
    ['<r><a xmlns:p="urn:p"/><a p:b="1"/></r>', 'The prefix "p" is not declared in /r at line 1, column 24'],
    ['<r xmlns:xml="urn:x"/>', 'reserved prefix'],
    ['<r xmlns:a="urn:a"><a:b:c/></r>', 'a malformed name'],
    ['<r a="1" a="2"/>', 'duplicate attribute'],
    ['<r a=1/>', 'Malformed XML (unquoted attribute value) at line 1, column 6'],
    ['<r>\u0001</r>', 'Malformed XML (disallowed character) in /r at line 1, column 4'],
    ['<r>&#0;</r>', 'malformed character entity'],
    ['<r>\ud800<a/></r>', 'Malformed XML (half a surrogate pair) at line 1, column 4'],
  ])('%j is explained', (xml, message) => {
    expect(parseError(xml).message).toContain(message);
  });
});

describe('data that does not fit', () => {
  it('has the path, line and column of each issue', () => {
    const type = t.object({ '@id': t.int, line: t.array(t.object({ qty: t.int })), when: t.map(Date, String) });
    const xml = `\r\n<r  note='a>b' id="x">\r\n <line><qty>1</qty></line><line>\r\n  <qty\r\n>x</qty></line>\r\n <line/><when><now/></when></r>`;
    expect(failureOf(MappingError, () => mapper.readValue(xml, type)).issues).toMatchObject([
      { pointer: '/id', line: 2, column: 19 },
      { pointer: '/line/1/qty', line: 4, column: 3 },
      { pointer: '/line/2/qty', line: 6, column: 2, code: 'missing' },
      { pointer: '/when/now', line: 6, column: 15 },
    ]);
  });
});

describe('limits', () => {
  const nested = (depth) => `${'<a>'.repeat(depth)}${'</a>'.repeat(depth)}`;
  const limitOf = (run) => failureOf(LimitError, run).limit;

  it('hold the depth in elements that are skipped, before the rest is parsed', () => {
    const error = failureOf(LimitError, () => mapper.readValue('<a>'.repeat(100_000), t.object({})));
    expect(error).toMatchObject({ limit: 'maxDepth', line: 1, column: 501 * 3 + 1 });
  });

  it('count the elements that hold others, reading and writing alike', () => {
    const options = { limits: { maxDepth: 2 } };
    expect(mapper.readTree(nested(3), options)).toEqual({ a: { a: '' } });
    expect(mapper.writeValueAsString({ a: { a: '' } }, options)).toBe('<root><a><a/></a></root>');
    expect(limitOf(() => mapper.readTree(nested(4), options))).toBe('maxDepth');
  });

  it('hold the length of the document and of a number', () => {
    expect(limitOf(() => mapper.readTree('<r>abc</r>', { limits: { maxDocumentLength: 9 } }))).toBe(
      'maxDocumentLength',
    );
    expect(limitOf(() => mapper.readValue(`<r>${'9'.repeat(1001)}</r>`, t.bigint))).toBe('maxNumberLength');
  });

  it('leave room for an element with very many children', () => {
    const xml = `<r>${Array.from({ length: 20_000 }, (_, index) => `<k${index}>1</k${index}>`).join('')}</r>`;
    expect(mapper.readValue(xml, t.map(String, t.int)).size).toBe(20_000);
  });
});
