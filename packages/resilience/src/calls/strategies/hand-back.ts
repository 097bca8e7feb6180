import type { Call } from "../call.js";
import type { Ending } from "../ending.js";
import type { Done, Pass, Strategy } from "../strategy.js";

/**
 * Hands an attempt's ending back to its caller's side of the chain, once whatever was built for the
 * attempt is disposed. A shared timer or somebody's abort may have ended it, and no retry, fallback
 * or observer may run on their stack, or with their `AsyncLocalStorage` stores.
 */
export class HandBack implements Strategy {
  constructor(private readonly next: Strategy) {}

  run(pass: Pass, done: Done): void {
    this.next.run(pass, (ending) => {
      if (ending.ok && !ending.work?.disposal) done(ending);
      else handBackLater(pass.call, ending, done);
    });
  }
}

function handBackLater(call: Call, ending: Ending, done: Done): void {
  const { work } = ending;
  void call.inAsyncContext(() =>
    (work?.disposal ?? Promise.resolve()).then(
      () => done(ending),
      (error: unknown) => done({ ok: false, outcome: "ignored", error, work }),
    ),
  );
}
