import {
  annotate,
  JsonFormat,
  JsonIgnore,
  JsonProperty,
  JsonPropertyOrder,
  JsonView,
  mixIn,
  t,
} from '@mapwright/annotations';
import { createModule, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

@JsonFormat({ shape: 'array' })
class Row {
  @JsonProperty(t.int) id;
  @JsonProperty(t.optional(String)) note;
  @JsonProperty(t.int) count = 0;
}

const mapper = new ObjectMapper();
const row = (values) => Object.assign(new Row(), { id: 1, note: 'n', count: 2 }, values);
const mixing = (spec) => ({ mixIns: [mixIn(Row, spec)] });

describe('numbers as strings', () => {
  class Amounts {
    @JsonProperty(t.bigint) @JsonFormat({ shape: 'string' }) id;
    @JsonProperty(t.array(t.nullable(t.decimal))) @JsonFormat({ shape: 'string' }) prices = [];
  }

  it('keep every digit, inside lists too', () => {
    const text = '{"id":"12345678901234567890","prices":["5.10",null]}';
    const amounts = mapper.readValue(text, Amounts);
    expect({ ...amounts }).toEqual({ id: 12345678901234567890n, prices: ['5.10', null] });
    expect(mapper.writeValueAsString(amounts)).toBe(text);
  });

  it('are read from a bare number too', () => {
    expect(mapper.readValue('{"id":12345678901234567890}', Amounts).id).toBe(12345678901234567890n);
  });

  it.each(['', 'x', '1.5', '0x10', 'NaN'])('refuse %j', (id) => {
    expect(issuesOf(() => mapper.fromPlain({ id }, Amounts))).toEqual(['invalid-value /id']);
  });

  it("may be a class's default, which other types pass over", () => {
    @JsonFormat({ shape: 'string' })
    class Stats {
      @JsonProperty(t.int) count = 1;
      @JsonProperty(Boolean) done = true;
    }
    expect(mapper.toPlain(new Stats())).toEqual({ count: '1', done: true });
  });
});

describe('objects as arrays', () => {
  it('have each property at its place', () => {
    expect(mapper.toPlain(row())).toEqual([1, 'n', 2]);
    expect(mapper.readValue('[1,"n",2]', Row)).toStrictEqual(row());
  });

  it('hold the place of a missing value with null', () => {
    expect(mapper.toPlain(row({ note: undefined }))).toEqual([1, null, 2]);
    expect(mapper.readValue('[1,null,2]', Row)).toStrictEqual(row({ note: undefined }));
  });

  it('keep their places whatever the mapper sorts or leaves out', () => {
    expect(mapper.toPlain(row({ count: 0 }), { sortProperties: true, include: 'non-default' })).toEqual([1, 'n', 0]);
  });

  it('follow @JsonPropertyOrder both ways', () => {
    const options = mixing({ class: JsonPropertyOrder(['count']) });
    expect(mapper.toPlain(row(), options)).toEqual([2, 1, 'n']);
    expect(mapper.readValue('[2,1,"n"]', Row, options)).toStrictEqual(row());
  });

  it.each([
    ['a view', { ...mixing({ properties: { note: JsonView('staff') } }), view: 'public' }],
    ['except', { except: ['note'] }],
  ])('keep the place of what %s closes', (_name, options) => {
    expect(mapper.toPlain(row(), options)).toEqual([1, null, 2]);
    expect(mapper.readValue('[1,"n",2]', Row, options)).toStrictEqual(row({ note: undefined }));
  });

  it.each([
    ['is ignored', mixing({ properties: { note: JsonIgnore() } })],
    [
      'a module drops',
      { modules: [createModule({ modifyProperties: (all) => all.filter(({ member }) => member !== 'note') })] },
    ],
  ])('have no place for what %s', (_name, options) => {
    expect(mapper.toPlain(row(), options)).toEqual([1, 2]);
    expect(mapper.readValue('[1,2]', Row, options).count).toBe(2);
  });

  it('may be short, and long unless unknown properties fail', () => {
    expect(mapper.readValue('[1]', Row).count).toBe(0);
    expect(mapper.readValue('[1,"n",2,3]', Row)).toStrictEqual(row());
    expect(issuesOf(() => mapper.readValue('[1,"n",2,3]', Row, { unknownProperties: 'fail' }))).toEqual([
      'unknown-property',
    ]);
  });

  it('report issues by index', () => {
    expect(issuesOf(() => mapper.readValue('[[],[1,2],{"id":1}]', t.array(Row)))).toEqual([
      'missing /0/0',
      'wrong-type /1/1',
      'wrong-type /2',
    ]);
  });

  it('are updated in place', () => {
    expect(mapper.updateValue(row(), '[5]')).toStrictEqual(row({ id: 5 }));
  });

  it("take a property's shape over the class's, for that class alone", () => {
    class Size {
      @JsonProperty(t.object({ w: t.int })) inner = { w: 1 };
    }
    class Holder {
      @JsonProperty(Row) @JsonFormat({ shape: 'object' }) named = row();
      @JsonProperty(t.array(Size)) @JsonFormat({ shape: 'array' }) sizes = [new Size()];
    }
    const plain = { named: { id: 1, note: 'n', count: 2 }, sizes: [[{ w: 1 }]] };
    expect(mapper.toPlain(new Holder())).toEqual(plain);
    expect(mapper.fromPlain(plain, Holder)).toEqual(new Holder());
  });
});

it.each([
  [{ shape: 'millis' }, t.int],
  [{ shape: 'array' }, String],
  [{ pattern: 'yyyy' }, t.array(String)],
  [{ shape: 'hex' }, t.int],
])('@JsonFormat(%j) is a mistake on a type that it does not fit', (format, type) => {
  const Holder = annotate(class {}, { properties: { value: [JsonProperty(type), JsonFormat(format)] } });
  expect(mistakesOf(() => mapper.readerFor(Holder)).join()).toMatch(/@JsonFormat/);
});
