import { type Anything, t } from '@mapwright/annotations';
import { DefinitionError, ExactNumber, ObjectMapper } from '@mapwright/core';
import { Endpoint, FastifyBodies, Findings, type Incoming, peekBody } from '@mapwright/http';
import type { FastifyInstance, FastifyRequest } from 'fastify';

type RawBody = Awaited<ReturnType<Incoming<unknown>['body']>>;

/** Whether a scope has `preValidation` hooks other than ours. Fastify has no public way to ask, so in doubt it has. */
export function hasPreValidationHooks(scope: FastifyInstance): boolean {
  const key = Object.getOwnPropertySymbols(scope).find(({ description }) => description === 'fastify.hooks');
  const hooks: unknown = key && Reflect.get(scope, key).preValidation;
  return !Array.isArray(hooks) || hooks.some((hook) => !FastifyBodies.isOwnHook(hook));
}

const isContainer = (value: unknown): value is Record<string, Anything> =>
  Array.isArray(value) || (Object(value) === value && Object.getPrototypeOf(value) === Object.prototype);

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  return isContainer(value)
    ? Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copyOf(part)]))
    : value;
}

function isSame(first: unknown, second: unknown): boolean {
  if (!isContainer(first) || !isContainer(second)) return Object.is(first, second);
  const keys = Object.keys(first);
  if (Array.isArray(first) !== Array.isArray(second) || keys.length !== Object.keys(second).length) return false;
  return keys.every((key) => Object.hasOwn(second, key) && isSame(first[key], second[key]));
}

/** A changed body in which each number that was left alone has all the digits that it came with. */
function withDigits(changed: unknown, exact: Anything): unknown {
  if (exact instanceof ExactNumber && Number(exact.text) === changed) return exact;
  if (!isContainer(changed) || !isContainer(exact)) return changed;
  if (Array.isArray(changed)) return changed.map((item, index) => withDigits(item, exact[index]));
  return Object.fromEntries(Object.entries(changed).map(([key, part]) => [key, withDigits(part, exact[key])]));
}

/** A body that keeps its bytes as they are read, with a function that gives them again. */
function recorded(raw: RawBody): [RawBody, () => RawBody] {
  if (!('chunks' in raw) || ArrayBuffer.isView(raw.chunks)) return [raw, () => raw];
  const source = raw.chunks;
  let [bytes, length] = [new Uint8Array(), 0];
  async function next(): Promise<Uint8Array | undefined> {
    const chunk = await source.next();
    if (!chunk) return undefined;
    if (length + chunk.length > bytes.length) {
      const grown = new Uint8Array(2 * length + chunk.length);
      grown.set(bytes);
      bytes = grown;
    }
    bytes.set(chunk, length);
    length += chunk.length;
    return chunk;
  }
  return [
    { ...raw, chunks: { next, abandon: () => source.abandon() } },
    () => ({ ...raw, chunks: bytes.subarray(0, length) }),
  ];
}

type Shown = { readonly shown: unknown; readonly again: () => RawBody };
type Preview = Shown | { readonly error: unknown };

/**
 * Shows `preValidation` hooks the body as plain values, as Fastify would. A guard that saw no body would let every
 * request through, and binding cannot come first, since its options may depend on what those hooks find.
 */
export class BodyPreviews {
  private readonly previews = new WeakMap<FastifyRequest, Preview>();
  private readonly json = new ObjectMapper();
  private readers: Record<'plain' | 'exact', Endpoint<FastifyRequest>> | undefined;

  constructor(private readonly endpoint: Endpoint<FastifyRequest>) {}

  /** Reads the body into `request.body`. What is wrong with it waits, so that a hook's 401 still comes first. */
  async show(incoming: Incoming<FastifyRequest>): Promise<void> {
    const { request } = incoming;
    const raw = await incoming.body();
    const isTable = /^\s*text\/(csv|tab-separated-values)/i.test(incoming.header('content-type') ?? '');
    try {
      const preview = await (isTable ? this.previewRows(incoming, raw) : this.previewTree(incoming, raw));
      request.body = copyOf(preview.shown);
      this.previews.set(request, preview);
    } catch (error) {
      this.previews.set(request, { error });
    }
  }

  private async previewTree(incoming: Incoming<FastifyRequest>, body: RawBody): Promise<Shown> {
    const [raw, again] = recorded(body);
    return { shown: await this.read('plain', { ...incoming, body: () => raw }), again };
  }

  /** Only the route's own type can tell which property a CSV heading stands for. */
  private async previewRows(incoming: Incoming<FastifyRequest>, body: RawBody): Promise<Shown> {
    const { raw, rows } = await peekBody(this.endpoint, { ...incoming, body: () => body });
    const findings = new Findings(undefined);
    const shown = rows && findings.attempt('body', rows);
    findings.throwIfAny();
    return { shown, again: () => raw };
  }

  /** The request with its body as the hooks have left it, if they were shown it. */
  replay(incoming: Incoming<FastifyRequest>): Incoming<FastifyRequest> | undefined {
    const { request } = incoming;
    const preview = this.previews.get(request);
    if (!preview) return undefined;
    // The hooks have not seen this body, so it must not be bound even if its type could be.
    if ('error' in preview) return { ...incoming, body: () => Promise.reject(preview.error) };
    const left = request.body;
    request.body = undefined;
    const unchanged = { ...incoming, body: preview.again };
    if (isSame(left, preview.shown)) return unchanged;

    const [mediaType = ''] = (incoming.header('content-type') ?? 'application/json').split(';');
    if (!/[/+]json\s*$/i.test(mediaType)) {
      throw new DefinitionError(['A preValidation hook changed a body that is no JSON; change it in preHandler']);
    }
    const body = async (): Promise<RawBody> => {
      const value = withDigits(left, await this.read('exact', unchanged));
      const text = value === undefined ? '' : this.json.writeValueAsString(value);
      return { chunks: new TextEncoder().encode(text), decoded: true };
    };
    const header = (name: string): string | undefined => (name === 'content-type' ? mediaType : incoming.header(name));
    return { ...incoming, body, header };
  }

  private async read(form: 'plain' | 'exact', incoming: Incoming<FastifyRequest>): Promise<unknown> {
    this.readers ??= { plain: this.reader(false), exact: this.reader(true) };
    return (await this.readers[form].read(incoming)).body;
  }

  private reader(exactNumbers: boolean): Endpoint<FastifyRequest> {
    const { route, options } = this.endpoint;
    const { consumes, limit } = route;
    const { syntax, limits, duplicateKeys } = typeof route.read === 'object' ? route.read : {};
    const read = { syntax, limits, duplicateKeys, exactNumbers, wrapRoot: false };
    return new Endpoint({ body: t.optional(t.any), read, consumes, limit }, options);
  }
}
