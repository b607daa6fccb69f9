import { JsonProperty, t } from '@mapwright/annotations';
import { toJsonSchema } from '@mapwright/schema';
import { XmlAnyElement, xmlNode } from '@mapwright/xml';
import { expect, it } from 'vitest';

it('defines an XML node once, under the name of its descriptor', () => {
  class Point {
    @JsonProperty(xmlNode) head;
    @JsonProperty(t.array(xmlNode)) @XmlAnyElement() extensions;
  }
  const { properties, $defs } = toJsonSchema(Point);
  const reference = { $ref: '#/$defs/XmlNode' };

  expect(Object.keys($defs)).toEqual(['XmlNode']);
  expect(properties).toEqual({ head: reference, extensions: { type: 'array', items: reference } });
  expect($defs.XmlNode.properties.children.items.anyOf).toEqual([{ type: 'string' }, reference]);
});
