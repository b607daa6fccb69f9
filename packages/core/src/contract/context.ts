import type { Path } from '@mapwright/annotations';
import { DefinitionError, isStackOverflow, LimitError } from '../errors/errors.js';
import { type IssueCode, type Problem, placeOf } from '../errors/issue.js';
import { isPromise } from '../model/built-ins.js';
import { type Attempt, endAttempt, startAttempt } from './attempts.js';
import type { Input, Source } from './format.js';
import { Mask } from './mask.js';
import type { Settings } from './options.js';
import { Pending, PendingQueue } from './pending.js';
import { FAILED, type Reader, type Writer } from './rule.js';
import { Stage, type Task } from './stages.js';

/** The state of one call: where it is in the document, and what has gone wrong so far. */
export class Context {
  /** The path's keys, of which the first `depth` count. @internal */
  keys: (string | number)[] = new Array(6);
  /** How many keys lead to the current value. */
  depth = 0;
  /** The value being written at each depth, so that a cycle can be named. @internal */
  owners: unknown[] | undefined = undefined;
  /** Those of `owners` that are declared as records, and so own no properties. @internal */
  records: unknown[] | undefined = undefined;
  /** The object whose property custom code is reading, with its node and the depth of that. @internal */
  holder: { owner: unknown; node: unknown; input: Input; depth: number } | undefined = undefined;
  /** @internal */
  problems: Problem[] | undefined = undefined;
  /** How many problems have been reported. */
  failures = 0;
  /** Whether there is no room for more problems, so that loops should stop. */
  full = false;
  /** @internal */
  room: number;
  /** The `depth` at which `limits.maxDepth` is reached. In a stream, the limit counts from the record. */
  maxDepth: number;
  /** @internal */
  mask: Mask | undefined;
  /** @internal */
  source: Source | undefined = undefined;
  /** Whether a list or an object that no rule reads may be nested too deep. @internal */
  unchecked = false;
  /** Whether strings are text of unknown type: by the format's nature, or because a placeholder gave them. @internal */
  textual = false;
  /** Whether strings are data that placeholders must leave alone. @internal */
  literal = false;
  /** Whether changes to existing objects wait until the whole input is known to fit. @internal */
  updating = false;
  /** Present once some value is `Pending`. @internal */
  queue: PendingQueue | undefined = undefined;
  /** @internal */
  tasks: Task[] | undefined = undefined;
  /** What takes back each note that an object has been written. @internal */
  notes: (() => void)[] | undefined = undefined;
  /** How many attempts are open. @internal */
  attempts = 0;
  private states: Map<object, unknown> | undefined = undefined;

  /** @internal */
  constructor(readonly settings: Settings) {
    this.room = settings.limits.maxIssues;
    this.maxDepth = settings.limits.maxDepth;
    this.mask = Mask.of(settings);
  }

  get path(): Path {
    return this.keys.slice(0, this.depth);
  }

  /** Whether a node may itself become the value: our parser made it, and no other attempt will read it. @internal */
  get ownsNodes(): boolean {
    return this.source !== undefined && this.attempts === 0;
  }

  /** Starts at the record `index` of a stream under the keys `around`, from where its depth counts. @internal */
  startAt(around: readonly string[], index: number): void {
    for (const key of around) this.enter(key);
    this.enter(index);
    this.maxDepth += this.depth;
  }

  /** Steps to the value under `key`. Restore `depth` to step back. */
  enter(key: string | number): void {
    this.keys[this.depth++] = key;
  }

  /** Holds `limits.maxDepth` before the contents of a list or an object. Pass the value when writing. */
  open(value?: unknown): void {
    if (this.owners) this.owners[this.depth] = value;
    if (this.depth >= this.maxDepth) {
      throw new LimitError(
        'maxDepth',
        `Nesting goes deeper than ${this.settings.limits.maxDepth} levels at ${placeOf(this.path)}`,
      );
    }
  }

  /** Notes that the value being written is a record. @internal */
  noteRecord(record: unknown): void {
    this.records ??= [];
    this.records[this.depth] = record;
  }

  /** Notes that some of the input may go unread, where the depth limit must hold all the same. @internal */
  skip(): void {
    if (!this.unchecked || !this.source) return;
    this.unchecked = false;
    this.source.holdDepth?.();
  }

  /** Reads `node`, which stands under `key` in the current value. */
  read(reader: Reader, node: unknown, key: string | number): unknown {
    this.enter(key);
    const value = reader.read(node, this);
    this.depth--;
    return value;
  }

  /** Writes `value`, which goes under `key` in the current value. */
  write(writer: Writer, value: unknown, key: string | number): unknown {
    this.enter(key);
    const node = writer.write(value, this);
    this.depth--;
    return node;
  }

  /** Reports a problem at the current path. `text` must not quote input; `hint` says what would allow it. */
  fail(code: IssueCode, text: string, node?: unknown, hint?: string): typeof FAILED {
    return this.add({ code, text, node, hint, path: this.path });
  }

  /** Reports that the value breaks a constraint. `keyword` and `limit` let an application word it anew. */
  violation(keyword: string, limit: Problem['limit'], text: string, node?: unknown): typeof FAILED {
    return this.add({ code: 'constraint', text, node, keyword, limit, path: this.path });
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
    const said = cause instanceof Error ? cause.message : typeof cause === 'string' ? cause : 'an exception';
    // What is thrown on parsing tends to quote the input. The cause still has it.
    const quotes = cause instanceof SyntaxError || (typeof node === 'string' && node.length > 2 && said.includes(node));
    const text = quotes
      ? `${source} threw ${cause instanceof Error ? `a ${cause.name}` : 'an exception'}`
      : `${source} threw: ${said}`;
    return this.add({ code: 'exception', text, node, hint, cause, path: this.path });
  }

  /**
   * Reports that user code is asynchronous: what it does later, such as refusing the value, would be lost. @internal
   */
  promised(promise: Promise<unknown>, source: string, node?: unknown): typeof FAILED {
    promise.catch(() => {});
    return this.fail(
      'exception',
      `${source} returned a Promise`,
      node,
      'binding is synchronous, so it cannot be async',
    );
  }

  /** Runs user code, and reports its exception if it throws one. */
  guard<T>(source: string, node: unknown, run: () => T): T | typeof FAILED {
    try {
      const value = run();
      return isPromise(value) ? this.promised(value, source, node) : value;
    } catch (error) {
      return this.thrown(error, source, node);
    }
  }

  /** Asks user code a question, to which an exception is a no. @internal */
  ask(source: string, run: () => unknown): boolean {
    const answer = this.guard(source, undefined, run);
    return answer !== FAILED && Boolean(answer);
  }

  /** State of an extension's own that lasts for the call. */
  state<T>(key: object, create: () => T): T {
    this.states ??= new Map();
    if (!this.states.has(key)) this.states.set(key, create());
    return this.states.get(key) as T;
  }

  /**
   * Makes a value from others that were just read. If one of them refers to an object that is not complete yet,
   * `make` runs later and a stand-in is returned.
   */
  whenReady<T extends readonly unknown[]>(values: T, make: (values: T) => unknown): unknown {
    const { queue } = this;
    if (!queue || !values.some((value) => value instanceof Pending)) return make(values);
    const result = new Pending();
    const { path } = this;
    queue.wait(values, (ready) => {
      const made = this.at(path, () => make(ready as unknown as T));
      if (made !== FAILED) queue.resolve(result, made);
    });
    return result;
  }

  /** Changes an object that existed before the call. `apply` returns what undoes the change. */
  change(apply: () => () => void): void {
    const run = (): void => void this.guard('the update', undefined, () => this.undos.push(apply()));
    if (this.updating) this.defer(Stage.changes, run);
    else run();
  }

  /** @internal */
  get undos(): (() => void)[] {
    return this.state(Stage, () => []);
  }

  /** @internal */
  add(problem: Problem): typeof FAILED {
    this.failures++;
    if (!this.full) {
      this.problems ??= [];
      this.full = this.problems.push(problem) >= this.room;
    }
    return FAILED;
  }

  /** Names the member in the problems since `failures` had that count, where no inner one has. @internal */
  blame(failures: number, member: string): void {
    for (const problem of this.problems?.slice(failures) ?? []) problem.member ??= member;
  }

  /** Runs `bind` without reporting its problems, of which it stops at `room`. */
  attempt(room: number, bind: () => unknown): Attempt {
    return endAttempt(this, startAttempt(this, room), bind());
  }

  /** Writes a value only to see what comes of it: no problem is reported, and no object counts as written. */
  preview(write: () => unknown): Attempt {
    const notes = this.notes?.length ?? 0;
    const attempt = this.attempt(1, write);
    this.forget(notes);
    return attempt;
  }

  /** @internal */
  forget(notes: number): void {
    for (const undo of this.notes?.splice(notes).reverse() ?? []) undo();
  }

  /** Runs `bind` inside a wrapper object, whose `key` a path of `only` or `except` may name or leave out. */
  through<T>(key: string, bind: () => T): T {
    return this.mask ? this.aside({ mask: this.mask.through(key) }, bind) : bind();
  }

  /** Runs `bind` in another state, such as on nodes that are not the document's own. @internal */
  aside<T>(state: Partial<Pick<Context, 'source' | 'textual' | 'literal' | 'mask' | 'updating'>>, bind: () => T): T {
    const { source, textual, literal, mask, updating } = this;
    Object.assign(this, state);
    const value = bind();
    Object.assign(this, { source, textual, literal, mask, updating });
    return value;
  }

  /** @internal */
  pending(): Pending {
    this.queue ??= new PendingQueue();
    return new Pending();
  }

  /** Runs `run` at the current path, but after the last value is read. @internal */
  defer(stage: number, run: () => void): void {
    this.tasks ??= [];
    this.tasks.push({ stage, run, path: this.path });
  }

  /** @internal */
  at<T>(path: Path, run: () => T): T {
    const { keys, depth } = this;
    this.keys = [...path];
    this.depth = path.length;
    const value = run();
    this.keys = keys;
    this.depth = depth;
    return value;
  }
}
