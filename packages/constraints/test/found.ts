import { MappingError, ObjectMapper } from '@mapwright/core';

export const mapper = new ObjectMapper();

export function issuesOf(run) {
  try {
    run();
    return [];
  } catch (error) {
    if (error instanceof MappingError) return error.issues;
    throw error;
  }
}

export const brief = (issues) => issues.map(({ pointer, keyword, code }) => `${pointer} ${keyword ?? code}`.trim());

/** The pointer and the keyword, or else the code, of each issue in reading a text. */
export const found = (text, type, by = mapper) => brief(issuesOf(() => by.readValue(text, type)));
