import { compose, JsonInclude, JsonProperty, t } from '@mapwright/annotations';
import { XmlAnyAttribute, XmlAnyElement, xmlNode } from '@mapwright/xml';

/** Keeps the elements that the class does not declare, each whole. */
export const OtherElements = () => compose(JsonProperty(t.array(xmlNode)), XmlAnyElement(), JsonInclude('non-empty'));

/** Keeps the attributes that a subclass does not declare. */
export class Attributed {
  @JsonProperty(t.record(String)) @XmlAnyAttribute() @JsonInclude('non-empty') attributes: Record<string, string> = {};
}
