import type { Case } from "./case.js";
import { containerCases } from "./container-cases.js";
import { fastify } from "./fastify-case.js";
import { serviceCases } from "./service-cases.js";

/** In the order of the output. */
export const cases: readonly Case[] = [...serviceCases, fastify, ...containerCases];
