import { JsonProperty, t } from '@mapwright/annotations';
import { XmlAnyElement, XmlElement, type XmlNode, XmlRootElement, xmlNode, xmlQName } from '@mapwright/xml';
import { Attributed, OtherElements } from './extensions.js';
import { SOAP_1_1, SOAP_1_2 } from './namespaces.js';
import { PlaceOrder, Session } from './shop.js';

/** SOAP 1.1 keeps the parts of a fault in no namespace. */
@XmlRootElement('Fault', { namespace: SOAP_1_1 })
export class Fault {
  @JsonProperty(xmlQName) @XmlElement('faultcode', { namespace: '' }) code!: string;
  @JsonProperty(String) @XmlElement('faultstring', { namespace: '' }) reason!: string;
  @OtherElements() details: XmlNode[] = [];
}

/** An entry that has no class here is kept whole. */
class Header extends Attributed {
  @JsonProperty(t.array(t.union(Session, xmlNode))) @XmlAnyElement() entries!: (Session | XmlNode)[];
}

/** It is a class and no mere wrapper, since a signed body has an id. */
class Body extends Attributed {
  @JsonProperty(t.array(t.union(PlaceOrder, Fault, xmlNode))) @XmlAnyElement() entries!: (
    | PlaceOrder
    | Fault
    | XmlNode
  )[];
}

@XmlRootElement('Envelope', { namespace: SOAP_1_1 })
export class Envelope extends Attributed {
  @JsonProperty(t.optional(Header)) @XmlElement('Header') header?: Header;
  @JsonProperty(Body) @XmlElement('Body') body!: Body;
}

/** The header and the body name no namespace, so they follow the envelope into this one. */
@XmlRootElement('Envelope', { namespace: SOAP_1_2 })
export class Envelope12 extends Envelope {}
