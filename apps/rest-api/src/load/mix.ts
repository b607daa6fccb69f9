import { gzipSync } from 'node:zlib';

/** One request, with the statuses that would be right for it. */
export interface Shot {
  readonly method: string;
  readonly path: string;
  readonly headers?: Record<string, string>;
  readonly body?: string | Uint8Array;
  readonly expected: readonly number[];
  /** Whether the client hangs up halfway through its body. */
  readonly aborts?: boolean;
}

const ADA = '/users/505874924095815681';
const JSON_BODY =
  '{"screen_name":"ada","invited_by":9223372036854775807,"email":"ada@example.org","birthday":"1815-12-10","plan":"pro"}';
const XML_BODY = '<User><screen_name>ada</screen_name><invited_by>9223372036854775807</invited_by></User>';
const XML = { 'content-type': 'application/xml', accept: 'application/xml' };
const TOO_LARGE = ' '.repeat((1 << 20) + 1);
const TOO_LARGE_ZIPPED = gzipSync(TOO_LARGE);

const get = (path: string, status: number, headers = {}): Shot => ({
  method: 'GET',
  path,
  headers,
  expected: [status],
});

// Only patches succeed in writing, so the directory does not grow and any growth of memory is a leak.
const patch = (body: Shot['body'], expected: number[], headers = {}): Shot => ({
  method: 'PATCH',
  path: ADA,
  headers: { authorization: 'Bearer admin', 'content-type': 'application/json', ...headers },
  body,
  expected,
});

/** A text with one byte changed, a different one for each `n`. */
function damaged(text: string, n: number): Uint8Array {
  const bytes = Buffer.from(text);
  bytes[n % bytes.length] = (n * 31) % 251;
  return bytes;
}

/** Each differs with `n` where it can, so that a cache with no bound would show. */
const KINDS: readonly ((n: number) => Shot)[] = [
  () => get(ADA, 200),
  () => get(ADA, 200, { ...XML, authorization: 'Bearer admin' }),
  (n) => get(`/users?page_size=${1 + (n % 1000)}&unknown_${n}=1`, 200, { authorization: 'Bearer member' }),
  (n) => get('/users', 200, { accept: `text/x-${n}, application/jsonl;q=0.5` }),
  () => ({ ...get('/users', 200), method: 'HEAD' }),
  () => patch(JSON_BODY, [200]),
  (n) => patch(`{"invited_by":${2n ** 62n + BigInt(n)},"extra_${n}":[]}`, [200], { authorization: 'Bearer member' }),
  () => patch(XML_BODY, [200], XML),
  () => patch(gzipSync(JSON_BODY), [200], { 'content-encoding': 'gzip' }),
  (n) => patch(damaged(JSON_BODY, n), [200, 400]),
  (n) => patch(damaged(XML_BODY, n), [200, 400], XML),
  (n) => ({ ...patch(`{"screen_name":${n},"plan":"gold"}`, [400]), method: 'POST', path: '/users' }),
  (n) => patch(`{"screen_name":"Ada ${n}","email":"ada${n}","birthday":"1815-02-30"}`, [400]),
  (n) => get(`/users?page_size=${1001 + n}`, 400),
  (n) => patch(`{"deep":${'['.repeat(600 + (n % 100))}`, [400]),
  () => patch('', [400]),
  (n) => get(`/users/x${n}`, 400),
  (n) => get(`/users?page_size=%z${n}`, 400),
  () => patch(JSON_BODY, [403], { authorization: 'Bearer nobody' }),
  (n) => get(`/users/${n}`, 404),
  (n) => get(ADA, 406, { accept: `image/x-${n}` }),
  (n) => patch(JSON_BODY, [415], { 'content-type': `text/x-${n}` }),
  (n) => patch(JSON_BODY, [415], { 'content-type': `application/json; charset=x${n}` }),
  (n) =>
    n % 2
      ? patch(TOO_LARGE, [413], { 'transfer-encoding': 'chunked' })
      : patch(TOO_LARGE_ZIPPED, [413], { 'content-encoding': 'gzip' }),
  () => ({ ...patch(JSON_BODY, []), aborts: true }),
];

export const shotAt = (n: number): Shot => (KINDS[n % KINDS.length] as (n: number) => Shot)(n);
