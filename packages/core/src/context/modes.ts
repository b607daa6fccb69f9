import type { Source } from '../contract/format.js';
import type { Settings } from '../contract/options.js';
import { FieldMask } from './field-mask.js';

/** Switches that change how the current value is bound. `context.withModes` sets some for a part of the document. */
export interface Modes {
  /** The text behind the nodes. It is absent for values that come from the caller or from user code. */
  source: Source | undefined;
  /** Whether strings are text of unknown type, as in XML, or as a placeholder gives. */
  textual: boolean;
  /** Whether `${name}` in a string stays as it is, because the string is not from the document. */
  keepsPlaceholders: boolean;
  /** Whether a node may be read again, so that no rule may turn it into its value in place. */
  keepsNodes: boolean;
  /** Whether changes to existing objects wait until the whole input is known to fit. */
  updating: boolean;
  /** What the options `only` and `except` leave open here. */
  mask: FieldMask | undefined;
}

export function initialModes(settings: Settings): Modes {
  return {
    source: undefined,
    textual: false,
    keepsPlaceholders: false,
    keepsNodes: false,
    updating: false,
    mask: FieldMask.of(settings),
  };
}
