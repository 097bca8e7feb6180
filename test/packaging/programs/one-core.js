import { createRequire } from "node:module";
import { key } from "switchgear";

const required = createRequire(import.meta.url)("switchgear");
console.log(required.key === key ? "one core" : "two cores");
