/** What is to be written. A string is a scalar on one line, with its quotes and escapes. */
export type OutputNode = string | LiteralBlock | readonly OutputNode[] | Mapping | Tagged;

/** Text of several lines, whose indentation only the printer knows. */
export class LiteralBlock {
  constructor(readonly text: string) {}
}

export interface Key {
  readonly name: string;
  /** The name with its quotes and escapes. */
  readonly text: string;
  readonly isTypeId: boolean;
}

export class Mapping {
  constructor(
    readonly keys: Key[] = [],
    readonly values: OutputNode[] = [],
  ) {}
}

/** A value with its type id as a tag. */
export class Tagged {
  constructor(
    readonly tag: string,
    readonly content: OutputNode,
    /** The same value with the id in its usual place. A node has only one tag, which an outer level may need. */
    readonly untagged: OutputNode,
  ) {}
}
