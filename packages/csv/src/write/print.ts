import type { Context, Joiner, Root, Settings, Writer } from '@mapwright/core/extension';
import { csvOptions, encodingNamed } from '../options.js';
import { fieldOfItems, fieldOfRow, UNTYPED_ROW } from '../plan/row-plan.js';
import type { OutputNode } from './output.js';
import { RowWriter } from './row-writer.js';

/** Without a byte-order mark, a mapper that reads another encoding would misread its own output. */
function markFor(settings: Settings): string {
  const { encoding = 'utf-8' } = csvOptions(settings);
  return encoding === 'utf-8-bom' || encodingNamed(encoding) !== 'utf-8' ? '\ufeff' : '';
}

export function print(node: OutputNode, context: Context, root: Root<Writer>): string {
  const { settings } = context;
  const own = fieldOfRow(root);
  const items = Array.isArray(node) ? (fieldOfItems(root) ?? (own.shape.any ? UNTYPED_ROW : undefined)) : undefined;
  const writer = new RowWriter(items ?? own, settings, root);
  const rows = !items
    ? [writer.cellsOf(node, context, true)]
    : (node as OutputNode[]).map((row, index) => {
        context.enter(index);
        const cells = context.full ? [] : writer.cellsOf(row, context);
        context.depth--;
        return cells;
      });
  return markFor(settings) + writer.headerLine() + rows.map((cells) => writer.line(cells)).join('');
}

export function join(settings: Settings, declared: Root<Writer> | undefined): Joiner<OutputNode> {
  const create = (root: Root<Writer>): RowWriter =>
    new RowWriter(declared ? fieldOfRow(root) : UNTYPED_ROW, settings, root);
  let writer = declared && create(declared);
  return {
    record(node, context, count, root) {
      // A record that has been skipped must not settle the columns.
      if (!writer || count === 0) writer = create(root);
      const cells = writer.cellsOf(node, context);
      if (context.failures > 0) return '';
      return (count === 0 ? markFor(settings) + writer.headerLine() : '') + writer.line(cells);
    },
    end: (count) => (count === 0 ? markFor(settings) + (declared ? create(declared).headerLine() : '') : ''),
  };
}
