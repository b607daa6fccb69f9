import { once } from 'node:events';
import express5 from 'express';
import express4 from 'express-4';
import { onTestFinished } from 'vitest';
import { portOf, stop } from '../../../testing/http-contract/index.js';

export const VERSIONS = [
  [4, express4],
  [5, express5],
];

/** Serves an application until the test is over, and gives its port. */
export async function serve(app) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => stop(server));
  return portOf(server);
}
