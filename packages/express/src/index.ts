export { type ExpressOptions, type ExpressRoute, mapwright } from './mapwright.js';
