import { t } from '@mapwright/annotations';
import { MappingError, type TextInput } from '@mapwright/core';
import { mapper } from './mapper.js';
import { EVENTS, type EventName, type WebhookEvent } from './model/events.js';

function topLevelKeys(payload: TextInput): Set<string> {
  const result = mapper.tryReadValue(payload, t.record(t.raw));
  if (result.ok) return new Set(Object.keys(result.value));
  // Only JSON that is no object can fail to fit this type.
  if (result.error instanceof MappingError) return new Set();
  throw result.error;
}

/** GitHub names the event in a header. A saved payload has lost that, so its keys must tell. */
function eventName(keys: Set<string>): EventName | undefined {
  // The events for comments and reviews carry their issue or pull request too.
  if (keys.has('comment') || keys.has('review') || keys.has('thread')) return undefined;
  if (keys.has('pull_request')) return 'pull_request';
  if (keys.has('issue')) return 'issues';
  return keys.has('pusher') || keys.has('head_commit') ? 'push' : undefined;
}

/** Binds a payload to the class for its event and action, or returns `undefined` for JSON that is none of the three. */
export function readEvent(payload: TextInput): WebhookEvent | undefined {
  const name = eventName(topLevelKeys(payload));
  return name && mapper.readValue(payload, EVENTS[name]);
}
