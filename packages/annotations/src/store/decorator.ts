import type { Anything, Class } from '../types/type.js';

/** A class decorator in either dialect. */
export type ClassAnnotation = (target: Class, context?: ClassDecoratorContext<Anything>) => void;

/** A decorator of fields, accessors, methods and legacy parameters, in either dialect. */
export interface MemberAnnotation {
  (target: unknown, context: ClassMemberDecoratorContext): void;
  (target: object, key: string | symbol | undefined, descriptorOrIndex?: PropertyDescriptor | number): void;
}

/** A decorator for a class or a member. */
export type Decorator = ClassAnnotation & MemberAnnotation;

/** Shows in the compiler's message when a descriptor does not fit its member. */
interface Misfit<Read, Declared> {
  'the descriptor reads': Read;
  'but the member is declared as': Declared;
}

type Fits<Read, Declared> = 0 extends 1 & Read ? unknown : [Read] extends [Declared] ? unknown : Misfit<Read, Declared>;

// A getter may be narrower than its descriptor, since it is only written.
type FitsGetter<Read, Declared> = 0 extends 1 & Read
  ? unknown
  : [Declared] extends [Read]
    ? unknown
    : Fits<Read, Declared>;

/** Shows in its place when the member takes only some of the values, as a branded or template-literal type does. */
interface Narrower<Read, Declared, Fix> extends Misfit<Read, Declared> {
  fix: Fix;
}

type Explained<Read, Declared> = [NonNullable<Declared>] extends [Read]
  ? [NonNullable<Read>] extends [Declared]
    ? Misfit<Read, Declared>
    : Narrower<Read, Declared, 'check it with t.codec, or cast the descriptor: as Type<…>'>
  : Misfit<Read, Declared>;

type DeclaredType<Owner, Place> = Place extends keyof Owner
  ? Owner[Place]
  : Place extends { readonly access: { get(owner: Anything): infer Declared } }
    ? Declared
    : Place extends ClassSetterDecoratorContext<Anything, infer Declared>
      ? Declared
      : unknown;

/** A member decorator whose descriptor reads `Read`. It compiles only on a member that can hold that. */
export interface TypedAnnotation<Read> {
  <Declared>(
    target: unknown,
    context: (
      | ClassFieldDecoratorContext<Anything, Declared>
      | ClassAccessorDecoratorContext<Anything, Declared>
      | ClassSetterDecoratorContext<Anything, Declared>
    ) &
      NoInfer<Fits<Read, Declared>>,
  ): void;
  <Declared>(
    target: unknown,
    context: ClassGetterDecoratorContext<Anything, Declared> & NoInfer<FitsGetter<Read, Declared>>,
  ): void;
  (target: object, key: string | symbol | undefined, parameterIndex: number): void;
  // The legacy dialect cannot see the type of a private or protected member, so those pass unchecked.
  <Owner extends object, Key extends string | symbol, Descriptor extends PropertyDescriptor | undefined = undefined>(
    target: Owner,
    key: Key &
      NoInfer<
        Key extends keyof Owner
          ? undefined extends Descriptor
            ? Fits<Read, Owner[Key]>
            : FitsGetter<Read, Owner[Key]>
          : unknown
      >,
    descriptor?: Descriptor,
  ): void;
  // Nothing fits this one. Of four or more signatures that fail, the compiler explains only the last, and so is brief.
  <Owner, Place extends string | symbol | object>(
    target: Owner,
    place: [Place] extends [never] ? Place : NoInfer<Explained<Read, DeclaredType<Owner, Place>>>,
    descriptor?: unknown,
  ): void;
}
