export interface Settings {
  /** JSON files to measure on, in place of the built-in documents. */
  readonly files: readonly string[];
  /** How many timed turns each contender gets. */
  readonly rounds: number;
  /** Whether to time by the processor's clock, which a busy machine disturbs less. */
  readonly cpuTime: boolean;
  readonly streamMegabytes: number;
  /** How many orders the smaller input of the `scale` row has. */
  readonly orderCount: number;
}

/** Lower is better for every figure. */
export interface Target {
  readonly atMost: number;
  /** For the geometric mean over the inputs of one kind of work. */
  readonly meanAtMost?: number;
  /** Mapwright must be ahead of these peers, in each of their set-ups: `zod` covers `zod compiled`. */
  readonly aheadOf?: readonly string[];
  /** As `aheadOf`, but a tie will do. */
  readonly levelWith?: readonly string[];
}

/** One line of the table. */
export interface Figure {
  readonly work: string;
  readonly input: string;
  readonly value: number;
  /** `MB`, `kB`, or `×` and what the figures are ratios to. */
  readonly unit: string;
  readonly peers?: Readonly<Record<string, number>>;
  readonly target?: Target;
}

/** What one process measures. */
export interface Case {
  readonly title: string;
  readonly nodeFlags?: readonly string[];
  /** Throws unless all contenders give the expected result. It times nothing. */
  check?(): void | Promise<void>;
  /** Checks the results too, so that no figure is of a wrong one. */
  measure(): Figure[] | Promise<Figure[]>;
}

export type Row = (settings: Settings) => Case[];
