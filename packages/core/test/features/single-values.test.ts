import {
  JsonAfterRead,
  JsonCreator,
  JsonFormat,
  JsonMerge,
  JsonProperty,
  JsonValue,
  mixIn,
  t,
} from '@mapwright/annotations';
import { LimitError, MappingError, ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import { failureOf, issuesOf, mistakesOf } from '../../../../testing/failures.ts';

@JsonCreator({ delegate: String })
class Email {
  @JsonValue() address;
  constructor(address) {
    if (!address.includes('@')) throw new Error('no at sign');
    this.address = address;
  }
}

const mapper = new ObjectMapper();
const email = new Email('a@example.org');

describe('@JsonValue and delegating creators', () => {
  it('make an object one value, as an item, a value and a key', () => {
    const type = t.map(Email, t.array(t.nullable(Email)));
    const text = '{"a@example.org":["a@example.org",null]}';
    const value = new Map([[email, [email, null]]]);
    expect([...mapper.readValue(text, type)]).toStrictEqual([...value]);
    expect(mapper.writeValueAsString(value, { type })).toBe(text);
    expect(mapper.writeValueAsString(value)).toBe(text);
  });

  it("report the delegate's issues and the creator's exception", () => {
    const read = () => mapper.readValue('[1,null,"x",{"address":"a@example.org"}]', t.array(Email));
    expect(issuesOf(read)).toEqual(['wrong-type /0', 'unexpected-null /1', 'exception /2', 'wrong-type /3']);
    expect(failureOf(MappingError, read).cause.message).toBe('no at sign');
  });

  it('let a static factory return a shared instance', () => {
    class Status {
      static OK = new Status();
      @JsonCreator({ delegate: t.int }) static of(code) {
        return code === 0 ? Status.OK : null;
      }
      @JsonValue() code() {
        return 0;
      }
    }
    expect(mapper.readValue(mapper.writeValueAsString(Status.OK), Status)).toBe(Status.OK);
    expect(failureOf(MappingError, () => mapper.readValue('1', Status)).message).toContain(
      'expected an object from the creator',
    );
  });

  it('read a typed field back without a creator, with its format', () => {
    class Day {
      @JsonValue(Date) @JsonFormat({ pattern: 'dd.MM.yyyy' }) date;
    }
    const day = mapper.readValue('"02.01.1970"', Day);
    expect(day.date).toEqual(new Date(86_400_000));
    expect(mapper.toPlain(day)).toBe('02.01.1970');
  });

  it('delegate to a generic argument, with every digit', () => {
    @JsonCreator({ delegate: t.array(t.param(0)) })
    class Series {
      @JsonValue() items;
      constructor(items) {
        this.items = items;
      }
    }
    const type = t.generic(Series, t.decimal);
    expect(mapper.writeValueAsString(mapper.readValue('[1.10,2e400]', type), { type })).toBe('[1.10,2e400]');
  });

  it('are followed by @JsonAfterRead', () => {
    class Checked extends Email {
      @JsonAfterRead() check() {
        throw new Error('refused');
      }
    }
    expect(issuesOf(() => mapper.readValue('"a@example.org"', Checked))).toEqual(['exception']);
  });

  it('are switched off by a mix-in', () => {
    const mixIns = [mixIn(Email, { properties: { address: JsonValue(false) } })];
    expect(mapper.toPlain(email, { mixIns })).toEqual({ address: 'a@example.org' });
  });

  it('are replaced, not changed, by an update', () => {
    class User {
      @JsonProperty(Email) @JsonMerge() contact = email;
    }
    expect(mapper.updateValue(new User(), '{"contact":"b@example.org"}').contact.address).toBe('b@example.org');
    expect(issuesOf(() => mapper.updateValue(email, '"b@example.org"'))).toEqual(['immutable']);
    expect(email.address).toBe('a@example.org');
  });

  it('say what is missing or doubled', () => {
    class Label {
      @JsonValue() text() {
        return 'a';
      }
    }
    const mixIns = [mixIn(Label, { properties: { other: JsonValue() } })];
    expect(mistakesOf(() => mapper.readerFor(Label)).join()).toMatch(/add @JsonCreator\(\{ delegate/);
    expect(mistakesOf(() => mapper.writerFor(Label, { mixIns })).join()).toMatch(/both .* have @JsonValue/);
  });

  it('end a value that is itself with a mapper error', () => {
    class Loop {
      @JsonValue() get self() {
        return this;
      }
    }
    expect(() => mapper.toPlain(new Loop())).toThrow(LimitError);
  });
});
