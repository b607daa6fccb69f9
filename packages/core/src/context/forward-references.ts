import { FAILED } from '../contract/rule.js';
import type { Context } from './context.js';

// An id may refer to an object further on in the document. It then reads as a `Pending`, and whatever is made from a
// pending value waits for it and is pending in turn. After the last value, each id is looked up and resolved, which
// runs the waiters. One that is still pending then is part of a cycle of creator arguments.

/** Stands for a value that waits for a reference to an object elsewhere in the document. */
export class Pending {
  done = false;
  value: unknown;
  readonly waiters: (() => void)[] = [];
}

/** The waiters of one call. They run one after another, so that a long chain of references does not grow the stack. */
export class ForwardReferences {
  private readonly ready: (() => void)[] = [];

  /** Calls `then` with `values`, once none of them is pending. */
  wait(values: readonly unknown[], then: (values: unknown[]) => void): void {
    const open = values.filter((value): value is Pending => value instanceof Pending && !value.done);
    let left = open.length;
    const run = (): void => then(values.map((value) => (value instanceof Pending ? value.value : value)));
    if (left === 0) run();
    for (const pending of open) pending.waiters.push(() => --left === 0 && run());
  }

  /** Gives `pending` its value, which may be pending in turn. */
  resolve(pending: Pending, result: unknown): void {
    this.wait([result], ([value]) => {
      pending.done = true;
      pending.value = value;
      for (const waiter of pending.waiters) this.ready.push(waiter);
    });
  }

  drain(): void {
    for (const waiter of this.ready) waiter();
    this.ready.length = 0;
  }
}

export function createPending(context: Context): Pending {
  context.references ??= new ForwardReferences();
  return new Pending();
}

/** A value that `make` gives once all of `values` are there. It runs at the current path. */
export function makeLater(
  context: Context,
  references: ForwardReferences,
  values: readonly unknown[],
  make: (values: unknown[]) => unknown,
): Pending {
  const result = new Pending();
  const { path } = context;
  references.wait(values, (ready) => {
    const made = context.pathStack.at(path, () => make(ready));
    if (made !== FAILED) references.resolve(result, made);
  });
  return result;
}
