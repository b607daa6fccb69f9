// A spreadsheet runs a cell that starts with =, +, - or @, and shows one that starts with an apostrophe as text. Text
// that starts with apostrophes before such a sign gets one more, so that taking one off always gives it back.

const FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

export const escapeFormula = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

export const unescapeFormula = (text: string): string =>
  text.charCodeAt(0) === 39 && FORMULA.test(text) ? text.slice(1) : text;
