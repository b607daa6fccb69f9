import { JsonFilter, JsonIgnore, JsonProperty, JsonView, mixIn, t } from '@mapwright/annotations';
import { expect, it } from 'vitest';
import { mistakesOf } from '../failures.ts';
import { type Calls, make } from './calls.ts';

class Public {}
class Staff extends Public {}

class Account {
  @JsonProperty(String) @JsonView(Public) name = 'unset';
  @JsonProperty(String) @JsonView(Staff) role = 'unset';
  @JsonProperty(String) note = 'unset';
}
const document = { name: 'ada', role: 'admin', note: 'x' };
const account = make(Account, document);
const Team = t.object({ id: t.optional(t.int), members: t.array(Account) });

export function selection({ expectWritten, read, write }: Calls): void {
  it('writes a view, with those that it extends', () => {
    expectWritten(account, { name: 'ada', note: 'x' }, { view: Public });
    expectWritten(account, { name: 'ada', role: 'admin' }, { view: Staff, defaultViewInclusion: false });
  });

  it('skips on input what is outside the view', () => {
    expect(read(document, Account, { view: Public, unknownProperties: 'fail' })).toEqual({
      ...document,
      role: 'unset',
    });
  });

  it('asks a filter, both ways', () => {
    const options = {
      mixIns: [mixIn(Account, { class: [JsonFilter('roles')] })],
      filters: { roles: ({ value }) => value !== 'admin' },
    };
    expectWritten(account, { name: 'ada', note: 'x' }, options);
    expect(read(document, Account, options).role).toBe('unset');
    expect(mistakesOf(() => write(account, { mixIns: options.mixIns }))).toHaveLength(1);
  });

  it('keeps to only, through lists', () => {
    const options = { type: Team, only: ['members.name'] };
    expectWritten({ id: 1, members: [account] }, { members: [{ name: 'ada' }] }, options);
    expect(read({ id: 1, members: [document] }, Team, options)).toEqual({ members: [make(Account, { name: 'ada' })] });
  });

  it('leaves out except, at any depth', () => {
    const options = { type: Team, except: ['**.role', 'id'] };
    expectWritten({ id: 1, members: [account] }, { members: [{ name: 'ada', note: 'x' }] }, options);
    expect(read({ id: 1, members: [document] }, Team, options)).toEqual({ members: [{ ...document, role: 'unset' }] });
  });

  it('honours access and @JsonIgnore', () => {
    class Login {
      @JsonProperty(t.int, { access: 'read-only' }) id = 1;
      @JsonProperty(String, { access: 'write-only' }) password = '';
      @JsonIgnore() admin = false;
    }
    const login = read({ id: 2, password: 'x', admin: true }, Login, { unknownProperties: 'fail' });
    expect(login).toEqual({ id: 1, password: 'x', admin: false });
    expectWritten(login, { id: 1 });
  });

  it('binds only the part that at points to', () => {
    const whole = { team: { id: 'none', members: [{ name: 'bo' }, document] } };
    expect(read(whole, Account, { at: '/team/members/1' })).toEqual(account);
    expect(read(whole, t.array(Account), { at: '/team/members' })).toHaveLength(2);
    expect(read(whole, String, { at: '/team/id' })).toBe('none');
  });
}
