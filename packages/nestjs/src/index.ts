export { Mapped, type MappedRoute } from './mapped.js';
export { MapwrightModule } from './module.js';
export { withSchemas } from './openapi.js';
export type { MapwrightAsyncOptions, MapwrightOptions } from './options.js';
export { ProblemException } from './problem-exception.js';
