import { actionDetail } from './action-detail.js';
import type { Account } from './model/account.js';
import type { WebhookEvent } from './model/events.js';
import { IssuesEvent } from './model/issues-event.js';
import { PullRequestEvent } from './model/pull-request-event.js';
import type { PushEvent } from './model/push-event.js';
import type { Ticket } from './model/ticket.js';

type Row = [name: string, value: string | undefined];

const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;
const time = (date: Date): string => `${date.toISOString().slice(0, 16).replace('T', ' ')} UTC`;
const by = (account: Account | null | undefined): string => (account ? ` by ${account.login}` : '');

function headline(event: IssuesEvent | PullRequestEvent): string {
  const detail = actionDetail(event);
  return event.action + (detail ? ` (${detail})` : '') + by(event.sender);
}

function ticketRows(ticket: Ticket): Row[] {
  return [
    ['opened', time(ticket.createdAt) + by(ticket.author)],
    ['labels', ticket.labels.map((label) => label.name).join(', ')],
    ['assignees', ticket.assignees.map((account) => account.login).join(', ')],
    ['milestone', ticket.milestone?.title],
    ['url', ticket.htmlUrl.href],
  ];
}

function issueRows(event: IssuesEvent): Row[] {
  const { issue } = event;
  return [
    ['issues', headline(event)],
    ['title', `#${issue.number} ${issue.title}`],
    ['state', issue.state],
    ...ticketRows(issue),
  ];
}

function pullRequestRows(event: PullRequestEvent): Row[] {
  const { pullRequest } = event;
  const { number, title, status, head, base, changedFiles, additions = 0, deletions = 0 } = pullRequest;
  return [
    ['pull_request', headline(event)],
    ['title', `#${number} ${title}`],
    ['state', status],
    ['branches', `${head.ref} into ${base.ref}`],
    ['changes', changedFiles === undefined ? undefined : `${count(changedFiles, 'file')}, +${additions} -${deletions}`],
    ...ticketRows(pullRequest),
  ];
}

function pushRows({ ref, created, deleted, forced, pusher, commits, headCommit, repository }: PushEvent): Row[] {
  const change = deleted ? 'deleted' : created ? 'created' : forced ? 'force-pushed' : 'updated';
  return [
    ['push', `${ref} ${change} by ${pusher.name}`],
    ['commits', String(commits.length)],
    ['head', headCommit ? `${headCommit.sha.slice(0, 7)} ${headCommit.subject}` : undefined],
    ['pushed', repository.pushedAt ? time(repository.pushedAt) : undefined],
  ];
}

function rowsOf(event: WebhookEvent): Row[] {
  if (event instanceof IssuesEvent) return issueRows(event);
  return event instanceof PullRequestEvent ? pullRequestRows(event) : pushRows(event);
}

/** A few lines about an event. It needs no cast and no check beyond those that the classes' types ask for. */
export function summarize(event: WebhookEvent): string {
  const rows: Row[] = [...rowsOf(event), ['repository', event.repository.fullName]];
  return (
    rows
      .filter(([, value]) => value)
      // Anyone can write a title, and a control character in it would act on the terminal.
      .map(([name, value], index) => `${(index ? `  ${name}` : name).padEnd(14)}${value}`.replace(/\p{Cc}/gu, ' '))
      .join('\n')
  );
}
