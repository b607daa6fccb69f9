import { JsonAnySetter, JsonProperty, t } from '@mapwright/annotations';
import { DefinitionError, MappingError, ParseError } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf } from '../../../testing/failures.ts';
import { chunksOf, collect, lines, mapper, Product, Products } from './models.ts';

const HEADER = 'sku,name,unitPrice,inStock,count';
const CLEAN = lines(HEADER, '007,Zoë’s tea,1234.10,true,3', 'B2,Cup,0.5,false,');
const EXPECTED = [
  { sku: '007', name: 'Zoë’s tea', unitPrice: '1234.10', inStock: true, count: 3 },
  { sku: 'B2', name: 'Cup', unitPrice: '0.5', inStock: false },
];
const semicolons = CLEAN.replaceAll(',', ';');
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const windows1252 = Buffer.from(CLEAN.replace('’', '\x92'), 'latin1');

describe("a saved file gives the clean file's result, whole or in chunks of any size", () => {
  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
    ['UTF-16 with tabs', utf16(CLEAN.replaceAll(',', '\t'))],
    ['big-endian UTF-16', utf16(CLEAN).swap16()],
    ['line feeds', CLEAN.replaceAll('\r', '')],
    ['carriage returns', CLEAN.replaceAll('\n', '')],
    ['mixed and doubled line ends', CLEAN.replace('\r\n', '\n').replace('\r\n', '\r\r\n')],
    ['no last line end', CLEAN.trim()],
    ['semicolons', semicolons],
    ['bars', CLEAN.replaceAll(',', '|')],
    ['a sep= line', `sep=^\r\n${CLEAN.replaceAll(',', '^')}`],
    ['a quoted sep= line', `"sep=;"\n${semicolons}`],
    ['titles', `Stock, by "product"\nName;Spring\n\n${semicolons}`],
    ['a title that a spreadsheet has padded', `"Name",,,,\n,,,,\n${CLEAN}`],
    ['empty rows', `\n${CLEAN.replace('3\r\n', '3\r\n\r\n,,,,\r\n  \r\n')},,,,\n\n`],
    ['another case, and spaces', CLEAN.replace(HEADER, ' SKU,Title ,Unit Price,in_stock,Count\u00a0')],
    ['a line break in a name', CLEAN.replace('unitPrice', '"Unit\nprice"')],
    ['a space after each comma', CLEAN.replaceAll(',', ', ').replace('Cup', '"Cup"')],
    [
      'quotes on every cell',
      `${CLEAN.replace(/[^\r\n]+/g, (line) => `"${line.replaceAll(',', '","')}"`)}"","","","",""`,
    ],
    ['a delimiter at the end of each line', CLEAN.replaceAll('\r', ',,\r')],
    ['an index column with no name', lines(`,${HEADER}`, '0,007,Zoë’s tea,1234.10,true,3.0', '1,B2,Cup,0.5,false,')],
    ['TRUE and No', CLEAN.replace('true', 'TRUE').replace('false', 'No')],
    ['decimal commas', semicolons.replaceAll('.', ',')],
    ['grouped digits', CLEAN.replace('1234.10', '"1,234.10"')],
    ['digits grouped by points', semicolons.replace('1234.10', '1.234,10')],
    ['digits grouped by spaces', semicolons.replace('1234.10', '1\u202f234,10')],
    ['a code page that is named', windows1252, { encoding: 'cp1252' }],
    ['a mark that overrules the option', Buffer.from(`\ufeff${CLEAN}`), { encoding: 'cp1252' }],
    ['no header', semicolons.slice(HEADER.length), { header: false }],
    [
      'names that are given',
      CLEAN.slice(HEADER.length),
      { header: ['SKU', 'title', 'unit price', 'inStock', 'count'] },
    ],
  ])('%s', async (_name, file, options) => {
    expect(mapper.readValue(file, Products, options)).toEqual(EXPECTED);
    for (const size of [1, 7, 1000]) {
      expect(await collect(mapper.readValues(chunksOf(file, size), Product, options))).toEqual(EXPECTED);
    }
  });
});

describe('a file that is malformed or in doubt is refused with its cause and place', () => {
  it.each([
    ['a code page', windows1252, /not valid UTF-8 at line 2, column 7; .*option encoding/],
    [
      'a long row',
      CLEAN.replace('Cup', 'Cup, small'),
      /row of 5 cells, found one of 6 at line 3, column 25; .*needs quotes/,
    ],
    ['a short row', CLEAN.replace('Cup,', ''), /row of 5 cells, found one of 4 at line 3, column 1/],
    ['an open quote', CLEAN.replace('Cup', '"Cup'), /never closed at line 3, column 4/],
    [
      'a quote that another closes',
      CLEAN.replace('Zoë', '"Zoë').replace('Cup', '"Cup"'),
      /after its closing quote at line 2, column 5/,
    ],
    ['no header', CLEAN.slice(HEADER.length + 2), /header with columns such as "sku".* line 1.*header: false/],
    [
      'two columns of one name',
      CLEAN.replace('count', 'sku'),
      /Columns 1 and 5 have the same name at line 1, column 28/,
    ],
  ])('%s', async (_name, file, message) => {
    expect(failureOf(ParseError, () => mapper.readValue(file, Products)).message).toMatch(message);
    await expect(collect(mapper.readValues(chunksOf(file, 3), Product))).rejects.toThrow(message);
  });

  const issueOf = (type, cell, options, delimiter = ',') =>
    failureOf(MappingError, () =>
      mapper.readValue(`a${delimiter}b\nx${delimiter}"${cell}"`, t.array(t.object({ a: String, b: type })), options),
    ).issues[0].message;

  it('a number that is either a fraction or thousands', () => {
    for (const type of [t.int, Number, t.decimal, t.double, t.nullable(t.bigint)]) {
      expect(issueOf(type, '1,234')).toMatch(/line 2, column 3.*comma.*decimal: '\.' or decimal: ','/);
    }
    expect(issueOf(t.int, '1.000')).toMatch(/point.*decimal/);
    expect(issueOf(Number, '1.234', {}, ';')).toMatch(/point.*decimal/);
    const Prices = t.array(t.object({ price: Number }));
    expect(() => mapper.readValue('price\tn\n1.234\t1\n12,5\t2', Prices)).toThrow(/\/1\/price.*point in an earlier/);
    expect(() => mapper.readValue('price\tn\n12,5\t1\n1.234\t2', Prices)).toThrow(/\/1\/price.*point in this/);
    expect(mapper.readValue('price\tn\n1.234\t1', Prices)).toEqual([{ price: 1.234 }]);
  });

  it.each([
    ['.', [1234, 1.234]],
    [',', [1.234, 1234]],
  ])('which decimal: %j settles', (decimal, expected) => {
    expect(mapper.readValue('1,234;1.234', t.array(t.array(Number)), { decimal, delimiter: ';' })).toEqual([expected]);
  });

  it('a number with the other mark than the option has, or with groups that are none', () => {
    expect(issueOf(Number, '12.5', { decimal: ',' })).toMatch(/expected the decimal mark ','/);
    for (const cell of ['1,2,3', '12,34.5', '1.2.3', '1,234.567,8', ',', '(5', '5-5']) {
      expect(issueOf(Number, cell), cell).toMatch(/expected a number/);
    }
  });

  it.each([
    ['#DIV/0!', /error value/],
    ['N/A', /word for no value/],
    ['5%', /currency or a unit/],
    ['€5', /currency or a unit/],
    ['2.5 kg', /currency or a unit/],
  ])('%s in a column of numbers', (cell, cause) => {
    expect(issueOf(Number, cell)).toMatch(cause);
  });

  it("but not an accountant's negative number", () => {
    expect(mapper.readValue('(1 234,50)|3.5-|−2', t.tuple(t.decimal, Number, t.int), { delimiter: '|' })).toEqual([
      '-1234.50',
      -3.5,
      -2,
    ]);
  });

  it.each([
    '31.12.2024',
    '12/31/24 11:30 PM',
    '2024/12/31 8:05:09',
    '31.12.2024 10:30:00.5 +01:00',
    '31-Dec-2024',
    '31 December 2024',
    'Dec 31, 2024',
  ])('the date %s, with a pattern that then reads it', (cell) => {
    const [, datePattern] = /local form.*such as '(.*)'/.exec(issueOf(Date, cell));
    expect(mapper.readValue(`"${cell}"`, Date, { datePattern }).toISOString()).toMatch(/^2024-12-31/);
  });

  it('an id that a spreadsheet has rounded', () => {
    expect(issueOf(t.bigint, '1.23457E+17')).toMatch(/spreadsheet has rounded/);
  });

  it('a day whose order is not stated, with a pattern that then reads it', () => {
    expect(issueOf(Date, '03/04/2024')).toMatch(/order of day and month.*datePattern.*'d\/M\/yyyy' or 'M\/d\/yyyy'/);
    expect(issueOf(Date, '45355')).toMatch(/count of days/);
    const [[day]] = mapper.readValue('03/04/2024', t.array(t.tuple(Date)), { datePattern: 'd/M/yyyy' });
    expect(day).toEqual(new Date('2024-04-03'));
  });

  it('a delimiter that may be either', () => {
    expect(() => mapper.readValue('1,5;2\n3,5;4', t.array(t.array(String)))).toThrow(/may be ',' or ';'.*delimiter/);
  });

  it('a column that is missing, or empty', () => {
    const { issues } = failureOf(MappingError, () =>
      mapper.readValue('\nsku,name,unitPrise,inStock\n"a\nb",c,1,', Products),
    );
    expect(issues.map(({ message }) => message)).toEqual([
      expect.stringMatching(/line 3, column 1.*no such column; @JsonAlias.*column 3/),
      expect.stringMatching(/line 4, column 8.*its cell is empty/),
    ]);
  });

  it('a class whose columns have no sure order', () => {
    class Login {
      @JsonProperty(String, { access: 'write-only' }) password;
      @JsonProperty(String) name;
    }
    expect(
      failureOf(DefinitionError, () => mapper.readValue('a,b', t.array(Login), { header: false })).message,
    ).toMatch(/"password"/);
  });

  it('but a value that is also the name of a column does not make a title of the rows above', () => {
    class Row {
      @JsonProperty(t.optional(String)) note;
      @JsonProperty(t.optional(String)) size;
      @JsonAnySetter() rest = {};
    }
    const rows = mapper.readValue('a,b\n1,2\nnote,3', t.array(Row));
    expect(rows.map(({ rest }) => rest.a)).toEqual(['1', 'note']);
  });
});
