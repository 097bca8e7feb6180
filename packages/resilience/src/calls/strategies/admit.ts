import type { GuardHost, SwitchgearError } from "@switchgear/core";
import type { Call } from "../call.js";
import { Circuits, type Tickets } from "../circuits/circuits.js";
import { type Ending, type Threw, unsent, type Verdict } from "../ending.js";
import { refusal } from "../errors.js";
import { Limiter, type Waiter } from "../limit/limiter.js";
import type { CallSettings } from "../settings.js";
import { type Reply, type Pass, resumed, type Strategy } from "../strategy.js";

/** The ending of an optional attempt that there is no room for. Nobody is shown its error. */
const NO_ROOM = unsent("refused", undefined);

/**
 * Lets an attempt in if its circuits allow, once it has a place. The two are one strategy because a
 * trial is handed out only with a place, and a circuit that opens empties the queue.
 */
export class Admit implements Strategy {
  readonly #circuits: Circuits;
  readonly #limiter: Limiter;

  constructor(
    private readonly next: Strategy,
    private readonly settings: CallSettings,
    private readonly host: GuardHost,
  ) {
    this.#limiter = new Limiter(settings.concurrency);
    this.#circuits = new Circuits(settings.breaker, host, (state) => {
      if (state === "open") this.#limiter.dismissWaiters();
      if (state === "closed") this.#limiter.restart();
    });
  }

  run(pass: Pass, reply: Reply): void {
    const { call } = pass;
    if (pass.optional && !this.#hasRoomToSpare(call)) return reply.send(NO_ROOM);
    // The work that made this call may have ended without waiting for it.
    if (call.host?.working === false && !call.aborted) call.host = undefined;
    if (call.host) return this.#beginWithinHost(pass, reply);

    const refused = this.#circuits.refusal(call.partition);
    if (refused) reply.send(this.#refuse(pass, refused));
    else if (this.#limiter.take()) this.#beginInPlace(pass, reply);
    else void this.#waitForPlace(pass, reply);
  }

  describe() {
    const { inFlight, waiting, limit } = this.#limiter;
    const places = { inFlight, waiting, limit: limit === Infinity ? null : limit };
    return { ...this.#circuits.describe(), ...places };
  }

  setCircuit(circuit: "open" | "closed"): void {
    this.#circuits.set(circuit);
  }

  dispose(): void {
    this.#circuits.dispose();
    this.#limiter.dispose();
  }

  /** Takes back what an attempt was admitted with, and gives the ending to hand on. */
  leave({ call, tickets, inFlight }: Admission, ending: Ending): Ending {
    // The circuit hears first, so that a place is not given to a call that it would now refuse.
    this.#circuits.leave(tickets, this.#verdictOf(call, ending, inFlight), ending.work);
    const leftover = ending.work?.leftover;
    if (leftover) leftover.watch(this.#limiter.keepPlace());
    else this.#limiter.release();
    return this.#unlessOpen(call, ending);
  }

  #hasRoomToSpare({ partition }: Call): boolean {
    return this.#circuits.areClosed(partition) && this.#limiter.hasRoom();
  }

  async #waitForPlace(pass: Pass, reply: Reply): Promise<void> {
    const { call, now } = pass;
    const limiter = this.#limiter;
    const closing = () => {
      const problem = "it has no free place, and the container is closing.";
      reply.send(this.#refuse(pass, refusal(this.host.key, "CLOSED", problem)));
    };
    const overloaded = (why: string) => {
      const problem = `it is at its limit of ${limiter.limit} in flight, and ${why}. Try again later, or raise calls.concurrency.`;
      reply.send(this.#refuse(pass, refusal(this.host.key, "OVERLOADED", problem)));
    };
    const obstacle = call.obstacle(now);
    if (obstacle) return reply.send(obstacle);
    if (call.request.closing) return closing();
    const whyNot = limiter.whyNotWait(now);
    if (whyNot !== undefined) return overloaded(whyNot);

    const { maxWaitMs } = this.settings.concurrency;
    const remainingMs = call.remainingMs(now);
    const waking = await call.wait(Math.min(maxWaitMs, remainingMs), (wake: Waiter["wake"]) =>
      limiter.enqueue({ lateAt: now + remainingMs / 4, wake }, now),
    );
    switch (waking) {
      case "placed":
        return this.#beginAfterWait(resumed(pass), reply);
      case "elapsed":
        if (remainingMs <= maxWaitMs) return reply.send(call.timedOut());
        return overloaded(`no place came free within ${maxWaitMs} ms`);
      case "too late":
        return overloaded("this one spent a quarter of its time waiting");
      case "closing":
        return closing();
      case "aborted":
      case "dismissed":
        return this.run(resumed(pass), reply);
    }
  }

  #beginAfterWait(pass: Pass, reply: Reply): void {
    const refused = this.#circuits.refusal(pass.call.partition);
    if (!refused) return this.#beginInPlace(pass, reply);
    this.#limiter.release();
    reply.send(this.#refuse(pass, refused));
  }

  #beginInPlace(pass: Pass, reply: Reply): void {
    const { call } = pass;
    const tickets = this.#circuits.enter(call.partition);
    call.inFlight = this.#limiter.inFlight;
    this.next.run(asTrial(pass, tickets), new Admission(this, call, tickets, call.inFlight, reply));
  }

  #beginWithinHost(pass: Pass, reply: Reply): void {
    const { call } = pass;
    const hostPartition = call.host?.call.request.options.partition;
    const partition = call.partition === hostPartition ? undefined : call.partition;
    const refused = this.#circuits.refusalWithinHost(partition);
    if (refused) return reply.send(this.#refuse(pass, refused));
    const tickets = this.#circuits.enterWithinHost(partition);
    const send = (ending: Ending) => {
      this.#circuits.leave(tickets, ending.work?.verdict ?? "inconclusive", ending.work);
      reply.send(this.#unlessOpen(call, ending));
    };
    this.next.run(pass, { send });
  }

  /** Tells the adaptive limit of the attempt, and gives the verdict for the circuit. */
  #verdictOf(call: Call, { outcome, work }: Ending, inFlight: number): Verdict {
    const { adaptive } = this.#limiter;
    if (!work || work.verdict === "inconclusive") return "inconclusive";
    const timedOut = outcome === "timedOut";
    if (!adaptive || !(timedOut || work.verdict === "succeeded")) return work.verdict;
    const limitMs = Math.min(this.settings.attemptTimeoutMs, call.timeoutMs);
    const sample = { beganAt: work.beganAt, inFlight, limitMs };
    // The guard itself let too many in, which is no reason to shut out the right number.
    const overshot = timedOut && adaptive.overshot(sample);
    adaptive.add(sample, timedOut);
    return overshot ? "inconclusive" : work.verdict;
  }

  /** A failure is worth another attempt only while its circuits are closed. */
  #unlessOpen({ partition }: Call, ending: Ending): Ending {
    if (ending.ok || !ending.retryable || this.#circuits.areClosed(partition)) return ending;
    return { ...ending, retryable: false };
  }

  /** A caller who has gone, or has no time left, hears that instead. */
  #refuse({ call, now }: Pass, error: SwitchgearError): Threw {
    call.inFlight = this.#limiter.inFlight;
    return call.obstacle(now) ?? unsent("refused", error);
  }
}

/** An attempt's place and tickets, until it ends. */
class Admission implements Reply {
  declare private readonly admit: Admit;
  declare readonly call: Call;
  declare readonly tickets: Tickets;
  /** How many were in flight as it began. */
  declare readonly inFlight: number;
  declare private readonly reply: Reply;

  constructor(admit: Admit, call: Call, tickets: Tickets, inFlight: number, reply: Reply) {
    this.admit = admit;
    this.call = call;
    this.tickets = tickets;
    this.inFlight = inFlight;
    this.reply = reply;
  }

  send(ending: Ending): void {
    this.reply.send(this.admit.leave(this, ending));
  }
}

function asTrial(pass: Pass, { ofKey, ofPartition }: Tickets): Pass {
  const trial = ofKey?.state === "half-open" || ofPartition?.state === "half-open";
  return trial ? { ...pass, trial } : pass;
}
