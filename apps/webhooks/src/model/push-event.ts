import { JsonProperty, t } from '@mapwright/annotations';
import { Commit, Committer } from './commit.js';
import { RepositoryEvent } from './repository-event.js';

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
