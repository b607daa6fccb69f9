import { type Anything, type TypeLike, t } from '@mapwright/annotations';
import { DefinitionError, type Description, type MapperOptions } from '@mapwright/core';
import { badRequest, type Endpoint, type Incoming, type PeekedBody, peekBody } from '@mapwright/http';
import { DEFAULT_MAPPER } from '../default-mapper.js';
import { chooseOptions } from '../exchange.js';
import { define, isObject, isPlain } from '../objects.js';
import { applyChanges, changesOf, useOwnNames } from './changes.js';
import type { Parts } from './validation.js';

const AS_IT_IS: MapperOptions = { wrapRoot: false, includeContent: 'always' };

const unkept = (what: string): DefinitionError =>
  new DefinitionError([
    `A guard or middleware has changed request.body, which ${what} cannot carry; keep the value elsewhere on the request, or set it in a pipe`,
  ]);

/** A guard has looked at one of the two values, and the mapper might bind the other. */
const ambiguous = (part: 'body' | 'query'): Error =>
  badRequest([{ in: part, pointer: '', code: 'duplicate', detail: 'a property is given under two names' }]);

interface Amendment {
  readonly incoming: Incoming<unknown>;
  readonly finish?: (bound: unknown) => void;
}

/**
 * A request's input between its arrival and its binding, which must wait for the guards, since they may choose the
 * view. Until then `request.body` has plain values, as a parser gives, and what is changed there is bound.
 */
export class EarlyInput {
  private peeked: PeekedBody | undefined;
  /** Whose plain values the request has shown, if anyone has asked for them. */
  private shown: 'ours' | "a parser's" | undefined;
  private query: unknown;

  /** `earlier` has the body if the request has come by another handler's route, which passed it on. */
  constructor(
    private readonly endpoint: Endpoint<unknown>,
    private readonly request: Anything,
    private readonly earlier?: EarlyInput,
  ) {}

  get bytes(): Uint8Array | undefined {
    const raw = this.peeked?.raw;
    return raw && 'chunks' in raw && raw.chunks instanceof Uint8Array ? raw.chunks : undefined;
  }

  /** Takes in the body. It is parsed only if someone looks, and refused only when it is bound. */
  async receive(incoming: Incoming<unknown>): Promise<void> {
    const { request, endpoint } = this;
    if (this.peeked || !endpoint.route.body) return;
    const raw = this.earlier?.peeked?.raw;
    this.peeked = await peekBody(endpoint, raw ? { ...incoming, body: () => raw } : incoming);
    if (request.body !== undefined) {
      if (isPlain(request.body) || Array.isArray(request.body)) this.shown = "a parser's";
      if (this.shown) this.rename(request.body);
      return;
    }
    const set = (value: unknown): unknown => {
      this.shown = 'ours';
      return define(request, 'body', value).body;
    };
    const get = (): unknown => set(this.plain());
    Object.defineProperty(request, 'body', { get, set, configurable: true, enumerable: true });
  }

  /** Notes the query as the guards find it. */
  watchQuery(): void {
    if (this.endpoint.route.query) this.query = structuredClone({ ...this.request.query });
  }

  /** Binds the request with `reading`, as the guards have left it. */
  async bind(reading: Endpoint<unknown>, arrived: Incoming<unknown>): Promise<Parts> {
    const { raw } = this.peeked ?? {};
    const whole = raw ? { ...arrived, body: () => raw } : arrived;
    const body = this.shown ? await this.amendBody(whole) : { incoming: whole };
    const query = this.amendQuery(body.incoming);
    const parts = await reading.read(query.incoming);
    body.finish?.(parts.body);
    query.finish?.(parts.query);
    return parts;
  }

  private describe(options: MapperOptions): Description {
    const { route, options: service } = this.endpoint;
    const mapper = this.peeked?.received?.format.mapper ?? service.mapper ?? DEFAULT_MAPPER;
    return mapper.describe((route.body as Anything).patches ?? route.body, 'read', options);
  }

  private rename(value: unknown): boolean {
    if (!this.peeked?.received) return true;
    const { read } = this.endpoint.route;
    const { rule, settings, rootName } = this.describe({ ...(typeof read === 'object' && read), view: null });
    const root = rootName === undefined || !isObject(value) ? value : value[rootName];
    return useOwnNames(root, rule, settings.caseInsensitive === true);
  }

  private parse(options?: MapperOptions): unknown {
    const { received } = this.peeked ?? {};
    const { read } = this.endpoint.route;
    const syntax = typeof read === 'object' ? read.syntax : undefined;
    return received?.format.mapper.readTree(received.input(), { wrapRoot: false, syntax, ...options });
  }

  /** What cannot be read shows as an empty object, so that a guard does not fail before the client is told why. */
  private plain(): unknown {
    try {
      const value = this.parse();
      this.rename(value);
      return value === undefined && this.bytes?.length !== 0 ? {} : value;
    } catch {
      return {};
    }
  }

  private async amendBody(incoming: Incoming<unknown>): Promise<Amendment> {
    const { route } = this.endpoint;
    const { received } = this.peeked ?? {};
    const { syntax = 'json', mapper = this.endpoint.options.mapper ?? DEFAULT_MAPPER } = received?.format ?? {};
    if (!received && this.bytes?.length !== 0) return { incoming };
    let exact: unknown;
    try {
      exact = this.parse({ exactNumbers: true });
    } catch {
      // The guards were shown nothing of it, so it must not be bound after all.
      await this.endpoint.read(incoming);
      throw badRequest([{ in: 'body', pointer: '', code: 'malformed', detail: 'the text is malformed' }]);
    }
    if (!this.rename(exact)) {
      throw ambiguous('body');
    }
    const changes = changesOf(this.baseline(), this.request.body);
    if (changes.length === 0) return { incoming };
    if (syntax !== 'json' && syntax !== 'form') throw unkept(`a body in ${received?.format.essence}`);
    const description = this.describe(await chooseOptions(route.read, this.request));
    const { input, finish } = applyChanges(exact, changes, description, mapper);
    if (finish && 'patches' in Object(route.body)) throw unkept('a patch');
    const chunks = input === undefined ? new Uint8Array() : mapper.writeValueAsBytes(input, AS_IT_IS);
    const replaced: Record<string, string> = {
      'content-type': received?.format.essence ?? 'application/json',
      'content-length': String(chunks.length),
    };
    const header = (name: string): string | undefined => replaced[name] ?? incoming.header(name);
    return { incoming: { ...incoming, header, body: () => ({ chunks, decoded: true }) }, finish };
  }

  /** The plain values as they were first shown. Another parser's have rounded numbers, which are no change. */
  private baseline(): unknown {
    if (this.shown === 'ours') return this.plain();
    if (!this.peeked?.received) return {};
    const text = JSON.stringify(this.plain(), (_key, value) => (typeof value === 'bigint' ? Number(value) : value));
    return JSON.parse(text);
  }

  private amendQuery(incoming: Incoming<unknown>): Amendment {
    const { route, options } = this.endpoint;
    const changes = this.query ? changesOf(this.query, { ...this.request.query }) : [];
    if (changes.length === 0 || !options.parameters) return { incoming };
    const { parameters } = options;
    const description = parameters.describe(route.query as TypeLike, 'read');
    const plain = parameters.tryReadValue(/\?[^#]*/.exec(incoming.url)?.[0] ?? '', t.any);
    if (!plain.ok) return { incoming };
    if (!useOwnNames(plain.value, description.rule, description.settings.caseInsensitive === true)) {
      throw ambiguous('query');
    }
    const { input, finish } = applyChanges(plain.value, changes, description, parameters);
    return { incoming: { ...incoming, url: `?${parameters.writeValueAsString(input, AS_IT_IS)}` }, finish };
  }
}
