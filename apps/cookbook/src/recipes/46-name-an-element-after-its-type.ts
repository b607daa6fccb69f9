// A container holds any payload, and the payload's element is named after its own type.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { XmlAnyElement, XmlMapper, XmlRootElement } from '@mapwright/xml';

@XmlRootElement('payloadContainer')
class Container<T> {
  @JsonProperty(t.param(0)) @XmlAnyElement() payload!: T;
}

@XmlRootElement('small-box')
class SmallBox {
  @JsonProperty(t.int) size = 1;
}

@XmlRootElement('large-box')
class LargeBox {
  @JsonProperty(t.int) size = 100;
}

const mapper = new XmlMapper();
const xml = mapper.writeValueAsString(Object.assign(new Container(), { payload: new SmallBox() }));
const read = mapper.readValue(xml, t.generic(Container, t.union(LargeBox, SmallBox)));

assert.equal(xml, '<payloadContainer><small-box><size>1</size></small-box></payloadContainer>');
assert.ok(read.payload instanceof SmallBox);
console.log(xml, read);
