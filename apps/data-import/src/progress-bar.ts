import type { Progress } from './import-orders.js';

const WIDTH = 30;

export function barOf({ share, imported, bad }: Progress): string {
  const bar = '#'.repeat(Math.floor(share * WIDTH)).padEnd(WIDTH, '-');
  return `[${bar}] ${String(Math.floor(share * 100)).padStart(3)}%  ${imported} imported, ${bad} bad`;
}

/** Redraws one line on a terminal at each percent. A log gets a line for each quarter. */
export function progressBar(out: NodeJS.WriteStream): (progress: Progress) => void {
  let shown = 0;
  return (progress) => {
    const step = Math.floor(progress.share * (out.isTTY ? 100 : 4));
    if (step > shown) out.write(out.isTTY ? `\r${barOf(progress)}${step === 100 ? '\n' : ''}` : `${barOf(progress)}\n`);
    shown = step;
  };
}
