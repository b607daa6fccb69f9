import { type Type, type TypeLike, t } from '@mapwright/annotations';
import type { Direction, Planner, Site } from '../../contract/planner.js';
import type { Rule } from '../../contract/rule.js';
import { EXACT } from '../../formats/tree/tree-layouts.js';
import { heldObjects } from '../../model/types.js';
import { nameLists } from '../../plan/access.js';
import { wireName } from '../../plan/binding.js';
import { contentSite } from '../../plan/sites.js';
import { isScalar } from '../../plan/wires.js';

export interface MapPlan {
  readonly key: TypeLike;
  readonly value: TypeLike;
  readonly keySite: Site;
  readonly valueSite: Site;
  readonly filters: readonly string[];
  /** Whether a key is no entry's: it is closed, or a type id has it. */
  hides(name: string): boolean;
  closes(name: string): boolean;
  /** Whether it hides none. */
  readonly open: boolean;
}

/** A property's name lists and filter apply to the objects that it holds or, if it holds none, to a map's keys. */
export function planMap(type: Type, site: Site, direction: Direction, planner: Planner): MapPlan {
  const value = type.of.at(-1) as TypeLike;
  const ofKeys = heldObjects(value).length > 0 ? {} : site.traits;
  const lists = nameLists([ofKeys], [ofKeys], direction, planner);
  // A value of unknown type may be an object after all, so what is ignored stays so at any depth.
  const traits =
    ofKeys === site.traits ? { ...site.traits, includeProperties: undefined, filter: undefined } : site.traits;
  const valueSite = { ...contentSite({ ...site, traits }), patching: site.patching };
  const listed = Boolean(ofKeys.ignoreProperties || ofKeys.includeProperties);
  const taken = site.extra?.map((extra) => wireName(extra, { site, direction })) ?? [];
  const closes = (name: string): boolean => listed && (lists.ignores([name]) || lists.excludes([name]));
  return {
    closes,
    value,
    valueSite,
    key: type.of.length > 1 ? (type.of[0] as TypeLike) : t.string,
    keySite: { layout: EXACT, label: site.label, traits: {} },
    filters: ofKeys.filter === undefined ? [] : [ofKeys.filter],
    open: !listed && taken.length === 0,
    hides: (name) => taken.includes(name) || closes(name),
  };
}

export function checkKey(key: Rule, site: Site, planner: Planner): void {
  if (!isScalar(key) && key.wire.kind !== 'any') {
    planner.report(
      site,
      "a map's key must be written as one scalar; give its class a @JsonValue and a delegating creator, or use t.codec",
    );
  }
}

/** The state of a context while it binds a key. */
export const AS_KEY = { source: undefined, textual: true, keepsPlaceholders: true, mask: undefined };
