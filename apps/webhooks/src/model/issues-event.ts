import { JsonPath, JsonProperty, t } from '@mapwright/annotations';
import { JsonTypeInfo, JsonTypeName } from '@mapwright/polymorphism';
import { Account } from './account.js';
import { Issue } from './issue.js';
import { Repository } from './repository.js';
import { RepositoryEvent } from './repository-event.js';
import { Label, Milestone } from './ticket.js';

/** Read as the subclass for its action. An action that adds nothing, or that GitHub adds later, gives this class. */
@JsonTypeInfo({ include: 'existing-property', property: 'action', defaultImpl: () => IssuesEvent })
export class IssuesEvent extends RepositoryEvent {
  @JsonProperty(String) action!: string;
  @JsonProperty(Issue) issue!: Issue;
}

// GitHub's schema does not promise the label, the assignee or the milestone, even with their own actions.

@JsonTypeName('labeled', 'unlabeled')
export class IssueLabelEvent extends IssuesEvent {
  @JsonProperty(t.optional(Label)) label?: Label;
}

@JsonTypeName('assigned', 'unassigned')
export class IssueAssigneeEvent extends IssuesEvent {
  @JsonProperty(t.nullable(Account)) assignee!: Account | null;
}

@JsonTypeName('milestoned', 'demilestoned')
export class IssueMilestoneEvent extends IssuesEvent {
  @JsonProperty(t.optional(Milestone)) milestone?: Milestone;
}

@JsonTypeName('edited')
export class IssueEditEvent extends IssuesEvent {
  @JsonProperty(t.optional(String)) @JsonPath('changes', 'title', 'from') previousTitle?: string;
  @JsonProperty(t.optional(t.nullable(String))) @JsonPath('changes', 'body', 'from') previousBody?: string | null;
}

@JsonTypeName('transferred')
export class IssueTransferEvent extends IssuesEvent {
  @JsonProperty(Issue) @JsonPath('changes', 'new_issue') newIssue!: Issue;
  @JsonProperty(Repository) @JsonPath('changes', 'new_repository') newRepository!: Repository;
}
