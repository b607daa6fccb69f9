// The interface for adapters.
export { Endpoint } from './endpoint.js';
export { type FetchOptions, type FetchRoute, fetchRoutes } from './fetch/fetch-routes.js';
export { fetchIncoming } from './fetch/incoming.js';
export { type ReadResponseOptions, readResponse, readResponseValues } from './fetch/read-response.js';
export { type RequestBodyOptions, requestBody } from './fetch/request-body.js';
export { ResponseError } from './fetch/response-error.js';
export { describeEndpoints, OPERATION_KEY } from './openapi/describe-endpoints.js';
export type { HttpOptions } from './options.js';
export { type Patch, type PatchType, patchOf } from './patch.js';
export { badRequest, Findings } from './problems/bad-request.js';
export type { Problem, ProblemIssue } from './problems/problem.js';
export { answerTo, ProblemError, problemOf } from './problems/problem-error.js';
export type { Incoming } from './request/incoming.js';
export { type PeekedBody, peekBody } from './request/peek-body.js';
export { copyHeaders, type Outgoing } from './response/outgoing.js';
export type { InferInput, InferOutput, Route, RouteInput, RouteOutput, RouteSettings } from './route.js';
export { FastifyBodies } from './servers/fastify.js';
export { nodeIncoming } from './servers/node.js';
