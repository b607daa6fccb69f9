import { DEFAULT_MAPPER } from '../media/formats.js';
import { parseMediaType } from '../media/media-type.js';
import { PROBLEM_TYPE, type Problem } from '../problems/problem.js';
import { statusPhrase } from '../problems/status-phrases.js';
import { readBytes, webChunks } from '../request/bytes.js';

const MAX_PROBLEM = 1 << 20;

/**
 * A response is no success, or none that can be read. It has no `status` of its own: a framework would take that as the
 * status to answer its own client with.
 */
export class ResponseError extends Error {
  override readonly name = 'ResponseError';

  constructor(
    message: string,
    /** Its body is still unread, unless it was a problem document or too large. */
    readonly response: Response,
    /** The problem document, if the response was one. */
    readonly problem?: Problem,
  ) {
    super(message);
  }
}

/** Members of the wrong type are ignored, as RFC 9457 asks. */
function toProblem(document: object, status: number): Problem {
  const members = Object.entries(document).filter(([name, value]) => {
    if (name === 'issues') return Array.isArray(value);
    return !['type', 'title', 'detail', 'instance'].includes(name) || typeof value === 'string';
  });
  return { type: 'about:blank', title: statusPhrase(status), ...Object.fromEntries(members), status };
}

async function problemIn({ headers, body, status }: Response): Promise<Problem | undefined> {
  if (!body || parseMediaType(headers.get('content-type') ?? '')?.essence !== PROBLEM_TYPE) return undefined;
  try {
    const document = DEFAULT_MAPPER.readTree((await readBytes(webChunks(body), MAX_PROBLEM)) ?? '');
    return Object(document) === document && !Array.isArray(document)
      ? toProblem(document as object, status)
      : undefined;
  } catch {
    // The status is the news, whatever became of the document.
    return undefined;
  }
}

export async function throwIfFailed(response: Response): Promise<void> {
  if (!response.ok) {
    throw new ResponseError(`The response has the status ${response.status}`, response, await problemIn(response));
  }
}
