export type { HttpRequestInit } from "./client/request.js";
export {
  httpServiceModule,
  type HttpService,
  type HttpServiceModuleOptions,
} from "./client/service-module.js";
export type { Discover, HttpServiceSettings } from "./client/settings.js";
export { expressScopes, type ExpressScopes } from "./scopes/express.js";
export { fastifyScopes } from "./scopes/fastify.js";
export { honoScopes } from "./scopes/hono.js";
export { scopeOf, type ScopeSource, type ScopesOptions } from "./scopes/open-scope.js";
export type { HttpServerSettings } from "./server/address.js";
export { httpServerModule, type HttpServerModuleOptions } from "./server/server-module.js";
