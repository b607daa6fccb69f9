import type { Figure, Target } from '../measuring/case.js';
import { verdict } from './verdict.js';

const HEADER = ['work', 'input', 'Mapwright', 'peers', 'target', 'result'];

export const rounded = (value: number): string => value.toFixed(value < 10 ? 2 : 1);

function targetText({ atMost, aheadOf, levelWith }: Target): string {
  return [
    `≤ ${Number(atMost.toFixed(2))}`,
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
export function table(figures: readonly Figure[]): string {
  const rows = [HEADER, ...figures.map(cells)];
  const widths = HEADER.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const line = (row: string[]): string =>
    `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`;
  return rows
    .toSpliced(
      1,
      0,
      HEADER.map(() => '---'),
    )
    .map(line)
    .join('\n');
}
