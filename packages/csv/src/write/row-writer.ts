import { type Context, type Root, type Rule, type Settings, selectionOf } from '@mapwright/core/extension';
import { type CsvOptions, csvOptions } from '../options.js';
import { Field } from '../plan/field.js';
import { givenNames, type RowKind, rowKindOf } from '../plan/row-plan.js';
import { isScalarList, shapeOf } from '../plan/shape.js';
import { CellText } from './cell-text.js';
import { checkCell, checkUnwrapped, refuseEmptyObject } from './losses.js';
import { ObjectNode, type OutputNode, type Slot } from './output.js';
import { type Column, Sheet } from './sheet.js';

/** A row's cells as text, by the ids of their columns. An empty one may be absent. */
export type Cells = (string | undefined)[];

const LINE_END = '\r\n';

const kindOf = (node: OutputNode): RowKind =>
  node instanceof ObjectNode ? 'object' : Array.isArray(node) ? 'list' : 'scalar';

/** Lays values out as the rows of one file. */
export class RowWriter {
  private readonly text: CellText;
  private readonly sheet: Sheet;
  private readonly header: CsvOptions['header'];
  /** For each group of columns that no type declares, the classes that have been met there. */
  private readonly met = new Map<Column, Set<object>>();
  /** Unknown until the first row, where no type says. */
  private kind: RowKind | undefined;
  private width: number | undefined;

  constructor(
    private readonly field: Field,
    settings: Settings,
    private readonly root: Root<Rule>,
  ) {
    const { header } = csvOptions(settings);
    this.header = header;
    this.text = new CellText(settings);
    this.kind = field.shape.any ? undefined : rowKindOf(field, header);
    this.sheet = new Sheet(field, selectionOf(settings), givenNames(field, this.kind, settings, root));
  }

  /** `mayBeEmpty` is for a file that is one value: in a list, an empty row would be skipped on reading. */
  cellsOf(node: OutputNode, context: Context, mayBeEmpty = false): Cells {
    const { failures } = context;
    const cells: Cells = [];
    this.kind ??= kindOf(node);
    if (kindOf(node) !== this.kind) {
      const expected = { object: 'an object', list: 'a list', scalar: 'one value' }[this.kind];
      context.fail('wrong-type', `expected a row that is ${expected}, as the others are`);
    } else if (node instanceof ObjectNode)
      this.addObject(node, this.sheet.root, !!this.field.shape.any, cells, context);
    else this.addItems(node, cells, context);
    if (!mayBeEmpty && context.failures === failures && !cells.some(Boolean)) this.markEmpty(cells, context);
    return cells;
  }

  /** Ends the adding of columns, and returns the line that names them, if the file is to have one. */
  headerLine(): string {
    const names = this.sheet.fix();
    if (!names || names.length === 0 || this.header === false) return '';
    const above = LINE_END.repeat(typeof this.header === 'number' ? this.header - 1 : 0);
    return above + names.map((name) => this.text.of(name)).join(this.text.delimiter) + LINE_END;
  }

  line(cells: Cells): string {
    const ordered = this.kind === 'object' ? this.sheet.order.map((id) => cells[id]) : cells;
    return ordered.length > 0 ? ordered.join(this.text.delimiter) + LINE_END : '';
  }

  private addItems(node: OutputNode, cells: Cells, context: Context): void {
    const { items, tuples } = this.field.shape;
    const all = Array.isArray(node) ? node : [node];
    const isList = (index: number): boolean =>
      isScalarList(shapeOf([...items, ...tuples.flatMap((each) => each[index] ?? [])]));
    for (const [index, item] of all.entries()) cells.push(this.text.of(item, Array.isArray(item) && isList(index)));
    this.width ??= all.length;
    if (all.length !== this.width) {
      context.fail(
        'invalid-value',
        `expected a row of ${this.width} cells, as the first is, found one of ${all.length}`,
      );
    } else if (this.header === true || typeof this.header === 'number') {
      context.fail(
        'invalid-value',
        'a row that is no object has no names for a header',
        undefined,
        'leave out the option header',
      );
    }
  }

  /** `isFree` says that no type has a say in the columns of this object. Returns whether any cell was filled. */
  private addObject(object: ObjectNode, group: Column, isFree: boolean, cells: Cells, context: Context): boolean {
    const { slots, values, wire } = object;
    if (isFree && wire && !this.met.get(group)?.has(wire)) {
      this.met.set(group, (this.met.get(group) ?? new Set<object>()).add(wire));
      this.sheet.declare(new Field('', [{ wire }], this.root.planner), group);
    }
    if (wire) checkUnwrapped(object, wire, context);
    let isFilled = false;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index] as Slot;
      context.enter(slot.name);
      const value = values[index] as OutputNode;
      if (this.addValue(value, slot, group.child(slot.name), isFree && !wire, cells, context)) isFilled = true;
      context.depth--;
    }
    return isFilled;
  }

  private addValue(
    value: OutputNode,
    { placement }: Slot,
    column: Column,
    isFree: boolean,
    cells: Cells,
    context: Context,
  ): boolean {
    if (placement) checkCell(value, placement, context);
    const isGroup = !column.declared && column.children.size > 0;
    if (value instanceof ObjectNode && (isFree ? value.slots.length > 0 : isGroup)) {
      if (this.addObject(value, column, isFree, cells, context)) return true;
      if (placement?.takesNull || placement?.optional) refuseEmptyObject(context);
      return false;
    }
    if (value === null && isGroup) return false;
    if (column.id < 0) this.sheet.addCell(column, value === null, context);
    if (value === null || column.id < 0) return false;
    column.isUsed = true;
    cells[column.id] = this.text.of(value, placement?.isScalarList);
    return true;
  }

  /** Keeps a row with nothing in it from being taken for an empty line, by quotes where they stand for no value. */
  private markEmpty(cells: Cells, context: Context): void {
    const columns = this.kind === 'object' ? this.sheet.columns() : [];
    const { id } = columns.find(({ declared }) => declared?.readsQuotesAsNothing) ?? {};
    if (id !== undefined) cells[id] = '""';
    else if (this.kind === 'scalar' && this.field.readsQuotesAsNothing) cells[0] = '""';
    else
      context.fail(
        'invalid-value',
        'all of its cells are empty, so it would be skipped on reading',
        undefined,
        'a column that always has a value would keep it',
      );
  }
}
