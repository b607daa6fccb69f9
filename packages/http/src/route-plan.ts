import { type TypeLike, t } from '@mapwright/annotations';
import { DefinitionError, type MapperOptions } from '@mapwright/core';
import { presentType } from '@mapwright/core/extension';
import {
  CSV_TYPES,
  FORM_TYPE,
  type Format,
  findFormat,
  JSON_TYPE,
  LINES_TYPES,
  namedFormat,
  type Syntax,
  VALUE_SYNTAXES,
  XML_TYPES,
  YAML_ALIASES,
  YAML_TYPE,
} from './media/formats.js';
import type { AnyMapper, HttpOptions, Mappers } from './options.js';
import { subjectOf } from './patch.js';
import { type HeaderPlan, planHeaders } from './request/header-plan.js';
import { PATH_OPTIONS } from './request/parameters.js';
import type { Intake } from './request/receive.js';
import type { Route, RouteOptions } from './route.js';

const DEFAULT_LIMIT = 1 << 20;

/** Each name of a route's, so that a misspelt `write` cannot leave a response unfiltered. */
const ROUTE_NAMES: Readonly<Record<keyof Route, true>> = {
  params: true,
  query: true,
  headers: true,
  cookies: true,
  body: true,
  response: true,
  responses: true,
  status: true,
  read: true,
  write: true,
  consumes: true,
  produces: true,
  limit: true,
  documented: true,
};

/** What is settled about a route before its first request. */
export interface RoutePlan {
  readonly intake: Intake;
  readonly headers: HeaderPlan | undefined;
  readonly cookies: HeaderPlan | undefined;
  /** The formats of a response, and of one that is a list. */
  readonly offers: readonly Format[];
  readonly listOffers: readonly Format[];
}

/** The type of a list's items, if `type` is one that can be streamed. */
export function itemTypeOf(type: TypeLike): TypeLike | undefined {
  const { kind, of } = presentType(type);
  return kind === 'array' ? of[0] : undefined;
}

export const offersFor = (plan: RoutePlan, type: TypeLike): readonly Format[] =>
  itemTypeOf(type) ? plan.listOffers : plan.offers;

/** An error is never a table: its shape may not fit one, and a client could save it as the file that it asked for. */
export function errorOffers(offers: readonly Format[], mappers: Mappers): readonly Format[] {
  const others = offers.filter(({ syntax }) => syntax !== 'csv');
  return others.length > 0 ? others : formatsOf([JSON_TYPE], mappers);
}

const formatsOf = (names: readonly string[], mappers: Mappers): Format[] =>
  names.flatMap((name) => findFormat(name, mappers) ?? []);

/** The options that are known before any request. */
export function knownOptions(
  options: RouteOptions<never> | undefined,
  documented: readonly MapperOptions[] | undefined,
): readonly MapperOptions[] {
  return typeof options === 'function' ? (documented ?? [{}]) : [options ?? {}];
}

export function parametersOf({ parameters }: HttpOptions): AnyMapper {
  if (parameters) return parameters;
  throw new DefinitionError([
    'A typed query, path, header or cookie needs the option parameters: new UrlEncodedMapper(), from @mapwright/urlencoded',
  ]);
}

function intakeOf({ body, consumes, limit: own }: Route<never>, options: HttpOptions): Intake {
  const limit = own ?? options.limit ?? DEFAULT_LIMIT;
  if (typeof limit !== 'number' || !(limit >= 0)) throw new DefinitionError(['limit must be a number of bytes']);
  const type = subjectOf(body ?? t.any);
  if (consumes) {
    const formats = consumes.map((name) => namedFormat(name, options, [...VALUE_SYNTAXES, 'form', 'multipart']));
    return {
      limit,
      formats,
      mappers: options,
      type,
      named: true,
      find: (name) => formats.find(({ essence }) => essence === name),
    };
  }
  const tables = itemTypeOf(type) ? CSV_TYPES : [];
  const formats = formatsOf([JSON_TYPE, ...XML_TYPES, YAML_TYPE, ...tables, FORM_TYPE], options);
  const find = (name: string): Format | undefined => {
    const format = findFormat(name, options);
    return formats.some(({ syntax }) => syntax === format?.syntax) ? format : undefined;
  };
  return { limit, formats, mappers: options, type, named: false, find };
}

function listOffersOf({ produces, response }: Route<never>, options: HttpOptions): Format[] {
  if (!produces) {
    const aliases = formatsOf(YAML_ALIASES, options).map((format) => ({ ...format, unlisted: true }));
    return [...formatsOf([JSON_TYPE, ...XML_TYPES, ...LINES_TYPES, YAML_TYPE, ...CSV_TYPES], options), ...aliases];
  }
  const allowed: readonly Syntax[] = response && !itemTypeOf(response) ? VALUE_SYNTAXES : [...VALUE_SYNTAXES, 'lines'];
  return produces.map((name) => namedFormat(name, options, allowed));
}

function checkNames(route: Route<never>): void {
  const mistakes = Object.entries(route).flatMap(([name, value]) => {
    if (!Object.hasOwn(ROUTE_NAMES, name)) {
      return `A route has no setting "${name}"; mapper options, such as view, go in read or write`;
    }
    if (Array.isArray(value) && value.length === 0) return `A route's ${name} is empty`;
    // A class in an import cycle is undefined, and the part would go unchecked.
    const isType = ['params', 'query', 'headers', 'cookies', 'body', 'response'].includes(name);
    return isType && value === undefined
      ? `A route's ${name} is undefined; write () => TheClass if it loads later`
      : [];
  });
  if (mistakes.length > 0) throw new DefinitionError(mistakes);
}

/** Plans every type in every format, so that a mistake shows at start-up. */
export function planRoute(route: Route<never>, options: HttpOptions): RoutePlan {
  checkNames(route);
  const { params, query, body, response, responses, read, write, documented } = route;
  const listOffers = listOffersOf(route, options);
  // One value is a table of one row only where the route asks for that.
  const documents = listOffers.filter(({ syntax }) => syntax !== 'lines' && (syntax !== 'csv' || route.produces));
  // A route that gives only JSON Lines may still have to answer with one object, such as an error.
  const offers = documents.length > 0 ? documents : [namedFormat(JSON_TYPE, options, ['json'])];
  const tables = listOffers.filter(({ syntax }) => syntax === 'csv');
  const intake = intakeOf(route, options);

  if (params) parametersOf(options).readerFor(params, PATH_OPTIONS);
  if (query) parametersOf(options).readerFor(query);
  const headers = route.headers && planHeaders('headers', route.headers, parametersOf(options));
  const cookies = route.cookies && planHeaders('cookies', route.cookies, parametersOf(options));
  for (const each of body ? knownOptions(read, documented?.read) : []) {
    for (const { mapper } of intake.formats) mapper.readerFor(subjectOf(body as TypeLike), each);
  }
  for (const type of [...(response ? [response] : []), ...Object.values(responses ?? {})]) {
    for (const each of knownOptions(write, documented?.write)) {
      for (const { mapper } of itemTypeOf(type) ? [...offers, ...tables] : offers) mapper.writerFor(type, each);
    }
  }
  return { intake, headers, cookies, offers, listOffers };
}
