/** One way in which a request does not fit its route. It never quotes a value. */
export interface ProblemIssue {
  readonly in: 'path' | 'query' | 'body';
  /** A JSON Pointer of wire names. */
  readonly pointer: string;
  /** The code of the mapper's issue, or `'malformed'` or `'limit'`. */
  readonly code: string;
  readonly detail: string;
  readonly line?: number;
  readonly column?: number;
}

/** A problem document, as RFC 9457 defines it. */
export interface Problem {
  readonly type: string;
  readonly title: string;
  readonly status: number;
  readonly detail?: string;
  readonly instance?: string;
  readonly issues?: readonly ProblemIssue[];
  /** Whether binding stopped at `limits.maxIssues`, so that there may be more. */
  readonly truncated?: boolean;
  readonly [extension: string]: unknown;
}

export const PROBLEM_TYPE = 'application/problem+json';

const TITLES: Readonly<Record<number, string>> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  402: 'Payment Required',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
  428: 'Precondition Required',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
};

export const titleOf = (status: number): string => TITLES[status] ?? (status < 500 ? 'Client Error' : 'Server Error');
