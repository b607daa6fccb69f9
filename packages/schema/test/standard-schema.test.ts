import { JsonProperty, JsonView, t } from '@mapwright/annotations';
import { DefinitionError, ObjectMapper } from '@mapwright/core';
import { snakeCase } from '@mapwright/naming';
import { standardSchema, toJsonSchema } from '@mapwright/schema';
import { describe, expect, it } from 'vitest';
import { make, TARGETS } from './shorthand.ts';

class Event {
  @JsonProperty(t.int, { access: 'read-only' }) id = 0;
  @JsonProperty(t.array(Date)) startTimes: Date[];
  @JsonProperty(Boolean) @JsonView('staff') approved = false;
}

const mapper = new ObjectMapper({ naming: snakeCase });
const standard = standardSchema(Event, { mapper, view: 'public' })['~standard'];

describe('Standard Schema', () => {
  it('names its version and vendor', () => {
    expect(standard).toMatchObject({ version: 1, vendor: 'mapwright' });
  });

  it('gives an instance, bound with the mapper and the view', () => {
    expect(standard.validate({ start_times: ['1970-01-01T00:00:00Z'], approved: true })).toStrictEqual({
      value: make(Event, { startTimes: [new Date(0)] }),
    });
  });

  it('gives every issue with its path', () => {
    expect(standard.validate({ start_times: [1, 'soon'] })).toEqual({
      issues: [0, 1].map((index) => ({ path: ['start_times', index], message: expect.stringContaining('ISO 8601') })),
    });
  });

  it.each([undefined, null, 'text', Symbol.iterator, () => {}])('gives an issue for %s', (value) => {
    expect(standard.validate(value).issues).toHaveLength(1);
  });

  it('gives an issue for input beyond a limit', () => {
    const shallow = standardSchema(t.any, { mapper: new ObjectMapper({ limits: { maxDepth: 2 } }) });
    expect(shallow['~standard'].validate([[[[1]]]]).issues[0].message).toMatch(/deeper than 2/);
  });

  it('throws a mistake in the model', () => {
    expect(() => standardSchema(Array)['~standard'].validate([])).toThrow(DefinitionError);
  });
});

describe('Standard JSON Schema', () => {
  it.each(TARGETS)('has the read schema as input and the write schema as output, in %s', (target) => {
    const options = { mapper, view: 'public', target };
    expect(standard.jsonSchema.input({ target })).toEqual(toJsonSchema(Event, { ...options, direction: 'read' }));
    expect(Object.keys(standard.jsonSchema.output({ target }).properties)).toEqual(['id', 'start_times']);
  });

  it('throws for a target that it lacks', () => {
    expect(() => standard.jsonSchema.input({ target: 'draft-04' })).toThrow(/no target/);
  });
});
