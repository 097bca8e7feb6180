import type { GuardHost, KeyLike } from "@switchgear/core";
import type { Call } from "../call.js";
import { LocalTurns } from "./local-turns.js";
import type { RateStore, TurnRequest } from "./rate-store.js";
import { RecentShare } from "./recent-share.js";
import { StoreLink } from "./store-link.js";
import { type Denial, longestWaitMs, slackMsOf, type Turn, type Turns } from "./turns.js";

/** A busy process cannot begin its work more punctually than this. */
const LEAST_SLACK_MS = 10;

const nothing = () => undefined;

/**
 * The turns that all replicas book in one store. A turn can be used for a short slack after its time,
 * and the store spaces the rounds by that slack too, so a late timer cannot crowd a window.
 */
export class SharedTurns implements Turns {
  readonly #settings: { limit: number; perMs: number };
  readonly #slackMs: number;
  readonly #host: GuardHost;
  readonly #link: StoreLink;
  /** It logs every attempt and knows of every pause, so that it can take over at any moment. */
  readonly #local: LocalTurns;
  readonly #share: RecentShare;
  #waiting = 0;

  constructor(
    settings: { limit: number; perMs: number },
    store: KeyLike<RateStore>,
    host: GuardHost,
  ) {
    this.#settings = settings;
    this.#slackMs = Math.max(slackMsOf(settings), LEAST_SLACK_MS);
    this.#host = host;
    this.#local = new LocalTurns(settings);
    this.#share = new RecentShare(settings.perMs + this.#slackMs);
    this.#link = new StoreLink(host, store, (away) => this.#storeChanged(away));
  }

  take(call: Call, now: number, latestAt: number): Turn | Denial | Promise<Turn | Denial> {
    if (!this.#link.away) return this.#takeShared(call, now, latestAt);
    if (this.#link.takeProbe(now)) this.#learnOfPause().catch(nothing);
    return this.#local.take(call, now, latestAt);
  }

  pause(ms: number): void {
    this.#local.pause(ms);
    if (!this.#link.away) this.#link.ask((store) => store.pause(this.#host.key, ms)).catch(nothing);
  }

  resume(): void {
    this.#local.resume();
  }

  describe() {
    const local = this.#local.describe();
    const waiting = local.waiting + this.#waiting;
    if (this.#link.away) return { ...local, waiting, store: "away" as const };
    return { ...local, waiting, limit: this.#settings.limit, store: "shared" as const };
  }

  async #takeShared(call: Call, since: number, latestAt: number): Promise<Turn | Denial> {
    const { limit, perMs } = this.#settings;
    let waited = false;
    // A pause makes a booking void, so the call may have to book again after it.
    for (let now = since; ; now = performance.now()) {
      const maxWaitMs = longestWaitMs(call, now, latestAt, this.#slackMs);
      const pausedForMs = this.#local.pausedForMs(now);
      if (pausedForMs > 0) {
        waited = pausedForMs <= maxWaitMs && (await this.#sleepUntil(call, now + pausedForMs));
        if (waited) continue;
        return { waitMs: pausedForMs };
      }

      const request = { limit, perMs: perMs + this.#slackMs, maxWaitMs };
      const booking = await this.#book(call, now, request);
      const answeredAt = performance.now();
      if (booking === "given up") return { waitMs: perMs };
      if (!booking) return this.#local.take(call, answeredAt, latestAt);
      this.#share.answered(answeredAt);
      const dueAt = answeredAt + booking.waitMs;
      if (!booking.booked || call.remainingMs(dueAt) <= 0) return booking;
      waited ||= booking.waitMs > 0;
      if (!(await this.#awaitTurn(call, dueAt, answeredAt - now))) return booking;
      if (this.#local.pausedForMs(dueAt) === 0)
        return this.#turn(dueAt, waited ? dueAt - since : 0);
    }
  }

  /** The wait for the store's answer is a wait like any other, which the call's deadline ends. */
  async #book(call: Call, now: number, request: TurnRequest) {
    const booking = this.#link.ask((store) => store.book(this.#host.key, request));
    const waking = await call.wait(call.remainingMs(now), (wake: (how: "answered") => void) => {
      const answered = () => wake("answered");
      return void booking.then(answered, answered);
    });
    return waking === "answered" ? booking : "given up";
  }

  /** Another replica may be told to pause meanwhile, so the store is asked again just before the turn. */
  async #awaitTurn(call: Call, dueAt: number, roundTripMs: number): Promise<boolean> {
    const askAt = dueAt - 2 * roundTripMs - LEAST_SLACK_MS;
    if (askAt > performance.now()) {
      if (!(await this.#sleepUntil(call, askAt))) return false;
      if (!this.#link.away) this.#learnOfPause().catch(nothing);
    }
    return this.#sleepUntil(call, dueAt);
  }

  async #learnOfPause(): Promise<void> {
    const ms = await this.#link.ask((store) => store.pausedForMs(this.#host.key));
    if (ms) this.#local.pause(ms);
  }

  /** `false`: the caller aborted, or the container is closing. */
  async #sleepUntil(call: Call, time: number): Promise<boolean> {
    const ms = time - performance.now();
    if (ms <= 0) return true;
    this.#waiting++;
    const waking = await call.wait(ms);
    this.#waiting--;
    return waking === "elapsed";
  }

  #turn(dueAt: number, waitedMs: number): Turn {
    const begin = (now: number) => {
      if (now > dueAt + this.#slackMs || !this.#local.log(now)) return false;
      this.#share.began(now);
      return true;
    };
    return { waitedMs, begin, end: nothing };
  }

  #storeChanged(away: { error: unknown } | undefined): void {
    if (!away) return this.#host.notice?.("rate_store_back", "Its rate is shared again.");
    const { limit, perMs } = this.#settings;
    this.#local.limit = Math.min(this.#share.attempts ?? limit, limit);
    const share = `a rate of ${this.#local.limit} in ${perMs} ms`;
    const message = `The store of its rate does not answer, so this process keeps to ${share}.`;
    this.#host.notice?.("rate_store_away", message, away.error);
  }
}
