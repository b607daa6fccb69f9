/** A response for an adapter to send. */
export interface Outgoing {
  readonly status: number;
  /** With their names in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  /** A stream that fails has logged why; the connection must then be broken, not ended. */
  readonly body: string | ReadableStream<Uint8Array> | undefined;
}

/** Sets a response's headers. `vary` is the header of that name so far, to which CORS, say, may have added. */
export function copyHeaders({ headers }: Outgoing, vary: unknown, set: (name: string, value: string) => unknown): void {
  for (const [name, value] of Object.entries(headers)) {
    if (name !== 'vary' || !vary) {
      set(name, value);
    } else {
      const known = String(vary)
        .toLowerCase()
        .split(/\s*,\s*/);
      if (!known.includes('*') && !known.includes(value.toLowerCase())) set(name, `${vary}, ${value}`);
    }
  }
}
