import { JsonProperty, t } from '@mapwright/annotations';

// What the adapters' compile-time fixtures share.

export class User {
  @JsonProperty(t.bigint) id!: bigint;
}

export const params = t.object({ id: t.bigint });
export const user = new User();

export async function* users(): AsyncGenerator<User> {
  yield user;
}

type Same<A, B> = [A] extends [B] ? ([B] extends [A] ? (0 extends 1 & A ? false : true) : false) : false;

/** `exactly<T>()(value, true)` compiles only if `value` has just that type. */
export const exactly =
  <Expected>() =>
  <Actual>(value: Actual, _proof: Same<Actual, Expected>): Actual =>
    value;
