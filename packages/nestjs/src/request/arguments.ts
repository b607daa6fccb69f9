import { unescape as percentDecode } from 'node:querystring';
import { type Anything, type Class, type TypeLike, t } from '@mapwright/annotations';
import { Findings, type HttpOptions } from '@mapwright/http';
import { type ArgumentMetadata, DefaultValuePipe, type ExecutionContext, type PipeTransform } from '@nestjs/common';
import { CUSTOM_ROUTE_ARGS_METADATA, ROUTE_ARGS_METADATA } from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import { sharedTable } from '../call.js';
import type { Exchange } from '../exchange.js';
import { type Argument, argumentsOf } from '../handler-route.js';
import { define, isFixed, isObject, replace } from '../objects.js';
import { rethrow } from '../problem-exception.js';
import type { PlannedHandler } from '../routes.js';
import { adoptBody, adoptParameters } from './late-changes.js';
import { type Parts, PLACES } from './validation.js';
import { KINDS, markBound, type Pipes } from './validation-pipe.js';

const SCALARS: readonly unknown[] = [BigInt, Number, Boolean, Date];

/** `RouteParamtypes.COOKIES`, which came with Nest 12. */
const COOKIES = 14;

/** What a whole `@Query()`, `@Param()` or `@Body()` gets in place of the object that Nest finds on the request. */
const SUBSTITUTES = new WeakMap<object, () => unknown>();

/** The bound parts of each request. */
const PARTS = /* @__PURE__ */ sharedTable<Parts>('parts');

/** The first of the pipes, so that all others get bound values. */
export class MapwrightPipe implements PipeTransform {
  transform(value: Anything, { type, data }: ArgumentMetadata): unknown {
    const substitute = type !== 'custom' && !data && SUBSTITUTES.get(value);
    return substitute ? substitute() : value;
  }
}

/** Gives a single parameter, such as `@Param('id') id: bigint`, the type that it is declared with. */
function toScalar(value: unknown, { kind, key, emitted }: Argument, { parameters, explain }: HttpOptions): unknown {
  if (!parameters || (typeof value !== 'string' && !Array.isArray(value))) return value;
  const holder = t.object({ [key as string]: t.optional(emitted as TypeLike) });
  const findings = new Findings(explain);
  const bound = findings.attempt(kind === RouteParamtypes.PARAM ? 'path' : 'query', () =>
    parameters.readValue({ [key as string]: value }, holder, { naming: null, wrapRoot: false }),
  );
  findings.throwIfAny();
  return Object(bound)[key as string];
}

const isScalar = ({ kind, key, emitted }: Argument): boolean =>
  (kind === KINDS.query || kind === KINDS.params) && typeof key === 'string' && SCALARS.includes(emitted);

/** Comes after a parameter's own pipes, which expect text, and converts the text that they leave. */
class LastPipe implements PipeTransform {
  /** Those of the running applications that have the handler. */
  readonly options: HttpOptions[] = [];

  constructor(private readonly argument: Argument) {}

  transform(value: unknown): unknown {
    try {
      return typeof value === 'string' ? toScalar(value, this.argument, this.options.at(-1) ?? {}) : value;
    } catch (error) {
      return rethrow(error);
    }
  }
}

const hasOwnPipes = ({ pipes }: Argument): boolean => pipes.some((pipe) => !(pipe instanceof DefaultValuePipe));

/** Nest parses cookies only while there is no `request.cookies`, which now has the declared ones. */
function cookieIn(header: string | undefined, name: string): string | undefined {
  const pair = header?.split(/;[ \t]*/).find((each) => each.startsWith(`${name}=`));
  return pair && percentDecode(pair.slice(name.length + 1).replace(/^"(.*)"$/s, '$1'));
}

/** Nest runs no pipe on `@Headers()`, so such parameters are made custom ones, which look for the bound value first. */
function redirect({ controller, name }: PlannedHandler, kind: number, part: 'headers' | 'cookies'): void {
  const factory = (key: string | undefined, context: ExecutionContext): unknown => {
    const request = context.getArgByIndex(0);
    const bound: Anything = PARTS.get(request)?.[part];
    if (!key) return bound ?? request[part];
    const lower = part === 'headers' ? key.toLowerCase() : key;
    const member = Object.keys(bound ?? {}).find(
      (each) => each === key || (part === 'headers' && sameHeader(each, key)),
    );
    if (member !== undefined) return bound[member];
    return request[part]?.[lower] ?? (part === 'cookies' ? cookieIn(request.headers.cookie, key) : undefined);
  };
  const entries = Object.entries<Anything>(Reflect.getMetadata(ROUTE_ARGS_METADATA, controller, name) ?? {}).map(
    ([id, entry]) =>
      id.startsWith(`${kind}:`)
        ? [`${part}${CUSTOM_ROUTE_ARGS_METADATA}:${entry.index}`, { ...entry, factory }]
        : [id, entry],
  );
  Reflect.defineMetadata(ROUTE_ARGS_METADATA, Object.fromEntries(entries), controller, name);
}

const sameHeader = (a: string, b: string): boolean =>
  a.replaceAll('-', '').toLowerCase() === b.replaceAll('-', '').toLowerCase();

/** Readies a handler's parameters, before Nest reads their metadata. Returns what to do when the application closes. */
export function prepareArguments(handler: PlannedHandler): () => void {
  const { route, options } = handler.endpoint;
  if (route.headers) redirect(handler, RouteParamtypes.HEADERS, 'headers');
  if (route.cookies) redirect(handler, COOKIES, 'cookies');
  const lists = argumentsOf(handler)
    .filter((argument) => isScalar(argument) && hasOwnPipes(argument))
    .map((argument) => {
      if (!(argument.pipes.at(-1) instanceof LastPipe)) argument.pipes.push(new LastPipe(argument));
      return (argument.pipes.at(-1) as LastPipe).options;
    });
  for (const list of lists) list.push(options);
  return () => {
    for (const list of lists) list.splice(list.indexOf(options), 1);
  };
}

/**
 * Shows `value` as a part of the request while Nest gathers the handler's arguments. It does that in one turn, and
 * awaits the pipes before it calls the handler, which finds the request's own again.
 */
function lend(request: Anything, part: string, value: object): void {
  const own = request[part];
  const giveBack = (to: unknown): void => void define(request, part, to);
  const get = (): object => {
    queueMicrotask(() => Object.getOwnPropertyDescriptor(request, part)?.get === get && giveBack(own));
    return value;
  };
  Object.defineProperty(request, part, { get, set: giveBack, configurable: true, enumerable: true });
}

const planned = new WeakMap<PlannedHandler, Argument[]>();

function argumentsFor(handler: PlannedHandler, part: keyof Parts): Argument[] {
  if (!planned.has(handler)) planned.set(handler, argumentsOf(handler));
  return (planned.get(handler) as Argument[]).filter(({ kind }) => kind === KINDS[part]);
}

/** Checks a part whose class has only class-validator's decorators, unless a `ValidationPipe` will. */
function validating(exchange: Exchange, part: keyof Parts, value: object, pipes: Pipes): (() => unknown) | undefined {
  const { application, handler, endpoint } = exchange;
  const { validation, transformer } = application;
  const declared = endpoint.route[part];
  if (!validation || (declared && declared !== t.any)) return undefined;
  const type = argumentsFor(handler, part).find(({ key }) => !key)?.emitted as Class<object> | undefined;
  const isClass = typeof type === 'function' && Object(globalThis)[type.name] !== type;
  if (!isClass || pipes.of(handler, part).length > 0) return undefined;
  return async () => {
    const blank = (): object =>
      Object.entries(value).reduce((made, entry) => define(made, ...entry), Reflect.construct(type, []));
    const fields = { ...value };
    const instance = transformer ? transformer.toInstance(type, fields) : blank();
    await validation.check({ [part]: instance }, endpoint).catch(rethrow);
    return instance;
  };
}

function offerParameters(exchange: Exchange, part: 'params' | 'query', parts: Parts, pipes: Pipes): void {
  const { handler, endpoint } = exchange;
  const taken = argumentsFor(handler, part);
  const isBound = Boolean(endpoint.route[part]);
  // A whole part that nothing binds or checks is the request's own.
  const isChecked = Boolean(exchange.application.validation);
  if (!taken.some((each) => isBound || (isChecked && !each.key) || isScalar(each))) return;
  const own = (exchange.request as Anything)[part];
  const bound: Anything = parts[part];
  const shown = { ...own };
  for (const argument of taken) {
    const key = argument.key as string;
    if (isObject(bound) && key && key in bound) define(shown, key, bound[key]);
    else if (isScalar(argument) && !hasOwnPipes(argument))
      define(shown, key, toScalar(own[key], argument, endpoint.options));
  }
  const substitute = isBound ? () => bound : (validating(exchange, part, own, pipes) ?? (() => own));
  if (isFixed(exchange.request as object, part)) SUBSTITUTES.set(replace(exchange.request, part, shown), substitute);
  else {
    SUBSTITUTES.set(shown, substitute);
    lend(exchange.request, part, shown);
  }
}

/** Puts the bound parts where the handler's parameters get them. */
export function offer(exchange: Exchange, parts: Parts, pipes: Pipes): void {
  const { application, handler, endpoint } = exchange;
  const { route } = endpoint;
  const request = exchange.request as Anything;
  PARTS.set(request, parts);
  for (const part of Object.keys(PLACES) as (keyof Parts)[]) markBound(parts[part], route[part], application);
  if (route.body) define(request, 'body', parts.body);
  if (route.cookies) define(request, 'cookies', { ...request.cookies, ...(parts.cookies as object) });
  for (const part of ['params', 'query'] as const) {
    // With no parameter for the whole, the request is the only place where the handler can find it.
    if (route[part] && argumentsFor(handler, part).every(({ key }) => key)) {
      replace(request, part, { ...request[part], ...(parts[part] as object) });
    }
  }
  const offered = (['params', 'query'] as const).flatMap((part) =>
    route[part] ? { part, before: { ...request[part] } } : [],
  );
  exchange.beforePipes = () => {
    if (route.body) adoptBody(request, parts.body);
    for (const { part, before } of offered) adoptParameters(endpoint, part, before, request[part] ?? {}, parts[part]);
    for (const part of ['params', 'query'] as const) offerParameters(exchange, part, parts, pipes);
    // An upload's fields are there only now, since an interceptor parses them.
    const check = validating(exchange, 'body', request.body ?? {}, pipes);
    if (!check) return;
    const shown = isObject(request.body) ? request.body : {};
    SUBSTITUTES.set(shown, check);
    if (shown !== request.body) lend(request, 'body', shown);
  };
}
