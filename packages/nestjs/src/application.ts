import type { Class } from '@mapwright/annotations';
import type { MapperOptions, ObjectMapper } from '@mapwright/core';
import { hidingModule } from './class-transformer/hiding-module.js';
import type { SerializeOptions, Transformer } from './class-transformer/transformer.js';
import { isDecorated } from './declared-type.js';
import { DEFAULT_MAPPER } from './default-mapper.js';
import type { MapwrightOptions } from './options.js';
import { Validation } from './request/validation.js';
import { Concealer } from './response/concealer.js';

/** What sets one variant of the application's mappers apart from another. */
export interface Variant {
  /** The options of Nest's serializer, where it is at work. */
  readonly serialization?: SerializeOptions;
  /** The parts in which a `ValidationPipe` forbids unknown properties. */
  readonly strict?: readonly string[];
}

/** A subclass of the serializer may make up options for each request. */
const MAX_VARIANTS = 64;

/** The module's options, with all that one application derives from them. */
export class Application {
  readonly concealer: Concealer;
  readonly validation: Validation | undefined;
  private readonly mixedIn: readonly Class[];
  private readonly models = new WeakMap<Class, boolean>();
  private readonly variants = new Map<string, MapwrightOptions & { mapper: ObjectMapper }>();

  constructor(
    readonly given: MapwrightOptions,
    readonly transformer: Transformer | undefined,
  ) {
    const mapper = given.mapper ?? DEFAULT_MAPPER;
    const { mixIns, modules } = mapper.describe(String, 'write').settings;
    this.mixedIn = [...mixIns, ...modules.flatMap((module) => module.mixIns ?? [])].map(({ target }) => target);
    this.concealer = new Concealer(mapper, this.isModel, transformer);
    this.validation = given.validator && new Validation(given.validator, given.exceptionFactory);
  }

  /** Whether Mapwright's decorators or mix-ins describe a class. */
  readonly isModel = (type: Class | undefined): boolean => {
    if (typeof type !== 'function') return false;
    let known = this.models.get(type);
    if (known === undefined) {
      known = isDecorated(type) || this.mixedIn.some((each) => each === type || type.prototype instanceof each);
      this.models.set(type, known);
    }
    return known;
  };

  /** Whether either library has something to say of a class's output. */
  readonly isDescribed = (type: Class | undefined): boolean =>
    this.isModel(type) || this.transformer?.decorates(type) === true;

  /** The options, with mappers that also honour class-transformer's decorators. */
  options({ serialization, strict = [] }: Variant = {}): MapwrightOptions & { mapper: ObjectMapper } {
    const key = serialization || strict.length > 0 ? JSON.stringify([serialization, strict]) : '';
    const known = this.variants.get(key);
    if (known) return known;
    const { given, transformer, isModel } = this;
    const modules = transformer && [hidingModule(transformer, isModel, serialization)];
    const more = (part: string): MapperOptions => ({
      modules,
      unknownProperties: strict.includes(part) ? 'fail' : undefined,
    });
    const made = {
      ...given,
      mapper: (given.mapper ?? DEFAULT_MAPPER).with(more('body')),
      xml: given.xml?.with(more('body')),
      yaml: given.yaml?.with(more('body')),
      csv: given.csv?.with(more('body')),
      form: given.form?.with(more('body')),
      parameters: given.parameters?.with(more('query')),
    };
    if (this.variants.size >= MAX_VARIANTS) this.variants.delete([...this.variants.keys()].at(-1) as string);
    this.variants.set(key, made);
    return made;
  }
}
