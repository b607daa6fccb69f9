import { type Path, type Type, t } from '@mapwright/annotations';
import { type Context, type Planner, presentType } from '@mapwright/core/extension';
import { type Member, membersOf } from './values/members.js';
import { quoting } from './values/quotes.js';

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined;
}

/** What `refine` needs of a Standard Schema (https://standardschema.dev). */
export interface StandardSchema {
  readonly '~standard': {
    readonly validate: (
      value: unknown,
    ) => { readonly issues?: readonly StandardIssue[] | undefined } | Promise<unknown>;
  };
}

export const REFUSED = 'the value does not pass its check';

/** A longer message is taken to list input. */
const MAX_MESSAGE = 500;

/** Valibot ends its messages with what it received. */
function ownWords(issue: StandardIssue): string {
  const text = String(issue.message);
  const cut = 'received' in issue ? text.search(/: Received | but received /) : -1;
  const words = cut < 0 ? text : text.slice(0, cut);
  return words.length > MAX_MESSAGE ? REFUSED : words;
}

/** The schema's own messages, but for those that quote `value` or what the schema has made of it. */
export function reasonsOf(issues: readonly StandardIssue[], value: unknown): string[] {
  const messages = issues.map(ownWords);
  const unsafe = quoting(messages, [value, issues.map((issue) => (issue as { input?: unknown }).input)]);
  return messages.map((message) => (unsafe.has(message) ? REFUSED : message));
}

/** A schema sees the value, so its path has members' names. An issue's has those on the wire. */
export function wirePath(issue: StandardIssue, value: unknown, type: Type, planner: Planner, context: Context): Path {
  let at: Pick<Member, 'value' | 'type'> | undefined = { value, type };
  return (issue.path ?? []).flatMap((segment) => {
    const key = typeof segment === 'object' && segment !== null ? segment.key : segment;
    const { value: owner, type: declared = t.any } = at ?? {};
    const members = Object(owner) === owner ? membersOf(owner as object, presentType(declared), planner, context) : [];
    const member = members.find((each) => each.key === key);
    at = member;
    return member?.path ?? (key === null || key === undefined ? [] : typeof key === 'number' ? key : String(key));
  });
}
