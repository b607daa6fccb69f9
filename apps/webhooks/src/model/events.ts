import { IssuesEvent } from './issues-event.js';
import { PullRequestEvent } from './pull-request-event.js';
import { PushEvent } from './push-event.js';

/** The classes, by the names in GitHub's `X-GitHub-Event` header. */
export const EVENTS = { issues: IssuesEvent, pull_request: PullRequestEvent, push: PushEvent };

export type EventName = keyof typeof EVENTS;
export type WebhookEvent = InstanceType<(typeof EVENTS)[EventName]>;
