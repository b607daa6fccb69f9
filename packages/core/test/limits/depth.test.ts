import { JsonProperty, t } from '@mapwright/annotations';
import { LimitError, MappingError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';

class Link {
  @JsonProperty(t.optional(() => Link)) next?: Link;
}
const Nested = t.union(
  t.int,
  t.array(() => Nested),
);

const Json = t.union(
  String,
  Number,
  t.array(() => Json),
  t.record(() => Json),
);

const lists = (levels) => '['.repeat(levels) + ']'.repeat(levels);
const links = (levels) => `${'{"next":'.repeat(levels - 1)}{}${'}'.repeat(levels - 1)}`;

/** Each makes `mapper` deal with exactly `levels` levels. */
const WAYS = {
  't.any': (mapper, levels) => mapper.readTree(lists(levels)),
  'a class': (mapper, levels) => mapper.readValue(links(levels), Link),
  'a union': (mapper, levels) => mapper.readValue(lists(levels), Nested),
  'a union of all JSON': (mapper, levels) => mapper.readValue(links(levels), Json),
  'the exact parser': (mapper, levels) => mapper.readTree(links(levels), { duplicateKeys: 'fail' }),
  JSON5: (mapper, levels) => mapper.readTree(lists(levels), { syntax: 'json5' }),
  'a skipped property': (mapper, levels) => mapper.readValue(`{"skipped":${lists(levels - 1)}}`, Link),
  'what a pointer passes': (mapper, levels) => mapper.readTree(`[${lists(levels - 1)},1]`, { at: '/1' }),
  't.raw': (mapper, levels) => mapper.readValue(lists(levels), t.raw),
  't.embedded': (mapper, levels) => mapper.readValue(`["${lists(levels - 1)}"]`, t.array(t.embedded(t.any))),
  updateValue: (mapper, levels) => mapper.updateValue(new Link(), links(levels)),
  'fromPlain to t.any': (mapper, levels) => mapper.fromPlain(JSON.parse(lists(levels)), t.any),
  'fromPlain to a class': (mapper, levels) => mapper.fromPlain(JSON.parse(links(levels)), Link),
  'fromPlain to t.raw': (mapper, levels) => mapper.fromPlain(JSON.parse(lists(levels)), t.raw),
  'writing plain values': (mapper, levels) => mapper.writeValueAsString(JSON.parse(lists(levels))),
  'writing a class': (mapper, levels) => mapper.writeValueAsString(JSON.parse(links(levels)), { type: Link }),
  'writing a union of all JSON': (mapper, levels) =>
    mapper.writeValueAsString(JSON.parse(links(levels)), { type: Json }),
  'writing t.raw': (mapper, levels) => mapper.writeValueAsString([lists(levels - 1)], { type: t.array(t.raw) }),
  toPlain: (mapper, levels) => mapper.toPlain(JSON.parse(links(levels))),
  convertValue: (mapper, levels) => mapper.convertValue(JSON.parse(links(levels)), Link),
};

function outcomeOf(run) {
  try {
    run();
    return 'accepted';
  } catch (error) {
    return error instanceof LimitError ? error.limit : error;
  }
}

describe.each(Object.entries(WAYS))('nesting in %s', (_way, run) => {
  const mapper = new ObjectMapper();

  it('may reach 500 levels and no more', () => {
    expect(outcomeOf(() => run(mapper, 500))).toBe('accepted');
    expect(() => run(mapper, 501)).toThrow(/deeper than 500 levels.*limits\.maxDepth/);
  });

  it('is refused at 200,000 levels', () => {
    expect(outcomeOf(() => run(mapper, 200_000))).toBe('maxDepth');
  });

  it('never lets a stack overflow out when the limit is lifted', () => {
    const lifted = mapper.with({ limits: { maxDepth: Number.POSITIVE_INFINITY } });
    expect(outcomeOf(() => run(lifted, 50_000))).toBeOneOf(['accepted', 'maxDepth']);
    expect(outcomeOf(() => run(lifted, 501))).toBe('accepted');
  });
});

describe('the depth limit', () => {
  const mapper = new ObjectMapper();

  it('says where it was passed', () => {
    const { error } = mapper.tryReadValue('[\n [\n  [1]]]', t.any, { limits: { maxDepth: 2 } });
    expect(error).toMatchObject({ name: 'LimitError', limit: 'maxDepth', line: 3, column: 3 });
  });

  it('comes before the syntax error of brackets that never close', () => {
    expect(outcomeOf(() => mapper.readTree('['.repeat(200_000)))).toBe('maxDepth');
  });

  it('counts neither siblings nor brackets in strings', () => {
    const value = [...Array(1000).fill([[]]), `"${'['.repeat(2_000_000)}`];
    expect(mapper.readTree(JSON.stringify(value))).toHaveLength(1001);
  });

  it('does not hide a cycle, which is named', () => {
    const link = new Link();
    link.next = link;
    for (const maxDepth of [500, Number.POSITIVE_INFINITY])
      expect(() => mapper.writeValueAsString(link, { limits: { maxDepth } })).toThrow('found a cycle');
  });

  it('is not reached by taking a lone value as a list again and again', () => {
    expect(() => mapper.readValue('"x"', Nested, { singleValueAsArray: true })).toThrow(MappingError);
  });
});
