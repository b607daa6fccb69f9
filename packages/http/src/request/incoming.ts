/** A body that is still to be read. */
export interface Chunks {
  /** The next bytes, or `undefined` at the end. It rejects if the body breaks off. */
  next(): Promise<Uint8Array | undefined>;
  /** Gives up on the rest. */
  abandon(): void;
}

/** A request's bytes: on their way, kept by another parser, parsed by one, or lost to one. */
export type RawBody =
  | {
      readonly chunks: Chunks | Uint8Array;
      /** Whether `Content-Encoding` has been undone already. */
      readonly decoded?: boolean;
      /** Gets the bytes once they have all come, for a framework that shares them among its middleware. */
      keep?(bytes: Uint8Array): void;
    }
  | {
      /** What another parser made of the body: a JSON value, or a form's fields as a record or a `FormData`. */
      readonly parsed: unknown;
      /** The files of a multipart body, by field name, if they are not among the fields. */
      readonly files?: readonly (readonly [name: string, file: Blob])[];
      /** What to do where that is not enough, since it may have lost digits. */
      readonly advice: string;
    }
  | {
      /** How to keep the other parser away. */
      readonly lost: string;
    };

/** What an adapter tells of a request. `Request` is the framework's own, which a route's functions get. */
export interface Incoming<Request> {
  readonly request: Request;
  readonly method: string;
  /** With its query, whole or from the path on. */
  readonly url: string;
  /** The path parameters, decoded. */
  readonly params: Readonly<Record<string, unknown>>;
  /** `name` is in lower case. */
  header(name: string): string | undefined;
  /** In lower case. Without it, `headers` that are a record get only the names that their type declares. */
  headerNames?(): Iterable<string>;
  body(): RawBody | Promise<RawBody>;
  /** Has `leave` called once the client is gone, and at once if it is gone already. */
  onClose(leave: () => void): void;
  /** Takes a fault of the service's to the framework's logger. */
  log(fault: unknown): void;
}
