/** What a run has to say, and whether it went well. */
export interface Outcome {
  readonly ok: boolean;
  readonly text: string;
}
