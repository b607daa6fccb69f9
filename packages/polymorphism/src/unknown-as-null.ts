import { createModule, type Module } from '@mapwright/core';
import { presentType, type RuleFactory, type Site, skipping } from '@mapwright/core/extension';

/** Known by its key and not by its identity, so that the ESM and CJS copies of this package agree. */
const MARK = 'unknownSubtypesAsNull';

/**
 * Marks a nullable type's site by adding itself to its `skip`. The polymorphic reader sees the mark, but the items of a
 * list, the options of a union and the input of a codec do not, since they are not declared nullable.
 */
const nullables: RuleFactory & { readonly [MARK]: true } = {
  [MARK]: true,
  reader(type, site, planner) {
    // A deserializer that asks for the declared class is promised an instance.
    if (type.kind !== 'nullable' || site.traits.deserialize?.using) return undefined;
    const mayChoose = ['class', 'oneOf', 'any'].includes(presentType(type).kind);
    return mayChoose ? planner.reader(type, skipping(site, nullables)) : undefined;
  },
};

/** Among some factories, the one that this module brings. */
export const nullMarkIn = (factories: Site['skip']): object | undefined => factories?.find((each) => MARK in each);

let shared: Module | undefined;

/**
 * A module that reads a value whose subtype is not known as null, wherever its type is `t.nullable(…)`.
 *
 * @example
 * const mapper = new ObjectMapper({ modules: [unknownSubtypesAsNull()] });
 * mapper.readValue('[{"kind":"yeti"}]', t.array(t.nullable(Animal))); // [null]
 */
export function unknownSubtypesAsNull(): Module {
  // Plans are cached by their modules' identities, so a call that passes this among its options finds them again.
  shared ??= createModule({ rules: [nullables] });
  return shared;
}
