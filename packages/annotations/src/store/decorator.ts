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
}
