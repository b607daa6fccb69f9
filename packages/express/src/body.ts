import { openAsBlob } from 'node:fs';
import { type HttpOptions, type Incoming, ProblemError } from '@mapwright/http';
import type { Request } from 'express';

type RawBody = Awaited<ReturnType<Incoming<Request>['body']>>;

/** A file as multer describes it. */
interface Upload {
  readonly fieldname: string;
  readonly originalname: string;
  readonly mimetype: string;
  readonly buffer?: Uint8Array<ArrayBuffer>;
  readonly path?: string;
}

interface ParsedRequest extends Pick<Request, 'body' | 'headers' | 'is' | 'readableDidRead'> {
  readonly rawBody?: unknown;
  readonly file?: unknown;
  readonly files?: unknown;
}

export const PARSER_ADVICE =
  'have it keep the bytes, as express.json({ verify: (req, res, bytes) => { req.rawBody = bytes; } }) does';

const CHANGED_ADVICE = "middleware has changed req.body since, so make that change in the route's handler instead";

const UPLOAD_ADVICE = "take it off this route, which reads files itself with consumes: ['multipart/form-data']";

async function contentOf({ buffer, path }: Upload): Promise<Uint8Array<ArrayBuffer> | Blob | undefined> {
  // Other storage engines put a URL in `path`, or give neither.
  return buffer ?? (path && !path.includes('://') ? openAsBlob(path) : undefined);
}

async function multerBody({ body, file, files }: ParsedRequest): Promise<RawBody> {
  const found: [string, Blob][] = [];
  for (const upload of [file ?? [], ...Object.values(files ?? {})].flat() as Upload[]) {
    const content = await contentOf(upload);
    if (!content) return { lost: UPLOAD_ADVICE };
    found.push([upload.fieldname, new File([content], upload.originalname, { type: upload.mimetype })]);
  }
  return body ? { parsed: body, files: found, advice: UPLOAD_ADVICE } : { lost: UPLOAD_ADVICE };
}

/** Whether `now` is still the JSON that was `sent`. A parser may have made a bigint, a date or the like of a scalar. */
function isSameJson(sent: unknown, now: unknown): boolean {
  if (sent === now) return true;
  if (typeof sent !== 'object' || sent === null) {
    if (now instanceof Date) return now.getTime() === new Date(sent as string).getTime();
    return typeof sent === 'number' && now !== null && Number(now) === sent;
  }
  if (typeof now !== 'object' || now === null) return false;
  const entries = Object.entries(sent);
  return (
    entries.length === Object.keys(now).length &&
    entries.every(([key, value]) => isSameJson(value, (now as Record<string, unknown>)[key]))
  );
}

const leavesOf = (value: unknown): unknown[] =>
  typeof value === 'object' && value !== null ? Object.values(value).flatMap(leavesOf) : [value];

/** Whether middleware, such as a sanitizer, has changed `req.body` since it was parsed from `bytes`. */
function isChanged(req: ParsedRequest, bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  try {
    if (!req.is('urlencoded')) return !isSameJson(JSON.parse(text), req.body);
    return !isSameJson([...new URLSearchParams(text).values()].sort(), leavesOf(req.body).sort());
  } catch {
    return true;
  }
}

/**
 * A parser takes only the exact type that it was mounted for. Under another name for the same syntax, a body would be
 * empty to a guard that looks at `req.body`, and then reach the route whole.
 */
function refuseUnseen(req: ParsedRequest, { yaml }: HttpOptions): void {
  const suffixes = ['+json', '+xml', ...(yaml ? ['+yaml'] : [])];
  if (!Object.hasOwn(req, 'body') || !req.is(suffixes) || req.headers['content-length'] === '0') return;
  throw new ProblemError(415, { detail: "The Content-Type is not among those that the route's parsers take." });
}

/** Express 4's parsers leave `{}` in a request that they pass over, and set `_body` in one that they read. */
function isPlaceholder(req: ParsedRequest): boolean {
  // Only Express 4 has `req.param`.
  return 'param' in req && !('_body' in req) && Object.keys(Object(req.body)).length === 0;
}

/** The body as middleware before the route has seen it and left it: from its bytes where those still say the same. */
export async function bodyOf(
  req: ParsedRequest,
  incoming: Incoming<Request>,
  consumes: readonly string[] | undefined,
  options: HttpOptions,
): Promise<RawBody> {
  const { body, rawBody } = req;
  if (!req.readableDidRead) {
    if (!consumes) refuseUnseen(req, options);
    return incoming.body();
  }
  if (req.is('multipart') && !(body instanceof Uint8Array) && !rawBody) return multerBody(req);
  if (body === undefined || body instanceof Uint8Array || isPlaceholder(req)) return incoming.body();
  if (!(rawBody instanceof Uint8Array)) return { parsed: body, advice: PARSER_ADVICE };
  const isComparable = typeof body === 'object' && req.is(['json', '+json', 'urlencoded']);
  return isComparable && isChanged(req, rawBody) ? { parsed: body, advice: CHANGED_ADVICE } : incoming.body();
}
