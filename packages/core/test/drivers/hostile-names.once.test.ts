import assert from 'node:assert/strict';
import { annotate, JsonCreator, JsonProperty, t } from '@mapwright/annotations';
import { describe, it } from 'vitest';
import { agreed } from './comparison.ts';

const NAMES = [
  ...['"', "'", '`', '\\', '\\"', '\n', '\r\n', '\0', '\u2028', '\u2029', '\ud800', '😀', ' ', '0', '-1'],
  ...['*/', '/*', '//', '<!--', '${c}', '${', '$&', '"];throw 1;//', "'];throw 1;//", '\\u0022'],
  ...['__proto__', 'constructor', 'prototype', 'toString', 'hasOwnProperty', 'length', 'n', 'r0', 'references'],
];

const own = (object, key) => Object.getOwnPropertyDescriptor(object, key)?.value;

/** A class that is itself called `member`, since labels reach the generated code as well. */
function classOf(member, name, type, creator) {
  const { [member]: made } = {
    [member]: class {
      constructor(value) {
        if (creator) Object.defineProperty(this, member, { value, enumerable: true });
      }
    },
  };
  return annotate(made, {
    class: creator ? [JsonCreator([member])] : [],
    properties: { [member]: JsonProperty(type, { name }) },
  });
}

describe.each(NAMES)('both drivers take %j as data, not as code', (hostile) => {
  const quoted = JSON.stringify(hostile);

  it.each([
    ['a wire name', 'member', hostile, false],
    ['a member name', hostile, 'wire', false],
    ["a creator's argument", hostile, hostile, true],
  ])('in %s', (_place, member, name, creator) => {
    const type = classOf(member, name, String, creator);
    const text = `{${JSON.stringify(name)}:${quoted}}`;
    const { value } = agreed((mapper) => mapper.readValue(text, type));
    assert.equal(own(value, member), hostile);
    assert.equal(Object.getPrototypeOf(value), type.prototype);
    assert.equal(agreed((mapper) => mapper.writeValueAsString(value, { type })).value, text);
    for (const wrong of ['{}', `{${JSON.stringify(name)}:1}`])
      assert.deepEqual(agreed((mapper) => mapper.readValue(wrong, type)).error.issues[0].path, [name]);
    const misfit = Object.create(type.prototype, { [member]: { value: 1 } });
    assert.deepEqual(agreed((mapper) => mapper.writeValueAsString(misfit, { type })).error.issues[0].path, [name]);
  });

  it('in the key of a t.object, an enum value and the result of a naming strategy', () => {
    const type = t.object({ a: String, [hostile]: t.array(t.enum([hostile])) });
    const { value } = agreed((mapper) => mapper.readValue(`{"a":"",${quoted}:[${quoted}]}`, type));
    assert.deepEqual(own(value, hostile), [hostile]);
    const naming = (key) => key + hostile;
    const written = agreed((mapper) => mapper.writeValueAsString(value, { type, naming }));
    assert.deepEqual(JSON.parse(written.value), { [naming('a')]: '', [naming(hostile)]: [hostile] });
  });
});
