import type { Figure } from '../measuring/case.js';
import { rounded } from './table.js';

const COLUMNS = [
  ['read bytes', 'read 64-bit ids'],
  ['write bytes', 'read XML', 'write XML'],
];

const COLUMN_WIDTH = 480;
const MARGIN = 20;
const BARS_START = 265;
const BAR_SPACE = 165;
const LINE = 17;
/** Longer bars are cut here, so that the short ones can be told apart. */
const MAX_RATIO = 3;

const INK = '#1f2328';
const MUTED = '#59636e';
const OURS = '#0b69c7';
const THEIRS = '#b4bcc5';

const xOf = (ratio: number): number => Math.round(BARS_START + (Math.min(ratio, MAX_RATIO) / MAX_RATIO) * BAR_SPACE);

const text = (x: number, y: number, content: string, attributes = ''): string =>
  `<text x="${x}" y="${y + 12}"${attributes && ` ${attributes}`}>${content}</text>`;

function bar(name: string, ratio: number, y: number): string[] {
  const ours = name === 'Mapwright';
  const style = ours ? 'font-weight="bold"' : `fill="${MUTED}"`;
  const end = xOf(ratio);
  return [
    text(BARS_START - 6, y, name, `text-anchor="end" ${style}`),
    `<rect x="${BARS_START}" y="${y + 2}" width="${end - BARS_START}" height="12" fill="${ours ? OURS : THEIRS}"/>`,
    ...(ratio > MAX_RATIO ? [`<path d="M${end - 16} ${y + 15}l6 -14" stroke="#fff" stroke-width="4"/>`] : []),
    text(end + 5, y, rounded(ratio), style),
  ];
}

/** One column of panels, with a panel for each kind of work and a group of bars for each input. */
function column(works: readonly string[], figures: readonly Figure[]): { marks: string[]; height: number } {
  const marks: string[] = [];
  let y = MARGIN;
  for (const work of works) {
    const panel = figures.filter((figure) => figure.work === work);
    marks.push(text(MARGIN, y, work, 'font-size="15" font-weight="bold"'));
    y += LINE + 8;
    for (const { input, value, unit, peers } of panel) {
      marks.push(text(MARGIN, y, input));
      for (const [name, ratio] of Object.entries({ [unit.replace('× ', '')]: 1, Mapwright: value, ...peers })) {
        marks.push(...bar(name, ratio, y));
        y += LINE;
      }
      y += 10;
    }
    y += 10;
  }
  return { marks, height: y };
}

/** The figures that have peers, as an SVG. It has a background of its own, so that it reads on a dark page too. */
export function chart(figures: readonly Figure[]): string {
  const columns = COLUMNS.map((works) => column(works, figures));
  const bottom = Math.max(...columns.map(({ height }) => height));
  const [width, height] = [COLUMN_WIDTH * columns.length + MARGIN, bottom + LINE + MARGIN];
  const caption = `Time as a ratio to the first bar of each group. Shorter is better. Bars are cut at ${MAX_RATIO}.`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="${INK}">`,
    `<title>${caption}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...columns.flatMap(({ marks }, index) => [`<g transform="translate(${index * COLUMN_WIDTH})">`, ...marks, '</g>']),
    text(MARGIN, bottom, caption, `fill="${MUTED}"`),
    '</svg>\n',
  ].join('\n');
}
