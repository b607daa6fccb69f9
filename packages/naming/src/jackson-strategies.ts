/**
 * `userName` → `user_name`. As in Jackson, a run of capitals stays joined to what follows it
 * (`parseXMLDoc` → `parse_xmldoc`) and one leading underscore is dropped.
 */
export function snakeCase(name: string): string {
  return lowerCase(name.replace(/^_(?=.)/su, '').replace(/(?<=[^\p{Uppercase}_])(?=\p{Uppercase})/gu, '_'));
}

/** `userName` → `USER_NAME`: {@link snakeCase} in capitals. */
export function upperSnakeCase(name: string): string {
  return snakeCase(name).toUpperCase();
}

/** `userName` → `user-name`. As in Jackson, the last of a run of capitals starts a word: `parse-xml-doc`. */
export function kebabCase(name: string): string {
  return separated(name, '-');
}

/** `userName` → `user.name`, with the words of {@link kebabCase}. */
export function dotCase(name: string): string {
  return separated(name, '.');
}

/** `userName` → `UserName`. Only the first letter changes. */
export function pascalCase(name: string): string {
  return name.replace(/^./u, (first) => first.toUpperCase());
}

/** `userName` → `username`. */
export function lowerCase(name: string): string {
  return name.toLowerCase();
}

function separated(name: string, separator: string): string {
  const wordStart = /(?<=\P{Uppercase})(?=\p{Uppercase})|(?<=\p{Uppercase})(?=\p{Uppercase}\P{Uppercase})/gu;
  return lowerCase(name.replace(wordStart, separator));
}
