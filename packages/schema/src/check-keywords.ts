import { nearestName } from '@mapwright/annotations';

export const USAGE = 'Write it as in @JsonSchema({ minimum: 1 })';

/** The keywords of JSON Schema and OpenAPI, with `name`, which is ours. */
const KEYWORDS = `
  name type title description format enum const default examples example deprecated readOnly writeOnly nullable
  minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern
  items prefixItems additionalItems unevaluatedItems contains minContains maxContains minItems maxItems uniqueItems
  properties patternProperties additionalProperties unevaluatedProperties propertyNames minProperties maxProperties
  required dependentRequired dependentSchemas dependencies definitions allOf anyOf oneOf not if then else
  contentEncoding contentMediaType contentSchema discriminator externalDocs xml
`
  .trim()
  .split(/\s+/);

/** A schema may have keywords of its own, such as `x-order` or `requiredIf`, so only a near miss is a mistake. */
function intended(given: string): string | undefined {
  if (given.length < 5 || /^(x-|\$)/i.test(given) || KEYWORDS.includes(given)) return undefined;
  const nearest = nearestName(given, KEYWORDS);
  const addsWord = nearest && given.startsWith(nearest) && /[^a-z]/.test(given.charAt(nearest.length));
  return addsWord ? undefined : nearest;
}

/** Throws a `TypeError` for what is no object of keywords, and for a misspelled keyword, which validators pass over. */
export function checkKeywords(keywords: unknown): void {
  if (typeof keywords !== 'object' || keywords === null || Symbol.iterator in keywords) {
    throw new TypeError(`@JsonSchema takes an object of keywords, or a function that returns one. ${USAGE}`);
  }
  for (const [keyword, value] of Object.entries(keywords)) {
    const nearest = value === undefined ? undefined : intended(keyword);
    if (nearest) {
      throw new TypeError(
        `@JsonSchema has no keyword "${keyword}"; did you mean "${nearest}"? Start a keyword of your own with "x-"`,
      );
    }
    if (keyword === 'items' && value?.constructor === Object) checkKeywords(value);
  }
}
