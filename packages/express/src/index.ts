export type { ExpressOptions } from './incoming.js';
export { type ExpressRoute, mapwright, problemHandler } from './mapwright.js';
