import { JsonProperty, t } from '@mapwright/annotations';
import { XmlAttribute, XmlCData, XmlElement, type XmlNode, XmlRootElement, XmlText } from '@mapwright/xml';
import { AtomLink } from './atom.js';
import { Attributed, OtherElements } from './extensions.js';
import { ATOM, CONTENT, DUBLIN_CORE } from './namespaces.js';

const text = t.optional(String);

/** RSS spells dates as mail does. Without a zone, `Date` would take this machine's. */
const mailDate = t.codec(String, {
  read(spelled) {
    const hasZone = /\d:\d\d(\.\d+)?\s*([+-]\d\d:?\d\d|[A-Z]{1,3})$/.test(spelled.trim());
    const date = new Date(hasZone ? spelled.trim() : Number.NaN);
    if (Number.isNaN(date.getTime())) throw new Error('expected a date such as Wed, 01 May 2024 08:30:00 +0200');
    return date;
  },
  write: (date: Date) => date.toUTCString(),
});

class Category extends Attributed {
  @JsonProperty(text) @XmlAttribute() domain?: string;
  @JsonProperty(String) @XmlText() name!: string;
}

class Guid extends Attributed {
  @JsonProperty(Boolean) @XmlAttribute() isPermaLink = true;
  @JsonProperty(String) @XmlText() value!: string;
}

class Enclosure extends Attributed {
  @JsonProperty(String) @XmlAttribute() url!: string;
  @JsonProperty(t.optional(t.int)) @XmlAttribute() length?: number;
  @JsonProperty(text) @XmlAttribute() type?: string;
}

/** What a channel and its items have in common. */
class Entry extends Attributed {
  @JsonProperty(text) title?: string;
  @JsonProperty(text) link?: string;
  @JsonProperty(t.array(AtomLink)) @XmlElement('link', { namespace: ATOM }) atomLinks!: AtomLink[];
  @JsonProperty(text) @XmlCData() description?: string;
  @JsonProperty(t.array(Category)) @XmlElement('category') categories!: Category[];
  @JsonProperty(t.array(String)) @XmlElement('creator', { namespace: DUBLIN_CORE }) creators!: string[];
  @JsonProperty(t.optional(mailDate)) pubDate?: Date;
  @JsonProperty(t.optional(Date)) @XmlElement('date', { namespace: DUBLIN_CORE }) date?: Date;
}

class Item extends Entry {
  @JsonProperty(t.optional(Guid)) guid?: Guid;
  @JsonProperty(text) author?: string;
  @JsonProperty(text) comments?: string;
  @JsonProperty(t.array(Enclosure)) @XmlElement('enclosure') enclosures!: Enclosure[];
  @JsonProperty(text) @XmlElement('encoded', { namespace: CONTENT }) @XmlCData() content?: string;
  @OtherElements() extensions: XmlNode[] = [];
}

class Channel extends Entry {
  @JsonProperty(text) language?: string;
  @JsonProperty(text) copyright?: string;
  @JsonProperty(text) generator?: string;
  @JsonProperty(t.optional(mailDate)) lastBuildDate?: Date;
  @JsonProperty(t.optional(t.int)) ttl?: number;
  @OtherElements() extensions: XmlNode[] = [];
  @JsonProperty(t.array(Item)) @XmlElement('item') items!: Item[];
}

@XmlRootElement('rss')
export class Rss extends Attributed {
  @JsonProperty(String) @XmlAttribute() version = '2.0';
  @JsonProperty(Channel) channel!: Channel;
  @OtherElements() extensions: XmlNode[] = [];
}
