import type { Figure } from '../measuring/case.js';
import { markdownTable, rounded, targetText } from './table.js';
import { verdict } from './verdict.js';

const meanOf = (values: readonly number[]): number =>
  values.reduce((product, value) => product * value) ** (1 / values.length);

/** The geometric mean of some figures, with their range. */
function spread(figures: readonly Figure[]): string {
  const values = figures.map(({ value }) => value);
  if (values.length < 2) return values.map(rounded).join();
  return `${rounded(meanOf(values))} (${rounded(Math.min(...values))} to ${rounded(Math.max(...values))})`;
}

function result(figures: readonly Figure[]): string {
  const { target } = figures[0] as Figure;
  const isOver = meanOf(figures.map(({ value }) => value)) > (target?.meanAtMost ?? Number.POSITIVE_INFINITY);
  const missed = figures.filter((figure) => verdict(figure).startsWith('missed')).map(({ input }) => input);
  const reasons = [...(isOver ? ['mean'] : []), ...missed];
  return !target ? '' : reasons.length > 0 ? `missed: ${reasons.join(', ')}` : 'met';
}

/** A line for each kind of work. `second` has the same work under another Node, which `version` names. */
export function summary(figures: readonly Figure[], second: readonly Figure[], version?: string): string {
  const lines = [...new Set(figures.map(({ work }) => work))].map((work) => {
    const [own = [], others = []] = [figures, second].map((all) => all.filter((figure) => figure.work === work));
    const { unit, peers = {}, target } = own[0] as Figure;
    const peerMeans = Object.keys(peers).map(
      (name) => `${name} ${rounded(meanOf(own.flatMap((figure) => figure.peers?.[name] ?? [])))}`,
    );
    const aim = target ? targetText(target) : '';
    return [work, unit, spread(own), ...(version ? [spread(others)] : []), peerMeans.join(', '), aim, result(own)];
  });
  const nodes = [Number.parseInt(process.versions.node, 10), ...(version ? [version] : [])];
  return markdownTable(['work', 'unit', ...nodes.map((each) => `Node ${each}`), 'peers', 'target', 'result'], lines);
}
