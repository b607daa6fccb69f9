// One value of an XML document has to change, and the elements and attributes that the class does not know must stay.

import assert from 'node:assert/strict';
import { JsonProperty, t } from '@mapwright/annotations';
import {
  innerXml,
  XmlAnyAttribute,
  XmlAnyElement,
  XmlMapper,
  type XmlNode,
  XmlRootElement,
  xmlNode,
} from '@mapwright/xml';

@XmlRootElement('wpt', { namespace: 'urn:track' })
class Waypoint {
  @JsonProperty(t.record(String)) @XmlAnyAttribute() attributes: Record<string, string> = {};
  @JsonProperty(String) name!: string;
  @JsonProperty(innerXml) note!: string;
  @JsonProperty(t.array(xmlNode)) @XmlAnyElement() extensions: XmlNode[] = [];
}

const xml =
  '<wpt xmlns="urn:track" lat="47.1" lon="8.5"><name>Hut</name><note>Open <b>all</b> year</note>' +
  '<g:hr xmlns:g="urn:watch" unit="bpm">120</g:hr></wpt>';

const mapper = new XmlMapper();
const waypoint = mapper.readValue(xml, Waypoint);
waypoint.name = 'Summit';
const edited = mapper.writeValueAsString(waypoint);

assert.equal(edited, xml.replace('Hut', 'Summit'));
console.log(edited);
