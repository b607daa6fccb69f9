import { annotate, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { JsonTypeInfo, JsonTypeName } from '@mapwright/polymorphism';
import { describe, expect, it } from 'vitest';
import { make } from './zoo.ts';

const mapper = new ObjectMapper();

describe('a thousand subtypes', () => {
  it.each([{}, { use: 'deduction' }])('bind under %j, and only the one that is meant is made', (info) => {
    let made = 0;
    @JsonTypeInfo(info)
    class Message {
      constructor() {
        made++;
      }
    }
    const types = Array.from({ length: 1000 }, (_, index) =>
      annotate(class extends Message {}, {
        class: JsonTypeName(`m${index}`),
        properties: { [`field${index}`]: JsonProperty(t.int) },
      }),
    );
    const messages = types.map((type, index) => make(type, { [`field${index}`]: index }));
    const plain = mapper.toPlain(messages, { type: t.array(Message) });
    const reader = mapper.readerFor(t.array(Message));
    made = 0;
    const read = reader.readValue(JSON.stringify(plain));
    expect(made).toBe(1000);
    expect(read).toStrictEqual(messages);
    expect(() => reader.readValue('[{"@type":"m1000"}]')).toThrow(/"m49" and 950 more/);
  });
});
