export { startProxy, type FaultProxy } from "./fault-proxy.js";
export { findServer, type Server, type ServerName } from "./servers.js";
export { createDatabase, type TestDatabase } from "./throwaway-database.js";
export { dropQueues, queueDepth, uniqueName } from "./throwaway-queues.js";
