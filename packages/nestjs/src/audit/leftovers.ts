import type { Anything, Class } from '@mapwright/annotations';
import {
  type Direction,
  presentType,
  presentWire,
  type Rule,
  type Wire,
  type WireProperty,
} from '@mapwright/core/extension';
import { contentsOf, type Found } from './classes-in.js';
import type { Finding } from './finding.js';
import { constraintsOf, transformerUses } from './other-decorators.js';

/** The wires of a rule's values, looking through lists, maps and unions. */
function leavesOf(rule: Rule, seen = new Set<Rule>()): Wire[] {
  if (seen.has(rule)) return [];
  seen.add(rule);
  const contents = contentsOf(rule.wire);
  return contents.length > 0 ? contents.flatMap((inner) => leavesOf(inner, seen)) : [rule.wire];
}

interface Place {
  readonly label: string;
  readonly each: WireProperty<Rule>;
  readonly direction: Direction;
  readonly validated: boolean;
}

function transform({ options }: Anything, { label, each, direction, validated }: Place): Finding | undefined {
  const wire = presentWire(each.rule);
  // Where the mapper converts, that may be all that the transform was for. Plain text it leaves as it is.
  const isText = wire.kind === 'string' && !wire.format;
  const isLost = direction === 'read' ? !validated : options?.toPlainOnly === true;
  const decorator = direction === 'read' ? '@JsonDeserialize' : '@JsonSerialize';
  return {
    isError: isText && isLost,
    text: `${label}: Mapwright does not apply @Transform; replace it with ${decorator}({ using }), or remove it`,
  };
}

function exposedName({ options }: Anything, { label, each, direction }: Place): Finding | undefined {
  const name = options?.name;
  if (!name || [each.name, ...each.aliases].includes(name)) return undefined;
  return {
    // A required property that the client sends under the other name is refused, and so is not lost silently.
    isError: direction === 'read' && !each.property.traits.name && !each.required(),
    text: `${label}: Mapwright does not apply @Expose({ name: '${name}' }), and calls it "${each.name}"; give @JsonProperty that name, or remove @Expose`,
  };
}

function nestedType({ typeFunction, options }: Anything, { label, each, direction }: Place): Finding | undefined {
  let named: Class | undefined;
  try {
    named = typeFunction?.();
  } catch {
    // It picks the class by the value, which no declared type does.
  }
  const leaves = leavesOf(each.rule);
  const held = leaves.flatMap((wire) => (wire.kind === 'object' && wire.class) || []);
  const isUntyped = leaves.some(({ kind }) => kind === 'any');
  if (options?.discriminator) {
    const subtypes: { value: Class }[] = options.discriminator.subTypes;
    if (subtypes.every(({ value }) => held.includes(value)) || (direction === 'write' && isUntyped)) return undefined;
    return {
      isError: direction === 'read',
      text: `${label}: Mapwright does not apply @Type's discriminator; use @JsonTypeInfo and @JsonSubTypes of @mapwright/polymorphism`,
    };
  }
  // An untyped value is written as the class that it has.
  const isCovered = isUntyped ? direction === 'write' : held.length === 0 || held.includes(named as Class);
  if (isCovered || !named) return undefined;
  return {
    isError: direction === 'read' && isUntyped && constraintsOf(named).length > 0,
    text: `${label}: Mapwright does not apply @Type(() => ${named.name}); name the class in @JsonProperty, as in @JsonProperty(${named.name}) or @JsonProperty(t.array(${named.name}))`,
  };
}

const CHECKS = [
  ['transform', transform],
  ['expose', exposedName],
  ['type', nestedType],
] as const;

/** The decorators of class-transformer's on a class's open properties that nothing of Mapwright's stands for. */
export function leftovers(
  { type, wire }: Found,
  direction: Direction,
  validated: boolean,
  stores: readonly Anything[],
): Finding[] {
  // A class with no decorators of ours may yet be class-transformer's to write, under its interceptor.
  const isMigrated = wire.properties.some(({ property }) => property.traits.role);
  return wire.properties.flatMap((each) => {
    const { member, traits, type: declared } = each.property;
    const place = { label: `${type.name}.${member}`, each, direction, validated };
    const isCustom =
      (direction === 'read' ? traits.deserialize : traits.serialize) ??
      (declared && presentType(declared).kind === 'codec');
    return CHECKS.filter(([decorator]) => !isCustom || decorator === 'expose').flatMap(([decorator, check]) =>
      transformerUses(stores, decorator, type, member)
        .filter(({ options }) => !(direction === 'read' ? options?.toPlainOnly : options?.toClassOnly))
        .flatMap((use) => check(use, place) ?? [])
        .map(({ isError, text }) => ({ text, isError: isError && isMigrated })),
    );
  });
}
