import type { Figure, Target } from '../measuring/case.js';
import { verdict } from './verdict.js';

const HEADER = ['work', 'input', 'Mapwright', 'peers', 'target', 'result'];

export const rounded = (value: number): string => value.toFixed(value < 10 ? 2 : 1);

export function targetText({ atMost, meanAtMost, aheadOf, levelWith }: Target): string {
  return [
    `≤ ${Number(atMost.toFixed(2))}`,
    ...(meanAtMost ? [`mean ≤ ${meanAtMost}`] : []),
    ...(aheadOf ? [`ahead of ${aheadOf.join(' and ')}`] : []),
    ...(levelWith ? [`level with ${levelWith.join(' and ')}`] : []),
  ].join(', ');
}

function cells(figure: Figure): string[] {
  const { work, input, value, unit, peers = {}, target } = figure;
  const others = Object.entries(peers).map(([name, time]) => `${name} ${rounded(time)}`);
  return [
    work,
    input,
    `${rounded(value)} ${unit}`,
    others.join(', '),
    target ? targetText(target) : '',
    verdict(figure),
  ];
}

/** Markdown, padded so that it also reads in a terminal. */
export function markdownTable(header: string[], lines: readonly string[][]): string {
  const rows = [header, ...lines];
  const widths = header.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const line = (row: string[]): string =>
    `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`;
  return rows
    .toSpliced(
      1,
      0,
      header.map(() => '---'),
    )
    .map(line)
    .join('\n');
}

/** A line for each figure. */
export const table = (figures: readonly Figure[]): string => markdownTable(HEADER, figures.map(cells));
