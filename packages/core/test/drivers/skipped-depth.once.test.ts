import assert from 'node:assert/strict';
import {
  JsonAlias,
  JsonAnySetter,
  JsonCreator,
  JsonIgnore,
  JsonNulls,
  JsonPath,
  JsonProperty,
  JsonUnwrapped,
  JsonView,
  t,
} from '@mapwright/annotations';
import { describe, it } from 'vitest';
import { agreed } from './comparison.ts';

class Fields {
  @JsonProperty(t.int) a = 0;
  @JsonProperty(t.optional(t.int)) b?: number;
  @JsonProperty(t.array(t.int)) list = [];
}

@JsonCreator(['a', 'b'])
class Created extends Fields {}

class Closed extends Fields {
  @JsonIgnore() ignored;
  @JsonProperty(t.any, { access: 'read-only' }) readOnly;
  @JsonProperty(t.any) @JsonView('other') viewed;
}

class Aliased extends Fields {
  @JsonProperty(t.any) @JsonAlias('alias') name;
  @JsonProperty(t.int) @JsonNulls('skip') skipped = 0;
}

class Reshaped {
  @JsonProperty(Fields) @JsonUnwrapped() inner;
  @JsonProperty(t.int) @JsonPath('outer', 'c') c = 0;
}

class Open extends Fields {
  @JsonAnySetter() rest = new Map();
  @JsonIgnore() ignored;
}

const anything = t.object({ x: t.any });

// The depth limit holds for input that no rule reads. `#` stands for the deep value.
describe.each([
  ['an unknown property', Fields, '{"a":1,"b":2,"list":[],"x":#}', {}],
  ['an unknown property that makes up for a missing one', Fields, '{"a":1,"list":[],"x":#}', {}],
  ['an unknown property beside arguments', Created, '{"a":1,"list":[],"x":#}', {}],
  ['an unknown property after an issue', Fields, '{"a":"","x":#}', { limits: { maxIssues: 1 } }],
  ['an unknown property that is refused', Fields, '{"x":#}', { unknownProperties: 'fail' }],
  ['an unknown property called constructor', Fields, '{"constructor":#}', {}],
  ['an unknown property called __proto__', Fields, '{"__proto__":#}', {}],
  ['an unknown property of an item', t.array(Fields), '[{},{"x":#}]', {}],
  ['an ignored property', Closed, '{"ignored":#}', { view: 'own' }],
  ['a read-only property', Closed, '{"readOnly":#}', { view: 'own' }],
  ['a property outside the view', Closed, '{"viewed":#}', { view: 'own' }],
  ['a property closed by except', anything, '{"x":#}', { except: ['x'] }],
  ['a property left out of only', anything, '{"x":#}', { only: ['y'] }],
  ['a name that loses to its alias', Aliased, '{"name":#,"alias":1,"skipped":null}', {}],
  ['an alias that loses to its name', Aliased, '{"alias":#,"name":1}', {}],
  ['a name in another letter case', anything, '{"X":#,"x":1}', { caseInsensitive: true }],
  ['a property beside unwrapped ones', Reshaped, '{"a":1,"b":2,"x":#}', {}],
  ['a property beside a path', Reshaped, '{"outer":{"c":1,"x":#}}', {}],
  ['a property that an any-setter may not have', Open, '{"ignored":#}', {}],
  ['a value of the wrong type', Fields, '{"a":#}', {}],
  ['an item of the wrong type', Fields, '{"list":[#]}', {}],
  ['an alternative of a union', t.union(t.object({ x: t.int }), Fields), '{"x":#}', {}],
  ['a raw value', t.object({ x: t.raw }), '{"x":#}', {}],
  ['what lies beside `at`', Fields, '{"x":#,"y":{}}', { at: '/y' }],
])('in %s of a long document', (_name, type, template, options) => {
  const read = (levels) => {
    const text = template.replace('#', '['.repeat(levels) + ']'.repeat(levels)).padEnd(2000);
    return agreed((mapper) => mapper.readValue(text, type, options));
  };

  it('both drivers hold the depth limit, and no lower one', () => {
    const { limit, line } = read(500).error ?? {};
    assert.deepEqual([limit, line], ['maxDepth', 1]);
    assert.ok(['MappingError', undefined].includes(read(498).error?.name));
  });
});
