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
import { asJsonText } from './cells.js';
import type { CsvNode } from './node.js';
import { isAmbiguous, mayUseCommas, withPoint } from './numbers.js';
import { isFilled } from './table.js';

// Spreadsheets spell numbers, booleans and dates in their own ways. These rules respell a cell's text for core's, or
// say why its meaning is in doubt.

type Read = (node: CsvNode, text: string, context: Context) => unknown;

const WHICH_MARK = "decimal: '.' or decimal: ',' would say which";

/** Whether text is digits with at most a sign and a point, and the point is not three digits from the end. */
function isPlainNumber(text: string, allowsPoint: boolean): boolean {
  for (let at = text.charCodeAt(0) === 45 ? 1 : 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 46 ? !allowsPoint || at === text.length - 4 : code < 48 || code > 57) return false;
  }
  return true;
}

function numberReader(inner: Reader, isInteger: boolean, decimal: string | undefined): Read {
  return (node, given, context) => {
    if (isPlainNumber(given, decimal !== ',')) return inner.read(node, context);
    const text = given.trim().replace(/^−/, '-');
    if (isInteger && /^-?\d[.,]\d+E\+\d\d$/.test(text)) {
      const hint = 'have the spreadsheet save the column as text';
      return context.fail('lost-digits', 'expected an integer, found one that a spreadsheet has rounded', node, hint);
    }
    const isInDoubt = (): boolean => text.includes(',') || isInteger || (!!node.row && mayUseCommas(node.row.batch));
    if (!decimal && isAmbiguous(text) && isInDoubt()) {
      const mark = text.includes(',') ? 'comma' : 'point';
      return context.fail(
        'invalid-value',
        `the ${mark} in this number may part thousands or start a fraction`,
        node,
        WHICH_MARK,
      );
    }
    const number = withPoint(text, decimal ?? '.') ?? (decimal ? undefined : withPoint(text, ','));
    if (number !== undefined) return inner.read(node.respelled(number), context);
    return decimal && withPoint(text, decimal === '.' ? ',' : '.')
      ? context.fail(
          'invalid-value',
          `expected the decimal mark '${decimal}', found another`,
          node,
          'the option decimal sets it',
        )
      : inner.read(node, context);
  };
}

function booleanReader(inner: Reader): Read {
  return (node, text, context) => {
    const word = text === 'true' || text === 'false' ? null : /^\s*(?:(true|yes|y)|false|no|n)\s*$/i.exec(text);
    return inner.read(word ? node.respelled(String(word[1] !== undefined)) : node, context);
  };
}

function dateReader(inner: Reader): Read {
  return (node, text, context) => {
    const local = text[4] === '-' ? null : /^\s*(\d\d?)([/.-])(\d\d?)\2(\d{4}|\d\d)\b/.exec(text);
    if (!local) return inner.read(node, context);
    const [, first, mark, second, year] = local as unknown as string[];
    const patterns = [
      ...(Number(second) <= 12 ? [['d', 'M', year?.replace(/\d/g, 'y')]] : []),
      ...(Number(first) <= 12 ? [['M', 'd', year?.replace(/\d/g, 'y')]] : []),
    ].map((parts) => `'${parts.join(mark)}'`);
    if (patterns.length === 0) return inner.read(node, context);
    const cause = 'expected an ISO 8601 date, found one whose order of day and month the file does not state';
    const option = inner.type?.kind === 'date' ? 'the option datePattern or @JsonFormat' : '@JsonFormat';
    return context.fail(
      'invalid-value',
      cause,
      node,
      `${option} with a pattern such as ${patterns.join(' or ')} would say it`,
    );
  };
}

function readerFor(inner: Reader, wire: Wire, decimal: string | undefined): Read | undefined {
  const wires = wire.kind === 'union' && wire.role === undefined ? wire.options.map((option) => option.wire) : [wire];
  const number = wires.find((each) => each.kind === 'number');
  if (number) return numberReader(inner, number.format === 'int' || number.format === 'bigint', decimal);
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

/** The kinds of type that only hand a cell on to the rule of another. */
const HOLDERS = ['class', 'object', 'union', 'optional', 'nullable', 'codec', 'param'];

export const cellRules: RuleFactory = {
  reader(type, site, planner) {
    const mayBeAbsent = site.host && (type.kind === 'optional' || type.kind === 'nullable');
    if (!mayBeAbsent && (HOLDERS.includes(type.kind) || site.traits.deserialize)) return undefined;
    const inner = planner.reader(type, skipping(site, cellRules));
    if (mayBeAbsent) return unlessEmpty(inner);
    // In a union, or behind custom code, a cell's JSON is parsed before it is known that a rule wants the text.
    if (type.kind === 'embedded') {
      return { ...inner, read: (node, context) => inner.read(asJsonText(node as CsvNode), context) };
    }
    const read = readerFor(inner, inner.wire, csvOptions(planner.settings).decimal);
    if (!read) return inner;
    return {
      wire: inner.wire,
      empty: inner.empty,
      read(given, context, owner) {
        const node = given as CsvNode;
        // What user code or a placeholder gives is not spelled as the file is.
        const isCell = node.kind === 'string' && node.row !== undefined;
        return isCell ? read(node, node.content as string, context) : inner.read(node, context, owner);
      },
    };
  },
};
