/** Stands for a value that waits for a reference to an object elsewhere in the document. */
export class Pending {
  done = false;
  value: unknown;
  readonly waiters: (() => void)[] = [];
}

/** Runs waiters one after another, so that a long chain of references does not grow the stack. */
export class PendingQueue {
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
