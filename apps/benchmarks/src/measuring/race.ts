import type { Settings } from './case.js';
import { type Clock, clockOf } from './clock.js';

/** Long enough to include a share of garbage collection, and short enough that all contenders meet the same noise. */
const TURN_MS = 30;
const WARM_UP_ROUNDS = 8;

/** Holds the last result, so that the compiler cannot drop the work. */
const sink: { result?: unknown } = {};

/** Milliseconds a call, over one turn. The clock is read once a batch, since a call may take only a microsecond. */
function turn(run: () => unknown, now: Clock): number {
  const start = now();
  let calls = 0;
  let elapsed = 0;
  while (elapsed < TURN_MS) {
    const batch = 1 + (calls >> 2);
    for (let i = 0; i < batch; i++) {
      const result = run();
      // Measuring concatenated text joins it, as sending it would.
      sink.result = typeof result === 'string' ? Buffer.byteLength(result) : result;
    }
    calls += batch;
    elapsed = now() - start;
  }
  return elapsed / calls;
}

/** Other processes only ever add time, while the very fastest turn may have been spared a collection. */
const lowerQuartile = (times: number[]): number => times.toSorted((a, b) => a - b)[times.length >> 2] as number;

/** Times `runs` in turns, and gives the time of a call to each. */
export function race(runs: readonly (() => unknown)[], settings: Settings): number[] {
  const now = clockOf(settings);
  const lanes = runs.map((run) => ({ run, times: [] as number[] }));
  for (let round = 0; round < WARM_UP_ROUNDS + settings.rounds; round++) {
    // Reversing the order keeps a contender from always collecting the same neighbour's garbage.
    for (const { run, times } of round % 2 ? lanes.toReversed() : lanes) times.push(turn(run, now));
  }
  return lanes.map(({ times }) => lowerQuartile(times.slice(WARM_UP_ROUNDS)));
}
