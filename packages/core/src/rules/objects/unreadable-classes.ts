import type { Class } from '@mapwright/annotations';
import type { RuleFactory } from '../../contract/planner.js';
import type { ValueKind } from '../../model/classification.js';
import { kindOfClass } from '../../plan/class-kinds.js';
import { hostOf } from '../../plan/object-scope.js';
import { fixForTemporal } from '../dates/time-hints.js';

function fixFor(kind: ValueKind, name: string): string {
  if (kind === 'list' || kind === 'map') return `use t.generic(${name}, ${kind === 'map' ? 'Key, Value' : 'Item'})`;
  const codec = "bind it by t.codec(Wire, { read, write }), on the property or in a module's codecs";
  return kind === 'scalar' ? codec : `${codec}; or name its properties, by @JsonProperty or a mix-in`;
}

const REASONS: Readonly<Record<string, string>> = {
  list: 'does not say what it holds',
  map: 'does not say what it holds',
  scalar: 'is one value, and cannot be read by setting its fields',
  opaque: 'keeps its contents out of sight, and cannot be read by setting its fields',
};

/** Refuses to read a class whose fields are not its contents, which would give an empty or a made-up instance. */
export const unreadableClasses: RuleFactory = {
  reader(type, site, planner) {
    if (type.kind !== 'class' || hostOf(site)?.closed) return undefined;
    const model = planner.modelOf(type.detail as Class);
    const kind = kindOfClass(model);
    if (kind === 'properties') return undefined;
    const [text, fix] = [`${model.name} ${REASONS[kind]}`, fixForTemporal(model.type) ?? fixFor(kind, model.name)];
    // Nobody has asked for an auto-detected field to be read, until input has it.
    if (!site.detected) planner.report(site, `${text}; ${fix}`);
    return { wire: { kind: 'any' }, read: (node, context) => context.fail('wrong-type', text, node, fix) };
  },
};
