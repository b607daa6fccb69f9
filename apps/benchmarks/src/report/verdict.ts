import type { Figure } from '../measuring/case.js';

/** A peer within 5% counts as level. */
const TIE = 1.05;

/** `met`, or `missed` with the reasons; empty where there is no target. */
export function verdict({ value, peers = {}, target }: Figure): string {
  if (!target) return '';
  const beatenBy = (rivals: readonly string[] = [], margin = 1): string[] =>
    Object.entries(peers)
      .filter(([name, time]) => rivals.some((rival) => name.startsWith(rival)) && value > time * margin)
      .map(([name]) => name);
  const ahead = [...beatenBy(target.aheadOf), ...beatenBy(target.levelWith, TIE)];
  const reasons = [
    ...(value > target.atMost ? ['over'] : []),
    ...(ahead.length > 0 ? [`behind ${ahead.join(' and ')}`] : []),
  ];
  return reasons.length === 0 ? 'met' : `missed: ${reasons.join(', ')}`;
}
