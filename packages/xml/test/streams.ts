import { mapper } from './both-ways.js';

/** The records of a stream, and the error that ended it, if one did. */
export async function outcome(source, type, options = {}) {
  const values = [];
  try {
    for await (const value of mapper.readValues(source, type, options)) values.push(value);
    return { values };
  } catch (error) {
    return { values, error };
  }
}

export async function readAll(source, type, options = {}) {
  const { values, error } = await outcome(source, type, options);
  if (error) throw error;
  return values;
}

export const inChunks = (whole, size) =>
  Array.from({ length: Math.ceil(whole.length / size) }, (_, at) => whole.slice(at * size, (at + 1) * size));
