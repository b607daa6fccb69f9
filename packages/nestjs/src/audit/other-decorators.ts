import { type Anything, type Class, lineageOf } from '@mapwright/annotations';

// What class-validator, class-transformer and @nestjs/swagger have recorded. They are optional, and never imported.

/** One use of a decorator of class-validator's. */
export interface Constraint {
  readonly target: Class;
  readonly propertyName: string;
  /** `'nestedValidation'`, `'conditionalValidation'` and `'whitelistValidation'` check nothing themselves. */
  readonly type: string;
  readonly name?: string;
  readonly constraints?: readonly Anything[];
  readonly each?: boolean;
  readonly groups?: readonly string[];
}

export function constraintsOf(type: Class): Constraint[] {
  const storage = (globalThis as Anything).classValidatorMetadataStorage;
  return storage?.getTargetValidationMetadatas(type, '', false, false) ?? [];
}

/** The options of `@ApiProperty`, by member. */
export function apiPropertiesOf({ prototype }: Class): Map<string, Anything> {
  const keys: string[] = Reflect.getMetadata('swagger/apiModelPropertiesArray', prototype as object) ?? [];
  const members = keys.map((key) => key.slice(1));
  return new Map(
    members.map((key) => [key, Reflect.getMetadata('swagger/apiModelProperties', prototype as object, key)]),
  );
}

/** What the CLI plugin of @nestjs/swagger has found in a member's type, comment and constraints. */
export function pluginPropertyOf(type: Class, member: string): Anything {
  const found = lineageOf(type)
    .reverse()
    .map((holder) => (holder as Anything)._OPENAPI_METADATA_FACTORY?.()[member]);
  return Object.assign({}, ...found.reverse());
}

/** The uses of one of class-transformer's decorators on a member, of the nearest class that has any. */
export function transformerUses(
  stores: readonly Anything[],
  decorator: 'transform' | 'type' | 'expose' | 'exclude',
  type: Class,
  member: string,
): Anything[] {
  const uses = lineageOf(type)
    .reverse()
    .map((holder) => stores.flatMap((store) => store[`_${decorator}Metadatas`].get(holder)?.get(member) ?? []));
  return uses.find((found) => found.length > 0) ?? [];
}
