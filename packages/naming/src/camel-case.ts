import { createNaming } from './create-naming.js';
import { pascalCase } from './jackson-strategies.js';

const convert = /* @__PURE__ */ createNaming({
  letterCase: (word, index) => (index === 0 ? word.toLowerCase() : pascalCase(word)),
});

/** `user_name`, `USER_NAME` and `UserName` → `userName`. A name that is already in camel case stays as it is. */
export function camelCase(name: string): string {
  return convert(name === name.toUpperCase() ? name.toLowerCase() : name);
}
