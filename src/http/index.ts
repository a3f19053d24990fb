export { BodyError, type BodyLimits, readBody } from './body.ts';
export { deferContinue } from './continue.ts';
export { expressForm } from './express.ts';
export { fastifyForm } from './fastify.ts';
export { type ForwardOptions, forward } from './forward/forward.ts';
export type { Handle } from './handle.ts';
export { honoForm } from './hono.ts';
export { type MiddlewareOptions, removedFrom } from './middleware.ts';
export { createService, type ServiceOptions } from './service.ts';
