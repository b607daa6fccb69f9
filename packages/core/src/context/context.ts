import type { Path } from '@mapwright/annotations';
import type { Input } from '../contract/format.js';
import type { Settings } from '../contract/options.js';
import type { FAILED, Reader, Writer } from '../contract/rule.js';
import { DefinitionError, isStackOverflow, LimitError } from '../errors/errors.js';
import { type IssueCode, type Problem, placeOf } from '../errors/issue.js';
import { isPromise } from '../model/built-ins.js';
import { type Attempt, endAttempt, rollBack, startAttempt } from './attempts.js';
import type { Task } from './deferred-tasks.js';
import { type ForwardReferences, makeLater, Pending } from './forward-references.js';
import { IssueList } from './issue-list.js';
import { initialModes, type Modes } from './modes.js';
import { PathStack } from './path-stack.js';
import { stageChange } from './staged-updates.js';
import { describeException, refusePromise } from './user-code.js';

/** What rules get with each value: the state of one call. Each part of that state has a file of its own beside this. */
export class Context {
  /** @internal */
  readonly pathStack: PathStack;
  /** @internal */
  issues: IssueList;
  /** @internal */
  modes: Modes;
  /** Present once some value is `Pending`. @internal */
  references: ForwardReferences | undefined = undefined;
  /** @internal */
  tasks: Task[] | undefined = undefined;
  /** What a failed attempt undoes. @internal */
  rollbacks: (() => void)[] | undefined = undefined;
  private states: Map<object, unknown> | undefined = undefined;

  /** @internal */
  constructor(readonly settings: Settings) {
    this.pathStack = new PathStack(settings.limits.maxDepth);
    this.issues = new IssueList(settings.limits.maxIssues);
    this.modes = initialModes(settings);
  }

  /** How many keys lead to the current value. */
  get depth(): number {
    return this.pathStack.depth;
  }

  set depth(depth: number) {
    this.pathStack.depth = depth;
  }

  /** How many problems have been reported. */
  get failures(): number {
    return this.issues.count;
  }

  set failures(count: number) {
    this.issues.count = count;
  }

  /** Whether there is no room for more problems, so that loops should stop. */
  get full(): boolean {
    return this.issues.full;
  }

  set full(full: boolean) {
    this.issues.full = full;
  }

  /** The `depth` at which `limits.maxDepth` is reached. In a stream, the limit counts from the record. */
  get maxDepth(): number {
    return this.pathStack.maxDepth;
  }

  set maxDepth(depth: number) {
    this.pathStack.maxDepth = depth;
  }

  get path(): Path {
    return this.pathStack.keys.slice(0, this.depth);
  }

  /** Whether a node may itself become the value: our parser made it, and nothing will read it again. @internal */
  get ownsNodes(): boolean {
    return this.modes.source !== undefined && !this.modes.keepsNodes;
  }

  /** Steps to the value under `key`. Restore `depth` to step back. */
  enter(key: string | number): void {
    const { pathStack } = this;
    pathStack.keys[pathStack.depth++] = key;
  }

  /** Checks `limits.maxDepth` before the contents of a list or an object. Pass the value when writing. */
  open(value?: unknown): void {
    const { values, depth, maxDepth } = this.pathStack;
    if (values) values[depth] = value;
    if (depth < maxDepth) return;
    const text = `Nesting goes deeper than ${this.settings.limits.maxDepth} levels at ${placeOf(this.path)}`;
    throw new LimitError('maxDepth', text);
  }

  /** Reads `node`, which stands under `key` in the current value. */
  read(reader: Reader, node: unknown, key: string | number): unknown {
    this.enter(key);
    const value = reader.read(node, this);
    this.pathStack.depth--;
    return value;
  }

  /** Writes `value`, which goes under `key` in the current value. */
  write(writer: Writer, value: unknown, key: string | number): unknown {
    this.enter(key);
    const node = writer.write(value, this);
    this.pathStack.depth--;
    return node;
  }

  /** Reports a problem at the current path. `text` must not quote input; `hint` says what would allow it. */
  fail(code: IssueCode, text: string, node?: unknown, hint?: string): typeof FAILED {
    return this.issues.add({ code, text, node, hint, path: this.path });
  }

  /** Reports that the value breaks a constraint. `keyword` and `limit` let an application word it anew. */
  violation(keyword: string, limit: Problem['limit'], text: string, node?: unknown): typeof FAILED {
    return this.issues.add({ code: 'constraint', text, node, keyword, limit, path: this.path });
  }

  /** Reports that `node` is not what was `expected`, such as `'an object'`. */
  mismatch(expected: string, node: unknown, input: Input, hint?: string): typeof FAILED {
    const kind = input.kind(node);
    const found = { null: 'null', list: 'an array', object: 'an object', other: 'another kind of value' }[
      kind as 'null'
    ];
    const text = `expected ${expected}, found ${found ?? `a ${kind}`}`;
    return kind === 'null'
      ? this.fail('unexpected-null', text, node, 't.nullable(…) or @JsonNulls would allow it')
      : this.fail('wrong-type', text, node, hint ?? input.hintFor?.(expected, node));
  }

  /** Reports an exception from the user code that `source` names, such as `'the codec'`. */
  thrown(cause: unknown, source: string, node?: unknown, hint?: string): typeof FAILED {
    if (cause instanceof DefinitionError || cause instanceof LimitError || isStackOverflow(cause)) throw cause;
    const text = describeException(cause, source, node);
    return this.issues.add({ code: 'exception', text, node, hint, cause, path: this.path });
  }

  /** Runs user code, and reports its exception if it throws one. */
  guard<T>(source: string, node: unknown, run: () => T): T | typeof FAILED {
    try {
      const value = run();
      return isPromise(value) ? refusePromise(this, value, source, node) : value;
    } catch (error) {
      return this.thrown(error, source, node);
    }
  }

  /** State of an extension's own that lasts for the call. */
  state<T>(key: object, create: () => T): T {
    this.states ??= new Map();
    if (!this.states.has(key)) this.states.set(key, create());
    return this.states.get(key) as T;
  }

  /**
   * Makes a value from others that were just read. If one of them refers to an object that is not complete yet,
   * `make` runs later and a placeholder is returned.
   */
  whenReady<T extends readonly unknown[]>(values: T, make: (values: T) => unknown): unknown {
    const { references } = this;
    return references && values.some((value) => value instanceof Pending)
      ? makeLater(this, references, values, make as (values: readonly unknown[]) => unknown)
      : make(values);
  }

  /** Changes an object that existed before the call. `apply` returns what undoes the change. */
  change(apply: () => () => void): void {
    stageChange(this, apply);
  }

  /** Runs `bind` and returns its problems instead of reporting them. It stops once it has `room` of them. */
  attempt(room: number, bind: () => unknown): Attempt {
    return endAttempt(this, startAttempt(this, room), bind());
  }

  /** Writes a value only to see what comes of it: no problem is reported, and no object counts as written. */
  preview(write: () => unknown): Attempt {
    const rollbacks = this.rollbacks?.length ?? 0;
    const attempt = this.attempt(1, write);
    rollBack(this, rollbacks);
    return attempt;
  }

  /** Runs `bind` inside a wrapper object, whose `key` a path of `only` or `except` may name or leave out. */
  through<T>(key: string, bind: () => T): T {
    const { mask } = this.modes;
    return mask ? this.withModes({ mask: mask.through(key) }, bind) : bind();
  }

  /** Runs `bind` with some modes changed. @internal */
  withModes<T>(changes: Partial<Modes>, bind: () => T): T {
    const { modes } = this;
    this.modes = { ...modes, ...changes };
    const value = bind();
    this.modes = modes;
    return value;
  }
}
