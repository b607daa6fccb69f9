import type { Endpoint } from '../endpoint.js';
import { listed, MERGE_PATCH_TYPE } from '../media/formats.js';
import { isPatchType, subjectOf } from '../patch.js';
import { PROBLEM_TYPE } from '../problems/problem.js';
import { statusPhrase } from '../problems/status-phrases.js';
import { mayBeEmpty } from '../request/read-request.js';
import { hasContent } from '../response/write-response.js';
import { errorOffers, knownOptions, offersFor } from '../route-plan.js';
import { contentOf } from './content.js';
import type { Ask, Fill, Node } from './document.js';
import { describeParameters } from './parameters.js';

function requestBody(operation: Node, { route, plan }: Endpoint<never>, ask: Ask): Fill[] {
  const { body, read, documented } = route;
  if (!body) return [];
  const patch = isPatchType(body);
  const use = { type: subjectOf(body), direction: 'read', update: patch } as const;
  const formats = new Map(plan.intake.formats.map((format) => [format.mediaType, format]));
  const merging = patch && plan.intake.find(MERGE_PATCH_TYPE);
  if (merging) formats.set(merging.mediaType, merging);
  const content = contentOf([...formats.values()], use, knownOptions(read, documented?.read), ask);
  const { content: guessed, ...known } = operation.requestBody ?? {};
  operation.requestBody = { ...known, required: patch || !mayBeEmpty(body) };
  return [(components) => Object.assign(operation.requestBody, { content: content(components) })];
}

function responses(operation: Node, { route, plan, options }: Endpoint<never>, ask: Ask): Fill[] {
  const { response, status = 200, write, documented } = route;
  const types = { ...route.responses };
  if (response && !Object.keys(types).some((name) => name.startsWith('2'))) types[status] = response;
  return Object.entries(types).flatMap(([given, type]) => {
    const name = given.replace('xx', 'XX');
    const { content: guessed, description, ...known } = operation.responses[name] ?? {};
    const success = name.startsWith('2');
    const described = { description: description || (success ? 'Success' : statusPhrase(name)), ...known };
    operation.responses[name] = described;
    if (success && mayBeEmpty(type)) operation.responses[204] ??= { description: 'No Content' };
    if (!hasContent(Number(name))) return [];
    const choices = knownOptions(write, documented?.write);
    const offers = listed(offersFor(plan, type));
    const content = contentOf(
      /^[123]/.test(name) ? offers : errorOffers(offers, options),
      { type, direction: 'write' },
      choices,
      ask,
    );
    return (components: Node) => Object.assign(described, { content: content(components) });
  });
}

function problems(operation: Node, { route }: Endpoint<never>, $ref: string): void {
  const { params, query, headers, cookies, body, response } = route;
  for (const [status, possible] of Object.entries({
    400: params ?? query ?? headers ?? cookies ?? body,
    406: response,
    413: body,
    415: body,
  })) {
    if (!possible) continue;
    operation.responses[status] ??= { description: statusPhrase(status) };
    const described = operation.responses[status];
    if (!described.$ref) described.content = { ...described.content, [PROBLEM_TYPE]: { schema: { $ref } } };
  }
}

/** Takes out of `operation` what the framework has guessed, and returns what puts the endpoint's own in its place. */
export function describeOperation(operation: Node, endpoint: Endpoint<never>, problemRef: string, ask: Ask): Fill[] {
  operation.responses ??= {};
  const fills = [requestBody, responses, describeParameters].flatMap((describe) => describe(operation, endpoint, ask));
  problems(operation, endpoint, problemRef);
  return fills;
}
