import { JsonProperty, t } from '@mapwright/annotations';
import { State, Ticket } from './ticket.js';

export class Issue extends Ticket {
  /** Missing when the action is `pinned` or `unpinned`. */
  @JsonProperty(t.optional(t.enum(State))) state?: State;
  @JsonProperty(t.optional(t.nullable(String))) stateReason?: string | null;
  @JsonProperty('comments', { type: t.int }) commentCount!: number;
}
