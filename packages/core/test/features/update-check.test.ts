import { JsonAfterRead, JsonMerge, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { describe, expect, it, vi } from 'vitest';

class Basket {
  @JsonProperty(t.int) size = 1;
  @JsonProperty(t.array(String)) @JsonMerge() tags = ['a'];
  seen: string[] = [];

  @JsonAfterRead()
  note() {
    this.seen = [...this.seen, 'own'];
  }
}

const mapper = new ObjectMapper();

function errorOf(run) {
  try {
    return run();
  } catch (error) {
    return error;
  }
}

describe("an update's check", () => {
  it("gets the changed target, after the class's own checks", () => {
    const check = vi.fn(({ size, seen }) => [size, seen]);
    expect(mapper.updateValue(new Basket(), '{"size":2}', { check }).size).toBe(2);
    expect(check.mock.results).toEqual([{ type: 'return', value: [2, ['own']] }]);
  });

  it('undoes the changes if it throws', () => {
    const [basket, cause] = [new Basket(), new Error('too big')];
    const check = () => {
      throw cause;
    };
    const { issues } = errorOf(() => mapper.updateValue(basket, '{"size":2,"tags":["b"]}', { check }));
    expect(issues).toMatchObject([{ code: 'exception', pointer: '', cause }]);
    expect([basket.size, basket.tags]).toEqual([1, ['a']]);
  });

  it('does not run for input that does not fit', () => {
    const check = vi.fn();
    expect(() => mapper.updateValue(new Basket(), '{"size":"x"}', { check })).toThrow('/size');
    expect(check).not.toHaveBeenCalled();
  });

  it('cannot be async', () => {
    const basket = new Basket();
    expect(() => mapper.updateValue(basket, '{"size":2}', { check: async () => {} })).toThrow('Promise');
    expect(basket.size).toBe(1);
  });
});

it("gives an issue's reason without the class, the position and the hint", () => {
  const [{ reason, message }] = mapper.tryReadValue('{"size":null}', Basket).error.issues;
  expect(reason).toBe('expected an integer, found null');
  expect(message).toMatch(/Basket\.size.*line 1.*t\.nullable/);
});
