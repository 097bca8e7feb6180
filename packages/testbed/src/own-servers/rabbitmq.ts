import { freePort } from "./free-port.js";
import { startServer, type OwnServer } from "./own-server.js";
import { waitUntil } from "./wait-until.js";
import { Workspace } from "./workspace.js";

export interface RabbitmqOptions {
  /** More lines for `rabbitmq.conf`, such as `max_message_size = 1024`. */
  readonly config?: readonly string[];
}

export interface OwnRabbitmq extends OwnServer {
  /** Runs `rabbitmqctl` against this node and returns its output. Rejects if the command fails. */
  ctl(...args: string[]): Promise<string>;
  /** Makes the broker stop reading from each connection that publishes. A restart clears it. */
  raiseMemoryAlarm(): Promise<void>;
  clearMemoryAlarm(): Promise<void>;
}

/** Starts a RabbitMQ node without plugins. */
export function startRabbitmq({ config = [] }: RabbitmqOptions = {}): Promise<OwnRabbitmq> {
  return Workspace.create("rabbitmq", async (workspace) => {
    const port = await freePort();
    const url = `amqp://guest:guest@127.0.0.1:${port}`;
    const loopbackOnly = "-kernel inet_dist_use_interface {127,0,0,1}";
    Object.assign(workspace.env, {
      ERL_EPMD_ADDRESS: "127.0.0.1",
      ERL_EPMD_PORT: String(await freePort()),
      RABBITMQ_NODENAME: "switchgear@localhost",
      RABBITMQ_DIST_PORT: String(await freePort()),
      RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS: loopbackOnly,
      RABBITMQ_CTL_ERL_ARGS: loopbackOnly,
      // By default each node pins its threads to the same cores.
      RABBITMQ_SCHEDULER_BIND_TYPE: "u",
      RABBITMQ_CONFIG_FILE: workspace.write("rabbitmq.conf", [
        `listeners.tcp.default = 127.0.0.1:${port}`,
        ...config,
      ]),
      // Each of these would otherwise be the system's.
      RABBITMQ_CONF_ENV_FILE: workspace.path("rabbitmq-env.conf"),
      RABBITMQ_ADVANCED_CONFIG_FILE: workspace.path("advanced.config"),
      RABBITMQ_ENABLED_PLUGINS_FILE: workspace.write("plugins", ["[]."]),
      RABBITMQ_MNESIA_BASE: workspace.path("data"),
      RABBITMQ_LOG_BASE: workspace.folder,
      RABBITMQ_LOGS: "-",
    });
    await startPortMapper(workspace);
    const server = await startServer(workspace, {
      url,
      command: () => ["rabbitmq-server"],
      async probe() {
        const { connect } = await import("amqplib");
        await (await connect(url, { noDelay: true })).close();
      },
    });

    const ctl = (...args: string[]) => workspace.run("rabbitmqctl", ...args);
    // One call both sets the limit and reads the alarms, since each call boots an Erlang VM.
    const setAlarm = (raised: boolean, limit: string) =>
      waitUntil(`the memory alarm to be ${raised ? "raised" : "cleared"}`, async () => {
        const set = `vm_memory_monitor:set_vm_memory_high_watermark(${limit})`;
        return (
          (await ctl("eval", `${set}, rabbit_alarm:get_alarms().`)).includes("memory") === raised
        );
      });
    return {
      ...server,
      ctl,
      raiseMemoryAlarm: () => setAlarm(true, "{absolute, 1}"),
      clearMemoryAlarm: () =>
        setAlarm(false, "application:get_env(rabbit, vm_memory_high_watermark, 0.4)"),
    };
  });
}

/**
 * Erlang starts a port mapper as a daemon whenever it finds none, and nothing would end that one.
 * So ours runs until the workspace closes, even while the node is killed or frozen.
 */
async function startPortMapper(workspace: Workspace): Promise<void> {
  await workspace.launch(["epmd"]);
  await waitUntil("epmd to answer", () =>
    workspace.run("epmd", "-names").then(Boolean, () => false),
  );
}
