import { type Anything, type TypeLike, t } from '@mapwright/annotations';
import type { Description } from '@mapwright/core/extension';
import type { Endpoint, HttpOptions, Incoming } from '@mapwright/http';
import { copyOfPlain, define, isFixed, isPlain, replace } from '../objects.js';
import { propertiesOf } from '../wires.js';
import { type Amendment, AS_IT_IS, applyChanges, changesOf, type Edit } from './changes.js';
import { ambiguous, unlistClosed, useOwnNames } from './names.js';

/** The platforms' parsers stop at about this many parameters, so a shorter URL is parsed whole. */
const SHORT_URL = 1000;

/** Of each route's query. */
const descriptions = new WeakMap<object, Description>();

/**
 * A declared query between its arrival and its binding. The mapper reads the text, by other rules than the platform's
 * parser, so guards are shown what it will find, and what they or middleware change is bound.
 */
export class EarlyQuery {
  private readonly parameters: NonNullable<HttpOptions['parameters']>;
  private readonly description: Description;
  private readonly query: Record<string, unknown>;
  private readonly byMiddleware: Edit[];
  /** The query as the guards found it, if they may have looked. */
  private shown: object | undefined;
  private isAmbiguous = false;

  /** `arrived` is the platform's own parse, where middleware may have changed the request's since. */
  constructor(
    { route, options }: Endpoint<unknown>,
    private readonly request: Anything,
    arrived: object | undefined,
  ) {
    this.parameters = options.parameters as NonNullable<HttpOptions['parameters']>;
    if (!descriptions.has(route)) descriptions.set(route, this.parameters.describe(route.query as TypeLike, 'read'));
    this.description = descriptions.get(route) as Description;
    this.query = request.query ?? {};
    const found = copyOfPlain({ ...this.query });
    const isEdited = arrived && changesOf({ ...arrived }, found).length > 0;
    this.byMiddleware = isEdited ? [{ before: { ...arrived }, after: found }] : [];

    const properties = propertiesOf(this.description.rule);
    const isUsual = (key: string): boolean =>
      typeof found[key] === 'string' && properties.some(({ name }) => name === key);
    const set = (value: unknown): unknown => {
      this.shown ??= found;
      return replace(request, 'query', value);
    };
    // Express would parse it anew for each look, and so lose a guard's change.
    if (request.url.length < SHORT_URL && Object.keys(found).every(isUsual)) set(this.query);
    else if (isFixed(request, 'query')) set(this.show());
    else
      Object.defineProperty(request, 'query', {
        get: () => set(this.show()),
        set,
        configurable: true,
        enumerable: true,
      });
  }

  /** The plain values that the mapper finds in a URL, under their own names. Nothing, if it will refuse the text. */
  private parse(url: string): Record<string, unknown> | undefined {
    const { rule, settings } = this.description;
    const plain = this.parameters.tryReadValue(/\?[^#]*/.exec(url)?.[0] ?? '', t.any, { wrapRoot: false });
    if (!plain.ok) return undefined;
    this.isAmbiguous ||= !useOwnNames(plain.value, rule, settings.caseInsensitive === true);
    return plain.value as Record<string, unknown>;
  }

  private show(): object {
    const { rule } = this.description;
    const plain = this.parse(this.request.url) ?? {};
    const edited = this.byMiddleware
      .flatMap(({ before, after }) => changesOf(before, after))
      .map(({ path }) => path[0]);
    const query = Object.assign(Object.create(Object.getPrototypeOf(this.query)), this.query);
    for (const key of propertiesOf(rule).map(({ name, via }) => via[0] ?? name)) {
      if (Object.hasOwn(plain, key) && !edited.includes(key)) define(query, key, plain[key]);
    }
    if (isPlain(query)) unlistClosed(query, rule, this.parameters);
    this.shown = copyOfPlain({ ...query });
    return query;
  }

  /** The request to bind, as middleware and guards have left its query. */
  amend(incoming: Incoming<unknown>): Amendment {
    const { request, parameters, shown } = this;
    const after = shown && { ...request.query };
    const edits = [...this.byMiddleware, ...(changesOf(shown, after).length > 0 ? [{ before: shown, after }] : [])];
    // The handler gets all that was sent.
    if (!shown) define(request, 'query', this.query);
    else {
      const left = request.query ?? {};
      for (const key of Object.getOwnPropertyNames(left))
        if (!Object.hasOwn(after as object, key)) define(left, key, left[key]);
    }
    const plain = edits.length > 0 && this.parse(incoming.url);
    if (this.isAmbiguous) throw ambiguous('query');
    if (!plain) return { incoming };
    const { input, finish } = applyChanges('query', plain, edits, this.description, parameters);
    return { incoming: { ...incoming, url: `?${parameters.writeValueAsString(input, AS_IT_IS)}` }, finish };
  }
}
