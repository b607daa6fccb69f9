export { omitFrom, partialOf, pickFrom } from './derive.js';
export { extend } from './extend.js';
export { type Field, field } from './field.js';
export { model } from './model.js';
export type { Later } from './types.js';
