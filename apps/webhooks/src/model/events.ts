import { JsonPath, JsonProperty, t } from '@mapwright/annotations';
import { Account, Team } from './account.js';
import { Commit, Committer } from './commit.js';
import { Issue } from './issue.js';
import { PullRequest } from './pull-request.js';
import { Repository } from './repository.js';
import { Label, Milestone } from './ticket.js';

abstract class RepositoryEvent {
  @JsonProperty(Repository) repository!: Repository;
  @JsonProperty(t.optional(Account)) sender?: Account;
  @JsonProperty(t.optional(Account)) organization?: Account;
  /** Present when the event was sent to a GitHub App. */
  @JsonProperty(t.optional(t.bigint)) @JsonPath('installation', 'id') installationId?: bigint;
}

abstract class TicketEvent extends RepositoryEvent {
  /** Such as `opened` or `labeled`. It is no enum, because GitHub adds actions. */
  @JsonProperty(String) action!: string;

  // Each of these comes only with the actions that concern it.
  @JsonProperty(t.optional(Label)) label?: Label;
  @JsonProperty(t.optional(t.nullable(Account))) assignee?: Account | null;
  @JsonProperty(t.optional(Milestone)) milestone?: Milestone;
  @JsonProperty(t.optional(String)) @JsonPath('changes', 'title', 'from') previousTitle?: string;
}

export class IssuesEvent extends TicketEvent {
  @JsonProperty(Issue) issue!: Issue;
}

export class PullRequestEvent extends TicketEvent {
  @JsonProperty(PullRequest) pullRequest!: PullRequest;
  @JsonProperty(t.optional(t.nullable(Account))) requestedReviewer?: Account | null;
  @JsonProperty(t.optional(Team)) requestedTeam?: Team;
}

export class PushEvent extends RepositoryEvent {
  /** Such as `refs/heads/main` or `refs/tags/v1.0`. */
  @JsonProperty(String) ref!: string;
  @JsonProperty(String) before!: string;
  @JsonProperty(String) after!: string;
  @JsonProperty(Boolean) created!: boolean;
  @JsonProperty(Boolean) deleted!: boolean;
  @JsonProperty(Boolean) forced!: boolean;
  @JsonProperty('compare', { type: URL }) compareUrl!: URL;
  @JsonProperty(Committer) pusher!: Committer;
  @JsonProperty(t.array(Commit)) commits!: Commit[];
  /** Null when the push deletes its ref. */
  @JsonProperty(t.nullable(Commit)) headCommit!: Commit | null;
}

/** The classes, by the names in GitHub's `X-GitHub-Event` header. */
export const EVENTS = { issues: IssuesEvent, pull_request: PullRequestEvent, push: PushEvent };

export type EventName = keyof typeof EVENTS;
export type WebhookEvent = InstanceType<(typeof EVENTS)[EventName]>;
