// biome-ignore lint/suspicious/noControlCharactersInRegex: XML forbids these
export const FORBIDDEN_CHARACTER = /[\0-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF\p{Cs}]/u;

/** Whether there is no text, or only what XML counts as white space. */
export const isBlank = (text: unknown): boolean =>
  text === undefined || (typeof text === 'string' && !/[^ \t\r\n]/.test(text));
