import type { Traits, Type } from '@mapwright/annotations';
import type { ClassModel } from '../class-model.js';
import type { Member } from '../members.js';
import { someType } from '../types.js';

/** What one source brings to a derived class. */
export interface Share {
  readonly model: ClassModel;
  readonly traits: Traits;
  readonly members: readonly Member[];
}

/** A class's traits that are defaults for its members. */
const DEFAULTS = [
  'views',
  'include',
  'includeContent',
  'nulls',
  'contentNulls',
  'coercion',
  'singleValueAsArray',
  'caseInsensitive',
];
const NUMBERS = ['number', 'int', 'float', 'double', 'bigint', 'decimal'];

const shapesObject = ({ format }: Traits): boolean => format?.shape === 'array' || format?.shape === 'object';

/** A member with what its class says of it, since that class's word must not reach the other sources' members. */
function withClassDefaults(member: Member, { model, traits }: Share): Member {
  const { name, type = member.emitted as Traits['type'] } = member.traits;
  const own = traits.naming && String(traits.naming(member.name, { owner: model.type }));
  let { format } = traits;
  const kinds = traits.format?.shape === 'string' ? ['date', ...NUMBERS] : ['date'];
  const takesFormat = ({ kind, detail }: Type): boolean => {
    const addOn = detail as { formatMistake?(format: object): string | undefined } | undefined;
    if (typeof addOn?.formatMistake !== 'function') return kinds.includes(kind);
    // A class's zone is passed over by a type that has none, but a member's would be a mistake.
    const formats = traits.format ? [traits.format, { ...traits.format, timeZone: undefined }] : [];
    format = formats.find((each) => !addOn.formatMistake?.(each)) ?? format;
    return format !== undefined && !addOn.formatMistake(format);
  };
  const isFormatted = !shapesObject(traits) && type && someType(type, takesFormat);
  const defaults = DEFAULTS.filter((key) => traits[key] !== undefined).map((key) => [key, traits[key]]);
  return {
    ...member,
    traits: {
      ...Object.fromEntries(defaults),
      // For a class this rule is a default, which a type with no empty value does without.
      ...(traits.nulls === 'empty' && type && !someType(type, ({ kind }) => hasEmpty(kind)) && { nulls: 'skip' }),
      ...(isFormatted && { format }),
      ...member.traits,
      ...(own !== undefined && typeof name !== 'string' && { name: { read: own, write: own, ...name } }),
    },
  };
}

const hasEmpty = (kind: string): boolean =>
  [...NUMBERS, 'string', 'boolean', 'array', 'set', 'map', 'record', 'object', 'class'].includes(kind);

/** A member that two sources have is the later one's, and closed wherever either closes it. */
function joined(earlier: Member, later: Member): Member {
  const [a, b] = [earlier.traits, later.traits];
  const limits = [...new Set([a.access, b.access])].filter((access) => access && access !== 'read-write');
  const views = a.views && b.views?.filter(({ view }) => a.views?.some((other) => other.view === view));
  const traits: Traits = {
    ...a,
    ...b,
    ...(limits[0] && { access: limits[0] }),
    ...((a.ignore || b.ignore || limits.length > 1) && { ignore: true }),
    ...(views && { views }),
    required: a.required || b.required || (a.required === false ? b.required : undefined),
  };
  return { ...later, traits, emitted: later.emitted ?? earlier.emitted };
}

/** The members and class-level traits of a class that has several sources. */
export function intersect(shares: readonly Share[], report: (mistake: string) => void): Omit<Share, 'model'> {
  const members: Member[] = [];
  for (const share of shares) {
    const earlier = [...members];
    for (const member of share.members.map((each) => withClassDefaults(each, share))) {
      const index = earlier.findIndex(({ name }) => name === member.name);
      if (index < 0) members.push(member);
      else members[index] = joined(members[index] as Member, member);
    }
  }

  const all = shares.map(({ traits }) => traits);
  if (new Set(all.flatMap(({ filter }) => filter ?? [])).size > 1) {
    report('the classes that it joins name different filters; give them the same @JsonFilter');
  }
  const traits: Record<string, unknown> = Object.assign({}, ...all.toReversed());
  for (const key of [...DEFAULTS, 'naming', 'autoDetect', ...(shapesObject(traits) ? [] : ['format'])]) {
    delete traits[key];
  }
  if (all.some(({ order }) => order)) {
    traits.order = { ...(traits.order as object), names: all.flatMap(({ order }) => order?.names ?? []) };
  }
  const listing = shares.filter(({ traits }) => traits.includeProperties);
  if (listing.length > 0) {
    const isListed = (name: string): boolean => listing.some((share) => share.members.some((m) => m.name === name));
    const others = members.map(({ name }) => name).filter((name) => !isListed(name));
    const names = listing.flatMap(({ traits }) => traits.includeProperties?.names ?? []);
    traits.includeProperties = { names: [...names, ...others] };
  }
  return { traits, members };
}
