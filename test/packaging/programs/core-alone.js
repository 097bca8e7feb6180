import { createContainer, key, SwitchgearError } from "switchgear";

const [Socket, Chat, Page] = [key("socket"), key("chat"), key("page")];
const log = [];
let sockets = 0;

const container = createContainer()
  .registerLazy(Socket, { create: async () => ++sockets, dispose: (n) => log.push(`closed ${n}`) })
  .registerEager(Chat, async ({ resolve }) => `chat on ${await resolve(Socket)}`)
  .registerScoped(Page, { deps: [Chat], create: (chat) => `page with ${chat}` });

await container.start();
log.push(container.get(Chat));
await container.invalidate(Socket);
log.push(await container.runInScope((scope) => scope.resolve(Page)));
const { error } = await container.tryResolve("sockt");
log.push(error instanceof SwitchgearError && error.code);
await container.close();
console.log(log.join(", "));
