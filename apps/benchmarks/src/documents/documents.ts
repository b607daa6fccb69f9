import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { catalogue, feed, orders } from './generators.js';

/** JSON to measure on. It is loaded only in the process that measures it. */
export interface Document {
  readonly name: string;
  /** The first is measured. The model is derived from all, since one order cannot show what is optional. */
  samples(): unknown[];
}

const webhooks = (): { name: string; examples: unknown[] }[] =>
  createRequire(import.meta.url)('@octokit/webhooks-examples');

const pullRequestEvents = (): unknown[] => webhooks().find(({ name }) => name === 'pull_request')?.examples ?? [];

/** One payload of each kind of event, under its name. Their model has hundreds of classes. */
const oneOfEachEvent = (): object => Object.fromEntries(webhooks().map(({ name, examples }) => [name, examples[0]]));

export const ORDER: Document = { name: 'order', samples: () => orders(100) };
export const FEED: Document = { name: 'feed', samples: () => [feed()] };
export const CATALOGUE: Document = { name: 'catalogue', samples: () => [catalogue()] };
const WEBHOOKS: Document = { name: 'webhooks', samples: () => [pullRequestEvents()] };
export const ONE_WEBHOOK: Document = { name: 'one webhook', samples: () => pullRequestEvents().slice(0, 1) };
export const EVENTS: Document = { name: 'events', samples: () => [oneOfEachEvent()] };

export const readText = (file: string): string => new TextDecoder().decode(readFileSync(file));

/** The user's files if there are any, or else `builtIn`. */
export function documentsFor(
  files: readonly string[],
  builtIn = [ORDER, FEED, CATALOGUE, WEBHOOKS, EVENTS],
): Document[] {
  if (files.length === 0) return builtIn;
  return files.map((file) => ({ name: basename(file), samples: () => [JSON.parse(readText(file))] }));
}

/** Text as it comes off a socket: in one piece, where V8 keeps concatenated text as a tree. */
export const received = (text: string): string => Buffer.from(text).toString();
