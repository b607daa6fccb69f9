import { type Infer, nearestName, type Type, type TypeLike } from '@mapwright/annotations';
import { DefinitionError } from '@mapwright/core';
import type { Planner, Site, ValueCheck } from '@mapwright/core/extension';
import type { ConstraintsFor } from './constraints.js';
import { contradictions, KEYWORDS } from './keywords/keywords.js';
import { familyOf, type Subject, subjectOf } from './keywords/subject.js';
import type { Test } from './keywords/test.js';
import { refined } from './refined.js';

type Entries = readonly (readonly [string, unknown])[];

const NAMES: readonly string[] = [...Object.keys(KEYWORDS), 'message'];

/** The test of one keyword, or the mistake in it. */
function testOf(keyword: string, limit: unknown, subject: Subject): Test | string {
  const known = Object.hasOwn(KEYWORDS, keyword) ? KEYWORDS[keyword] : undefined;
  if (!known) {
    const nearest = nearestName(keyword, NAMES);
    return `constrain has no keyword "${keyword}"; ${nearest ? `did you mean "${nearest}"?` : `use one of ${NAMES.join(', ')}`}`;
  }
  if (!subject.families.includes(known.family)) {
    return `${keyword} is for ${known.family}s, and does not suit ${subject.name}; remove it, or use refine`;
  }
  const made = known.make(limit, subject);
  return typeof made === 'string' ? `${keyword} ${made}` : { ...made, keyword, family: known.family };
}

function plan(entries: Entries, type: Type, site: Site, planner: Planner): ValueCheck {
  const subject = subjectOf(type, site, planner);
  const message = entries.find(([name]) => name === 'message')?.[1] as string | undefined;
  const made = entries.filter(([name]) => name !== 'message').map(([name, limit]) => testOf(name, limit, subject));
  const tests = made.filter((each) => typeof each !== 'string');
  const mistakes = [...made.filter((each) => typeof each === 'string'), ...contradictions(tests)];
  if (message !== undefined && typeof message !== 'string') mistakes.push("constrain's message must be a string");
  if (subject.ambiguous) mistakes.push('a decimal and a string read alike; constrain each type of the union by itself');
  for (const mistake of mistakes) planner.report(site, mistake);

  // A codec may make a decimal's text, which only the keywords show.
  const decimal = subject.decimal || (subject.opaque && tests.every(({ family }) => family === 'number'));
  const [first, ...rest] = tests.map(({ holds }) => holds);
  return {
    keywords: subject.onWire ? Object.assign({}, ...tests.map(({ schema }) => schema)) : undefined,
    accepts:
      first && subject.families.length === 1
        ? rest.reduce((all, next) => (value) => all(value) && next(value), first)
        : undefined,
    check(value, node, context) {
      const family = familyOf(value, decimal);
      if (subject.opaque && first && value !== null && !tests.some((test) => test.family === family)) {
        throw new DefinitionError([
          `${site.label}: ${tests[0]?.keyword} does not suit the values of ${subject.name}; constrain its wire type, or use refine`,
        ]);
      }
      for (const test of tests) {
        if (test.family !== family || test.holds(value, node, context)) continue;
        context.violation(test.keyword, test.limit, message ?? test.reason, node);
      }
    },
  };
}

/** Limits that print alike, such as `1`, `1n` and `'1'`, differ in an issue. */
const keyOf = (entries: Entries): string =>
  JSON.stringify(entries.map(([name, limit]) => [name, typeof limit, String(limit)]));

/**
 * A type whose values must meet JSON Schema's keywords. They are checked on reading, and appear in schemas.
 *
 * @example
 * const Email = constrain(t.string, { format: 'email', maxLength: 100 });
 * const Price = constrain(t.decimal, { minimum: 0, multipleOf: 0.01 });
 */
export function constrain<T extends TypeLike>(type: T, constraints: NoInfer<ConstraintsFor<T>>): Type<Infer<T>> {
  if (typeof constraints !== 'object' || constraints === null) {
    throw new DefinitionError(['constrain takes its keywords as an object, as in constrain(t.int, { minimum: 1 })']);
  }
  const entries = Object.entries(constraints).filter(([, limit]) => limit !== undefined);
  return refined(type, {
    key: `constrain${keyOf(entries)}`,
    plan: (inner, site, planner) => plan(entries, inner, site, planner),
  });
}
