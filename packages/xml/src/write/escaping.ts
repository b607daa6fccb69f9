const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

const escapeOne = (character: string): string => ESCAPES[character] as string;

// biome-ignore lint/suspicious/noControlCharactersInRegex: XML forbids these, or changes them
const SPECIAL = /[&<>"\0-\x1F\uD800-\uDFFF\uFFFE\uFFFF]/;

/** Whether a string can stand as it is in text, in an attribute and in CDATA. */
export const isPlain = (text: string): boolean => !SPECIAL.test(text);

/** A parser turns a carriage return into a line feed, unless it is a reference. */
export const escapeText = (text: string): string => text.replace(/[&<>\r]/g, escapeOne);

/** In an attribute, it turns tabs and line ends into spaces. */
export const escapeAttribute = (text: string): string => text.replace(/[&<>"\t\n\r]/g, escapeOne);

/** CDATA has no escapes, so the section is interrupted for what it cannot hold. */
export function asCData(text: string): string {
  const parts = text.replace(/\]\]>|\r/g, (found) => (found === '\r' ? ']]>&#13;<![CDATA[' : ']]]]><![CDATA[>'));
  return `<![CDATA[${parts}]]>`;
}
