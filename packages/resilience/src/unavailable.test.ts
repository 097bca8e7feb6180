import { SwitchgearError } from "@switchgear/core";
import { expect, it } from "vitest";
import { isUnavailable } from "./index.js";

const coded = (code) => Object.assign(new Error("failed"), { code });

it("holds for the container's outage codes and for network errors, at any depth", () => {
  const errors = [
    new SwitchgearError("CIRCUIT_OPEN", "open"),
    new SwitchgearError("TIMEOUT", "late"),
    new SwitchgearError("CLOSED", "closed"),
    coded("ECONNREFUSED"),
    new Error("outer", { cause: new TypeError("fetch failed", { cause: coded("ENOTFOUND") }) }),
  ];
  expect(errors.filter(isUnavailable)).toEqual(errors);
});

it("does not hold for mistakes, for other values, or for a cause that loops", () => {
  const loop = new Error("loop");
  loop.cause = loop;
  const bug = new SwitchgearError("CONSTRUCTION_FAILED", "bug", { cause: new TypeError("bug") });
  const others = [bug, coded("23505"), coded("CLOSED"), "ECONNRESET", null, undefined, loop];
  expect(others.filter(isUnavailable)).toEqual([]);
});
