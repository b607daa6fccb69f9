import 'reflect-metadata';
import { JsonAlias, JsonCreator, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { issuesOf, mistakesOf } from '../../../../testing/failures.ts';

const mapper = new ObjectMapper();

describe('decorated constructor parameters', () => {
  it('make the constructor the creator, and bind parameter properties both ways', () => {
    class Person {
      constructor(
        @JsonProperty('first_name') @JsonAlias('given') readonly firstName: string,
        @JsonProperty('id', { type: t.bigint }) private readonly id: bigint,
      ) {}
    }
    const person = mapper.readValue('{"id":9007199254740993,"given":"a"}', Person);
    expect(person).toStrictEqual(new Person('a', 9007199254740993n));
    expect(mapper.writeValueAsString(person)).toBe('{"first_name":"a","id":9007199254740993}');
    expect(issuesOf(() => mapper.readValue('{"first_name":1}', Person))).toEqual([
      'wrong-type /first_name',
      'missing /id',
    ]);
  });

  it('work on a static factory', () => {
    class Span {
      @JsonProperty({ access: 'read-only' }) millis: number;
      @JsonCreator()
      static of(@JsonProperty('seconds', { access: 'write-only' }) seconds: number) {
        return Object.assign(new Span(), { millis: seconds * 1000 });
      }
    }
    expect(mapper.writeValueAsString(mapper.readValue('{"seconds":2}', Span))).toBe('{"millis":2000}');
  });

  it('take their types from design:paramtypes when the creator lists their names', () => {
    @JsonCreator(['at', 'count'])
    class Visit {
      constructor(
        readonly at: Date,
        readonly count: number,
      ) {}
    }
    const visit = mapper.readValue('{"count":1,"at":"1970-01-01"}', Visit);
    expect(visit).toStrictEqual(new Visit(new Date(0), 1));
    expect(mapper.writeValueAsString(visit)).toBe('{"at":"1970-01-01T00:00:00.000Z","count":1}');
  });

  it('each need a name', () => {
    class Half {
      constructor(
        @JsonProperty('a') readonly a: string,
        readonly b: string,
      ) {}
    }
    expect(mistakesOf(() => mapper.readerFor(Half))).toEqual([expect.stringContaining('parameter 2 has no name')]);
  });

  it('are not left unwritten in silence when no field matches', () => {
    class Renamed {
      constructor(@JsonProperty('login') readonly screenName: string) {}
    }
    expect(mistakesOf(() => mapper.writeValueAsString(new Renamed('a')))).toEqual([
      expect.stringContaining("@JsonCreator(['screenName'])"),
    ]);
  });
});
