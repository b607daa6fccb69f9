import 'reflect-metadata';
import { JsonIgnore, JsonProperty, JsonView, t } from '@mapwright/annotations';
import { Exclude, Expose, Transform } from 'class-transformer';

export class Account {
  @JsonProperty(t.int) id = 1;
  @JsonProperty('display_name', { type: String }) name = 'Ada';
  @JsonProperty(String, { access: 'write-only' }) password = 'secret';
  @JsonIgnore() hash = 'secret';
}
export const ACCOUNT = '{"id":1,"display_name":"Ada"}';
/** As Nest writes it, less what is hidden. */
export const CONCEALED = '{"id":1,"name":"Ada"}';

export class Salary {
  @JsonProperty(t.bigint) id = 9007199254740993n;
  @JsonProperty('pay', { type: t.int }) @JsonView('admin') amount = 5;
  @JsonProperty(String, { access: 'write-only' }) iban = 'secret';
}
export const byRole = ({ headers }) => ({ view: headers['x-role'] ?? 'guest' });

export class Legacy {
  id = 2;
  @Exclude() password = 'secret';
  @Exclude({ toPlainOnly: true }) pin = 'secret';
  @Expose({ groups: ['admin'] }) email = 'ada@example.org';
}

@Exclude()
export class Listed {
  @Expose() id = 3;
  token = 'secret';
}

export class Masked {
  @Expose({ name: 'card_number' }) @Transform(({ value }) => value.slice(-2)) card = 'secret42';
}

export class Team {
  @JsonProperty(t.any) lead: unknown = new Legacy();
  @JsonProperty(t.map(String, t.any)) others = new Map([['a', [new Listed()]]]);
}
