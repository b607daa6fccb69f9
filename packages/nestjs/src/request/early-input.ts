import type { Anything } from '@mapwright/annotations';
import { DefinitionError, type MapperOptions } from '@mapwright/core';
import type { Description } from '@mapwright/core/extension';
import { badRequest, type Endpoint, type Incoming, type PeekedBody, peekBody } from '@mapwright/http';
import { DEFAULT_MAPPER } from '../default-mapper.js';
import { chooseOptions } from '../exchange.js';
import { define, isObject, isPlain } from '../objects.js';
import { type Amendment, AS_IT_IS, applyChanges, changesOf } from './changes.js';
import { EarlyQuery } from './early-query.js';
import { ambiguous, unlistClosed, useOwnNames } from './names.js';
import type { Parts } from './validation.js';

const unkept = (what: string): DefinitionError =>
  new DefinitionError([
    `A guard or middleware has changed request.body, which ${what} cannot carry; keep the value elsewhere on the request, or set it in a pipe`,
  ]);

/**
 * A request's input between its arrival and its binding, which must wait for the guards, since they may choose the
 * view. Until then `request.body` has plain values, as a parser gives, and what is changed there is bound.
 */
export class EarlyInput {
  private peeked: PeekedBody | undefined;
  /** Whose plain values the request has shown, if anyone has asked for them. */
  private shown: 'ours' | "a parser's" | undefined;
  private query: EarlyQuery | undefined;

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

  get awaitsBody(): boolean {
    return !this.peeked && Boolean(this.endpoint.route.body);
  }

  /** Takes in the body. It is parsed only if someone looks, and refused only when it is bound. */
  async receive(incoming: Incoming<unknown>): Promise<void> {
    const { request, endpoint } = this;
    if (!this.awaitsBody) return;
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
  watchQuery(arrived: object | undefined): void {
    this.query = new EarlyQuery(this.endpoint, this.request, arrived);
  }

  /** Binds the request with `reading`, as the guards have left it. */
  async bind(reading: Endpoint<unknown>, arrived: Incoming<unknown>): Promise<Parts> {
    const { raw } = this.peeked ?? {};
    const whole = raw ? { ...arrived, body: () => raw } : arrived;
    const body = this.shown ? await this.amendBody(whole) : { incoming: whole };
    const query = this.query?.amend(body.incoming) ?? { incoming: body.incoming };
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

  /** With `unlisting`, for values that no one has seen yet, the keys of closed members are unlisted too. */
  private rename(value: unknown, unlisting = false): boolean {
    if (!this.peeked?.received) return true;
    const { read } = this.endpoint.route;
    const { rule, settings, rootName } = this.describe({ ...(typeof read === 'object' && read), view: null });
    const root = rootName === undefined || !isObject(value) ? value : value[rootName];
    const isClear = useOwnNames(root, rule, settings.caseInsensitive === true);
    if (unlisting) unlistClosed(root, rule, this.peeked.received.format.mapper);
    return isClear;
  }

  private parse(options?: MapperOptions): unknown {
    const { received, rows } = this.peeked ?? {};
    if (rows) return rows();
    const { read } = this.endpoint.route;
    const syntax = typeof read === 'object' ? read.syntax : undefined;
    return received?.format.mapper.readTree(received.input(), { wrapRoot: false, syntax, ...options });
  }

  /** What cannot be read shows as an empty object, so that a guard does not fail before the client is told why. */
  private plain(unlisting = true): unknown {
    try {
      const value = this.parse();
      this.rename(value, unlisting);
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
    const edit = { before: this.baseline(), after: this.request.body };
    if (changesOf(edit.before, edit.after).length === 0) return { incoming };
    if (syntax !== 'json' && syntax !== 'form') throw unkept(`a body in ${received?.format.essence}`);
    const description = this.describe(await chooseOptions(route.read, this.request));
    const { input, finish } = applyChanges('body', exact, [edit], description, mapper);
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
    const text = JSON.stringify(this.plain(false), (_key, value) =>
      typeof value === 'bigint' ? Number(value) : value,
    );
    return JSON.parse(text);
  }
}
