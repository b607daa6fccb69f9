import { JsonProperty, t } from '@mapwright/annotations';
import { XmlAnyElement, XmlElement, XmlElementWrapper, XmlRootElement } from '@mapwright/xml';
import { SOAP_1_1, SOAP_1_2 } from './namespaces.js';
import { PlaceOrder, Session } from './shop.js';

/** SOAP 1.1 keeps the parts of a fault in no namespace. */
@XmlRootElement('Fault', { namespace: SOAP_1_1 })
export class Fault {
  @JsonProperty(String) @XmlElement('faultcode', { namespace: '' }) code!: string;
  @JsonProperty(String) @XmlElement('faultstring', { namespace: '' }) reason!: string;
  @JsonProperty(t.optional(t.any)) @XmlElement('detail', { namespace: '' }) detail?: unknown;
}

/** An entry that has no class here is read as `t.any`. */
@XmlRootElement('Envelope', { namespace: SOAP_1_1 })
export class Envelope {
  @JsonProperty(t.optional(t.array(t.union(Session, t.any))))
  @XmlElementWrapper('Header')
  @XmlAnyElement()
  header?: unknown[];

  @JsonProperty(t.array(t.union(PlaceOrder, Fault, t.any)))
  @XmlElementWrapper('Body')
  @XmlAnyElement()
  body!: unknown[];
}

/** The header and the body name no namespace, so they follow the envelope into this one. */
@XmlRootElement('Envelope', { namespace: SOAP_1_2 })
export class Envelope12 extends Envelope {}
