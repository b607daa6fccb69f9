export { camelCase } from './camel-case.js';
export { createNaming, type NamingConvention } from './create-naming.js';
export { dotCase, kebabCase, lowerCase, pascalCase, snakeCase, upperSnakeCase } from './jackson-strategies.js';
export type { NamingStrategy } from './naming-strategy.js';
export { prefixed } from './prefixed.js';
