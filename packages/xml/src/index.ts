export { innerXml, xmlNode, xmlQName } from './content/descriptors.js';
export type { XmlNode } from './content/xml-node.js';
export {
  type NamespaceOption,
  XmlAnyAttribute,
  XmlAnyElement,
  XmlAttribute,
  XmlCData,
  XmlElement,
  XmlElementWrapper,
  XmlList,
  XmlMixed,
  XmlNamespace,
  XmlRootElement,
  XmlText,
} from './decorators.js';
export type { XmlOptions } from './options.js';
export { XmlMapper } from './xml-mapper.js';
