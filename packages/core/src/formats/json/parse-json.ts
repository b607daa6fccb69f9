import type { Document, Root } from '../../contract/format.js';
import type { Reader } from '../../contract/rule.js';
import { type ParserSettings, parseExactly } from './exact-parser.js';
import { JsonSource, parseNatively } from './json-source.js';
import { parseWithLongIntegers } from './long-integers.js';
import { mayLoseAfterPoint, mayLoseByExponent } from './lost-fractions.js';
import { hasNumberLongerThan, looksDeep } from './text-probes.js';

type Digits = Root<Reader>['digits'];

/** The root by way of `JSON.parse`, or `undefined` where that would not do. */
function parseQuickly(text: string, { syntax, duplicateKeys, limits }: ParserSettings, digits: Digits): unknown {
  if (digits === 'all' || syntax === 'json5' || duplicateKeys === 'fail') return undefined;
  if (looksDeep(text)) return undefined;
  const root = digits === 'bigints' ? parseWithLongIntegers(text, limits) : parseNatively(text);
  // The probes come second, when the text is in the processor's cache.
  if (root === undefined || hasNumberLongerThan(text, Math.floor(limits.maxNumberLength))) return undefined;
  const misleads =
    digits !== 'doubles' && (mayLoseByExponent(text) || (digits === 'integers' && mayLoseAfterPoint(text)));
  return misleads ? undefined : root;
}

/**
 * Parses with `JSON.parse` where that loses nothing that rules cannot get back from the source, and with the exact
 * parser otherwise. The latter also explains whatever the former refuses. `base` is the depth of the text's root.
 */
export function parseJson(
  text: string,
  settings: ParserSettings,
  digits: Digits,
  base = 0,
): Document & { readonly source: JsonSource } {
  const rounded = parseQuickly(text, settings, digits);
  return {
    root: rounded === undefined ? parseExactly(text, settings) : rounded,
    source: new JsonSource(text, settings, base, rounded),
  };
}
