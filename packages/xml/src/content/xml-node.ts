/** An element, whole. It is plain data, and so is its own form in JSON. */
export interface XmlNode {
  /** The local name. */
  name: string;
  /** The namespace's URI, or `''` for none. Without it, the element is in its parent's. */
  namespace?: string;
  /** The prefix to write the name with. */
  prefix?: string;
  /** URIs by prefix: what the element declares, and what its names and values need of the elements around it. */
  namespaces?: Record<string, string>;
  /** Values by `name`, `{uri}name`, `xml:name` or `xsi:name`. */
  attributes: Record<string, string>;
  /** Text and elements, in order. */
  children: (XmlNode | string)[];
}

/** In markup that `innerXml` holds, this stands for the namespace of the element that the markup is put into. */
export const PARENT_NAMESPACE = 'urn:mapwright:holder';
