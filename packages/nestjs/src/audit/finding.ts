/** Something that the audit has to say of a class. */
export interface Finding {
  /** Whether data is surely lost or let through. Where the application may mean it, it is only a warning. */
  readonly isError: boolean;
  /** The cause and the fix. */
  readonly text: string;
}
