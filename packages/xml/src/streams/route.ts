/** One level of elements on the way from the root to the records. */
export interface Step {
  /** Without one, any element will do. */
  readonly name?: string;
  /** Which of the elements of that name is meant, where it is not all of them. */
  index?: number;
}

/** The steps of the `at` option. The last is the records', which are the children of an element that has an index. */
export function routeOf(at = ''): Step[] {
  const steps: Step[] = [];
  // A pointer escapes only what no XML name holds.
  for (const name of at.split('/').slice(1)) {
    const last = steps.at(-1);
    if (last && last.index === undefined && /^(0|[1-9]\d*)$/.test(name)) last.index = Number(name);
    else steps.push({ name });
  }
  return steps.length === 0 || steps.at(-1)?.index !== undefined ? [...steps, {}] : steps;
}
