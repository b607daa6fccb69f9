import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { t } from '@mapwright/annotations';
import { mapper } from './mapper.js';

export interface Example {
  /** The event's name, such as `issues`. */
  readonly name: string;
  readonly text: string;
}

// `t.raw` hands over each payload as the text that it is in the file.
const Catalogue = t.array(t.object({ name: String, examples: t.array(t.raw) }));

/** Every payload in @octokit/webhooks-examples: those of github.com, then those of each Enterprise Server version. */
export function loadExamples(): Example[] {
  const root = dirname(createRequire(import.meta.url).resolve('@octokit/webhooks-examples/package.json'));
  const servers = readdirSync(root).filter((folder) => folder.startsWith('ghes-'));
  return ['api.github.com', ...servers.sort()]
    .flatMap((folder) => mapper.readValue(readFileSync(join(root, folder, 'index.json')), Catalogue))
    .flatMap(({ name, examples }) => examples.map((text) => ({ name, text })));
}
