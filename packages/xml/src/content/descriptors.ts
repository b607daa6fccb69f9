import { type Type, t } from '@mapwright/annotations';
import { type RuleFactory, restarted, type Site } from '@mapwright/core/extension';
import type { XmlNode } from './xml-node.js';

/**
 * The entry in a format's rules that holds the factories of the descriptors below. It is found by key, so that another
 * copy of this package finds it too.
 */
export interface ContentRules extends RuleFactory {
  readonly xmlContent: Readonly<Record<string, RuleFactory>>;
}

/** A type that XML binds in a way of its own, and every other format as `elsewhere`. */
function descriptor<T>(kind: string, elsewhere: Type): Type<T> {
  const own = ({ layout }: Site): RuleFactory | undefined =>
    layout.rules?.find((each): each is ContentRules => 'xmlContent' in each)?.xmlContent[kind];
  const factory: RuleFactory = {
    // The rule keeps this type, after which a schema names its definition.
    reader: (type, site, planner) =>
      own(site)?.reader?.(type, site, planner) ?? { ...planner.reader(elsewhere, restarted(site)), type },
    writer: (type, site, planner) =>
      own(site)?.writer?.(type, site, planner) ?? { ...planner.writer(elsewhere, restarted(site)), type },
  };
  return { kind, of: [], detail: { factory } };
}

function nodeAsData(): Type {
  return t.object({
    name: t.string,
    namespace: t.optional(t.string),
    prefix: t.optional(t.string),
    namespaces: t.optional(t.record(t.string)),
    attributes: t.record(t.string),
    children: t.array(t.union(t.string, () => xmlNode)),
  });
}

/**
 * Any element, whole: its name, namespace, attributes, and text and children in order.
 *
 * @example
 * @JsonProperty(t.array(xmlNode)) @XmlAnyElement() extensions: XmlNode[] = []; // what no other property declares
 */
export const xmlNode: Type<XmlNode> = /* @__PURE__ */ descriptor('xml.node', /* @__PURE__ */ nodeAsData());

/**
 * An element's content as markup. It declares the prefixes that it needs, and is checked on writing.
 *
 * @example
 * @JsonProperty(innerXml) title!: string; // 'H<sub>2</sub>O'
 */
export const innerXml: Type<string> = /* @__PURE__ */ descriptor('xml.inner', t.string);

/**
 * An `xs:QName` as `{uri}name`, whatever prefix a document has for it.
 *
 * @example
 * @JsonProperty(xmlQName) faultcode!: string; // '{http://schemas.xmlsoap.org/soap/envelope/}Server'
 */
export const xmlQName: Type<string> = /* @__PURE__ */ descriptor('xml.qname', t.string);
