import { JsonFormat, JsonProperty, t } from '@mapwright/annotations';
import { Account } from './account.js';

export enum Visibility {
  Public = 'public',
  Private = 'private',
  Internal = 'internal',
}

export class Repository {
  @JsonProperty(t.bigint) id!: bigint;
  @JsonProperty(String) name!: string;
  @JsonProperty(String) fullName!: string;
  @JsonProperty(t.nullable(Account)) owner!: Account | null;
  @JsonProperty(URL) htmlUrl!: URL;
  @JsonProperty(t.nullable(String)) description!: string | null;
  @JsonProperty(t.nullable(String)) language!: string | null;
  @JsonProperty(t.set(String)) topics = new Set<string>();
  @JsonProperty('private', { type: Boolean }) isPrivate!: boolean;
  @JsonProperty('fork', { type: Boolean }) isFork!: boolean;
  @JsonProperty(t.optional(t.enum(Visibility))) visibility?: Visibility;
  @JsonProperty(String) defaultBranch!: string;
  @JsonProperty(t.nullable(Date)) updatedAt!: Date | null;

  // A push has these two as epoch seconds, the other events as ISO text. The format says what a number means;
  // ISO text is always read.
  @JsonProperty(t.nullable(Date)) @JsonFormat({ shape: 'seconds' }) createdAt!: Date | null;
  @JsonProperty(t.nullable(Date)) @JsonFormat({ shape: 'seconds' }) pushedAt!: Date | null;
}
