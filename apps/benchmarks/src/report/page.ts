import { readFileSync, writeFileSync } from 'node:fs';
import type { Figure } from '../measuring/case.js';
import { chart } from './chart.js';

const PAGE = new URL('../../../../docs/performance.md', import.meta.url);
const FIGURES = /(?<=<!-- figures: .*-->\n)[\s\S]*(?=<!-- end of figures -->)/;

/** Replaces the figures in the manual, and its chart. */
export function writePage(report: string, figures: readonly Figure[]): void {
  const page = readFileSync(PAGE, 'utf8');
  if (!FIGURES.test(page)) throw new Error('docs/performance.md has lost the comments that mark its figures');
  writeFileSync(
    PAGE,
    page.replace(FIGURES, () => `\n${report}\n\n`),
  );
  writeFileSync(new URL('performance.svg', PAGE), chart(figures));
}
