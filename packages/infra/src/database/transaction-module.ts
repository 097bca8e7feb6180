import {
  checkOptions,
  defineModule,
  SwitchgearError,
  type Context,
  type KeyLike,
  type Module,
} from "@switchgear/core";
import type {
  ControlledTransaction,
  IsolationLevel,
  Kysely,
  KyselyPlugin,
  Transaction,
} from "kysely";
import { invalid } from "../arguments.js";
import { standardKeys } from "../keys.js";

const isolationLevels = [
  "read uncommitted",
  "read committed",
  "repeatable read",
  "serializable",
] as const satisfies IsolationLevel[];

/** What {@link transactionModule} builds: Kysely's `Transaction`, over a team's `Tables`. */
export type DatabaseTransaction<Tables = unknown> = Transaction<Tables>;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- no other type fits all tables
type AnyTables = any;

/** Options of {@link transactionModule}. */
export interface TransactionModuleOptions {
  /** The scoped key to register. Its type is a {@link DatabaseTransaction}, or any `Kysely`. */
  key: KeyLike<Kysely<AnyTables>>;
  /** The key of a `databaseModule`. Default: the standard key. */
  database?: KeyLike<Kysely<AnyTables>> | undefined;
  /** Default: the server's. */
  isolationLevel?: Exclude<IsolationLevel, "snapshot"> | undefined;
}

/**
 * Gives each scope one Kysely transaction, which begins when it is first asked for. It commits when
 * the scope closes, unless the scope's work has failed. The scope closes cleanly only if the server
 * has committed.
 *
 * @remarks
 * - If the database is replaced meanwhile, the transaction is rolled back and no second one begins.
 * - A statement that comes after the end of the transaction is `CLOSED`.
 * - A commit whose connection is lost rejects, though the server may have committed all of it.
 */
export function transactionModule(options: TransactionModuleOptions): Module {
  checkOptions("transactionModule()", options, ["key", "database", "isolationLevel"]);
  if (options?.key === undefined) {
    throw invalid("transactionModule() needs the key to register, as in { key: Transaction }.");
  }
  const { key, database = standardKeys().database, isolationLevel } = options;
  if (isolationLevel !== undefined && !isolationLevels.includes(isolationLevel)) {
    throw invalid(`isolationLevel must be one of "${isolationLevels.join('", "')}".`);
  }

  return defineModule("transaction", (registry) => {
    registry.registerScoped(key as KeyLike, {
      deps: [database as KeyLike<Kysely<unknown>>],
      create: (db, context) => begin(db, isolationLevel, context),
      rebuild: false,
      dispose: false,
    });
  });
}

async function begin(db: Kysely<unknown>, level: IsolationLevel | undefined, context: Context) {
  const builder = db.startTransaction();
  const transaction = await (level ? builder.setIsolationLevel(level) : builder).execute();
  let ended = false;
  context.defer(() => {
    ended = true;
    return context.failure ? rollBack(transaction) : commit(transaction);
  });
  // Kysely's own refusal would not say that the work may succeed in another scope.
  const refuseOnceEnded: KyselyPlugin = {
    transformQuery({ node }) {
      if (ended) throw endedError(context);
      return node;
    },
    transformResult: ({ result }) => Promise.resolve(result),
  };
  return transaction.withPlugin(refuseOnceEnded);
}

async function commit(transaction: ControlledTransaction<unknown>): Promise<void> {
  if (transaction.isCommitted) return;
  try {
    await transaction.commit().execute();
  } catch (error) {
    // Kysely keeps the connection of a failed commit.
    await rollBack(transaction);
    throw error;
  }
}

/** A rollback that fails has lost its session, and the server then rolls back by itself. */
function rollBack(transaction: ControlledTransaction<unknown>): Promise<void> {
  return transaction
    .rollback()
    .execute()
    .catch(() => undefined);
}

function endedError({ key, failure }: Context): SwitchgearError {
  const message = failure
    ? `"${key}" has been rolled back, since its scope's work failed. Do it again in a new scope.`
    : `"${key}" has ended with its scope. Await every statement before the scope closes.`;
  return new SwitchgearError("CLOSED", message, { key, ...(failure && { cause: failure.error }) });
}
