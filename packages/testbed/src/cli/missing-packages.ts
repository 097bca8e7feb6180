// Prints the Debian packages that the testbed's own servers need and this machine lacks.
import { isInstalled, requirements, type ServerKind } from "../own-servers/binaries.js";

for (const kind of Object.keys(requirements) as ServerKind[]) {
  if (!isInstalled(kind)) console.log(requirements[kind].package);
}
