import type { Call } from "../call.js";
import type { Enclosing } from "../enclosing.js";
import type { Done, Pass, Strategy } from "../strategy.js";

/** Tells the attempt whose work made a call what it needs in order to blame the right party. */
export class ReportToEnclosing implements Strategy {
  constructor(private readonly next: Strategy) {}

  run(pass: Pass, done: Done): void {
    const { call } = pass;
    this.next.run(pass, call.enclosing ? reportingBefore(done, call, call.enclosing) : done);
  }
}

function reportingBefore(done: Done, call: Call, enclosing: Enclosing): Done {
  const waiters = waitersOnOtherKey(call, enclosing);
  for (const { inner } of waiters) inner.onOtherKeys.add(call);
  return (ending) => {
    for (const { inner } of waiters) inner.onOtherKeys.delete(call);
    call.host?.inner.ended(call.partition, ending);
    done(ending);
  };
}

/** The attempts for which `call` is a wait for another key than their own. */
function waitersOnOtherKey(call: Call, enclosing: Enclosing): Enclosing[] {
  if (enclosing.call.guard === call.guard) return [];
  const { host } = enclosing.call;
  return host ? [enclosing, host] : [enclosing];
}
