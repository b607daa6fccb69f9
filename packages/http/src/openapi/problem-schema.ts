import type { Node } from './document.js';

/** Valid in OpenAPI 3.0 and 3.1. */
export const problemSchema = (): Node => ({
  type: 'object',
  description: 'A problem document (RFC 9457).',
  properties: {
    type: { type: 'string' },
    title: { type: 'string' },
    status: { type: 'integer' },
    detail: { type: 'string' },
    issues: {
      type: 'array',
      items: {
        type: 'object',
        properties: {
          in: { type: 'string', enum: ['path', 'query', 'header', 'cookie', 'body'] },
          pointer: { type: 'string', description: 'A JSON Pointer to the value.' },
          code: { type: 'string' },
          detail: { type: 'string' },
          keyword: { type: 'string', description: 'The constraint that is broken, such as minLength.' },
          limit: {
            description: 'The value of that constraint.',
            anyOf: [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }],
          },
          line: { type: 'integer' },
          column: { type: 'integer' },
        },
        required: ['in', 'pointer', 'code', 'detail'],
      },
    },
    truncated: { type: 'boolean', description: 'Whether there may be more issues.' },
  },
  required: ['type', 'title', 'status'],
});
