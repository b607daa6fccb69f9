// A TV guide comes with a DOCTYPE and entities, must go out with its DOCTYPE again, and is sometimes an error page.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import { XmlAttribute, XmlElement, XmlMapper, XmlRootElement } from '@mapwright/xml';

class Programme {
  @JsonProperty(String) @XmlAttribute() channel!: string;
  @JsonProperty(String) title!: string;
}

@XmlRootElement('tv')
class Guide {
  @JsonProperty(t.array(Programme)) @XmlElement('programme') programmes!: Programme[];
}

const mapper = new XmlMapper({
  checkRoot: true,
  // An external DTD is never read, so what it declares is given here.
  entities: { eacute: 'é' },
  doctype: { systemId: 'guide.dtd' },
});

const guide = mapper.readValue(
  `<!DOCTYPE tv SYSTEM "guide.dtd" [<!ENTITY one "one.example.org">]>
   <tv><programme channel="&one;"><title>Caf&eacute; talk</title></programme></tv>`,
  Guide,
);
const xml = mapper.writeValueAsString(guide);

assert.equal(
  xml,
  '<!DOCTYPE tv SYSTEM "guide.dtd"><tv><programme channel="one.example.org"><title>Café talk</title></programme></tv>',
);
assert.throws(() => mapper.readValue('<Error>Try later</Error>', Guide), /expected the element <tv>, found <Error>/);
console.log(xml);
