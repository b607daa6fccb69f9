import type { Settings } from '../contract/options.js';

// `only` and `except` are lists of dotted patterns. A mask holds what is left of each pattern at one place in the
// document. Stepping into a property consumes its name; an `except` pattern that is used up closes the property, and so
// does an `only` list that has no pattern left.

/** What is left of a path pattern; `undefined` once all of it has matched. */
type Rest = { readonly segment: string; readonly next: Rest } | undefined;
type Patterns = ReadonlySet<Rest>;

function compile(patterns: readonly string[]): Patterns {
  const link = (next: Rest, segment: string): Rest => ({ segment, next });
  return new Set(patterns.map((pattern) => pattern.split('.').reduceRight(link, undefined)));
}

function advance(patterns: Patterns, name: string): Patterns {
  const after = new Set<Rest>();
  const visit = (rest: Rest): void => {
    if (rest?.segment === '**') {
      after.add(rest);
      visit(rest.next);
    } else if (!rest) after.add(rest);
    else if (rest.segment === '*' || rest.segment === name) after.add(rest.next);
  };
  patterns.forEach(visit);
  return after;
}

/** A wire name may itself hold dots, so it is tried both whole and in parts. */
function advanceByAny(patterns: Patterns, names: readonly string[]): Patterns {
  const inParts = (name: string): Rest[] =>
    [...patterns].flatMap((rest) => {
      let at = rest;
      for (const part of name.split('.')) {
        if (at?.segment === '**' && at === rest) at = at.next;
        if (at?.segment !== part) return [];
        at = at.next;
      }
      return [at];
    });
  return new Set(names.flatMap((name) => [...advance(patterns, name), ...(name.includes('.') ? inParts(name) : [])]));
}

/** The `only` and `except` patterns that still apply at one place in a document. */
export class FieldMask {
  private readonly steps = new Map<string, FieldMask | false>();

  constructor(
    private readonly only: readonly Patterns[],
    private readonly except: Patterns,
    private readonly fold: (name: string) => string,
  ) {}

  static of({ only, except, caseInsensitive }: Settings): FieldMask | undefined {
    if (!only && !except) return undefined;
    const fold = (name: string): string => (caseInsensitive ? name.toLowerCase() : name);
    return new FieldMask(
      (only ?? []).map((patterns) => compile(patterns.map(fold))),
      compile((except ?? []).map(fold)),
      fold,
    );
  }

  /** Whether `only` allows no more than some of what lies below. */
  get partial(): boolean {
    return this.only.length > 0;
  }

  /** Whether anything below may be closed. */
  get narrows(): boolean {
    return this.partial || this.except.size > 0;
  }

  /** Whether something below is closed by a path that leads through here, rather than by `**` alone. */
  get protects(): boolean {
    return this.partial || [...this.except].some((rest) => rest?.segment !== '**');
  }

  /** A text that is the same for masks with the same patterns. */
  get key(): string {
    const spell = (rest: Rest): string => (rest ? `${rest.segment}.${spell(rest.next)}` : '');
    return this.narrows
      ? JSON.stringify([...this.only, this.except].map((patterns) => [...patterns].map(spell).sort()))
      : '';
  }

  /** A mask that leaves open what this one does under some key or other. */
  insideAny(): FieldMask {
    const names = (patterns: Patterns): string[] =>
      [...patterns].flatMap((rest) => [rest?.segment ?? '', rest?.next?.segment ?? '']);
    const only = this.only
      .map((patterns) => advanceByAny(patterns, names(patterns)))
      .filter((rest) => !rest.has(undefined));
    return new FieldMask(only, new Set([...advance(this.except, '')].filter(Boolean)), this.fold);
  }

  /** The mask inside a wrapper, where each pattern holds both as it is and past `key`. */
  through(key: string): FieldMask {
    const both = (patterns: Patterns): Rest[] => [...patterns, ...advanceByAny(patterns, [this.fold(key)])];
    if (!this.steps.has(`>${key}`)) {
      const only = this.only.map((patterns) => new Set(both(patterns))).filter((rest) => !rest.has(undefined));
      const except = new Set(both(this.except).map((rest) => rest ?? { segment: '*', next: undefined }));
      this.steps.set(`>${key}`, new FieldMask(only, except, this.fold));
    }
    return this.steps.get(`>${key}`) as FieldMask;
  }

  /** The mask inside the property that has these names, or `undefined` if the property is closed. */
  inside(given: readonly string[]): FieldMask | undefined {
    if (!this.narrows) return this;
    const names = given.map(this.fold);
    const key = JSON.stringify(names);
    let mask = this.steps.get(key);
    if (mask === undefined) {
      const only = this.only.map((patterns) => advanceByAny(patterns, names)).filter((rest) => !rest.has(undefined));
      const except = advanceByAny(this.except, names);
      mask = !except.has(undefined) && only.every((rest) => rest.size > 0) && new FieldMask(only, except, this.fold);
      this.steps.set(key, mask);
    }
    return mask || undefined;
  }
}
