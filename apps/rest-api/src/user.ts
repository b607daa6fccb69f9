import { JsonProperty, JsonView, t } from '@mapwright/annotations';
import { Admin, Member } from './roles.js';

export class User {
  @JsonProperty(t.bigint, { access: 'read-only' }) id!: bigint;
  @JsonProperty(String) screenName!: string;
  @JsonProperty(t.optional(t.bigint), { description: "Another user's id." }) invitedBy?: bigint;
  @JsonProperty(String) @JsonView(Member) email!: string;
  @JsonProperty(t.enum(['free', 'pro'])) @JsonView(Admin) plan: 'free' | 'pro' = 'free';
  @JsonProperty(t.optional(String), { access: 'write-only' }) password?: string;
}

export class UserSearch {
  @JsonProperty(String, { description: 'How the screen name starts.' }) startsWith = '';
  @JsonProperty(t.int) pageSize = 100;
}
