import { ParseError } from '@mapwright/core';
import { encodingNamed } from './encoding-names.js';

/** A declaration with generous white space fits in this many bytes. */
const HEAD = 256;

/** The encoding that the declaration names, in bytes that agree with ASCII. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD));
  const label = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.-]+)["']/.exec(head)?.[1];
  // Bytes that spell this in ASCII are no UTF-16. .NET declares it for a string, which is then saved as UTF-8.
  if (label === undefined || /^(x-)?(utf[-_]?(16|32)|u16|u32|ucs|iso-10646|cp120[01]$|unicode)/i.test(label))
    return undefined;
  const encoding = encodingNamed(label);
  if (encoding !== undefined) return encoding;
  const hint = 'decode the bytes first and pass the string';
  throw new ParseError(`The declared encoding "${label}" is not supported`, { line: 1, column: 1 }, hint);
}

/** The same for the start of a stream, or `null` while that may be a declaration that is not all there. */
export function declaredEncodingSoFar(bytes: Uint8Array): string | undefined | null {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD)).trimStart();
  const isOpen = bytes.length < HEAD && '<?xml'.startsWith(head.slice(0, 5)) && !head.includes('>');
  return isOpen ? null : declaredEncoding(bytes);
}
