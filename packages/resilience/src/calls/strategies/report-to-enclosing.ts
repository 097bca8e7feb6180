import type { Call } from "../call.js";
import type { Enclosing } from "../enclosing.js";
import type { Ending } from "../ending.js";
import type { Reply, Pass, Strategy } from "../strategy.js";

/** Tells the attempt whose work made a call what it needs in order to blame the right party. */
export class ReportToEnclosing implements Strategy {
  constructor(private readonly next: Strategy) {}

  run(pass: Pass, reply: Reply): void {
    const { call } = pass;
    this.next.run(pass, call.enclosing ? reportingBefore(reply, call, call.enclosing) : reply);
  }
}

function reportingBefore(reply: Reply, call: Call, enclosing: Enclosing): Reply {
  const waiters = waitersOnOtherKey(call, enclosing);
  for (const { inner } of waiters) inner.onOtherKeys.add(call);
  const send = (ending: Ending) => {
    for (const { inner } of waiters) inner.onOtherKeys.delete(call);
    call.host?.inner.ended(call.partition, ending);
    reply.send(ending);
  };
  return { send };
}

/** The attempts for which `call` is a wait for another key than their own. */
function waitersOnOtherKey(call: Call, enclosing: Enclosing): Enclosing[] {
  if (enclosing.call.guard === call.guard) return [];
  const { host } = enclosing.call;
  return host ? [enclosing, host] : [enclosing];
}
