import { text } from 'node:stream/consumers';
import { JsonIgnore, JsonProperty, t } from '@mapwright/annotations';
import { ObjectMapper } from '@mapwright/core';
import { XmlAnyElement, XmlMapper, xmlNode } from '@mapwright/xml';
import { describe, expect, it } from 'vitest';

const mapper = new XmlMapper();
const HR = '<g:hr xmlns:g="urn:g" unit="bpm">120</g:hr>';
const read = (xml = HR) => mapper.readValue(xml, xmlNode);

describe('a node that was read, written with no declared type', () => {
  it('is its element at the root', () => {
    expect(mapper.writeValueAsString(read())).toBe(HR);
    expect(mapper.writeValueAsString(read(), { type: t.any })).toBe(HR);
    expect(mapper.writeValueAsString(read('<a><b c="1"/></a>').children[0])).toBe('<b c="1"/>');
  });

  it('is its element in a list, under a key and in a stream', async () => {
    expect(mapper.writeValueAsString([read(), read()])).toBe(`<root>${HR}${HR}</root>`);
    expect(mapper.writeValueAsString({ hr: read() })).toBe(`<root>${HR}</root>`);
    const records = mapper.readValues(`<r>${HR}<b/></r>`, xmlNode, { lines: false });
    expect(await text(mapper.writeValues(records))).toBe(`<root>${HR}<b/></root>`);
  });

  it('is its element in a copy that changes a member', () => {
    const node = read('<a b="1">x</a>');
    expect(mapper.writeValueAsString({ ...node, children: ['y'] })).toBe('<a b="1">y</a>');
    expect(mapper.writeValueAsString({ ...node, attributes: { b: '2' } })).toBe('<a b="2">x</a>');
  });

  it('is checked', () => {
    expect(() => mapper.writeValueAsString({ ...read(), name: 'a><b' })).toThrow(/XML name/);
  });

  it('cannot bring a closed name through a catch-all', () => {
    class Holder {
      @JsonIgnore() secret = 'a';
      @JsonProperty(t.array(t.any)) @XmlAnyElement() rest = [read('<secret>b</secret>'), read()];
    }
    expect(mapper.writeValueAsString(new Holder(), { rootName: 'r' })).toBe(`<r>${HR}</r>`);
  });

  it('stays plain data', () => {
    const plain = { name: 'a', namespace: '', attributes: {}, children: [] };
    expect(read('<a/>')).toStrictEqual(plain);
    expect(new ObjectMapper().writeValueAsString(read('<a/>'))).toBe(JSON.stringify(plain));
  });
});

it('writes other data that has the members of a node by its keys', () => {
  expect(mapper.writeValueAsString({ name: 'a', namespace: 'b', attributes: { c: 'd' }, children: ['e'] })).toBe(
    '<root><name>a</name><namespace>b</namespace><attributes><c>d</c></attributes><children>e</children></root>',
  );
});
