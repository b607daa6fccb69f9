import { text } from 'node:stream/consumers';
import { JsonProperty, t } from '@mapwright/annotations';
import { DefinitionError } from '@mapwright/core';
import { XmlAttribute, XmlRootElement } from '@mapwright/xml';
import { describe, expect, it } from 'vitest';
import { make, mapper, XSI } from './both-ways.js';
import { readAll } from './streams.js';

class Row {
  @JsonProperty(t.int) n;
}

@XmlRootElement('event', { namespace: 'urn:e' })
class Event {
  @JsonProperty(t.optional(String)) @XmlAttribute('by', { namespace: 'urn:a' }) by;
  @JsonProperty(t.nullable(t.int)) n;
}

const rows = [make(Row, { n: 1 }), make(Row, { n: 2 })];
const write = (values, options = {}) => text(mapper.writeValues(values, options));

describe('writing a stream', () => {
  it.each([{}, { indent: 2, declaration: true }, { rootName: 'p:all', namespaces: { '': 'urn:d', p: 'urn:p' } }])(
    'gives the text of a list, with %j',
    async (options) => {
      for (const values of [rows, [], ['a < b', ''], [[1], []]])
        expect(await write(values, options)).toBe(mapper.writeValueAsString(values, options));
    },
  );

  it.each([0, 2])('puts the records at a pointer, with an indent of %i', async (indent) => {
    const type = t.object({ a: t.object({ row: t.array(Row) }) });
    for (const row of [rows, []]) {
      const xml = await write(row, { at: '/a/row', indent });
      expect(xml).toBe(mapper.writeValueAsString({ a: { row } }, { type, indent }));
      expect(await readAll(xml, Row, { at: '/a/row' })).toStrictEqual(row);
    }
  });

  it('makes them the children of an element that has an index', async () => {
    expect(await write([1], { at: '/a/0' })).toBe('<root><a><item>1</item></a></root>');
  });

  it('names a record as its class says, and has it declare the prefixes that the root lacks', async () => {
    const events = [{ by: 'x', n: null }, { n: 1 }, { n: null }].map((fields) => make(Event, fields));
    const xml = await write(events, { rootName: 'events' });
    expect(xml).toBe(
      `<events><event xmlns="urn:e" xmlns:ns1="urn:a" ${XSI} ns1:by="x"><n xsi:nil="true"/></event>` +
        `<event xmlns="urn:e"><n>1</n></event><event xmlns="urn:e" ${XSI}><n xsi:nil="true"/></event></events>`,
    );
    expect(await readAll(xml, Event)).toEqual(events);
    expect(await write(events.slice(1, 2), { namespaces: { e: 'urn:e' } })).toBe(
      '<root xmlns:e="urn:e"><e:event><e:n>1</e:n></e:event></root>',
    );
  });

  it('writes siblings under `lines`, each as a document on its line', async () => {
    const xml = await write(rows, { lines: true, indent: 2, declaration: true });
    expect(xml).toBe('<?xml version="1.0" encoding="UTF-8"?>\n<Row><n>1</n></Row>\n<Row><n>2</n></Row>\n');
    expect(await readAll(xml, Row)).toStrictEqual(rows);
    expect(await write([{ n: 1 }, ...rows], { lines: true })).toMatch(/^<root><n>1<\/n><\/root>\n<Row>/);
    expect(await write([1], { lines: true, rootName: 'n' })).toBe('<n>1</n>\n');
    expect(await write([], { lines: true, declaration: true })).toBe('');
  });

  it('skips a bad first record, or else leaves the root open', async () => {
    expect(await write(['\0', 'a'], { onError: () => {} })).toBe('<root><item>a</item></root>');
    const pieces = mapper.writeValues(['a', '\0']);
    expect((await pieces.next()).value).toBe('<root><item>a</item>');
    await expect(pieces.next()).rejects.toMatchObject({ index: 1, issues: [{ pointer: '/1' }] });
  });

  it.each(['/a b/c', '/a/b c'])('refuses %s, whose keys are no names', async (at) => {
    await expect(async () => write(rows, { at })).rejects.toThrow(DefinitionError);
  });
});
