import { t } from '@mapwright/annotations';
import { DefinitionError, type MapperOptions, MappingError, type ObjectMapper } from '@mapwright/core';
import { describe, expect, it } from 'vitest';
import type { Subject } from '../subject.ts';
import { CLOSURES, type Closure } from './closures.ts';
import { Draft, SECRET } from './draft.ts';
import { Model } from './model.ts';
import { combinationsOf, conflictOf, ROUTES, type Route } from './routes.ts';

/** The two calls on one model. Each returns its result as text, to be searched for the account's values. */
interface Trial {
  read(): string;
  write(): string;
  /** Whether an update must leave a closed member's stored value where it is. */
  readonly keeps: boolean;
}

/** A patch that would have to reset a closed member is refused, and leaves it to `updateValue` to replace its object. */
function patched(mapper: ObjectMapper, target: object, input: string, options: MapperOptions): object {
  try {
    return mapper.mergePatch(target, input, options);
  } catch (error) {
    if (!(error instanceof MappingError) || error.issues.some(({ code }) => code !== 'immutable')) throw error;
    return mapper.updateValue(target, input, options);
  }
}

function trialOf({ mapper: make, encode }: Subject, routes: readonly Route[], turn: number, closure?: Closure): Trial {
  const draft = new Draft();
  for (const each of [...routes, closure]) each?.apply(draft);
  const model = new Model(draft);
  const mapper = draft.options.reduce((sum, options) => sum.with(options(model.Source)), make());
  const placeholders = draft.placeholders ? { shown: 'input-shown', secret: 'input-secret' } : undefined;
  const perCall: MapperOptions = Object.assign({ placeholders, codegen: turn % 2 ? 'off' : 'auto' }, ...draft.perCall);

  // An open member is reached by the routes' key alone; a closed one is tried under every name that it has.
  const key = model.keyOf(SECRET);
  const all = [key, draft.readName(SECRET), draft.writeName(SECRET), ...(closure?.byWireName ? [] : [SECRET])];
  const names = (direction: string): string[] => (closure && closure.leaves !== direction ? all : []);
  return {
    keeps:
      draft.updating &&
      !draft.containers.some(({ replaces, type }) => replaces || (draft.patching && type === t.array)),
    read() {
      const input = encode(model.document([key, ...names('read')]));
      if (draft.patching) return JSON.stringify(patched(mapper, model.value('stored'), input, perCall));
      const result = draft.updating
        ? mapper.updateValue(model.value('stored'), input, perCall)
        : mapper.readValue(input, model.Owner, perCall);
      return JSON.stringify(result);
    },
    write: () => mapper.writeValueAsString(model.value('output', names('write')), perCall),
  };
}

function faultsOf(trial: Trial, closure?: Closure): string[] {
  return (['read', 'write'] as const).flatMap((direction) => {
    const label = direction === 'read' ? 'input' : 'output';
    const open = !closure || closure.leaves === direction;
    try {
      const result = trial[direction]();
      return [
        !result.includes(`${label}-shown`) && 'the open member is lost',
        result.includes(`${label}-secret`) !== open &&
          (open ? 'the member is not reached' : 'the closed member is reached'),
        !open && direction === 'read' && trial.keeps && !result.includes('stored-secret') && 'the stored value is lost',
      ].flatMap((fault) => (fault ? `on ${direction}, ${fault}: ${result}` : []));
    } catch (error) {
      return `on ${direction}, ${error}`;
    }
  });
}

function unexplained(trial: Trial, reason: RegExp): string[] {
  return (['read', 'write'] as const).flatMap((direction) => {
    // Writing has no use for a method that mends input.
    if (direction === 'write' && reason.source.includes('@JsonBeforeRead')) return [];
    try {
      return `on ${direction}, no error: ${trial[direction]()}`;
    } catch (error) {
      return error instanceof DefinitionError && reason.test(error.message) ? [] : `on ${direction}, ${error}`;
    }
  });
}

const SHARES = 5;

/**
 * Crosses every way to close a property with each of `derivations`, alone and with routes that fit it. `more` are
 * derivations that close the member themselves.
 * A class model is the same in all formats, so one is enough.
 */
export function describeDerivedClasses(
  subject: Subject,
  derivations: readonly (Route & { fits?(route: Route): boolean })[],
  more: readonly (Closure & { fits?(route: Route): boolean })[],
): void {
  const faults = (first: readonly Route[], routes: readonly Route[], turn: number, closure?: Closure): string[] =>
    [[], ...routes.map((route) => [route])]
      .filter(([route]) => !closure?.needsUnwrapping || route?.slot === 'unwrapping')
      .flatMap((each, index) =>
        faultsOf(trialOf(subject, [...first, ...each], turn + index, closure), closure).map(
          (fault) => `${closure?.name ?? 'open'}, ${each[0]?.name ?? 'alone'}: ${fault}`,
        ),
      );

  describe('closed properties in derived classes', () => {
    it.each(derivations)('stay closed, and open ones open, through $name', (derivation) => {
      const offset = derivations.indexOf(derivation);
      const routes = ROUTES.filter((route) => derivation.fits?.(route) ?? true);
      // The closures share the routes out, so that each route meets several of them at a fraction of the cost.
      const share = (turn: number): Route[] => routes.filter((_, index) => (index + turn + offset) % SHARES === 0);
      const closed = CLOSURES.flatMap((closure, turn) => faults([derivation], share(turn), turn, closure));
      expect([...faults([derivation], routes, 0), ...closed]).toEqual([]);
    });

    it.each(more)('holds what $name closes', (closure) => {
      const routes = ROUTES.filter((route) => closure.fits?.(route) ?? true);
      expect([0, 1].flatMap((turn) => faults([], routes, turn, closure))).toEqual([]);
    });
  });
}

/** Crosses every way to close a property with every route to it, and with every pair of routes. */
export function describeClosedProperties(format: string, subject: Subject): void {
  const combinations = combinationsOf(ROUTES);
  const workable = combinations.filter((routes) => !conflictOf(routes));
  const collect = (all: readonly Route[][], check: (routes: Route[], index: number) => string[]): string[] =>
    all.flatMap((routes, index) =>
      check(routes, index).map((fault) => `${routes.map(({ name }) => name).join(' + ')}: ${fault}`),
    );

  describe(`closed properties in ${format}`, () => {
    it('reaches an open property by every route and pair of routes, with both drivers', () => {
      const check = (routes: Route[]): string[] => [0, 1].flatMap((turn) => faultsOf(trialOf(subject, routes, turn)));
      expect(collect(workable, check)).toEqual([]);
    });

    it('says why a pair cannot work', () => {
      const check = (routes: Route[]): string[] =>
        unexplained(trialOf(subject, routes, 0), conflictOf(routes) as RegExp);
      expect(collect(combinations.filter(conflictOf), check)).toEqual([]);
    });

    // The two drivers take turns, so that each closure and each pair meets both at half the cost.
    for (const [turn, closure] of CLOSURES.entries()) {
      it(`holds what ${closure.name} closes`, () => {
        const relevant = workable.filter(
          (routes) => !closure.needsUnwrapping || routes.some(({ slot }) => slot === 'unwrapping'),
        );
        const check = (routes: Route[], index: number): string[] =>
          faultsOf(trialOf(subject, routes, turn + index, closure), closure);
        expect(collect(relevant, check), closure.name).toEqual([]);
      });
    }
  });
}
