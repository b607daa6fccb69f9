import { type Traits, type Type, t } from '@mapwright/annotations';
import { isScalar, type RuleFactory, type Site, type Wire } from '@mapwright/core/extension';
import { type IdMemberTrait, traitOf, withoutOurs } from '../traits.js';
import { type Id, idNode, isId, kindOf, spell } from './ids.js';

const ANY_ID = 'typeId';

const plainly = (site: Site): Site => ({ ...site, traits: withoutOurs(site.traits) });

/** Converts between an id and the kind of value that the member of its name has, such as `"1"` and `1`. */
const members: RuleFactory = {
  reader(type, site, planner) {
    const { input } = site.layout;
    const inner = planner.reader(type, plainly(site));
    if (input.textual || type.kind === ANY_ID || !isScalar(inner)) return inner;
    return {
      ...inner,
      read(node, context, owner) {
        const kind = input.kind(node);
        const id = ['string', 'number', 'boolean'].includes(kind) ? input.scalar(node) : undefined;
        const spelled = id === undefined ? undefined : spell(isId(id) ? id : Number(id), inner);
        const differs = spelled !== undefined && kindOf(spelled) !== kind;
        return inner.read(differs ? input.adopt(spelled) : node, context, owner);
      },
    };
  },

  writer(type, site, planner) {
    const { isOurs, standsIn } = traitOf(site.traits, 'polymorphism.idMember') as IdMemberTrait;
    const output = planner.output(site.layout);
    const inner = planner.writer(type, plainly(site));
    if (type.kind === ANY_ID) return inner;
    return {
      wire: inner.wire,
      type: inner.type,
      write(value, context) {
        const ours = isId(value) && isOurs(value);
        const id = ours ? (spell(value, inner) ?? (standsIn ? value : undefined)) : undefined;
        return id === undefined ? inner.write(value, context) : idNode(id, output, context);
      },
    };
  },
};

/** The traits with which an id takes the kind of the member that has its name. */
export function takingMembersKind(isOurs: (value: Id) => boolean, standsIn: boolean): Traits {
  const trait: IdMemberTrait = { isOurs, standsIn, factory: members };
  return { 'polymorphism.idMember': trait };
}

/** Any value of the kinds that some ids have. It is asked late, since planning may have yet to find them. */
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
      const any = planner.reader(t.any, plainly(site));
      return { wire, read: (node, context) => any.read(node, context) };
    },
    writer(_type, site, planner) {
      const output = planner.output(site.layout);
      return { wire, write: (id, context) => idNode(id as Id, output, context) };
    },
  };
  return { kind: ANY_ID, of: [], detail: { factory } };
}
