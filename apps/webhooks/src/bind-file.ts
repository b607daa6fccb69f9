import { readFileSync } from 'node:fs';
import { MapperError } from '@mapwright/core';
import type { Outcome } from './outcome.js';
import { readEvent } from './read-event.js';
import { summarize } from './summarize.js';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'there is no permission to read it',
};

/** Summarizes the payload in a file, or says what is wrong with it. */
export function bindFile(file: string): Outcome {
  const failure = (reason: string): Outcome => ({ ok: false, text: `${file}: ${reason}` });
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    return failure(REASONS[code] ?? message);
  }
  try {
    const event = readEvent(bytes);
    return event
      ? { ok: true, text: summarize(event) }
      : failure('this is JSON, but not the payload of an issues, pull_request or push event');
  } catch (error) {
    if (error instanceof MapperError) return failure(error.message);
    throw error;
  }
}
