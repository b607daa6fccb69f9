import { JsonProperty, t } from '@mapwright/annotations';
import { Account, Team } from './account.js';
import { Repository } from './repository.js';
import { State, Ticket, WithoutNulls } from './ticket.js';

/** One end of a pull request. */
export class Branch {
  @JsonProperty(String) ref!: string;
  @JsonProperty(String) sha!: string;
  /** Null once a fork is deleted. */
  @JsonProperty('repo', { type: t.nullable(Repository) }) repository!: Repository | null;
}

export class PullRequest extends Ticket {
  @JsonProperty(t.enum(State)) state!: State;
  @JsonProperty('draft', { type: Boolean }) isDraft = false;
  @JsonProperty(Branch) head!: Branch;
  @JsonProperty(Branch) base!: Branch;
  @JsonProperty(t.array(t.union(Account, Team))) @WithoutNulls() requestedReviewers: (Account | Team)[] = [];
  @JsonProperty(t.array(Team)) @WithoutNulls() requestedTeams: Team[] = [];
  @JsonProperty(t.nullable(Date)) mergedAt!: Date | null;

  // Some actions send a short form of the pull request, without what follows.
  /** Null while GitHub is still working it out. */
  @JsonProperty(t.optional(t.nullable(Boolean))) mergeable?: boolean | null;
  @JsonProperty(t.optional(t.nullable(Account))) mergedBy?: Account | null;
  @JsonProperty(t.optional(t.int)) additions?: number;
  @JsonProperty(t.optional(t.int)) deletions?: number;
  @JsonProperty(t.optional(t.int)) changedFiles?: number;

  /** The state as GitHub's pages show it. */
  get status(): State | 'merged' | 'draft' {
    if (this.mergedAt) return 'merged';
    return this.isDraft && this.state === State.Open ? 'draft' : this.state;
  }
}
