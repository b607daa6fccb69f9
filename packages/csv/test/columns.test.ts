import {
  JsonAlias,
  JsonAnyGetter,
  JsonAnySetter,
  JsonProperty,
  JsonUnwrapped,
  JsonView,
  t,
} from '@mapwright/annotations';
import { DefinitionError, ParseError } from '@mapwright/core';
import { CsvMapper } from '@mapwright/csv';
import { snakeCase } from '@mapwright/naming';
import { JsonSubTypes, JsonTypeInfo } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf } from '../../../testing/failures.ts';
import { Address, lines, mapper } from './models.ts';

const make = (type, members) => Object.assign(new type(), members);

function expectBothWays(rows, row, text, options) {
  expect(mapper.writeValueAsString(rows, { type: t.array(row), ...options })).toBe(text);
  expect(mapper.readValue(text, t.array(row), options)).toEqual(rows);
}

class Customer {
  @JsonProperty(t.bigint) id;
  @JsonProperty(t.nullable(Address)) homeAddress;
  @JsonProperty(t.array(String)) @JsonView('full') tags;
}

const ada = make(Customer, {
  id: 2n ** 63n,
  homeAddress: make(Address, { city: 'Oslo', postCode: '0150' }),
  tags: ['a', 'b c'],
});
const bo = make(Customer, { id: 2n, homeAddress: null, tags: [] });

class Open {
  @JsonProperty(t.int) id;
  @JsonProperty(t.optional(Address)) at;
  @JsonAnyGetter() @JsonAnySetter() rest = {};
}

describe('columns', () => {
  const text = lines(
    'id,home_address.city,home_address.post_code,tags',
    '9223372036854775808,Oslo,0150,"a;b c"',
    '2,,,""',
  );

  it('come from the class, with nested objects flattened and a list in a cell', () => {
    expectBothWays([ada, bo], Customer, text, { naming: snakeCase });
    expect(mapper.writeValueAsString([bo, ada], { naming: snakeCase }).split('\r\n')[0]).toBe(text.split('\r\n')[0]);
    expect(mapper.writeValueAsString([], { type: t.array(Address) })).toBe(lines('city,postCode'));
  });

  it('are found by the words of a nested name', () => {
    expect(mapper.readValue('ID,Home address city,Tags\n1,Oslo,a; b', Customer)).toEqual({
      id: 1n,
      homeAddress: { city: 'Oslo' },
      tags: ['a', 'b'],
    });
  });

  it('leave out what a view, only or except hides', () => {
    const header = (options) =>
      mapper.writeValueAsString([ada], { type: t.array(Customer), ...options }).split('\r\n')[0];
    expect(header({ view: 'brief' })).toBe('id,homeAddress.city,homeAddress.postCode');
    expect(header({ only: ['id', 'homeAddress.city'] })).toBe('id,homeAddress.city');
    expect(header({ except: ['homeAddress'], type: undefined })).toBe('id,tags');
  });

  it('hold as JSON what has no columns of its own', () => {
    class Part {
      @JsonProperty(t.array(String)) notes;
      @JsonProperty(t.record(t.decimal)) prices;
      @JsonProperty(t.nullable(() => Part)) next;
    }
    const inner = { notes: [], prices: {}, next: null };
    const part = make(Part, { notes: ['a;b', ''], prices: { eur: '1.10' }, next: make(Part, inner) });
    const row = '"[""a;b"",""""]","{""eur"":1.10}","{""notes"":[],""prices"":{},""next"":null}"';
    expectBothWays([part], Part, lines('notes,prices,next', row));
    expect(mapper.readValue('notes,prices.eur,prices.usd,next.notes,next.prices\n[a];b,1,,x,', Part)).toEqual({
      notes: ['[a]', 'b'],
      prices: { eur: '1' },
      next: { ...inner, notes: ['x'] },
    });
  });

  it('of all subtypes stand side by side', () => {
    @JsonTypeInfo({ property: 'kind' })
    @JsonSubTypes(() => ({ card: Card, cash: Cash }))
    class Payment {
      @JsonProperty(t.decimal) amount;
    }
    class Card extends Payment {
      @JsonProperty(String) last4;
    }
    class Cash extends Payment {
      @JsonProperty(t.int) till;
    }
    const rows = [make(Card, { amount: '5.00', last4: '0042' }), make(Cash, { amount: '1', till: 3 })];
    const text = lines('kind,amount,last4,till', 'card,5.00,0042,', 'cash,1,,3');
    expectBothWays(rows, Payment, text, { unknownProperties: 'fail' });
    expect(
      mapper.readValue(
        text.toUpperCase().replace(/CA../g, (id) => id.toLowerCase()),
        t.array(Payment),
      ),
    ).toStrictEqual(rows);
    expectBothWays(rows, Payment, text.slice(text.indexOf('card')), { header: false });
  });

  it('that the class does not declare go to its any-setter, and are written back', () => {
    const rows = [
      make(Open, { id: 1, rest: { 'No.': '007', 'a.b': 'x' } }),
      make(Open, { id: 2, rest: { list: [1, { a: null }] } }),
    ];
    expectBothWays(rows, Open, lines('id,at.city,at.postCode,No.,a.b,list', '1,,,007,x,', '2,,,,,"[1,{""a"":null}]"'));
    expect(mapper.readValue('id,,\n1,x,y', Open).rest).toEqual({ 'column 2': 'x', 'column 3': 'y' });
    expect(() => mapper.readValue('id,a,a\n1,x,y', Open)).toThrow(/Columns 2 and 3/);
    expect(mapper.readValue('city,a,a\nx,1,2', Address)).toEqual({ city: 'x' });
  });

  it("are never taken over by an any-getter's key", () => {
    for (const key of ['at.city', 'at.other']) {
      expect(issuesOf(() => mapper.writeValueAsString([make(Open, { id: 1, rest: { [key]: 'x' } })]))).toEqual([
        `invalid-value /0/${key}`,
      ]);
    }
  });

  it('of a read-only object are known, and skipped', () => {
    class Row {
      @JsonProperty(t.int) id = 1;
      @JsonProperty(Address, { access: 'read-only' }) at = make(Address, { city: 'Oslo' });
    }
    const text = mapper.writeValueAsString(new Row()).replace('Oslo', 'Rome');
    expect(mapper.readValue(text, Row, { unknownProperties: 'fail' })).toEqual(new Row());
  });

  it('come from the rows where no type is given', () => {
    const text = mapper.writeValueAsString([
      { a: 1, b: null },
      { b: { c: [1] }, __proto__: null, d: 'x' },
    ]);
    expect(text).toBe(lines('a,b.c,d', '1,,', ',[1],x'));
    expect(mapper.readTree(text)).toEqual([
      { a: '1', 'b.c': null, d: null },
      { a: null, 'b.c': [1], d: 'x' },
    ]);
    expect(Object.keys(mapper.readValue('__proto__;b\nx;', t.array(t.record(String)))[0])).toEqual(['__proto__', 'b']);
  });

  it('have no names where rows are lists or single values', () => {
    expectBothWays(
      [
        ['a', 1],
        ['', 2],
      ],
      t.tuple(String, t.int),
      lines('a,1', '"",2'),
    );
    expectBothWays([1, null, 3], t.nullable(t.int), lines('1', '""', '3'));
    expect(mapper.readValue('n\n1', t.array(t.int), { header: true })).toEqual([1]);
    expect(issuesOf(() => mapper.writeValueAsString([[1], [1, 2], { a: 1 }]))).toEqual([
      'invalid-value /1',
      'wrong-type /2',
    ]);
  });

  it('are those that the option names, and must take every value', () => {
    const rows = [make(Address, { city: 'Oslo', postCode: '1' })];
    expectBothWays(rows, Address, lines('1,,Oslo'), { header: ['Post code', 'unused', 'city'] });
    expect(issuesOf(() => mapper.writeValueAsString(rows, { header: ['city'] }))).toEqual([
      'invalid-value /0/postCode',
    ]);
  });
});

describe('an empty cell', () => {
  it('is null, missing or empty, as the type allows', () => {
    class Row {
      @JsonProperty(t.int) id;
      @JsonProperty(t.nullable(String)) a = 'x';
      @JsonProperty(t.optional(String)) b;
      @JsonProperty(String) c = 'initial';
      @JsonProperty(String) d;
      @JsonProperty(t.array(t.int)) e;
      @JsonProperty(t.optional(Address)) @JsonUnwrapped() f;
    }
    expect(mapper.readValue('id,a,b,c,d,e,city\n1,,,,,,', Row)).toEqual({ id: 1, a: null, c: 'initial', d: '', e: [] });
    expect(mapper.readValue('id,a,b,c,d,e\n1,"","","","",""', Row)).toEqual({
      id: 1,
      a: '',
      b: '',
      c: '',
      d: '',
      e: [],
    });
  });

  it('does not replace the value under an alias', () => {
    class Row {
      @JsonProperty(t.nullable(String)) @JsonAlias('old') name;
    }
    expect(mapper.readValue('name,old\na,\n,b', t.array(Row))).toEqual([{ name: 'a' }, { name: 'b' }]);
  });

  it('is not all that is written of a row or an object', () => {
    const Sparse = t.object({ a: t.nullable(String), n: t.nullable(t.int) });
    expectBothWays([{ a: null, n: null }], Sparse, lines('a,n', ',""'));
    expect(issuesOf(() => mapper.writeValueAsString([{ a: null }]))).toEqual(['invalid-value /0']);
    const type = t.object({ id: t.int, inner: t.nullable(Sparse) });
    expect(issuesOf(() => mapper.writeValueAsString({ id: 1, inner: { a: null, n: null } }, { type }))).toEqual([
      'invalid-value /inner',
    ]);
  });
});

describe('text that a spreadsheet would run', () => {
  const texts = ['=1+1', '+47 1', '-x', '@a', '\t=1', ' =1', "'=1", '＝1'];
  const Row = t.object({ text: String, list: t.array(String), n: t.int, '=name': t.int });

  it('is written after an apostrophe, and reads back unchanged', () => {
    for (const text of texts) {
      const row = { text, list: ['=a', 'b'], n: -5, '=name': 1 };
      const written = mapper.writeValueAsString(row, { type: Row });
      expect(written.replaceAll('"', '')).toBe(lines("text,list,n,'=name", `'${text},'=a;b,-5,1`));
      expect(mapper.readValue(written, Row)).toEqual(row);
    }
    expect(mapper.readValue("'tis\n''", t.array(String))).toEqual(["'tis", "''"]);
  });

  it('is left alone on request', () => {
    expectBothWays(['=1', "'=1"], String, lines('=1', "'=1"), { escapeFormulas: false });
  });
});

describe('options', () => {
  it('set the delimiter and the decimal mark', () => {
    const Row = t.object({ a: Number, b: t.array(Number), c: String });
    const rows = [{ a: 1.234, b: [0.5, 2], c: '1.5' }];
    expectBothWays(rows, Row, lines('a;b;c', '1,234;"0,5;2";1.5'), { decimal: ',' });
    expectBothWays(rows, Row, lines('a\tb\tc', '1.234\t"0.5;2"\t1.5'), { delimiter: '\t' });
    expectBothWays(rows, Row, lines('a;b;c', '1.234;"0.5;2";1.5'), { delimiter: ';' });
  });

  it('start the output with a mark wherever it could be misread', () => {
    for (const encoding of ['utf-8-bom', 'windows-1252']) {
      const own = mapper.with({ encoding });
      const bytes = own.writeValueAsBytes(['é']);
      expect([bytes[0], own.readValue(bytes, t.array(String))]).toEqual([0xef, ['é']]);
    }
  });

  it.each([{ delimiter: '"' }, { delimiter: ', ' }, { header: [] }, { decimal: ';' }, { encoding: 'klingon' }])(
    'refuse %j',
    (options) => {
      expect(() => new CsvMapper(options)).toThrow(DefinitionError);
    },
  );

  it('do not let a file of several rows pass for one', () => {
    expect(failureOf(ParseError, () => mapper.readValue('city\na\nb', Address)).message).toMatch(/line 3.*t\.array/);
    expect(mapper.readValue('city\na\nb', Address, { at: '/1' })).toEqual({ city: 'b' });
  });
});
