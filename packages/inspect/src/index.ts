export type { InspectAuth } from "./endpoint/auth.js";
export {
  createInspectHandler,
  type InspectHandler,
  type InspectOptions,
} from "./endpoint/handler.js";
export type { RegistrationsReport } from "./endpoint/listing.js";
export { toNodeListener } from "./endpoint/node-listener.js";
export { serveInspect, type InspectServer, type ServeInspectOptions } from "./endpoint/serve.js";
export { formatDot } from "./formats/dot.js";
export { formatMermaid } from "./formats/mermaid.js";
export { formatSvg } from "./formats/svg.js";
export { formatTable } from "./formats/table.js";
export { formatYaml } from "./formats/yaml.js";
export { registerMetrics } from "./telemetry/metrics.js";
export { traceBuilds } from "./telemetry/tracing.js";
