import type { RegistrationInfo } from "@switchgear/core";
import type { Condition } from "./diagnosis.js";

/** Whether a key only holds configuration. An application marks its sections and parameters so. */
export const isSettings = ({ meta }: RegistrationInfo) => meta.settings === true;

/** Whether it is settings with nothing wrong, and so can give way to the components. */
export const isQuietSettings = (info: RegistrationInfo, condition: Condition) =>
  isSettings(info) && ["building", "ready", "idle"].includes(condition);
