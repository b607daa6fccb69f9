export type { YamlOptions } from './options.js';
export { YamlMapper } from './yaml-mapper.js';
