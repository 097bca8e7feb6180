import type { RegistrationInfo } from "@switchgear/core";
import type { Diagnosis } from "../../analysis/diagnosis.js";

/** What the panels share. */
export interface View extends Diagnosis {
  registrations: RegistrationInfo[];
  byKey: Map<string, RegistrationInfo>;
  reportedAt: number;
  selected: RegistrationInfo | undefined;
  select: (key: string) => void;
  /** Whether a key is left out of the graph and waterfall: settings that need no attention. */
  isFolded: (key: string) => boolean;
  showSettings: boolean;
  setShowSettings: (show: boolean) => void;
}
