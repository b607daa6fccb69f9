import { type Joiner, pointerKeys, type Settings } from '@mapwright/core/extension';
import type { OutputNode } from '../write/node.js';
import { keyOf } from '../write/output.js';
import { Printer } from '../write/printer.js';

/** Whether a stream's records are the items of a sequence, and not its documents. */
export const hasItems = ({ at }: Settings, lines: boolean | undefined): boolean =>
  lines === false || (!lines && Boolean(at));

export function joinRecords(settings: Settings, _root: unknown, lines: boolean | undefined): Joiner<OutputNode> {
  const printer = new Printer(settings);
  if (!hasItems(settings, lines)) {
    // With a marker before the first document too, streams can be appended to each other.
    return { record: (node) => `---\n${printer.document(node)}`, end: () => '' };
  }
  const keys = pointerKeys(settings.at ?? '');
  const indentAt = (level: number): string => printer.step.repeat(level);
  const head = keys.map((key, level) => indentAt(level) + printer.key(keyOf(key), indentAt(level))).join('\n');
  const indent = indentAt(keys.length);
  return {
    record: (node, _context, count) => (count === 0 && head ? `${head}\n` : '') + indent + printer.item(node, indent),
    end: (count) => (count > 0 ? '' : `${head}${head && ' '}[]\n`),
  };
}
