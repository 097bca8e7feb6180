import { transformSync } from "esbuild";
import { expect } from "vitest";
import { program } from "./project.js";

const installAdvice = (driver: string) =>
  expect.stringMatching(new RegExp(`^INVALID_ARGUMENT .*npm install ${driver}$`));

/** Programs for a project that has no driver, and the lines that each prints. */
export const programs = [
  {
    title: "a retry and a rebuild",
    code: transformSync(program("rebuild.ts"), { loader: "ts", target: "node20" }).code,
    output: ["hello over connection 3", "closed", "hello over connection 4", "closed"],
  },
  { title: "every entry", code: program("every-entry.js"), output: ["done"] },
  {
    title: "a missing driver's error",
    code: program("no-drivers.js"),
    output: ["pg", "mysql2", "amqplib", "mqtt", "ioredis", "undici@7"].map(installAdvice),
  },
];

/** The same for a project that has drivers. */
export const driverPrograms = [
  { title: "a call to a service", code: program("two-services.js"), output: ["done"] },
  {
    title: "the drivers",
    code: program("drivers.js"),
    output: ["postgres", "mysql", "mqtt", "redis"].map((scheme) => `${scheme} dialled`),
  },
];
