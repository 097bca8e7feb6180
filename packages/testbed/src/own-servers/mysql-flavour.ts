import type { OwnServer } from "./own-server.js";
import type { Command, Workspace } from "./workspace.js";

/** What differs between running MariaDB and running MySQL. */
export interface MysqlFlavour {
  readonly name: string;
  /** Makes the folder `data`, with a `root` that has no password. */
  readonly install: Command;
  /** The server, with the arguments that the other flavour lacks. */
  readonly server: Command;
  /** Statements that make a standby follow the primary on this port. */
  follow(port: number): string[];
  /** A query for the position of all that a server has committed. */
  readonly committed: string;
  /** A query that waits up to a second for a standby to reach `position`, and gives 0 if it has. */
  waitFor(position: string): string;
  /** Ends a standby's following, and applies what it lacks of the primary's log files. */
  stopFollowing(workspace: Workspace, standby: OwnServer, logs: string[]): Promise<void>;
}
