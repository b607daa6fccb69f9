import { JsonProperty, t } from '@mapwright/annotations';
import { innerXml, XmlAttribute, XmlElement, type XmlNode, XmlRootElement, XmlText } from '@mapwright/xml';
import { Attributed, OtherElements } from './extensions.js';
import { ATOM } from './namespaces.js';

const text = t.optional(String);

/** Plain text, escaped HTML or XHTML, as `type` says. Held as markup, all three come back as they were. */
class Content extends Attributed {
  @JsonProperty(text) @XmlAttribute() type?: string;
  @JsonProperty(innerXml) @XmlText() markup = '';
}

export class AtomLink extends Attributed {
  @JsonProperty(String) @XmlAttribute() href!: string;
  @JsonProperty(text) @XmlAttribute() rel?: string;
  @JsonProperty(text) @XmlAttribute() type?: string;
  @OtherElements() extensions: XmlNode[] = [];
}

class Person extends Attributed {
  @JsonProperty(text) name?: string;
  @JsonProperty(text) uri?: string;
  @JsonProperty(text) email?: string;
  @OtherElements() extensions: XmlNode[] = [];
}

/** What a feed and its entries have in common. */
class Described extends Attributed {
  @JsonProperty(text) id?: string;
  @JsonProperty(t.optional(Content)) title?: Content;
  @JsonProperty(t.optional(Date)) updated?: Date;
  @JsonProperty(t.array(AtomLink)) @XmlElement('link') links!: AtomLink[];
  @JsonProperty(t.array(Person)) @XmlElement('author') authors!: Person[];
}

class Entry extends Described {
  @JsonProperty(t.optional(Date)) published?: Date;
  @JsonProperty(t.optional(Content)) summary?: Content;
  @JsonProperty(t.optional(Content)) content?: Content;
  @OtherElements() extensions: XmlNode[] = [];
}

@XmlRootElement('feed', { namespace: ATOM })
export class Feed extends Described {
  @JsonProperty(t.optional(Content)) subtitle?: Content;
  // Atom wants the entries last.
  @OtherElements() extensions: XmlNode[] = [];
  @JsonProperty(t.array(Entry)) @XmlElement('entry') entries!: Entry[];
}
