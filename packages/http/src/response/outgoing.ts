/** A response for an adapter to send. */
export interface Outgoing {
  readonly status: number;
  /** With their names in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  /** Headers to remove first, since they describe the body that this one replaces. */
  readonly stale?: readonly string[];
  /** A stream that fails has logged why; the connection must then be broken, not ended. */
  readonly body: string | ReadableStream<Uint8Array> | undefined;
}

const namesIn = (list: string): string[] => list.split(',').flatMap((name) => name.trim() || []);

/** Sets a response's headers. `vary` is the header of that name so far, to which CORS, say, may have added. */
export function copyHeaders({ headers }: Outgoing, vary: unknown, set: (name: string, value: string) => unknown): void {
  for (const [name, value] of Object.entries(headers)) {
    if (name !== 'vary' || !vary) {
      set(name, value);
    } else {
      const known = namesIn(String(vary).toLowerCase());
      const added = namesIn(value).filter((each) => !known.includes(each.toLowerCase()));
      if (!known.includes('*') && added.length > 0) set(name, added.includes('*') ? '*' : [vary, ...added].join(', '));
    }
  }
}
