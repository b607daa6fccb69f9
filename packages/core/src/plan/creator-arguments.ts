import type { CreatorArgument } from '@mapwright/annotations';
import type { Settings } from '../contract/options.js';
import type { ClassModel } from '../model/class-model.js';
import { fieldMember, type Member } from '../model/members.js';
import { belongTogether, namesOf, type PropertyMember } from './property-members.js';

const loosely = (name: string): string => name.toLowerCase().replace(/[_\-. ]/g, '');

/** The wire name of each decorated parameter that nothing ties to a member. */
export function unlinkedParameters({ creator, members }: ClassModel): string[] {
  const args = Array.isArray(creator?.args) ? creator.args : [];
  return (creator?.parameters ?? []).flatMap(({ traits: { name, access } }, index) => {
    const linked = args[index] || members.some((member) => member.name === name || member.traits.name === name);
    return typeof name === 'string' && !linked && access !== 'write-only' ? [name] : [];
  });
}

/**
 * The field that a decorated parameter such as `@JsonProperty('first_name') readonly firstName` declares.
 * Decorators are not told a parameter's name, so it is found among an instance's fields by its letters.
 */
export function fieldForParameter(name: string, fields: Iterable<string>): string | undefined {
  const keys = [...fields];
  return keys.includes(name) ? name : keys.find((key) => loosely(key) === loosely(name));
}

/** Adds a creator's arguments to the groups of members that they fill, or as groups of their own. */
export function addArguments(
  groups: PropertyMember[][],
  model: ClassModel,
  fields: Iterable<string>,
  settings: Settings,
  report: (mistake: string) => void,
): void {
  const { args, parameters = [] } = model.creator ?? {};
  if (!Array.isArray(args)) return;
  const added: PropertyMember[][] = [];
  for (const [argument, parameter] of parameters.entries()) {
    const given: CreatorArgument | undefined = args[argument];
    const traits = { ...parameter.traits, ...(typeof given === 'object' && { ...given, role: 'property' as const }) };
    const wireName = typeof traits.name === 'object' ? traits.name.read : traits.name;
    const name = typeof given === 'string' ? given : wireName;
    if (name === undefined && traits.inject === undefined && !traits.anySetter && !traits.unwrapped && !traits.path) {
      report(`the creator's ${parameter.name} has no name; list the arguments, as in @JsonCreator(['x', 'y'])`);
    }

    const member: Member = { ...parameter, name: name ?? parameter.name, traits };
    const part: PropertyMember = {
      member,
      role: 'argument',
      argument,
      ...namesOf(member.name, traits, model, settings),
    };
    const group =
      (typeof given !== 'object' && groups.find((parts) => parts.some((other) => other.member.name === name))) ||
      groups.find((parts) => parts.every((other) => belongTogether(other, part)));
    if (group?.some(({ role }) => role === 'argument')) report(`the creator takes ${name} twice; list it once`);
    group?.push(part);
    if (group) continue;

    const key =
      typeof given === 'string' ? given : given || name === undefined ? undefined : fieldForParameter(name, fields);
    const writes = key !== undefined && (model.autoDetect || traits.role);
    added.push([
      {
        ...part,
        get: writes ? fieldMember(key).get : undefined,
        set: key === undefined ? undefined : fieldMember(key).set,
      },
    ]);
  }
  groups.unshift(...added);
}
