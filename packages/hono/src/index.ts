export { type HonoOptions, type HonoRoute, mapwright } from './mapwright.js';
