import { isAttribute, type ParsedNode } from './node.js';

/** A document can make a URI as long as it likes. */
const LONGEST_SHOWN = 200;

/** The message for an element or an attribute that has the right local name in another namespace. */
export function namespaceFound(node: ParsedNode, decorator: string): { text: string; hint: string } {
  const uri = JSON.stringify((node.uri ?? '').slice(0, LONGEST_SHOWN));
  const found = isAttribute(node) ? `the attribute ${node.name}` : `<${node.name}>`;
  return {
    text: `found ${found} in ${node.uri ? `the namespace ${uri}` : 'no namespace'}, where no property looks`,
    hint: `${decorator}("${node.name}", { namespace: ${uri} }) would read it`,
  };
}
