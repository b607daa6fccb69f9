import type { Anything, Class } from '@mapwright/annotations';
import type { Direction } from '@mapwright/core/extension';
import type { ClassSerializerContextOptions } from '@nestjs/common';
import { classOf } from '../objects.js';

/** What `@SerializeOptions` and the interceptor's defaults say. */
export type SerializeOptions = ClassSerializerContextOptions;

/** Has a say in each object that class-transformer comes to. */
export interface Visitor {
  /** Converts a value. `proceed` does so as class-transformer would. */
  visit(value: unknown, proceed: () => unknown): unknown;
  /** Narrows the keys that class-transformer would copy. */
  keys?(value: object, keys: string[]): string[];
}

/** class-transformer's `TransformationType`. */
const TRANSFORMATION = { read: 0, write: 1 } as const;

/** Those of class-transformer's default options that are not falsy. */
const DEFAULTS = { exposeUnsetFields: true };

/** class-transformer, asked by its own code what it shows, so that the two libraries cannot come to differ. */
export class Transformer {
  private readonly Executor: Anything;

  constructor(private readonly library: Anything) {
    this.Executor = class extends library.TransformOperationExecutor {
      constructor(
        direction: Direction,
        options: SerializeOptions,
        private readonly visitor?: Visitor,
      ) {
        super(TRANSFORMATION[direction], { ...DEFAULTS, ...options });
      }

      transform(source: unknown, value: unknown, ...rest: unknown[]): unknown {
        const proceed = (): unknown => super.transform(source, value, ...rest);
        return this.visitor ? this.visitor.visit(value, proceed) : proceed();
      }

      getKeys(type: unknown, value: object, isMap: boolean): string[] {
        const keys = super.getKeys(type, value, isMap);
        return this.visitor?.keys?.(value, keys) ?? keys;
      }
    };
  }

  /** Where the decorators are recorded. */
  get store(): Anything {
    return this.library.defaultMetadataStorage;
  }

  /** Whether an interceptor's `transformerPackage` is this library, and not a fork with metadata of its own. */
  is(given: Anything): boolean {
    return !given || given.classToPlain === this.library.classToPlain;
  }

  /** Whether a class has decorators that bear on its output. */
  decorates(type: Class | undefined): boolean {
    if (!type?.prototype) return false;
    const { _excludeMetadatas, _exposeMetadatas, _transformMetadatas } = this.library.defaultMetadataStorage;
    const own = _excludeMetadatas.has(type) || _exposeMetadatas.has(type) || _transformMetadatas.has(type);
    return own || this.decorates(Object.getPrototypeOf(type));
  }

  /** The members that have `@Expose` or `@Exclude`, each with the name that it is exposed under. */
  members(type: Class): Map<string, string> {
    const storage = this.library.defaultMetadataStorage;
    const all: Anything[] = [...storage.getExcludedMetadatas(type), ...storage.getExposedMetadatas(type)];
    return new Map(all.map(({ propertyName, options }) => [propertyName, options?.name ?? propertyName]));
  }

  exposes(type: Class, member: string): boolean {
    return Boolean(this.library.defaultMetadataStorage.findExposeMetadata(type, member));
  }

  /** Whether class-transformer would copy a member. */
  allows(type: Class, member: string, direction: Direction, options: SerializeOptions): boolean {
    const has = (executor: Anything, key: string): boolean =>
      executor.getKeys(type, { [member]: true }, false).includes(key);
    const executor = new this.Executor(direction, options);
    if (has(executor, member)) return true;
    // Where a class shows only what is exposed, reading lists a renamed member under its new name alone.
    const storage = this.library.defaultMetadataStorage;
    const { name, groups } = storage.findExposeMetadata(type, member)?.options ?? {};
    const excluded = storage.getExcludedProperties(type, TRANSFORMATION[direction]).includes(member);
    return direction === 'read' && name !== undefined && !groups?.length && !excluded && has(executor, name);
  }

  toPlain(value: unknown, options: SerializeOptions, visitor?: Visitor): unknown {
    return new this.Executor('write', options, visitor).transform(undefined, value);
  }

  toInstance(type: Class, value: unknown, options: SerializeOptions = {}, visitor?: Visitor): object {
    return new this.Executor('read', options, visitor).transform(undefined, value, type);
  }

  /** Leaves to the mapper what it writes better: its own classes, and values that copying would take apart. */
  sparing(isModel: (type: Class | undefined) => boolean, options: SerializeOptions): Visitor {
    const selective = options.strategy === 'excludeAll' || options.excludeExtraneousValues || options.excludePrefixes;
    const isWhole = (value: Anything): boolean =>
      typeof value.toJSON === 'function' || value instanceof Map || ArrayBuffer.isView(value);
    return {
      visit: (value, proceed) => {
        const type = classOf(value);
        return type && (isModel(type) || (!selective && isWhole(value) && !this.decorates(type))) ? value : proceed();
      },
    };
  }
}
