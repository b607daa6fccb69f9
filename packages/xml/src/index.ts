export {
  type NamespaceOption,
  XmlAnyElement,
  XmlAttribute,
  XmlCData,
  XmlElement,
  XmlElementWrapper,
  XmlMixed,
  XmlRootElement,
  XmlText,
} from './decorators.js';
export type { XmlOptions } from './plan/options.js';
export { XmlMapper } from './xml-mapper.js';
