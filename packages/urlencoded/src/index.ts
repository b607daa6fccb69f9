export type { UrlEncodedOptions } from './options.js';
export type { UrlEncodedInput } from './read/parse.js';
export { UrlEncodedMapper } from './url-encoded-mapper.js';
