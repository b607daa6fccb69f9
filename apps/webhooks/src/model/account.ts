import { JsonProperty, t } from '@mapwright/annotations';

export enum AccountType {
  User = 'User',
  Bot = 'Bot',
  Organization = 'Organization',
  Mannequin = 'Mannequin',
  /** Stands for a type that GitHub adds later. */
  Other = 'Other',
}

/** A user, a bot or an organization. */
export class Account {
  @JsonProperty(t.bigint) id!: bigint;
  @JsonProperty(String) login!: string;
  @JsonProperty(t.optional(t.enum(AccountType, { fallback: AccountType.Other }))) type?: AccountType;
  @JsonProperty(t.optional(URL)) htmlUrl?: URL;
}

export class Team {
  @JsonProperty(t.bigint) id!: bigint;
  @JsonProperty(String) name!: string;
  @JsonProperty(t.optional(String)) slug?: string;
}
