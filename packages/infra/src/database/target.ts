import { invalid } from "../arguments.js";
import type { Description } from "./description.js";

/** The kind of server that a URL asks for. */
export interface Target {
  /** For error messages. */
  readonly name: string;
  /** Whether it is a kind that takes no writes. */
  readonly forReading: boolean;
  readonly accepts: (server: Description) => boolean;
  /** Whether to try every host for a standby, before taking another server. */
  readonly prefersStandby: boolean;
}

const any = () => true;
const isStandby = ({ standby }: Description) => standby;
const isReadOnly = ({ readOnly, askedReadOnly }: Description) => readOnly || askedReadOnly;

const targets = new Map<string, Pick<Target, "accepts"> & Partial<Target>>([
  ["any", { accepts: any }],
  ["read-write", { accepts: (server) => !isReadOnly(server) }],
  ["read-only", { accepts: isReadOnly, forReading: true }],
  ["primary", { accepts: (server) => !isStandby(server) }],
  ["standby", { accepts: isStandby, forReading: true }],
  ["prefer-standby", { accepts: any, prefersStandby: true, forReading: true }],
]);

export function targetOf({ searchParams }: URL): Target {
  const name = searchParams.get("target_session_attrs") || "any";
  const target = targets.get(name);
  if (target) return { name, forReading: false, prefersStandby: false, ...target };
  throw invalid(`target_session_attrs must be one of ${[...targets.keys()].join(", ")}.`);
}
