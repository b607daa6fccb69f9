import {
  IssueAssigneeEvent,
  IssueEditEvent,
  IssueLabelEvent,
  IssueMilestoneEvent,
  type IssuesEvent,
  IssueTransferEvent,
} from './model/issues-event.js';
import {
  PullRequestAssigneeEvent,
  PullRequestEditEvent,
  type PullRequestEvent,
  PullRequestLabelEvent,
  PullRequestMilestoneEvent,
  PullRequestReviewerEvent,
  PullRequestSyncEvent,
} from './model/pull-request-event.js';

/** What an event's action was about, from what its subclass adds. */
export function actionDetail(event: IssuesEvent | PullRequestEvent): string | undefined {
  if (event instanceof IssueLabelEvent || event instanceof PullRequestLabelEvent) return event.label?.name;
  if (event instanceof IssueAssigneeEvent || event instanceof PullRequestAssigneeEvent) return event.assignee?.login;
  if (event instanceof IssueMilestoneEvent || event instanceof PullRequestMilestoneEvent) return event.milestone?.title;
  if (event instanceof IssueEditEvent || event instanceof PullRequestEditEvent) {
    return event.previousTitle && `was "${event.previousTitle}"`;
  }
  if (event instanceof IssueTransferEvent) return `to ${event.newRepository.fullName}#${event.newIssue.number}`;
  if (event instanceof PullRequestReviewerEvent) return event.requestedReviewer?.login ?? event.requestedTeam?.name;
  if (event instanceof PullRequestSyncEvent) return `${event.before.slice(0, 7)}..${event.after.slice(0, 7)}`;
  return undefined;
}
