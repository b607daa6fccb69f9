import { annotate } from '@mapwright/annotations';
import { XmlAttribute, XmlCData, XmlElement, XmlElementWrapper, XmlRootElement, XmlText } from '@mapwright/xml';
import { describe, expect, it } from 'vitest';

describe("a mistake in an XML decorator's arguments", () => {
  it.each([
    ['did you mean "namespace"?', () => XmlElement('a', { nameSpace: 'urn:a' })],
    ['no option "ns"; its options are: namespace', () => XmlRootElement('a', { ns: 'urn:a' })],
    ['as an object, { namespace }', () => XmlAttribute('a', 'urn:a')],
    ["as in @XmlAttribute('name', { namespace:", () => XmlAttribute({ namespace: 'urn:a' })],
    ["as in @XmlRootElement('name'", () => XmlRootElement()],
    ['its name or false', () => XmlElementWrapper(true)],
    ['@XmlCData takes no arguments', () => XmlCData(false)],
    ['write @XmlText()', () => annotate(class {}, { properties: { text: XmlText } })],
  ])('says: %s', (message, mistake) => {
    expect(mistake).toThrow(message);
  });

  it('is not seen in what is left out', () => {
    expect(() => [
      XmlElement(),
      XmlElement(undefined, { namespace: '' }),
      XmlElementWrapper(false, undefined),
    ]).not.toThrow();
  });
});
