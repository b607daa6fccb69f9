import {
  compose,
  JsonAnyGetter,
  JsonAnySetter,
  JsonProperty,
  JsonPropertyOrder,
  type TypeLike,
  t,
} from '@mapwright/annotations';
import { XmlAttribute, XmlElement, XmlElementWrapper, XmlRootElement } from '@mapwright/xml';
import { POM } from './namespaces.js';

// Any value may be a ${reference} to a property, so even <optional> is text.
const text = t.optional(String);

/** Every list in a POM has a wrapper, and may be left out. */
const List = (wrapper: string, item: string, type: TypeLike) =>
  compose(JsonProperty(t.optional(t.array(type))), XmlElementWrapper(wrapper), XmlElement(item));

/** Keeps the elements that have no property here. */
class Section {
  @JsonAnyGetter() @JsonAnySetter() others: Record<string, unknown> = {};
}

class Coordinates extends Section {
  @JsonProperty(text) groupId?: string;
  @JsonProperty(String) artifactId!: string;
  @JsonProperty(text) version?: string;
}

class Dependency extends Coordinates {
  @JsonProperty(text) type?: string;
  @JsonProperty(text) classifier?: string;
  @JsonProperty(text) scope?: string;
  @JsonProperty(text) optional?: string;
  @List('exclusions', 'exclusion', Coordinates) exclusions?: Coordinates[];
}

class DependencyManagement {
  @List('dependencies', 'dependency', Dependency) dependencies?: Dependency[];
}

class Plugin extends Coordinates {
  @List('dependencies', 'dependency', Dependency) dependencies?: Dependency[];
  @JsonProperty(t.optional(t.any)) configuration?: unknown;
}

class Build extends Section {
  @List('plugins', 'plugin', Plugin) plugins?: Plugin[];
}

@XmlRootElement('project', { namespace: POM })
@JsonPropertyOrder(['modelVersion', 'parent'])
export class Project extends Coordinates {
  @JsonProperty(text) @XmlAttribute('xsi:schemaLocation') schemaLocation?: string;
  @JsonProperty(text) modelVersion?: string;
  @JsonProperty(t.optional(Coordinates)) parent?: Coordinates;
  @JsonProperty(text) packaging?: string;
  @JsonProperty(text) name?: string;
  @JsonProperty(text) description?: string;
  @List('modules', 'module', String) modules?: string[];
  @JsonProperty(t.optional(t.map(String, String))) properties?: Map<string, string>;
  @JsonProperty(t.optional(DependencyManagement)) dependencyManagement?: DependencyManagement;
  @List('dependencies', 'dependency', Dependency) dependencies?: Dependency[];
  @JsonProperty(t.optional(Build)) build?: Build;
}
