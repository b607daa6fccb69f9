export { JsonSubTypes, JsonTypeInfo, JsonTypeName, JsonTypeResolver } from './decorators.js';
export { oneOf } from './one-of.js';
export { subtypes } from './subtypes.js';
export type { SubTypes, TypeInfo, TypeResolver } from './type-info.js';
export { unknownSubtypesAsNull } from './unknown-as-null.js';
