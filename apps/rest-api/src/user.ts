import { JsonView, t } from '@mapwright/annotations';
import { constrain } from '@mapwright/constraints';
import { field, model } from '@mapwright/model';
import { isoDate } from '@mapwright/time';
import { Admin, Member } from './roles.js';

export class User extends model({
  id: field(t.bigint, { access: 'read-only' }),
  screenName: constrain(t.string, { minLength: 2, maxLength: 30, pattern: '^[a-z0-9_]*$' }),
  invitedBy: field(t.optional(constrain(t.bigint, { minimum: 1 })), { description: "Another user's id." }),
  email: field(constrain(t.string, { format: 'email' }), JsonView(Member)),
  // A day and no instant, so it is the same in every time zone.
  birthday: field(t.optional(isoDate), JsonView(Member)),
  plan: field(t.enum(['free', 'pro']), { default: 'free' }, JsonView(Admin)),
  password: field(t.optional(constrain(t.string, { minLength: 8 })), { access: 'write-only' }),
}) {}

export class UserSearch extends model({
  startsWith: field(t.string, { default: '', description: 'How the screen name starts.' }),
  pageSize: field(constrain(t.int, { minimum: 1, maximum: 1000 }), { default: 100 }),
}) {}
