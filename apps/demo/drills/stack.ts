import {
  findBinaries,
  startMariadb,
  startMosquitto,
  startPgBouncer,
  startPostgres,
  startProxy,
  startRabbitmq,
  startRedis,
  type OwnDatabaseServer,
  type OwnRabbitmq,
  type OwnServer,
} from "@switchgear/testbed";

export interface StackChoice {
  database: "postgres" | "mariadb";
  broker: "rabbitmq" | "mosquitto";
  /** Puts PgBouncer, in transaction mode, in front of PostgreSQL. */
  pooled?: boolean;
}

export type Stack = Awaited<ReturnType<typeof startStack>>;

export function findStack({ database, broker, pooled }: StackChoice) {
  return findBinaries(database, broker, "redis", ...(pooled ? (["pgbouncer"] as const) : []));
}

/** Servers of the drills' own, which they may kill, freeze and demote. */
export async function startStack(choice: StackChoice) {
  const started = new Set<AsyncDisposable>();
  const keep = <T extends AsyncDisposable>(server: T) => (started.add(server), server);
  const close = async () => {
    await Promise.all([...started].map(async (server) => server[Symbol.asyncDispose]()));
  };

  try {
    let primary = keep(await (choice.database === "postgres" ? startPostgres() : startMariadb()));
    const pooler = choice.pooled
      ? keep(await startPgBouncer(primary.url, { poolMode: "transaction" }))
      : undefined;
    const rabbitmq: OwnRabbitmq | undefined =
      choice.broker === "rabbitmq" ? keep(await startRabbitmq()) : undefined;
    const broker: OwnServer = rabbitmq ?? keep(await startMosquitto());
    const redis = keep(await startRedis());
    // It stands for the database's name in DNS, which a failover points elsewhere.
    const name = keep(await startProxy((pooler ?? primary).url));

    return {
      servers: { database: name.url, messaging: broker.url, redis: redis.url },
      get primary(): OwnDatabaseServer {
        return primary;
      },
      pooler,
      broker,
      rabbitmq,
      redis,

      /**
       * Makes the primary read-only, promotes a standby, and sends new connections to it while the
       * old ones stay. Returns the old primary, for the caller to close.
       */
      async failOver(): Promise<OwnDatabaseServer> {
        const old = primary;
        const standby = keep(await old.startStandby());
        await old.demote();
        await standby.promote();
        name.redirect(standby.url);
        primary = standby;
        return old;
      },

      [Symbol.asyncDispose]: close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
