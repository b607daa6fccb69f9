import { ProblemError } from '@mapwright/http';
import { User, type UserSearch } from './user.js';

/** The users, in memory. */
export class Directory {
  private readonly users = new Map<bigint, User>();
  private readonly usedKeys = new Set<string>();
  /** Beyond 2^53, where `JSON.parse` would round it. */
  private nextId = 505_874_924_095_815_681n;

  constructor() {
    for (const screenName of ['ada', 'grace']) {
      this.add(new User({ id: this.nextId, screenName, email: `${screenName}@example.org` }));
    }
  }

  /** Adds a user, unless one was added under the same `key`. */
  add(user: User, key?: string): User {
    if (key && this.usedKeys.has(key)) throw new ProblemError(409, { detail: 'This request has been carried out.' });
    user.id = this.nextId++;
    if (key) this.usedKeys.add(key);
    this.users.set(user.id, user);
    return user;
  }

  get(id: bigint): User {
    const user = this.users.get(id);
    if (!user) throw new ProblemError(404, { detail: 'There is no such user.' });
    return user;
  }

  remove(id: bigint): void {
    this.users.delete(this.get(id).id);
  }

  /** One at a time, as a database's cursor would give them. */
  async *search({ startsWith, pageSize }: UserSearch): AsyncGenerator<User> {
    let count = 0;
    for (const user of this.users.values()) {
      if (user.screenName.startsWith(startsWith) && count++ < pageSize) yield user;
    }
  }
}
