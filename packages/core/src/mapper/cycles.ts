import type { Context } from '../context/context.js';
import type { PathStack } from '../context/path-stack.js';
import { isStackOverflow, LimitError, MappingError } from '../errors/errors.js';
import { placeOf, toIssue } from '../errors/issue.js';

function findCycle({ values = [], keys, depth }: PathStack): MappingError | undefined {
  const seen = new Map<unknown, number>();
  for (const [at, owner] of values.slice(0, depth + 1).entries()) {
    const first = seen.get(owner);
    // The members under one `@JsonPath` have their owner one level up as well.
    if (
      owner !== undefined &&
      first !== undefined &&
      (at - first > 1 || values[depth - 1] === owner || values[depth] === owner)
    ) {
      const text = `found a cycle: this is the object at ${placeOf(keys.slice(0, first))} again`;
      const hint = '@JsonIdentityInfo, @JsonBackReference or @JsonIgnore would break it';
      return new MappingError([toIssue({ code: 'cycle', text, hint, path: keys.slice(0, at) })]);
    }
    seen.set(owner, at);
  }
  return undefined;
}

/** A value that holds itself runs into the depth limit, or the stack's. Tells if that is the cause of `error`, and where. */
export function cycleBehind(error: unknown, context: Context): MappingError | undefined {
  const tooDeep = isStackOverflow(error) || (error instanceof LimitError && error.limit === 'maxDepth');
  return tooDeep ? findCycle(context.pathStack) : undefined;
}
