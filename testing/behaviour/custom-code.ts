import { JsonAfterRead, JsonBeforeRead, JsonDeserialize, JsonProperty, JsonSerialize, t } from '@mapwright/annotations';
import { createModule } from '@mapwright/core';
import { expect, it } from 'vitest';
import { issuesOf } from '../failures.ts';
import { type Calls, make } from './calls.ts';

export function customCode({ expectBothWays, expectWritten, read }: Calls): void {
  it('converts through a codec', () => {
    const range = t.codec(t.array(t.int), {
      read: (ends) => ends.join('-'),
      write: (text) => text.split('-').map(Number),
    });
    expectBothWays({ a: '1-5', b: '7' }, { a: [1, 5], b: [7] }, { type: t.object({ a: range, b: range }) });
  });

  it("gives a property's functions the path and the attributes", () => {
    const using = (value, { path, attributes }) => `${value}${attributes.mark}${path}`;
    class Note {
      @JsonProperty(String) @JsonSerialize({ using }) @JsonDeserialize({ using }) text;
    }
    const options = { attributes: { mark: '-' } };
    expectWritten(read({ text: 'a' }, Note, options), { text: 'a-text-text' }, options);
  });

  it("lets a class's functions delegate to its own binding", () => {
    @JsonDeserialize({ using: (input, context) => context.read(Money, input.money) })
    @JsonSerialize({ using: (money, context) => ({ money: context.write(money) }) })
    class Money {
      @JsonProperty(t.int) cents;
      @JsonProperty(t.array(String)) notes;
    }
    expectBothWays(make(Money, { cents: 5, notes: ['a'] }), { money: { cents: 5, notes: ['a'] } });
  });

  it("takes a module's serializers and abstract types", () => {
    abstract class Shape {}
    class Square extends Shape {
      @JsonProperty(Boolean) filled;
    }
    const module = createModule({
      serializers: [[Boolean, (value) => (value ? 'yes' : 'no')]],
      abstractTypes: [[Shape, Square]],
    });
    const options = { modules: [module] };
    expectWritten(read({ filled: true }, Shape, options), { filled: 'yes' }, options);
  });

  it('mends input before reading, and checks the result after', () => {
    class Span {
      @JsonProperty(t.int) from;
      @JsonProperty(t.int) to;
      @JsonProperty(t.array(String)) tags = [];
      @JsonBeforeRead() static mend({ start, ...rest }) {
        return { from: start, ...rest };
      }
      @JsonAfterRead() check() {
        if (this.from > this.to) throw new Error('backwards');
      }
    }
    expect(read({ start: 1, to: 2, tags: ['a'] }, Span)).toEqual({ from: 1, to: 2, tags: ['a'] });
    expect(issuesOf(() => read({ start: 3, to: 2 }, Span))).toEqual(['exception']);
  });

  it('tells a handler of unknown properties', () => {
    const seen = [];
    const unknownProperties = ({ path, value }) => seen.push([path, value]);
    read({ a: { b: 1, c: 'x' } }, t.object({ a: t.object({ b: t.int }) }), { unknownProperties });
    expect(seen).toEqual([[['a', 'c'], 'x']]);
  });
}
