import type { Anything, TypeLike } from '@mapwright/annotations';
import type { MapperOptions } from '@mapwright/core';
import { pointerOf, type Rule } from '@mapwright/core/extension';
import { badRequest, type Endpoint, type Patch, type ProblemIssue } from '@mapwright/http';
import { bodyMapper } from '../declared-type.js';
import { contentOf, propertiesOf } from '../wires.js';

/** class-validator's account of one property. */
export interface ValidationError {
  readonly property: string;
  readonly constraints?: Readonly<Record<string, string>>;
  readonly children?: readonly ValidationError[];
}

/** The two functions of class-validator. A patch is applied synchronously, and so checked by the second. */
export interface Validator {
  validate(object: object, options: { forbidUnknownValues: boolean }): Promise<readonly ValidationError[]>;
  validateSync(object: object, options: { forbidUnknownValues: boolean }): readonly ValidationError[];
}

/** Makes the error for failed constraints. `issues` are the same failures, with pointers of wire names. */
export type ExceptionFactory = (errors: ValidationError[], issues: readonly ProblemIssue[]) => unknown;

/** What a problem document calls each part of a request. */
export const PLACES = { params: 'path', query: 'query', headers: 'header', cookies: 'cookie', body: 'body' } as const;

export type Part = keyof typeof PLACES;
export type Parts = Readonly<Partial<Record<Part, unknown>>>;
type Keys = readonly string[];

/** A class with no constraints is valid, where class-validator would by default refuse it. */
const OPTIONS = { forbidUnknownValues: false };

const MAX_ISSUES = 100;

/**
 * The instances in a value, each with its keys. class-validator does not look into lists and plain objects by itself.
 */
export function* instancesIn(value: unknown, keys: Keys = [], seen = new Set<unknown>()): Generator<[object, Keys]> {
  if (typeof value !== 'object' || value === null || seen.has(value)) return;
  seen.add(value);
  const isList = Array.isArray(value) || value instanceof Set;
  const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(value));
  const entries = value instanceof Map ? value : isList ? [...value].entries() : isPlain && Object.entries(value);
  if (!entries) yield [value, keys];
  else for (const [key, item] of entries) yield* instancesIn(item, [...keys, String(key)], seen);
}

/** Members' names as the wire names that the client sent. */
function wirePointerOf([key, ...rest]: Keys, rule: Rule | undefined): string {
  if (key === undefined) return '';
  const property = propertiesOf(rule).find((each) => each.property.member === key);
  const names = property ? [...property.via, ...(property.inline ? [] : [property.name])] : [key];
  const inner = property?.rule ?? contentOf(rule);
  return pointerOf(names) + wirePointerOf(rest, inner);
}

interface Failure {
  readonly keys: Keys;
  readonly code: string;
  readonly detail: string;
}

function failuresOf(errors: readonly ValidationError[], above: Keys): Failure[] {
  return errors.flatMap(({ property, constraints = {}, children = [] }) => {
    const keys = [...above, String(property)];
    const own = Object.entries(constraints).map(([code, detail]) => ({ keys, code, detail }));
    return [...own, ...failuresOf(children, keys)];
  });
}

/** Errors as those of the list or map that holds their instance, in the form that class-validator gives nested ones. */
export function nestedAt(keys: Keys, errors: readonly ValidationError[]): readonly ValidationError[] {
  return keys.reduceRight((children, property) => (children.length > 0 ? [{ property, children }] : []), errors);
}

function ruleOf(part: Part, { route, options }: Endpoint<unknown>): Rule | undefined {
  const type: TypeLike | undefined = (route[part] as Anything)?.patches ?? route[part];
  const fixed = typeof route.read === 'object' ? route.read : {};
  const more: MapperOptions = { view: null, ...(part === 'body' ? fixed : part !== 'query' && { naming: null }) };
  return type && (part === 'body' ? bodyMapper(route, options) : options.parameters)?.describe(type, 'read', more).rule;
}

function issuesOf(errors: readonly ValidationError[], part: Part, endpoint: Endpoint<unknown>): ProblemIssue[] {
  if (errors.length === 0) return [];
  const rule = ruleOf(part, endpoint);
  return failuresOf(errors, [])
    .slice(0, MAX_ISSUES + 1)
    .map(({ keys, code, detail }) => ({ in: PLACES[part], pointer: wirePointerOf(keys, rule), code, detail }));
}

/** Runs class-validator on a request's parts. */
export class Validation {
  constructor(
    private readonly validator: Validator,
    private readonly exceptionFactory: ExceptionFactory | undefined,
  ) {}

  /** Throws if a constraint fails, or returns the parts with a patch that checks its result. */
  async check(parts: Parts, endpoint: Endpoint<unknown>): Promise<Parts> {
    const isPatch = 'body' in parts && 'patches' in Object(endpoint.route.body);
    const all: ValidationError[] = [];
    const issues: ProblemIssue[] = [];
    for (const part of Object.keys(PLACES) as Part[]) {
      if (parts[part] === undefined || (isPatch && part === 'body')) continue;
      let errors: ValidationError[] = [];
      for (const [instance, keys] of instancesIn(parts[part])) {
        errors = errors.concat(nestedAt(keys, await this.validator.validate(instance, OPTIONS)));
        if (errors.length > MAX_ISSUES) break;
      }
      all.push(...errors);
      issues.push(...issuesOf(errors, part, endpoint));
    }
    if (issues.length > 0) throw await this.refusal(all, issues);
    return isPatch ? { ...parts, body: this.checking(parts.body as Patch<unknown>, endpoint) } : parts;
  }

  private refusal(errors: ValidationError[], all: ProblemIssue[]): unknown {
    const issues = all.slice(0, MAX_ISSUES);
    return this.exceptionFactory?.(errors, issues) ?? badRequest(issues, { truncated: all.length > MAX_ISSUES });
  }

  private checking(patch: Patch<unknown>, endpoint: Endpoint<unknown>): Patch<unknown> {
    return {
      applyTo: (target, check) => {
        let refusal: unknown;
        try {
          return patch.applyTo(target, (result) => {
            const errors = [...instancesIn(result)].flatMap(([instance, keys]) =>
              nestedAt(keys, this.validator.validateSync(instance, OPTIONS)),
            );
            if (errors.length === 0) return check?.(result);
            refusal = this.refusal(errors, issuesOf(errors, 'body', endpoint));
            throw refusal;
          });
        } catch (error) {
          // The patch has made a problem of whatever its check threw.
          throw refusal ?? error;
        }
      },
    };
  }
}
