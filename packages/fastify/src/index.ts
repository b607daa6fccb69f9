export { withSchemas } from './openapi.js';
export { mapwright } from './plugin.js';
export type { MapwrightTypeProvider } from './type-provider.js';
