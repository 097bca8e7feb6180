import { key } from "@switchgear/core";
import type { ControlledTransaction, Kysely } from "kysely";
import {
  standardKeys,
  transactionModule,
  type Database,
  type DatabaseTransaction,
} from "../index.js";

type Tables = { users: { email: string } };
const Transaction = key<DatabaseTransaction<Tables>>("transaction");

transactionModule({ key: Transaction, isolationLevel: "serializable" });
transactionModule({ key: Transaction, database: standardKeys().database.named("other") });
transactionModule({ key: Transaction, database: key<Database<Tables>>("other") });
transactionModule({ key: key<Kysely<Tables>>("transaction") });
transactionModule({ key: key<ControlledTransaction<Tables>>("transaction") });
transactionModule({ key: "transaction", database: "other" });

// @ts-expect-error -- a transaction is no number
transactionModule({ key: key<number>("transaction") });
// @ts-expect-error -- neither server has it
transactionModule({ key: Transaction, isolationLevel: "snapshot" });
