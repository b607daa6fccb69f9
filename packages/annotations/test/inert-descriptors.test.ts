import assert from 'node:assert/strict';
import { t } from '@mapwright/annotations';
import { describe, expect, it } from 'vitest';

describe('a descriptor', () => {
  it('spreads, clones and compares as plain data', () => {
    const data = { kind: 'array', of: [{ kind: 'int', of: [], detail: undefined }], detail: undefined };
    for (const each of [t.array(t.int), { ...t.array(t.int) }, structuredClone(t.array(t.int))]) {
      assert.deepStrictEqual(each, data);
    }
    expect(JSON.stringify(t.array(t.int))).toBe(JSON.stringify(data));
  });

  it('cannot be written as a part of a JSON Schema', () => {
    expect(() => JSON.stringify({ properties: { ids: t.array(t.int) } })).toThrow(/At "ids".*toJsonSchema/);
    expect(() => JSON.stringify({ anyOf: [t.string] })).toThrow(/At "0"/);
  });
});
