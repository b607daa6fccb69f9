import { JsonProperty, t } from '@mapwright/annotations';
import { DefinitionError, LimitError, MapperError, MappingError, ObjectMapper, ParseError } from '@mapwright/core';
import { snakeCase } from '@mapwright/naming';
import { describe, expect, it } from 'vitest';
import { failureOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper({ naming: snakeCase });
const refusal = (text, type, options) => failureOf(MappingError, () => mapper.readValue(text, type, options));

class Line {
  @JsonProperty(t.int) unitCount;
  @JsonProperty(t.enum(['new', 'paid'])) state = 'new';
}
class Order {
  @JsonProperty(t.number) orderId;
  @JsonProperty(Date) placedAt;
  @JsonProperty(t.array(Line)) lines;
  @JsonProperty(String) note = '';
}

describe('a MappingError on reading', () => {
  const text = [
    '{',
    '  "order_id": 9007199254740993,',
    '  "placed_at": "2024-02-30",',
    '  "lines": [',
    '    { "unit_count": "2", "state": "PAID" },',
    '    { "unit_cuont": 1 }',
    '  ],',
    '  "note": null',
    '}',
  ].join('\n');
  const error = () => refusal(text, Order, { unknownProperties: 'fail' });

  it('lists all issues, each with its pointer, line and column', () => {
    expect(error().issues.map(({ code, pointer, line, column }) => [code, pointer, line, column])).toEqual([
      ['lost-digits', '/order_id', 2, 15],
      ['invalid-value', '/placed_at', 3, 16],
      ['wrong-type', '/lines/0/unit_count', 5, 21],
      ['invalid-value', '/lines/0/state', 5, 35],
      ['missing', '/lines/1/unit_count', 6, 5],
      ['unknown-property', '/lines/1/unit_cuont', 6, 21],
      ['unexpected-null', '/note', 8, 11],
    ]);
    expect(error().issues[2].path).toEqual(['lines', 0, 'unit_count']);
  });

  it('says what was expected and found, where, and what would allow it', () => {
    expect(error().message).toMatchInlineSnapshot(`
      "7 issues:
      - At /order_id (Order.orderId, line 2, column 15): expected a number, found an integer with more digits than a number holds; t.bigint would keep them, or t.float would round
      - At /placed_at (Order.placedAt, line 3, column 16): expected an ISO 8601 date, found other text, or a day or time that does not exist
      - At /lines/0/unit_count (Line.unitCount, line 5, column 21): expected an integer, found a string; coercion: { stringToNumber: true } would convert it
      - At /lines/0/state (Line.state, line 5, column 35): expected one of "new", "paid", found another string; caseInsensitiveEnums would allow it
      - At /lines/1/unit_count (Line.unitCount, line 6, column 5): a required property is missing; an initial value, t.optional(…) or t.nullable(…) would allow that
      - At /lines/1/unit_cuont (line 6, column 21): Line has no such property; did you mean "unit_count"?
      - At /note (Order.note, line 8, column 11): expected a string, found null; t.nullable(…) or @JsonNulls would allow it"
    `);
  });

  it('is one line for one issue', () => {
    const messages = [
      refusal('1.5', t.int),
      refusal('1700000000', Date),
      refusal('"a"', t.array(String)),
      refusal('[1]', t.tuple(t.int, t.int)),
      refusal('true', t.union(t.int, String)),
      refusal('"/a"', URL),
      refusal('"{"', t.embedded(t.any)),
      refusal('{"a":1}', t.map(t.int, t.int)),
    ].map(({ message }) => message);
    expect(messages).toMatchInlineSnapshot(`
      [
        "At the root (line 1, column 1): expected an integer, found a number that is not whole; t.number would allow it",
        "At the root (line 1, column 1): expected an ISO 8601 date, found a number; dates: 'millis' or 'seconds' would say what a number means",
        "At the root (line 1, column 1): expected an array, found a string; singleValueAsArray would allow a lone item",
        "At the root (line 1, column 1): expected an array of 2 items, found 1",
        "At the root (line 1, column 1): it fits no type of the union (expected an integer, found a boolean | expected a string, found a boolean)",
        "At the root (line 1, column 1): expected an absolute URL, found other text",
        "At the root (line 1, column 1): expected JSON text, found text that is malformed (Expected a property name in double quotes, found the end of the input at line 1, column 2)",
        "At /a (line 1, column 6): expected an integer, found other text",
      ]
    `);
  });

  it('escapes the pointer, and keeps a key from forging or flooding a log', () => {
    const [odd, long] = refusal(JSON.stringify({ 'a/b~\nc': null, ['k'.repeat(5000)]: null }), t.record(t.int)).issues;
    expect(odd).toMatchObject({ path: ['a/b~\nc'], pointer: '/a~1b~0\nc' });
    expect(odd.message).not.toContain('\n');
    expect(long.message.length).toBeLessThan(500);
  });

  it.each([
    ['CRLF', '[\r\n1,\r\n  null]', 3, 3],
    ['characters outside ASCII', '["😀", null]', 1, 8],
    ['a repeated key', '{"a":1,\n"a":null}', 2, 5],
  ])('has the right position after %s, in text and in bytes', (_, input, line, column) => {
    const item = t.union(t.int, String);
    const type = input.startsWith('[') ? t.array(item) : t.record(item);
    expect(refusal(input, type).issues).toMatchObject([{ line, column }]);
    expect(refusal(new TextEncoder().encode(input), type).issues).toMatchObject([{ line, column }]);
  });

  it('has issues that can be sent as JSON', () => {
    expect(JSON.parse(JSON.stringify(error().issues))).toStrictEqual(error().issues);
  });
});

describe('a MappingError on writing', () => {
  it('lists all issues', () => {
    const order = { orderId: Number.NaN, placedAt: new Date(Number.NaN), lines: [{ unitCount: '2' }], note: null };
    expect(
      failureOf(MappingError, () => mapper.writeValueAsString(order, { type: Order })).message,
    ).toMatchInlineSnapshot(`
      "4 issues:
      - At /order_id (Order.orderId): expected a finite number, found NaN; t.double would allow it
      - At /placed_at (Order.placedAt): expected a valid Date, found an Invalid Date
      - At /lines/0/unit_count (Line.unitCount): expected an integer, found a string
      - At /note (Order.note): expected a string, found null; t.nullable(…) would allow it, or include: 'non-null' would leave it out"
    `);
  });

  it('names both ends of a cycle', () => {
    const parent = { children: [] };
    parent.children.push({ parent });
    expect(failureOf(MappingError, () => mapper.writeValueAsString({ parent })).message).toMatchInlineSnapshot(
      `"At /parent/children/0/parent: found a cycle: this is the object at /parent again; @JsonIdentityInfo, @JsonBackReference or @JsonIgnore would break it"`,
    );
  });
});

describe('a message', () => {
  const TYPES = [
    ...Object.values(t).filter((type) => typeof type === 'object'),
    t.enum(['a', 1]),
    t.literal('a', 1),
    t.array(Boolean),
    t.tuple(Boolean),
    t.record(Boolean),
    t.union(Boolean, URL, Line),
    t.embedded(Boolean),
    Order,
  ];
  const VALUES = ['"s3cret"', '"31337"', '31337.5', '313370000000000000001', '["s3cret"]', '{"note":31337}'];

  it.each(['strict', 'lenient'])('quotes no value, under %s coercion', (coercion) => {
    const messages = TYPES.flatMap((type) =>
      VALUES.flatMap((text) => {
        const reading = mapper.tryReadValue(text, type, { coercion }).error?.message ?? [];
        try {
          mapper.writeValueAsString(mapper.readTree(text), { type });
          return reading;
        } catch (error) {
          return [reading, error.message].flat();
        }
      }),
    );
    expect(messages.length).toBeGreaterThan(150);
    expect(messages.filter((message) => /s3cret|3133/.test(message))).toEqual([]);
  });

  it('quotes no value by way of an exception from user code, which is the cause', () => {
    const type = t.codec(String, { read: BigInt, write: String });
    const { message, cause } = refusal('"s3cret"', type);
    expect(cause).toBeInstanceOf(SyntaxError);
    expect(message).not.toContain('s3cret');
  });
});

describe('every error', () => {
  const KINDS = [
    [ParseError, 'ParseError', () => mapper.readTree('{')],
    [MappingError, 'MappingError', () => mapper.readValue('1', String)],
    [LimitError, 'LimitError', () => mapper.readTree('[[]]', { limits: { maxDepth: 1 } })],
    [DefinitionError, 'DefinitionError', () => mapper.readerFor(Array)],
  ];

  it.each(KINDS)('is a MapperError of exactly one kind (%#)', (type, name, run) => {
    const error = failureOf(MapperError, run);
    expect(error).toBeInstanceOf(Error);
    expect(error.name).toBe(name);
    expect(KINDS.map(([kind]) => kind).filter((kind) => error instanceof kind)).toEqual([type]);
  });

  it.each([['text'], [null], [undefined], [Object.create(null)], [Symbol('s')]])(
    'holds %o if user code throws it',
    (thrown) => {
      const read = () => {
        throw thrown;
      };
      const error = refusal('[1]', t.array(t.codec(t.int, { read, write: read })));
      expect(error.issues).toMatchObject([{ code: 'exception', pointer: '/0' }]);
      expect(error.cause).toBe(thrown);
    },
  );
});
