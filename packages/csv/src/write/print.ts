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
  const { rule } = root;
  const { settings } = context;
  const own = fieldOfRow(rule);
  const items = Array.isArray(node) ? (fieldOfItems(rule) ?? (own.shape.any ? UNTYPED_ROW : undefined)) : undefined;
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
  const create = (): RowWriter => new RowWriter(declared ? fieldOfRow(declared.rule) : UNTYPED_ROW, settings, declared);
  let writer = create();
  return {
    record(node, context, count) {
      const cells = writer.cellsOf(node, context);
      if (context.failures === 0)
        return (count === 0 ? markFor(settings) + writer.headerLine() : '') + writer.line(cells);
      // A record that is skipped must not settle the columns.
      if (count === 0) writer = create();
      return '';
    },
    end: (count) => (count === 0 ? markFor(settings) + writer.headerLine() : ''),
  };
}
