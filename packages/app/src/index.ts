export { createApp, type App } from "./application/create-app.js";
export type { AppLogger } from "./application/log.js";
export { defineApp, type AppOptions } from "./application/options.js";
export { runApp } from "./application/run-app.js";
export { loadConfig, type ConfigOptions } from "./config/load-config.js";
export type { ConfigFile } from "./files/config-file.js";
export { defineChoice, type Choice, type Implementation } from "./wiring/choice.js";
export { definePlugin, type Plugin } from "./wiring/plugin.js";
