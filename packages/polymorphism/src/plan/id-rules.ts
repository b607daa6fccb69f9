import { type Traits, type Type, t } from '@mapwright/annotations';
import { isScalar, type RuleFactory, type Site, type Wire } from '@mapwright/core/extension';
import { type IdMemberTrait, traitOf, withoutPolymorphicTraits } from '../traits.js';
import { coerceId, type Id, idNode, isId, kindOf } from './ids.js';

const ANY_ID = 'typeId';

const plainSite = (site: Site): Site => ({ ...site, traits: withoutPolymorphicTraits(site.traits) });

/** Converts between an id and the kind of value that the member of its name has, such as `"1"` and `1`. */
const idCoercion: RuleFactory = {
  reader(type, site, planner) {
    const { input } = site.layout;
    const inner = planner.reader(type, plainSite(site));
    if (input.textual || type.kind === ANY_ID || !isScalar(inner)) return inner;
    return {
      ...inner,
      read(node, context, owner) {
        const kind = input.kind(node);
        const id = ['string', 'number', 'boolean'].includes(kind) ? input.scalar(node) : undefined;
        const coerced = id === undefined ? undefined : coerceId(isId(id) ? id : Number(id), inner);
        const differs = coerced !== undefined && kindOf(coerced) !== kind;
        return inner.read(differs ? input.adopt(coerced) : node, context, owner);
      },
    };
  },

  writer(type, site, planner) {
    const { isTypeId, replacesMember } = traitOf(site.traits, 'polymorphism.idMember') as IdMemberTrait;
    const output = planner.output(site.layout);
    const inner = planner.writer(type, plainSite(site));
    if (type.kind === ANY_ID) return inner;
    return {
      wire: inner.wire,
      type: inner.type,
      write(value, context) {
        const isOwnId = isId(value) && isTypeId(value);
        const id = isOwnId ? (coerceId(value, inner) ?? (replacesMember ? value : undefined)) : undefined;
        return id === undefined ? inner.write(value, context) : idNode(id, output, context);
      },
    };
  },
};

/** The traits with which an id takes the kind of the member that has its name. */
export function idCoercionTraits(isTypeId: (value: Id) => boolean, replacesMember: boolean): Traits {
  const trait: IdMemberTrait = { isTypeId, replacesMember, factory: idCoercion };
  return { 'polymorphism.idMember': trait };
}

/** A wire for any value of the ids' kinds. `known` is called lazily, since planning may not have found them all yet. */
export function wireOfKinds(known: () => readonly Id[]): Wire<never> {
  const kinds = (): string[] => [...new Set(known().map(kindOf))];
  return {
    get kind() {
      return kinds().length > 1 ? 'union' : (kinds()[0] ?? 'string');
    },
    get options() {
      return kinds().map((kind) => ({ wire: { kind } }));
    },
  } as Wire<never>;
}

/** The type of an id that is not fixed. It is written in whatever kind it has, and described by the `known` ones. */
export function anyId(known: () => readonly Id[]): Type {
  const wire = wireOfKinds(known);
  const factory: RuleFactory = {
    reader(_type, site, planner) {
      const any = planner.reader(t.any, plainSite(site));
      return { wire, read: (node, context) => any.read(node, context) };
    },
    writer(_type, site, planner) {
      const output = planner.output(site.layout);
      return { wire, write: (id, context) => idNode(id as Id, output, context) };
    },
  };
  return { kind: ANY_ID, of: [], detail: { factory } };
}
