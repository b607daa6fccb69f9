import { JsonPath, JsonProperty, t } from '@mapwright/annotations';
import { JsonTypeInfo, JsonTypeName } from '@mapwright/polymorphism';
import { Account, Team } from './account.js';
import { PullRequest } from './pull-request.js';
import { RepositoryEvent } from './repository-event.js';
import { Label, Milestone } from './ticket.js';

/** Read as the subclass for its action. Its table of actions is its own, though many are those of an issue. */
@JsonTypeInfo({ include: 'existing-property', property: 'action', defaultImpl: () => PullRequestEvent })
export class PullRequestEvent extends RepositoryEvent {
  @JsonProperty(String) action!: string;
  @JsonProperty(PullRequest) pullRequest!: PullRequest;
}

@JsonTypeName('synchronize')
export class PullRequestSyncEvent extends PullRequestEvent {
  /** The head commits on either side of the push. */
  @JsonProperty(String) before!: string;
  @JsonProperty(String) after!: string;
}

@JsonTypeName('review_requested', 'review_request_removed')
export class PullRequestReviewerEvent extends PullRequestEvent {
  @JsonProperty(t.optional(t.nullable(Account))) requestedReviewer?: Account | null;
  @JsonProperty(t.optional(Team)) requestedTeam?: Team;
}

@JsonTypeName('edited')
export class PullRequestEditEvent extends PullRequestEvent {
  @JsonProperty(t.optional(String)) @JsonPath('changes', 'title', 'from') previousTitle?: string;
  @JsonProperty(t.optional(String)) @JsonPath('changes', 'base', 'ref', 'from') previousBase?: string;
}

@JsonTypeName('assigned', 'unassigned')
export class PullRequestAssigneeEvent extends PullRequestEvent {
  @JsonProperty(t.nullable(Account)) assignee!: Account | null;
}

@JsonTypeName('labeled', 'unlabeled')
export class PullRequestLabelEvent extends PullRequestEvent {
  @JsonProperty(t.optional(Label)) label?: Label;
}

@JsonTypeName('milestoned', 'demilestoned')
export class PullRequestMilestoneEvent extends PullRequestEvent {
  @JsonProperty(t.optional(Milestone)) milestone?: Milestone;
}
