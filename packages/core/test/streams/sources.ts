import { JsonProperty, t } from '@mapwright/annotations';

export class User {
  @JsonProperty(t.int) id!: number;
  @JsonProperty(String) name = '';
}

export const user = (id, name = '') => Object.assign(new User(), { id, name });

/** All that a stream gives, and the error that ends it, if one does. */
export async function drain(stream) {
  const values = [];
  try {
    for await (const value of stream) values.push(value);
    return { values, error: undefined };
  } catch (error) {
    return { values, error };
  }
}

export async function all(stream) {
  const { values, error } = await drain(stream);
  if (error) throw error;
  return values;
}

/** Text or bytes in chunks of the given sizes, which repeat. */
export function* chunksOf(whole, ...sizes) {
  for (let at = 0, turn = 0; at < whole.length; turn++) {
    const size = sizes[turn % sizes.length];
    yield whole.slice(at, at + size);
    at += size;
  }
}

/** Lets everything that is not waiting for input run. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));
