import type { Role } from "./config/roles.js";
import { INSPECT_PATH } from "./http/http.js";

interface Running {
  roles: readonly Role[];
  origin: string;
  configFile: string;
  /** The token made up for this run. One from the configuration is a secret, and is not shown. */
  token: string | undefined;
}

/** What `start` prints once it is running. */
export function banner({ roles, origin, configFile, token }: Running): string {
  const inspect = `${origin}${INSPECT_PATH}`;
  const users = [
    `curl ${origin}/users -H 'content-type: application/json' -d '{"email":"ada@example.com","name":"Ada"}'`,
    `curl ${origin}/users/ID_FROM_THAT_ANSWER`,
  ];
  const commands = [
    ...(roles.includes("api") ? users : []),
    `curl '${inspect}/registrations?format=table' -H "authorization: Bearer ${token ?? "$SWITCHGEAR_TOKEN"}"`,
  ];
  return `
Running ${roles.join(", ")} at ${origin}. Ctrl-C closes it.

  Dashboard      ${inspect}/${token ? `#token=${token}` : ""}
  Configuration  ${configFile}

${commands.map((command) => `  ${command}`).join("\n")}
`;
}
