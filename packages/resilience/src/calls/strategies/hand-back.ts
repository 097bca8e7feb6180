import type { Call } from "../call.js";
import type { Ending } from "../ending.js";
import type { Reply, Pass, Strategy } from "../strategy.js";

/**
 * Hands an attempt's ending back to its caller's side of the chain, once whatever was built for the
 * attempt is disposed. A shared timer or somebody's abort may have ended it, and no retry, fallback
 * or observer may run on their stack, or with their `AsyncLocalStorage` stores.
 */
export class HandBack implements Strategy {
  constructor(private readonly next: Strategy) {}

  run(pass: Pass, reply: Reply): void {
    this.next.run(pass, new ReplyToCaller(pass.call, reply));
  }
}

class ReplyToCaller implements Reply {
  declare private readonly call: Call;
  declare private readonly reply: Reply;

  constructor(call: Call, reply: Reply) {
    this.call = call;
    this.reply = reply;
  }

  send(ending: Ending): void {
    if (ending.ok && !ending.work?.disposal) this.reply.send(ending);
    else sendLater(this.call, ending, this.reply);
  }
}

function sendLater(call: Call, ending: Ending, reply: Reply): void {
  const { work } = ending;
  void call.inAsyncContext(() =>
    (work?.disposal ?? Promise.resolve()).then(
      () => reply.send(ending),
      (error: unknown) => reply.send({ ok: false, outcome: "ignored", error, work }),
    ),
  );
}
