import type { Link } from "../../connection/link.js";
import { Refusals, type Publish } from "../refusals.js";
import { Turns } from "../turns.js";
import type { Experience } from "./experience.js";
import type { Session } from "./session.js";
import { Trials } from "./trials.js";

/** How far one publish has come. */
interface Progress {
  trial?: Promise<boolean>;
  /** Set once the message is on the shared connection. */
  deadline?: NodeJS.Timeout;
}

/**
 * Publishes in order on one shared connection, which a refused message would end for everyone. So a
 * message goes on trial instead if it is the largest yet, or if its topic is in doubt.
 */
export class Publisher {
  readonly #session: Session;
  readonly #trials: Trials;
  readonly #interrupted: Refusals;
  readonly #refusals = new Refusals();
  readonly #order = new Turns();
  /** The most bytes that the broker has taken. No usable limit is as low as the first values. */
  readonly #largest = { body: 64, withTopic: 128 };
  #lastConfirmed: Promise<unknown> | undefined;

  constructor(link: Link, session: Session, experience: Experience) {
    this.#session = session;
    this.#trials = new Trials(link, session, experience);
    this.#interrupted = experience.interrupted;
  }

  async publish(message: Publish, lastCopy: boolean): Promise<void> {
    const progress: Progress = {};
    try {
      // As one operation of the shared connection, so that disposal waits for a message in line.
      await this.#session.connection.runUntimed(() => this.#send(message, lastCopy, progress));
    } catch (error) {
      if (progress.deadline) this.#interrupted.add(message.topic, 0);
      // A trial has its own answer, whatever becomes of the shared connection.
      if (!(await progress.trial)) throw error;
    } finally {
      clearTimeout(progress.deadline);
    }
  }

  async #send(message: Publish, lastCopy: boolean, progress: Progress): Promise<void> {
    const { client, connection } = this.#session;
    const endTurn = await this.#order.begin();
    try {
      // Later messages need not keep their order behind one that is likely to be refused.
      const likelyRefused = this.#refusals.expects(message);
      if (likelyRefused) endTurn();
      if (lastCopy || likelyRefused || this.#isUnproven(message)) {
        await this.#lastConfirmed;
        connection.signal.throwIfAborted();
        const answer = this.#refusals.learn(message, this.#trials.send(message));
        progress.trial = this.#interrupted.learn(message, answer);
        if (await progress.trial) return this.#noteTaken(message);
      }
      connection.signal.throwIfAborted();
      progress.deadline = connection.startDeadline("a publish");
      const confirmed = client.publishAsync(message.topic, message.body, { qos: 1 });
      this.#lastConfirmed = confirmed.catch(() => {});
      endTurn();
      await confirmed;
      this.#noteTaken(message);
    } finally {
      endTurn();
    }
  }

  #isUnproven(message: Publish): boolean {
    const { topic, body } = message;
    const largest = this.#largest;
    if (body.length > largest.body || topic.length + body.length > largest.withTopic) return true;
    return this.#interrupted.expects(message);
  }

  #noteTaken({ topic, body }: Publish): void {
    const largest = this.#largest;
    largest.body = Math.max(largest.body, body.length);
    largest.withTopic = Math.max(largest.withTopic, topic.length + body.length);
  }
}
