import { JsonMerge, JsonProperty, t } from '@mapwright/annotations';
import { expect, it } from 'vitest';
import { issuesOf } from '../failures.ts';
import { type Calls, make } from './calls.ts';

class Size {
  @JsonProperty(t.int) width = 0;
  @JsonProperty(t.int) height = 0;
}

class Item {
  @JsonProperty(t.nullable(String)) name = 'old';
  @JsonProperty(t.int) stock = 1;
  @JsonProperty(t.array(String)) tags = ['old'];
  @JsonProperty(Size) outer = make(Size, { width: 1, height: 1 });
  @JsonProperty(Size) @JsonMerge() inner = make(Size, { width: 1, height: 1 });
  @JsonProperty(t.array(String)) @JsonMerge() log = ['old'];
}

export function updates({ update }: Calls): void {
  it('changes only what is present', () => {
    const item = new Item();
    expect(update(item, { name: null, stock: 2 })).toBe(item);
    expect(item).toEqual({ ...new Item(), name: null, stock: 2 });
  });

  it('replaces objects and lists, unless they merge', () => {
    const item = new Item();
    const { inner } = item;
    update(item, { tags: ['new'], outer: { width: 2 }, inner: { width: 2 }, log: ['new'] });
    expect(item).toMatchObject({
      tags: ['new'],
      outer: { height: 0 },
      inner: { width: 2, height: 1 },
      log: ['old', 'new'],
    });
    expect(item.inner).toBe(inner);
  });

  it('leaves the target untouched if any of the input is refused', () => {
    const item = new Item();
    const document = { name: 'new', log: ['new'], inner: { width: 2, height: 1.5 } };
    expect(issuesOf(() => update(item, document))).toEqual(['invalid-value /inner/height']);
    expect(item).toEqual(new Item());
  });

  it('keeps what only closes', () => {
    const item = update(new Item(), { name: 'new', outer: { width: 2, height: 2 } }, { only: ['outer.width'] });
    expect(item).toMatchObject({ name: 'old', outer: { width: 2, height: 1 } });
  });
}
