import { type Anything, type Class, type TypeLike, t } from '@mapwright/annotations';
import { pointerKeys } from '@mapwright/core/extension';
import { problemOf } from '@mapwright/http';
import { type ArgumentMetadata, ValidationPipe } from '@nestjs/common';
import { PIPES_METADATA } from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import type { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import type { Application } from '../application.js';
import { sharedTable } from '../call.js';
import { argumentsOf, type Handler } from '../handler-route.js';
import { classOf, isObject, isPlain, wrapOnce } from '../objects.js';
import { declaredProperties } from '../wires.js';
import { instancesIn, nestedAt, type Part, PLACES, type ValidationError } from './validation.js';

/** The values that a mapper has made. */
const BOUND = /* @__PURE__ */ sharedTable<Application>('bound');

export const KINDS: Partial<Record<Part, RouteParamtypes>> = {
  params: RouteParamtypes.PARAM,
  query: RouteParamtypes.QUERY,
  body: RouteParamtypes.BODY,
};

/** Notes that a value and its members are bound, so that a `ValidationPipe` does not transform them again. */
export function markBound(value: unknown, type: unknown, application: Application): unknown {
  if (!isObject(value) || type === (t.any as TypeLike)) return value;
  for (const each of [value, ...Object.values(value)]) if (isObject(each)) BOUND.set(each, application);
  return value;
}

/** A class whose `@JsonProperty`s have said which members input may set, so that a whitelist has nothing to add. */
function listsMembers(type: Class | undefined, application: Application): boolean {
  if (!type || !application.isModel(type)) return false;
  return declaredProperties(application.options().mapper, type, 'write').some(({ traits }) => traits.role);
}

class Empty {}

/** Has `ValidationPipe` check bound values as they are. For any other value it does as before. */
export function adaptValidationPipe(): void {
  wrapOnce(
    ValidationPipe.prototype,
    'transform',
    (transform) =>
      function (value: Anything, metadata: ArgumentMetadata) {
        const application = BOUND.get(value);
        const metatype = this.expectedType ?? metadata.metatype;
        // A plain object that is declared as a class is still to become one.
        const awaitsClass = isPlain(value) && metatype && metatype !== Object;
        if (!application || awaitsClass) return transform.call(this, value, metadata);
        if (!this.toValidate({ ...metadata, metatype: Empty })) return value;

        const validate = async (_stand: object, options: Anything): Promise<ValidationError[]> => {
          const errors: ValidationError[] = [];
          for (const [instance, keys] of instancesIn(value)) {
            const type = classOf(instance);
            const whitelist = options.whitelist && type === metatype && !listsMembers(type, application);
            const own = { ...options, forbidUnknownValues: false, whitelist };
            errors.push(...nestedAt(keys, await this.validate(instance, own)));
          }
          return errors;
        };
        // The pipe is run on an empty object, so that its own code loads class-validator and words the errors.
        const standIn = Object.create(this, {
          validate: { value: validate },
          expectedType: { value: undefined },
          toValidate: { value: () => true },
        });
        return transform.call(standIn, {}, { ...metadata, metatype: Empty }).then(() => value);
      },
  );
}

/** Finds the `ValidationPipe`s of handlers. Ask only once the application is set up. */
export class Pipes {
  private readonly forbidding = new WeakMap<Handler, Map<Part, Anything>>();

  constructor(
    private readonly config: ApplicationConfig,
    private readonly modules: ModulesContainer,
  ) {}

  /** The pipes that a part of a request passes through. */
  of(handler: Handler, part: Part): Anything[] {
    const parameters = argumentsOf(handler).filter(({ kind }) => kind === KINDS[part]);
    if (parameters.length === 0) return [];
    const all = [
      ...this.config.getGlobalPipes(),
      ...this.config.getGlobalRequestPipes().map(({ instance }) => instance),
      ...[handler.controller, handler.method].flatMap((target) => Reflect.getMetadata(PIPES_METADATA, target) ?? []),
      ...parameters.flatMap(({ pipes }) => pipes),
    ];
    const module = [...this.modules.values()].find(
      ({ controllers, providers }) => controllers.has(handler.controller) || providers.has(handler.controller),
    );
    return all
      .map((pipe) => (typeof pipe === 'function' ? module?.injectables.get(pipe)?.instance : pipe))
      .filter((pipe) => pipe instanceof ValidationPipe);
  }

  /** The parts whose pipe has `forbidNonWhitelisted`. Only the mapper sees their unknown properties. */
  strict(handler: Handler): Part[] {
    if (!this.forbidding.has(handler)) {
      const forbids = ({ validatorOptions: options }: Anything): boolean =>
        options?.whitelist && options.forbidNonWhitelisted;
      const found = (['query', 'body'] as const).map((part) => [part, this.of(handler, part).find(forbids)] as const);
      this.forbidding.set(handler, new Map(found.filter(([, pipe]) => pipe)));
    }
    return [...(this.forbidding.get(handler)?.keys() ?? [])];
  }

  /** The pipe's own error in place of a problem that has only what the pipe forbids, and otherwise `error`. */
  refusal(handler: Handler, error: unknown): unknown {
    const { issues = [] } = problemOf(error)?.problem ?? {};
    const [, pipe] = [...(this.forbidding.get(handler) ?? [])].find(([part]) => PLACES[part] === issues[0]?.in) ?? [];
    if (!pipe || issues.some(({ code }) => code !== 'unknown-property')) return error;
    const errors = issues.flatMap(({ pointer }) => {
      const keys = pointerKeys(pointer);
      const property = keys.pop() ?? '';
      return nestedAt(keys, [
        { property, constraints: { whitelistValidation: `property ${property} should not exist` } },
      ]);
    });
    return pipe.exceptionFactory(errors);
  }
}
