// What passes between the page and its two workers. All of it is plain data.

export const FORMAT_NAMES = { json: 'JSON', xml: 'XML', yaml: 'YAML', csv: 'CSV', query: 'a query string' } as const;

export type FormatName = keyof typeof FORMAT_NAMES;

export type PaneName = FormatName | 'instance' | 'readSchema' | 'writeSchema';

/** Offsets in an editor's text. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Problem {
  readonly editor: 'model' | 'input';
  /** An error keeps the input from being bound. A warning does not. */
  readonly severity: 'error' | 'warning';
  /** Such as `Syntax` or `MappingError`. */
  readonly kind: string;
  readonly message: string;
  readonly span?: Span;
}

export type Pane = { readonly text: string } | { readonly failure: string };

export interface Report {
  readonly problems: readonly Problem[];
  /** A pane is missing if an error came before it. */
  readonly panes: Readonly<Partial<Record<PaneName, Pane>>>;
}

/** Where the model declares what an error's message may name. */
export interface Outline {
  /** By `Class` and `Class.member`. */
  readonly declarations: ReadonlyMap<string, Span>;
  readonly options: ReadonlyMap<string, Span>;
  /** By the export's name, `default` included. */
  readonly exports: ReadonlyMap<string, Span>;
}

export interface CompiledModel {
  readonly source: string;
  /** CommonJS, which may `await` at its top level. */
  readonly code: string;
  readonly sourceMap: string;
  readonly outline: Outline;
  /** The code is of no use if there are any. */
  readonly syntaxErrors: readonly Problem[];
}

export interface Job {
  readonly model: CompiledModel;
  readonly format: FormatName;
  readonly input: string;
}

/** The report so far. `step` is what the runner does next, and is missing when it is done. */
export interface Progress {
  readonly report: Report;
  readonly step?: string;
}
