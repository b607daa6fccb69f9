import {
  type Context,
  flatProperties,
  presentWire,
  type Reader,
  type RuleFactory,
  skipping,
  type Wire,
} from '@mapwright/core/extension';
import { csvOptions } from '../options.js';
import { isNumberInString } from '../plan/shape.js';
import { asJsonText, OTHER_LIST } from './cells.js';
import { dateReader } from './date-cells.js';
import type { CsvNode } from './node.js';
import { type CellReader, numberReader } from './number-cells.js';
import { isFilled } from './table.js';
import { byFilledCells } from './unions.js';

// Spreadsheets spell numbers, booleans and dates in their own ways. These rules respell a cell's text for core's, or
// say why its meaning is in doubt.

function booleanReader(inner: Reader): CellReader {
  return (node, text, context) => {
    if (text === 'true' || text === 'false') return inner.read(node, context);
    const word = /^\s*(?:(true|t|yes|y)|false|f|no|n)\s*$/i.exec(text);
    if (!word && /^\p{L}+$/u.test(text) && text !== 'on' && text !== 'off') {
      const hint = "t.codec(t.enum([…]), …) would read another language's words";
      return context.fail('invalid-value', 'expected true or false, found another word', node, hint);
    }
    return inner.read(word ? node.respelled(String(word[1] !== undefined)) : node, context);
  };
}

function readerFor(inner: Reader, wire: Wire, decimal: string | undefined): CellReader | undefined {
  const wires = wire.kind === 'union' && wire.role === undefined ? wire.options.map((option) => option.wire) : [wire];
  const number = wires.find((each) => each.kind === 'number' || isNumberInString(each));
  if (number) return numberReader(inner, /int/.test((number as { format?: string }).format ?? ''), decimal);
  if (wire.kind === 'boolean') return booleanReader(inner);
  if (wire.kind === 'enum' && wire.values.every((value) => typeof value === 'number'))
    return numberReader(inner, false, decimal);
  const isIso = wire.kind === 'string' && (wire.format === 'date' || wire.format === 'date-time');
  return isIso ? dateReader(inner) : undefined;
}

/** An unwrapped member that may be absent is so when its cells are empty, though a string could be read from each. */
function unlessEmpty(inner: Reader): Reader {
  let names: string[] | undefined;
  const isEmpty = ({ columns, row }: CsvNode): boolean => {
    names ??= flatProperties(inner).flatMap(({ name, aliases, via }) => via[0] ?? [name, ...aliases]);
    const wire = presentWire(inner);
    if (!columns || !row || (wire.kind === 'object' && wire.rest)) return false;
    return !names.some((name) => {
      const column = columns.children.get(name);
      return column !== undefined && isFilled(row, column);
    });
  };
  return {
    ...inner,
    read: (node, context, owner) => (isEmpty(node as CsvNode) ? undefined : inner.read(node, context, owner)),
  };
}

function refusingOtherLists(inner: Reader): Reader {
  const refuse = (node: unknown, context: Context): unknown =>
    (node as CsvNode).content === OTHER_LIST &&
    context.fail(
      'invalid-value',
      'expected a list as JSON or with semicolons between its items, found another spelling',
      node,
      'a codec could read it, and the option decimal says what a comma in a lone number means',
    );
  return {
    ...inner,
    read: (node, context, owner) => refuse(node, context) || inner.read(node, context, owner),
    update:
      inner.update &&
      ((target, node, context, owner) => refuse(node, context) || inner.update?.(target, node, context, owner)),
  };
}

/** The kinds of type that only hand a cell on to the rule of another. */
const HOLDERS = ['class', 'object', 'optional', 'nullable', 'codec', 'param'];

export const cellRules: RuleFactory = {
  reader(type, site, planner) {
    const mayBeAbsent = site.host && (type.kind === 'optional' || type.kind === 'nullable');
    if (!mayBeAbsent && (HOLDERS.includes(type.kind) || site.traits.deserialize)) return undefined;
    const inner = planner.reader(type, skipping(site, cellRules));
    if (mayBeAbsent) return unlessEmpty(inner);
    if (type.kind === 'union') return byFilledCells(inner, type, skipping(site, cellRules), planner);
    // In a union, or behind custom code, a cell's JSON is parsed before it is known that a rule wants the text.
    if (type.kind === 'embedded') {
      return { ...inner, read: (node, context) => inner.read(asJsonText(node as CsvNode), context) };
    }
    if (inner.wire.kind === 'list' || inner.wire.kind === 'tuple') return refusingOtherLists(inner);
    const read = readerFor(inner, inner.wire, csvOptions(planner.settings).decimal);
    if (!read) return inner;
    const hasPlaceholders = Boolean(planner.settings.placeholders);
    return {
      wire: inner.wire,
      empty: inner.empty,
      read(given, context, owner) {
        const node = given as CsvNode;
        // What user code or a placeholder gives is not spelled as the file is.
        const isCell = node.kind === 'string' && node.row !== undefined;
        const text = node.content as string;
        return isCell && !(hasPlaceholders && text.includes('${'))
          ? read(node, text, context)
          : inner.read(node, context, owner);
      },
    };
  },
};
