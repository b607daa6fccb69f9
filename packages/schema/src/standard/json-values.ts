import type { Path } from '@mapwright/annotations';
import { ExactNumber, ObjectMapper } from '@mapwright/core';

type Report = (message: string, path: Path) => void;

const TOO_LONG = "a JavaScript number cannot hold all of this one's digits; give it @JsonFormat({ shape: 'string' })";

let parser: ObjectMapper | undefined;

const significantDigits = (text: string): string => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');

function withNumbers(tree: unknown, path: Path, report: Report): unknown {
  if (tree instanceof ExactNumber) {
    const number = Number(tree.text);
    if (significantDigits(String(number)) !== significantDigits(tree.text)) report(TOO_LONG, path);
    return number;
  }
  if (typeof tree !== 'object' || tree === null) return tree;
  if (Array.isArray(tree)) return tree.map((item, index) => withNumbers(item, [...path, index], report));
  const entries = Object.entries(tree).map(([key, value]) => [key, withNumbers(value, [...path, key], report)]);
  return Object.fromEntries(entries);
}

/**
 * The values in a mapper's JSON, which fit its write schema where `toPlain` may not: that keeps a decimal as text. An
 * unsafe integer is a `bigint`, and any other number that would be rounded is reported.
 */
export function jsonValues(text: string, report: Report): unknown {
  const none = Number.POSITIVE_INFINITY;
  parser ??= new ObjectMapper({ exactNumbers: true, limits: { maxDocumentLength: none, maxDepth: none } });
  return withNumbers(parser.readTree(text), [], report);
}
