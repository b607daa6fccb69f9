import { isDeepStrictEqual } from 'node:util';
import { loadExamples } from './examples.js';
import { mapper } from './mapper.js';
import { EVENTS, type WebhookEvent } from './model/events.js';
import { IssuesEvent } from './model/issues-event.js';
import { PushEvent } from './model/push-event.js';
import type { Outcome } from './outcome.js';
import { summarize } from './summarize.js';

const isTypical = (event: WebhookEvent): boolean =>
  event instanceof PushEvent ? event.commits.length > 0 : event.action === 'labeled';

/** How many events each class has, a line each. */
function countByClass(events: readonly WebhookEvent[]): string {
  const names = events.map((event) => event.constructor.name);
  return [...new Set(names)]
    .sort()
    .map((name) => `${name.padEnd(28)}${names.filter((each) => each === name).length}`)
    .join('\n');
}

/** Five mistakes that `JSON.parse` and a cast would let through. */
function damage(text: string): string {
  const payload = JSON.parse(text);
  payload.issue.number = '1';
  payload.issue.state = 'pending';
  payload.issue.created_at = '2019-02-30T15:20:18Z';
  payload.repository.html_url = 'not a URL';
  delete payload.sender.login;
  return JSON.stringify(payload, null, 2);
}

/** Binds every example of the three events, writes each back and rereads it, then reads a damaged one. */
export function bindExamples(): Outcome {
  const examples = loadExamples();
  const results = Object.entries(EVENTS).map(([name, type]) => {
    const events = examples.filter((example) => example.name === name).map(({ text }) => mapper.readValue(text, type));
    const equal = events.filter((event) =>
      isDeepStrictEqual(mapper.readValue(mapper.writeValueAsString(event), type), event),
    );
    return { name, events, equal };
  });
  const counts = results.map(
    ({ name, events, equal }) =>
      `${name.padEnd(14)}${events.length} bound, ${equal.length} write back and reread equal`,
  );
  const summaries = results.flatMap(({ events }) => events.filter(isTypical).slice(0, 1).map(summarize));
  const damaged = mapper.tryReadValue(damage(examples.find(({ name }) => name === 'issues')?.text ?? ''), IssuesEvent);

  return {
    ok: !damaged.ok && results.every(({ events, equal }) => equal.length === events.length),
    text: [
      '== Every issues, pull_request and push payload in @octokit/webhooks-examples',
      counts.join('\n'),
      '== The classes that their actions chose',
      countByClass(results.flatMap(({ events }) => events)),
      '== One of each event, summarized from its class instance',
      ...summaries,
      '== An issues payload, damaged on purpose in five places',
      damaged.ok ? 'It was accepted, which is a fault.' : `${damaged.error.name}: ${damaged.error.message}`,
    ].join('\n\n'),
  };
}
