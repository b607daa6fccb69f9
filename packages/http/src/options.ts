import type { Anything } from '@mapwright/annotations';
import type { MapperOptions, ObjectMapper } from '@mapwright/core';

/** A mapper of any format. */
export type AnyMapper = ObjectMapper<MapperOptions, Anything>;

/** The formats that a service or a client speaks. */
export interface Mappers {
  /** Reads and writes JSON. The default is `new ObjectMapper()`. */
  readonly mapper?: ObjectMapper;
  /** An `XmlMapper`, which switches XML on. */
  readonly xml?: AnyMapper;
  /** A `YamlMapper`, which switches YAML on. */
  readonly yaml?: AnyMapper;
  /** A `CsvMapper`, which switches CSV and TSV on for lists. */
  readonly csv?: AnyMapper;
  /** A `UrlEncodedMapper`, which switches form bodies on. Browsers send those across sites without asking. */
  readonly form?: AnyMapper;
}

/** What all of a service's routes share. */
export interface HttpOptions extends Mappers {
  /** A `UrlEncodedMapper`, which routes with a `query` or `params` need. */
  readonly parameters?: AnyMapper;
  /** The most bytes in a body, both before and after it is decompressed. The default is 1 MiB. */
  readonly limit?: number;
  /**
   * What the client is told of an exception that the model's own code threw at its input. By default it is told only
   * where, since a message may quote the input or show internals.
   *
   * @example
   * explain: (error) => (error instanceof RuleError ? error.message : undefined)
   */
  readonly explain?: (error: unknown) => string | undefined;
}
