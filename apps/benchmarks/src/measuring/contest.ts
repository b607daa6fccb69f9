import { assertAgrees } from './agreement.js';
import type { Case, Figure, Settings } from './case.js';
import { race } from './race.js';

export interface Contender<Result = unknown> {
  run(): Result;
  /** Turns a result into what is expected, as by parsing written text. It is not timed. */
  meaning?(result: Result): unknown;
}

export interface Lineup {
  readonly expected: unknown;
  readonly baseline: Contender;
  readonly mapwright: Contender;
  readonly peers?: Readonly<Record<string, Contender>>;
}

type Heading = Pick<Figure, 'work' | 'input' | 'target'> & { readonly baseline: string };

/** A case that times Mapwright and its peers as ratios to a baseline. */
export function contest({ baseline, ...heading }: Heading, settings: Settings, prepare: () => Lineup): Case {
  function checked(): [string, Contender][] {
    const lineup = prepare();
    const contenders = Object.entries({ [baseline]: lineup.baseline, Mapwright: lineup.mapwright, ...lineup.peers });
    for (const [name, { run, meaning }] of contenders) {
      assertAgrees(name, meaning ? meaning(run()) : run(), lineup.expected);
    }
    return contenders;
  }

  return {
    title: `${heading.work}: ${heading.input}`,
    check: () => void checked(),
    measure() {
      const contenders = checked();
      const times = race(
        contenders.map(([, { run }]) => run),
        settings,
      );
      const ratio = (index: number): number => (times[index] as number) / (times[0] as number);
      const peers = Object.fromEntries(contenders.map(([name], index) => [name, ratio(index)] as const).slice(2));
      return [{ ...heading, value: ratio(1), unit: `× ${baseline}`, peers }];
    },
  };
}
