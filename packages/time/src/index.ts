export { isoDate, isoDateTime, isoDuration, isoTime } from './iso/types.js';
export { type TemporalTypes, temporal } from './temporal/temporal.js';
