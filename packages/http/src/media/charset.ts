import type { Limits, TextInput } from '@mapwright/core';
import { decodeText } from '@mapwright/core/extension';
import type { MediaType } from './media-type.js';

/** The mapper holds its own limits on the text that it gets. */
const NO_LIMITS = { maxDocumentLength: Number.POSITIVE_INFINITY } as Limits;

/** The encoding that a media type's charset names: `undefined` if it has none, and `null` if that is unknown. */
export function encodingOf({ parameters }: MediaType): string | undefined | null {
  const label = parameters.get('charset')?.toLowerCase();
  if (!label || label === 'utf-8') return label || undefined;
  if (/^utf-32([bl]e)?$/.test(label)) return label;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return null;
  }
}

/** A mapper's input. A byte-order mark beats the charset, which beats an XML declaration (RFC 7303, 3.2). */
export function decodeBody(bytes: Uint8Array, encoding: string | undefined): TextInput {
  return encoding ? decodeText(bytes, NO_LIMITS, () => encoding) : bytes;
}
