import type { GuardHost } from "@switchgear/core";
import type { CallSettings } from "../settings.js";
import type { Reply, Pass, Strategy } from "../strategy.js";
import { Attempt, type AttemptTools } from "./attempt.js";
import { Deadlines } from "./deadlines.js";
import { Judge } from "./judge.js";

/** The end of the chain, where each pass becomes one run of the call's work. */
export class Attempts implements Strategy, AttemptTools {
  readonly attemptTimeoutMs: number;
  readonly deadlines = new Deadlines();
  readonly judge: Judge;

  constructor(settings: CallSettings, host: GuardHost) {
    this.attemptTimeoutMs = settings.attemptTimeoutMs;
    this.judge = new Judge(host.key, settings);
  }

  run(pass: Pass, reply: Reply): void {
    const obstacle = pass.call.obstacle(pass.now);
    if (obstacle) reply.send(obstacle);
    else new Attempt(this, pass, reply).run();
  }

  dispose(): void {
    this.deadlines.dispose();
  }
}
