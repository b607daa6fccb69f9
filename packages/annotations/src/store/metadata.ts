import type { Class } from '../types/type.js';
import { nestDerivationsOf } from './nest-mapped-types.js';
import type { Derivation, Traits } from './traits.js';

/** Where a decorator stands. `'member'` is an instance field, accessor or method. */
export type Target = 'class' | 'member' | 'static' | 'parameter';

/** One use of one decorator. */
export interface Annotation {
  /** The decorator's name, for messages. */
  readonly decorator: string;
  readonly allowed: readonly Target[];
  readonly traits: Traits;
  readonly target: Target;
  /** The member, or the method that has the parameter. Absent for a class and its constructor. */
  readonly key?: string | symbol;
  readonly index?: number;
  /** Whether it stands on a field or on an accessor, where the dialect tells. */
  readonly on?: 'field' | 'accessor';
  /** How to reach a `#private` member, and the `kind` of its standard decorator context. */
  readonly hidden?: {
    readonly kind: string;
    readonly get?: (owner: object) => unknown;
    readonly set?: (owner: object, value: unknown) => void;
  };
  /** What `emitDecoratorMetadata` left. */
  readonly emitted?: { readonly type: unknown; readonly parameters?: readonly unknown[] };
}

/** All that decorators have recorded in this process. */
export interface MetadataStore {
  /** Grows with every record that may change what has been derived from the store. */
  readonly revision: number;
  /** A class's own annotations, without its parents'. */
  annotationsOf(target: object): Annotation[];
  /** What a class itself is derived from: by the trait `derivedFrom`, or as one of NestJS's mapped types. */
  derivationsOf(target: Class): readonly Derivation[];
}

interface SharedState {
  revision: number;
  readonly records: WeakMap<object, Annotation[]>;
  /** The holders that have been asked about. */
  readonly asked: WeakSet<object>;
}

// Compilers pass `context.metadata` to standard decorators only if this symbol exists when the class is defined.
const symbols = Symbol as { metadata?: symbol };
symbols.metadata ??= Symbol.for('Symbol.metadata');
const METADATA: symbol = symbols.metadata;

// One state per process, so that the ESM and CJS copies of this package see each other's records.
const STATE = Symbol.for('mapwright.metadata');
const globals = globalThis as { [STATE]?: SharedState };
globals[STATE] ??= { revision: 0, records: new WeakMap(), asked: new WeakSet() };
const state: SharedState = globals[STATE];

/** `holder` is a class, or the metadata object that standard decorators get in its place. */
export function record(holder: object, annotation: Annotation, ofSubclass: boolean): void {
  const annotations = state.records.get(holder) ?? [];
  annotations.push(annotation);
  state.records.set(holder, annotations);
  // A new class changes nothing that is known, unless it makes itself known to its parents.
  if (ofSubclass || state.asked.has(holder)) state.revision++;
}

function recordsOf(target: object): Annotation[] {
  const holders = [Object.getOwnPropertyDescriptor(target, METADATA)?.value, target];
  for (const holder of holders) if (holder) state.asked.add(holder);
  return holders.flatMap((holder) => state.records.get(holder) ?? []);
}

const mappedTypes = new WeakMap<object, readonly Derivation[]>();

function mappedTypeOf(target: object): readonly Derivation[] {
  if (typeof target !== 'function') return [];
  if (!mappedTypes.has(target)) mappedTypes.set(target, nestDerivationsOf(target as Class));
  return mappedTypes.get(target) ?? [];
}

function isDecorated(type: unknown): boolean {
  if (typeof type !== 'function') return false;
  return metadata.annotationsOf(type).length > 0 || isDecorated(Object.getPrototypeOf(type));
}

/** Each call of a mapper asks for the revision, and a getter in an object literal is slow to find. */
class Store implements MetadataStore {
  get revision(): number {
    return state.revision;
  }

  annotationsOf(target: object): Annotation[] {
    const derivedFrom = mappedTypeOf(target);
    // A mapped type counts as decorated if what it comes from is.
    if (!derivedFrom.some(({ source }) => isDecorated(source))) return recordsOf(target);
    return [
      { decorator: 'MappedType', allowed: ['class'], target: 'class', traits: { derivedFrom } },
      ...recordsOf(target),
    ];
  }

  derivationsOf(target: Class): readonly Derivation[] {
    return recordsOf(target).findLast(({ traits }) => traits.derivedFrom)?.traits.derivedFrom ?? mappedTypeOf(target);
  }
}

/** The metadata store, for mappers and tools. Models have no need of it. */
export const metadata: MetadataStore = new Store();
