import { FAILED } from '../contract/rule.js';
import type { Problem } from '../errors/issue.js';

/** The problems that a call, or one attempt within it, has found. */
export class IssueList {
  /** The first `limit` of them. */
  problems: Problem[] | undefined = undefined;
  /** How many have been reported, kept or not. */
  count = 0;
  /** Whether the limit is reached, so that loops should stop. */
  full = false;

  constructor(readonly limit: number) {}

  add(problem: Problem): typeof FAILED {
    this.count++;
    if (!this.full) {
      this.problems ??= [];
      this.full = this.problems.push(problem) >= this.limit;
    }
    return FAILED;
  }

  /** Names the class member in the problems after the first `count`, unless a member further in has been named. */
  nameMember(count: number, member: string): void {
    for (const problem of this.problems?.slice(count) ?? []) problem.member ??= member;
  }
}
