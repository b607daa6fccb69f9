import type { FormatName } from './report.js';

/** What the editors hold. */
export interface Draft {
  readonly model: string;
  readonly format: FormatName;
  readonly input: string;
}

export interface Example extends Draft {
  readonly label: string;
}

export interface Preset {
  /** It names the preset in the page's address. */
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly examples: readonly Example[];
}
