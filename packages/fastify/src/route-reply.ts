import type { TypeLike } from '@mapwright/annotations';
import { DefinitionError, type ObjectMapper } from '@mapwright/core';
import { presentType } from '@mapwright/core/extension';
import { copyHeaders, type Endpoint, type Incoming, type Outgoing } from '@mapwright/http';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { holdsModel } from './models.js';

/** What the replies of one route share. */
export interface ReplyContext {
  readonly endpoint: Endpoint<FastifyRequest>;
  /** The route's JSON Schemas, by status. */
  readonly theirs: Readonly<Record<string, unknown>>;
  incoming(reply: FastifyReply): Incoming<FastifyRequest>;
}

/** Has `serialize` write the next value. Should sending it fail, the error is Fastify's to write. */
export function serializeOnce(reply: FastifyReply, serialize: (value: unknown) => unknown): void {
  reply.serializer((value) => {
    reply.serializer(null as never);
    return serialize(value) as string;
  });
}

const isStream = (value: unknown): boolean => Boolean(Object(value).pipe ?? Object(value).getReader);

/** Whether a type's values may be a `Uint8Array`. */
function takesBytes(type: TypeLike): boolean {
  const { kind, of } = presentType(type);
  return kind === 'bytes' || kind === 'codec' || (kind === 'union' && of.some(takesBytes));
}

/** Fastify gives up on a stream with no error, and HTTP/2 then ends it with the code for success. */
function resetWithError({ raw, request }: FastifyReply): void {
  if (request.raw.httpVersionMajor !== 2) return;
  const { destroy } = raw;
  raw.destroy = (error) => destroy.call(raw, error ?? new Error('The response broke off'));
}

/**
 * One reply of a bound route. `reply.send` shows `preSerialization` only objects that are to be JSON, and
 * `reply.serialize` shows it nothing, so both are taken over.
 */
export class RouteReply {
  private readonly send: FastifyReply['send'];
  /** A reply whose hooks are still at work is not `sent` yet, and Fastify would send it again, empty. */
  sending = false;
  /** What the handler gave `reply.type`. */
  private mediaType: string | undefined;
  /** Whether the handler has set a status, which then stands even if there is nothing to write. */
  private statusIsSet = false;

  constructor(
    private readonly reply: FastifyReply,
    private readonly context: ReplyContext,
  ) {
    const { send, serialize, code } = reply;
    this.send = (value) => send.call(reply, value);
    reply.send = (value) => this.route(value);
    reply.serialize = (value) => (this.isOurs(value) ? this.text(value) : undefined) ?? serialize.call(reply, value);
    reply.code = reply.status = ((status: number) => {
      this.statusIsSet = true;
      return code.call(reply, status);
    }) as FastifyReply['code'];
  }

  /** What Fastify is to send for a handler's result. `reply.send` would take a string or a stream for the bytes. */
  async returned(value: unknown): Promise<unknown> {
    if (this.reply.sent) return value;
    if (this.sending) return this.reply;
    const isRaw = value === undefined || typeof value === 'string' || isStream(value);
    if (!isRaw || !this.type()) return value;
    this.mediaType = this.chosenType();
    return this.prepare(await this.write(value));
  }

  /** The route's last `preSerialization` hook. */
  serialize(value: unknown, done: (error: Error | null, value?: unknown) => void): void {
    this.sending = true;
    if (!this.isOurs(value)) return void done(null, value);
    const written = this.write(value).then((outgoing) => {
      const body = this.prepare(outgoing);
      serializeOnce(this.reply, () => body);
    });
    written.then(() => done(null, value), done).catch(this.fail);
  }

  private readonly fail = (cause: unknown): void => {
    this.send(cause instanceof Error ? cause : new Error('Writing failed', { cause }));
  };

  /** Sets a response's status and headers, and returns what to send. */
  prepare(outgoing: Outgoing): Outgoing['body'] {
    const { reply } = this;
    const { body } = outgoing;
    for (const name of outgoing.stale ?? []) reply.removeHeader(name);
    copyHeaders(outgoing, reply.getHeader('vary'), (name, value) => reply.header(name, value));
    reply.code(outgoing.status);
    if (body === undefined) reply.removeHeader('content-type');
    // With no serializer, Fastify would add a charset to every JSON type.
    else if (typeof body === 'string') serializeOnce(reply, () => body);
    else resetWithError(reply);
    return body;
  }

  private route(value: unknown): FastifyReply {
    const { reply } = this;
    this.sending = true;
    if (reply.sent || value === undefined || typeof value === 'string' || value instanceof Error)
      return this.send(value);
    this.mediaType = this.chosenType();
    if (ArrayBuffer.isView(value) || isStream(value)) {
      if (!this.isValue(value)) return this.send(value);
      this.write(value)
        .then((outgoing) => this.send(this.prepare(outgoing)))
        .catch(this.fail);
      return reply;
    }
    // Under a type that is not JSON's, Fastify would want bytes.
    const isObject = this.mediaType && Object.prototype.toString.call(value) !== '[object Response]';
    if (isObject && this.isOurs(value) && this.isWritable(this.mediaType as string)) reply.removeHeader('content-type');
    return this.send(value);
  }

  private isWritable(mediaType: string): boolean {
    const { yaml, csv } = this.context.endpoint.options;
    if (/yaml/i.test(mediaType) && yaml) return true;
    return /json|xml/i.test(mediaType) || (/^text\/(csv|tab-separated-values)/i.test(mediaType) && Boolean(csv));
  }

  /** Whether bytes or a stream are a value of the declared type, and not the response as it is to be sent. */
  private isValue(value: unknown): boolean {
    const type = this.type();
    if (!type) return false;
    if (ArrayBuffer.isView(value)) return takesBytes(type) && /json|xml/i.test(this.mediaType ?? 'json');
    return Object(value).readableObjectMode === true && !this.mediaType && presentType(type).kind === 'array';
  }

  private chosenType(): string | undefined {
    return this.reply.getHeader('content-type')?.toString();
  }

  /** Whether the status has a JSON Schema, by which Fastify writes it. */
  private isTheirs(): boolean {
    const { endpoint, theirs } = this.context;
    const { statusCode } = this.reply;
    if (theirs[statusCode] ?? theirs[`${Math.floor(statusCode / 100)}xx`]) {
      return !Object.hasOwn(endpoint.route.responses ?? {}, statusCode);
    }
    return Boolean(theirs.default) && !endpoint.responseType(statusCode);
  }

  private type(): TypeLike | undefined {
    return this.isTheirs() ? undefined : this.context.endpoint.responseType(this.reply.statusCode);
  }

  /** An error with no type is left as the application's handlers made it, unless decorators have a say in it. */
  private isOurs(value: unknown): boolean {
    if (this.isTheirs()) return false;
    return this.reply.statusCode < 400 || Boolean(this.type()) || holdsModel(value, this.mapper());
  }

  private mapper(): ObjectMapper {
    return this.context.endpoint.options.mapper as ObjectMapper;
  }

  private write(value: unknown): Promise<Outgoing> {
    const { endpoint, incoming } = this.context;
    return endpoint.write(incoming(this.reply), value, this.reply.statusCode, {
      keepStatus: this.statusIsSet,
      contentType: this.mediaType,
    });
  }

  /** For `reply.serialize`, which gives JSON and cannot wait. */
  private text(value: unknown): string | undefined {
    const { endpoint, incoming } = this.context;
    const text = endpoint.writeJson(incoming(this.reply), value, this.reply.statusCode);
    if (!(text instanceof Promise)) return text;
    text.catch(() => {});
    throw new DefinitionError([
      "reply.serialize cannot wait for the route's async write function; use reply.send(value)",
    ]);
  }
}
