import { JsonPath, JsonProperty, t } from '@mapwright/annotations';
import { Account } from './account.js';
import { Repository } from './repository.js';

export abstract class RepositoryEvent {
  @JsonProperty(Repository) repository!: Repository;
  @JsonProperty(t.optional(Account)) sender?: Account;
  @JsonProperty(t.optional(Account)) organization?: Account;
  /** Present when the event was sent to a GitHub App. */
  @JsonProperty(t.optional(t.bigint)) @JsonPath('installation', 'id') installationId?: bigint;
}
