import { JsonNulls, JsonProperty, t } from '@mapwright/annotations';
import { Account } from './account.js';

export enum State {
  Open = 'open',
  Closed = 'closed',
}

/** How an author is related to the repository. */
export enum Association {
  Owner = 'OWNER',
  Member = 'MEMBER',
  Collaborator = 'COLLABORATOR',
  Contributor = 'CONTRIBUTOR',
  FirstTimeContributor = 'FIRST_TIME_CONTRIBUTOR',
  FirstTimer = 'FIRST_TIMER',
  Mannequin = 'MANNEQUIN',
  None = 'NONE',
  /** Stands for an association that GitHub adds later. */
  Other = 'OTHER',
}

export class Label {
  @JsonProperty(t.bigint) id!: bigint;
  @JsonProperty(String) name!: string;
  @JsonProperty(String) color!: string;
  @JsonProperty(t.nullable(String)) description!: string | null;
}

export class Milestone {
  @JsonProperty(t.bigint) id!: bigint;
  @JsonProperty(t.int) number!: number;
  @JsonProperty(String) title!: string;
  @JsonProperty(t.enum(State)) state!: State;
  @JsonProperty(t.nullable(Date)) dueOn!: Date | null;
}

/** GitHub's schema allows null both for some lists and for their items. Code that uses them need not care. */
export const WithoutNulls = () => JsonNulls('empty', { content: 'skip' });

/** What issues and pull requests have in common. */
export abstract class Ticket {
  @JsonProperty(t.bigint) id!: bigint;
  @JsonProperty(t.int) number!: number;
  @JsonProperty(String) title!: string;
  @JsonProperty(t.nullable(String)) body!: string | null;
  @JsonProperty(URL) htmlUrl!: URL;
  @JsonProperty('user', { type: t.nullable(Account) }) author!: Account | null;
  @JsonProperty(t.enum(Association, { fallback: Association.Other })) authorAssociation!: Association;
  @JsonProperty(t.array(Label)) @WithoutNulls() labels: Label[] = [];
  @JsonProperty(t.array(Account)) @WithoutNulls() assignees: Account[] = [];
  @JsonProperty(t.nullable(Milestone)) milestone!: Milestone | null;
  @JsonProperty(Date) createdAt!: Date;
  @JsonProperty(Date) updatedAt!: Date;
  @JsonProperty(t.nullable(Date)) closedAt!: Date | null;
}
