export { constrain } from './constrain.js';
export type { Constraints, ConstraintsFor } from './constraints.js';
export { refine } from './refine.js';
export { validate } from './validate.js';
