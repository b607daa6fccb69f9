import { JsonIgnore, JsonProperty, JsonView, t } from '@mapwright/annotations';

/** Hides one member by a decorator and one by a view, so that a test sees whether the route's options were used. */
export class Account {
  @JsonProperty(t.int) id = 1;
  @JsonIgnore() password = 'hunter2';
  @JsonProperty(String) @JsonView('admin') notes = 'hunter2';
}

export const PUBLIC_VIEW = { view: 'public' };

/** Each way for a route to give its options. */
export const WRITE_OPTIONS = { fixed: PUBLIC_VIEW, sync: () => PUBLIC_VIEW, async: async () => PUBLIC_VIEW };
