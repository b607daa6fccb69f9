import type { Document } from '../../contract/format.js';
import type { Settings } from '../../contract/options.js';
import type { Reader } from '../../contract/rule.js';
import { pointerKeys } from '../../errors/issue.js';
import { decodeText, utf8Of } from '../decode.js';
import { nextOffset, parseValue } from './bytes/parser.js';
import { ANYWHERE, type Place, placeOfRoot, ruleAround } from './bytes/shapes.js';
import { type Digits, REFUSED, Span } from './bytes/window.js';
import { checkExactly, type ParserSettings, parseExactly } from './exact-parser.js';
import { JsonSource } from './json-source.js';

/** Whether the syntax is the one that the byte parser takes. */
export const isUsualSyntax = ({ syntax, duplicateKeys }: ParserSettings): boolean =>
  syntax !== 'json5' && duplicateKeys !== 'fail';

/** Where the parser starts on a value that `rule` reads. Under some options, rules ask for all keys of every object. */
export const placeFor = (rule: Reader, { caseInsensitive, unknownProperties }: Settings, length: number): Place =>
  caseInsensitive || typeof unknownProperties === 'function' ? ANYWHERE : placeOfRoot(rule, length);

/** The same for a document, which has that value under the keys of `at` and the root's name. */
export function placeOfDocument(rule: Reader, settings: Settings, at: string | undefined, length: number): Place {
  if (!at && !settings.wrapRoot) return placeFor(rule, settings, length);
  const keys = [...pointerKeys(at ?? ''), ...(settings.wrapRoot ? [undefined] : [])];
  return placeFor(keys.reduceRight(ruleAround, rule), settings, length);
}

/**
 * Parses UTF-8 or text that is one JSON value. With no `place`, it is only checked. `base` is the depth of its root.
 * The exact parser takes the other syntaxes, and explains whatever the byte parser refuses.
 */
export function parseJson(
  input: Uint8Array | string,
  settings: ParserSettings,
  digits: Digits,
  place: Place | undefined,
  base = 0,
): Document & { readonly source: JsonSource } {
  const usual = isUsualSyntax(settings);
  const root = usual ? parseValue(new Span(input, input.length, settings.limits, digits), 0, place) : REFUSED;
  if (root !== REFUSED && nextOffset() === input.length) {
    return { root, source: new JsonSource(input, settings, base, digits !== 'all') };
  }
  const text = typeof input === 'string' ? input : decodeText(input, settings.limits);
  // Checking first finds a mistake with no memory spent on all that comes before it.
  if (usual) checkExactly(text, settings);
  return { root: parseExactly(text, settings), source: new JsonSource(text, settings, base, false) };
}

/** Parses the input of a call, in any encoding that JSON may have. */
export function parseDocument(input: unknown, settings: Settings, rule: Reader, digits: Digits): Document {
  const given = utf8Of(input, settings.limits) ?? decodeText(input, settings.limits);
  return parseJson(given, settings, digits, placeOfDocument(rule, settings, settings.at, given.length));
}
