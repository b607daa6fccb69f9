import type { FormatOptions, Type } from '@mapwright/annotations';
import type { RuleFactory } from '@mapwright/core/extension';
import type { TimeKind } from '../time-kind.js';
import { timeReader } from './reader.js';
import { formatMistake } from './spelling.js';
import { timeWriter } from './writer.js';

/** The type that users declare for a kind. A hint names the first of `others` that takes text which it refuses. */
export function descriptorOf<Value>(kind: TimeKind<Value>, others: readonly TimeKind[]): Type<Value> {
  const factory: RuleFactory = {
    reader: (_type, site, planner) => timeReader(kind, others, site, planner),
    writer: (_type, site, planner) => timeWriter(kind, others, site, planner),
  };
  return {
    kind: `time.${kind.name}`,
    of: [],
    detail: { factory, formatMistake: (format: FormatOptions) => formatMistake(kind, format) },
  };
}
