import type { Path } from '@mapwright/annotations';

/** The stages after the last value is read, in order. A problem in one cancels those after it. */
export const Stage = { references: 0, unresolved: 1, changes: 2, links: 3, checks: 4, last: 5 } as const;

/** Work that waits for its stage, and then runs at the path where it arose. */
export interface Task {
  readonly stage: number;
  readonly path: Path;
  readonly run: () => void;
}
