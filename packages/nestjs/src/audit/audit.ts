import type { Anything, TypeLike } from '@mapwright/annotations';
import { DefinitionError, type ObjectMapper } from '@mapwright/core';
import type { Direction } from '@mapwright/core/extension';
import { classesIn, type Found } from './classes-in.js';
import { droppedMembers } from './dropped-members.js';
import type { Finding } from './finding.js';
import { leftovers } from './leftovers.js';
import { constraintsOf } from './other-decorators.js';

/** A type that a handler reads or writes. */
export interface AuditedUse {
  readonly type: TypeLike;
  readonly direction: Direction;
  /** The handler's name, for messages. */
  readonly handler: string;
  /** Whether class-validator runs on what is read. */
  readonly validated: boolean;
}

const CHECKING_NOTHING = ['nestedValidation', 'conditionalValidation', 'whitelistValidation'];

/** These are warnings, since the application may call class-validator itself, in a pipe or a service. */
function uncheckedConstraints({ type, stopsAt }: Found, validated: boolean): Finding[] {
  if (validated && !stopsAt) return [];
  const checking = constraintsOf(type).filter((constraint) => !CHECKING_NOTHING.includes(constraint.type));
  const members = [...new Set(checking.map(({ propertyName }) => propertyName))];
  if (members.length === 0) return [];
  const fix = validated
    ? `give ${stopsAt} @ValidateNested()`
    : "give MapwrightModule.forRoot the option validator: { validate, validateSync }, from 'class-validator'";
  return [{ isError: false, text: `${type.name}: the constraints on ${members.join(', ')} are never checked; ${fix}` }];
}

function classesOf({ type, direction }: AuditedUse, mapper: ObjectMapper): Found[] {
  try {
    // With no view, every property that some view opens is there.
    return classesIn(mapper.describe(type, direction, { view: null }).rule);
  } catch (error) {
    // Planning the route reports its mistakes, under the options that the route really has.
    if (error instanceof DefinitionError) return [];
    throw error;
  }
}

/** Names each class, at any depth, that has decorators of other libraries which nothing will apply. */
export function auditClasses(
  uses: readonly AuditedUse[],
  mapper: ObjectMapper,
  stores: readonly Anything[],
): { errors: string[]; warnings: string[] } {
  const reported = new Map<string, { isError: boolean; handlers: Set<string> }>();
  for (const use of uses) {
    const { direction, validated, handler } = use;
    const findings = classesOf(use, mapper).flatMap((found) => [
      ...(direction === 'read' ? uncheckedConstraints(found, validated) : []),
      ...droppedMembers(found, direction, mapper, stores),
      ...leftovers(found, direction, validated, stores),
    ]);
    for (const { text, isError } of findings) {
      const known = reported.get(text) ?? { isError, handlers: new Set() };
      reported.set(text, { isError: isError || known.isError, handlers: known.handlers.add(handler) });
    }
  }
  const messages = (errors: boolean): string[] =>
    [...reported]
      .filter(([, { isError }]) => isError === errors)
      .map(([text, { handlers }]) => {
        const [first, ...others] = handlers;
        return `${text} (used by ${first}${others.length > 0 ? ` and ${others.length} more` : ''})`;
      });
  return { errors: messages(true), warnings: messages(false) };
}
