import { t } from '@mapwright/annotations';
import { MappingError } from '@mapwright/core';
import { YamlMapper } from '@mapwright/yaml';
import { failureOf } from '../../../testing/failures.ts';

export const mapper = new YamlMapper();

export const read = (yaml, type = t.any, options = undefined) => mapper.readValue(yaml, type, options);

export const write = (value, type = undefined, options = undefined) =>
  mapper.writeValueAsString(value, { type, ...options });

/** The issues that a text is refused with, each as code, pointer, line and column. */
export function placesOf(yaml, type, options = undefined) {
  const { issues } = failureOf(MappingError, () => read(yaml, type, options));
  return issues.map(({ code, pointer, line, column }) => `${code} ${pointer} ${line}:${column}`);
}

export async function all(values) {
  const found = [];
  for await (const value of values) found.push(value);
  return found;
}
