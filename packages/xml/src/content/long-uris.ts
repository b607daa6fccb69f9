import type { Context, FAILED } from '@mapwright/core/extension';
import type { ParsedNode } from '../read/node.js';

/** A URI is declared once but copied into each value that needs it, so a long one would let small input fill memory. */
const LONGEST_URI = 2048;

function hasLongUri({ scope, children }: ParsedNode, deep: boolean): boolean {
  return (scope?.longestUri ?? 0) > LONGEST_URI || (deep && children.some((child) => hasLongUri(child, deep)));
}

/** Reports a namespace that is too long to copy, in force at an element or, with `deep`, anywhere inside it. */
export function refuseLongUri(element: ParsedNode, deep: boolean, context: Context): typeof FAILED | undefined {
  if (!hasLongUri(element, deep)) return undefined;
  const text = `expected namespaces of at most ${LONGEST_URI} characters, found a longer one`;
  return context.fail('invalid-value', text, element);
}
