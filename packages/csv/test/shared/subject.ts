import { CsvMapper } from '@mapwright/csv';
import { parse } from 'csv-parse/sync';
import type { Subject } from '../../../../testing/subject.ts';

const isObject = (value): boolean => typeof value === 'object' && value !== null && !Array.isArray(value);

/** A document as the cells of one row, by the names of their columns. */
function cellsOf(value, name): [string, unknown][] {
  if (!isObject(value) || (name && Object.keys(value).length === 0)) return [[name, value]];
  return Object.entries(value).flatMap(([key, each]) => cellsOf(each, name ? `${name}.${key}` : key));
}

function spell(value): string {
  if (value === null) return '';
  const text = typeof value === 'object' ? JSON.stringify(value) : `${value}`;
  return /[",\r\n]|^$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A cell that holds JSON means what columns or semicolons would. */
function meaningOf(name, text): [string, string][] {
  const value = /^[[{]/.test(text) ? JSON.parse(text) : text;
  const isScalars = (list) => Array.isArray(list) && list.every((item) => typeof item !== 'object');
  return cellsOf(value, name).map(([column, each]) => [
    column,
    isScalars(each) ? each.join(';') : typeof each === 'object' && each ? JSON.stringify(each) : `${each ?? ''}`,
  ]);
}

export const subject: Subject = {
  mapper: () => new CsvMapper({ escapeFormulas: false }),
  tabular: true,
  encode(plain) {
    const cells = cellsOf(plain, '');
    return `${cells.map(([name]) => spell(name))}\r\n${cells.map(([, value]) => spell(value))}\r\n`;
  },
  // The mapper writes a column for each property, where a document names only those that have values.
  meaning(text) {
    const [names = [], cells = []] = parse(text);
    return names.flatMap((name, index) => meaningOf(name, cells[index] ?? '')).filter(([, cell]) => cell !== '');
  },
};
