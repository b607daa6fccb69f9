import { describe, expect, it } from 'vitest';
import { loadExamples } from '../src/examples.js';
import { mapper } from '../src/mapper.js';
import { Account, AccountType, Team } from '../src/model/account.js';
import { EVENTS } from '../src/model/events.js';
import { readEvent } from '../src/read-event.js';
import { summarize } from '../src/summarize.js';

const examples = loadExamples();
const ours = examples.filter(({ name }) => name in EVENTS);
const first = (event) => examples.find(({ name }) => name === event).text;

/** Reads the first example of an event, after `change` has had its way with the plain payload. */
function changed(event, change) {
  const payload = JSON.parse(first(event));
  change(payload);
  return readEvent(JSON.stringify(payload));
}

describe('the examples', () => {
  it('are each recognized as their own event', () => {
    expect(ours).toHaveLength(110);
    for (const { name, text } of ours) expect(readEvent(text)).toBeInstanceOf(EVENTS[name]);
  });

  it('of other events are not mistaken for one of the three', () => {
    const others = examples.filter(({ name }) => !(name in EVENTS));
    expect(others.map(({ name }) => name)).toEqual(expect.arrayContaining(['issue_comment', 'pull_request_review']));
    expect(others.filter(({ text }) => readEvent(text)).map(({ name }) => name)).toEqual([]);
  });

  it('write back and reread equal', () => {
    for (const { text } of ours) {
      const event = readEvent(text);
      expect(readEvent(mapper.writeValueAsBytes(event))).toStrictEqual(event);
    }
  });

  it('use every property of the events, so that no optional one is misspelled', () => {
    const written = new Set(ours.flatMap(({ text }) => Object.keys(mapper.toPlain(readEvent(text)))));
    for (const name of [
      'sender',
      'organization',
      'installation',
      'label',
      'assignee',
      'milestone',
      'requested_reviewer',
    ])
      expect(written).toContain(name);
  });
});

describe('an action', () => {
  it.each([
    ['issues', 'opened', 'IssuesEvent', ''],
    ['issues', 'labeled', 'IssueLabelEvent', ' (bug)'],
    ['issues', 'unlabeled', 'IssueLabelEvent', ' (bug)'],
    ['issues', 'unassigned', 'IssueAssigneeEvent', ' (Codertocat)'],
    ['issues', 'milestoned', 'IssueMilestoneEvent', ' (v1.0)'],
    ['issues', 'edited', 'IssueEditEvent', ''],
    ['issues', 'transferred', 'IssueTransferEvent', ' (to Codertocat/Hello-World#1)'],
    ['pull_request', 'closed', 'PullRequestEvent', ''],
    ['pull_request', 'labeled', 'PullRequestLabelEvent', ' (bug)'],
    ['pull_request', 'assigned', 'PullRequestAssigneeEvent', ' (Codertocat)'],
    ['pull_request', 'review_requested', 'PullRequestReviewerEvent', ' (octocat)'],
    ['pull_request', 'synchronize', 'PullRequestSyncEvent', ' (f95f852..ec26c3e)'],
  ])('of %s, %s, gives an %s', (name, action, type, detail) => {
    const { text } = ours.find((each) => each.name === name && JSON.parse(each.text).action === action);
    const event = readEvent(text);
    expect([event.constructor.name, event.action, mapper.toPlain(event).action]).toEqual([type, action, action]);
    expect(summarize(event)).toContain(`${action}${detail} by `);
  });

  it('must be there, with what it needs', () => {
    expect(() => changed('issues', (payload) => delete payload.action)).toThrow(/At \/action .*missing/);
    expect(() => changed('pull_request', (payload) => Object.assign(payload, { action: 'synchronize' }))).toThrow(
      /At \/before/,
    );
  });
});

describe('values', () => {
  it('have real types', () => {
    const { issue, repository } = readEvent(first('issues'));
    expect(issue.id).toBe(444500041n);
    expect(issue.createdAt).toEqual(new Date('2019-05-15T15:20:18Z'));
    expect(issue.htmlUrl).toEqual(new URL('https://github.com/Codertocat/Hello-World/issues/1'));
    expect(issue.author).toBeInstanceOf(Account);
    expect(repository.topics).toBeInstanceOf(Set);
  });

  it('give the same date for epoch seconds and for ISO text', () => {
    expect(JSON.parse(first('push')).repository.created_at).toBe(1557933565);
    expect(readEvent(first('push')).repository.createdAt).toEqual(new Date('2019-05-15T15:19:25Z'));
    expect(readEvent(first('issues')).repository.createdAt).toEqual(new Date('2019-05-15T15:19:25Z'));
  });

  it('keep an id beyond the safe integers', () => {
    const event = readEvent(first('issues').replace('444500041', '9007199254740993'));
    expect(event.issue.id).toBe(9007199254740993n);
    expect(mapper.writeValueAsString(event)).toContain('"id":9007199254740993');
  });
});

describe('a payload unlike the examples', () => {
  it('may have a new action, account type and property', () => {
    const event = changed('issues', (payload) => {
      Object.assign(payload, { action: 'typed', type: { name: 'Bug' } });
      payload.sender.type = 'Agent';
    });
    expect([event.constructor, event.action, event.sender.type]).toEqual([EVENTS.issues, 'typed', AccountType.Other]);
    expect(mapper.toPlain(event).action).toBe('typed');
  });

  it('may hold what an edit has changed', () => {
    const changes = { title: { from: 'Typo' }, body: { from: 'Text' }, base: { ref: { from: 'develop' } } };
    const edited = (name) => changed(name, (payload) => Object.assign(payload, { action: 'edited', changes }));
    expect(edited('issues')).toMatchObject({ previousTitle: 'Typo', previousBody: 'Text' });
    expect(edited('pull_request')).toMatchObject({ previousTitle: 'Typo', previousBase: 'develop' });
    expect(summarize(edited('issues'))).toContain('edited (was "Typo") by ');
  });

  it('may lack a deleted author, a deleted fork and the counts', () => {
    const event = changed('pull_request', ({ pull_request: pull }) => {
      Object.assign(pull, { user: null, assignees: null, requested_reviewers: [null], changed_files: undefined });
      pull.head.repo = null;
    });
    expect(event.pullRequest).toMatchObject({ author: null, assignees: [], requestedReviewers: [] });
    expect(event.pullRequest.head.repository).toBeNull();
    expect(summarize(event)).toContain('  opened      2019-05-15 15:20 UTC\n');
    expect(summarize(event)).not.toMatch(/^ {2}changes/m);
  });

  it('may have a team among the reviewers', () => {
    const { pullRequest } = changed('pull_request', ({ pull_request: pull }) => {
      pull.requested_reviewers = [pull.user, { id: 7, name: 'Docs', slug: 'docs' }];
    });
    expect(pullRequest.requestedReviewers.map((reviewer) => reviewer.constructor)).toEqual([Account, Team]);
  });

  it.each([
    ['merged', { state: 'closed', merged_at: '2020-01-02T03:04:05Z' }],
    ['draft', { draft: true }],
    ['closed', { draft: true, state: 'closed' }],
  ])('may be a pull request that is %s', (status, properties) => {
    const event = changed('pull_request', (payload) => Object.assign(payload.pull_request, properties));
    expect(summarize(event)).toContain(`  state       ${status}\n`);
  });

  it('cannot put control characters in the summary', () => {
    const event = changed('issues', (payload) => Object.assign(payload.issue, { title: 'a\u001b[2J\nb' }));
    expect(summarize(event)).toContain('#1 a [2J b\n');
  });
});
