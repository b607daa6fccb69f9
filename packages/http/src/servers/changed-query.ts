type Pair = [name: string, value: string];

function pairsOf(name: string, value: unknown): Pair[] {
  if (value === undefined || value === null) return [];
  if (value instanceof Date) return [[name, value.toISOString()]];
  if (typeof value !== 'object') return [[name, String(value)]];
  const repeats = Array.isArray(value) && value.every((item) => typeof item !== 'object');
  return Object.entries(value).flatMap(([key, item]) => pairsOf(repeats ? name : `${name}[${key}]`, item));
}

/**
 * A URL with the changes that middleware has made to its parsed query, since it is the text that gets bound. Parameters
 * that are unchanged keep their spelling.
 */
export function withChangedQuery(url: string, arrived: object, left: object): string {
  const [before, after] = [arrived, left].map((query) => new Map(Object.entries(query)));
  const textOf = (key: string, query: typeof before): string =>
    new URLSearchParams(pairsOf(key, query?.get(key))).toString();
  const changed = Object.keys({ ...arrived, ...left }).filter(
    (key) => before?.get(key) !== after?.get(key) && textOf(key, before) !== textOf(key, after),
  );
  if (changed.length === 0) return url;
  const [, path, text = ''] = /^([^?#]*)(?:\?([^#]*))?/.exec(url) ?? [];
  const kept = text.split('&').filter((pair) => {
    const [name = ''] = new URLSearchParams(`&${pair}`).keys();
    return !changed.some((key) => name === key || name.startsWith(`${key}[`) || name.startsWith(`${key}.`));
  });
  return `${path}?${[...kept, ...changed.map((key) => textOf(key, after))].filter(Boolean).join('&')}`;
}
