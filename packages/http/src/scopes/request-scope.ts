import type { IncomingMessage, ServerResponse } from "node:http";
import { cutShortOf, type Container } from "@switchgear/core";
import { lostWorkAnswer, type Answer } from "./answers.js";
import { onResponseEnd, wasAnswered } from "./response-end.js";

/** What all the requests of one adapter have in common. */
export interface AdapterSettings {
  readonly source: unknown;
  readonly closeBeforeAnswer: boolean;
  readonly onCloseError: (error: unknown) => void;
}

/** One request's scope, how its work has gone, and what its client must be told of that. */
export class RequestScope {
  /** What a handler threw. */
  thrown: { readonly error: unknown } | undefined;
  /** A sub-app's adapter can turn it on. */
  closeBeforeAnswer: boolean;
  #closed = false;

  constructor(
    readonly settings: AdapterSettings,
    readonly scope: Container,
  ) {
    this.closeBeforeAnswer = settings.closeBeforeAnswer;
  }

  /** Whether an answer that is about to begin must be put to `reviewWhole` or `reviewStream`. */
  get needsReview(): boolean {
    return !this.#closed && (this.closeBeforeAnswer || cutShortOf(this.scope) !== undefined);
  }

  /** What replaces a streamed answer. The stream needs its scope, so only a known loss counts. */
  reviewStream(status: number): Answer | undefined {
    return this.#isChosenFailure(status) ? undefined : this.#answerToLoss();
  }

  /** What replaces an answer that is complete. It closes the scope to find out, and never rejects. */
  async reviewWhole(status: number): Promise<Answer | undefined> {
    const stays = this.#isChosenFailure(status);
    const known = stays ? undefined : this.#answerToLoss();
    if (known || this.#closed) return known;
    const failure = this.#failureOf(status, true);
    const closing = this.#closeScope(failure);
    const [outcome] = await Promise.allSettled([closing]);
    const answer = stays ? undefined : this.#answerToLoss();
    if (answer || outcome.status === "fulfilled") return answer;
    closing.catch(this.settings.onCloseError);
    // An answer that tells of a failure stays true if the rollback fails too.
    return this.closeBeforeAnswer && !failure ? lostWorkAnswer(outcome.reason) : undefined;
  }

  closeAtEndOf(request: IncomingMessage, response: ServerResponse): void {
    onResponseEnd(request, response, () =>
      this.close(response.statusCode, wasAnswered(request, response)),
    );
  }

  close(status: number, answered: boolean): void {
    if (this.#closed) return;
    const failure = this.#failureOf(status, answered);
    // Given an error, closing says nothing of a loss. But this answer may have begun as a success.
    const tellOfLoss = failure && status < 400 ? () => this.#tellOfLoss() : undefined;
    this.#closeScope(failure).then(tellOfLoss, this.settings.onCloseError);
  }

  #closeScope(failure: { error: unknown } | undefined): Promise<void> {
    this.#closed = true;
    return this.scope.close(failure);
  }

  /** Work that was left unfinished has failed too: half of a transaction must not be committed. */
  #failureOf(status: number, answered: boolean): { error: unknown } | undefined {
    let error = this.thrown && (this.thrown.error ?? new Error("The handler failed."));
    if (!answered) error ??= new Error("The connection closed before the answer was complete.");
    if (status >= 500) error ??= new Error(`The request was answered with ${status}.`);
    return error === undefined ? undefined : { error };
  }

  /** Whether the application has chosen this status for a failure, which is then no news to it. */
  #isChosenFailure(status: number): boolean {
    return status > 500 || (status !== 500 && this.thrown !== undefined);
  }

  #answerToLoss(): Answer | undefined {
    const cut = cutShortOf(this.scope);
    return cut?.rolledBack ? lostWorkAnswer(cut.error) : undefined;
  }

  #tellOfLoss(): void {
    const cut = cutShortOf(this.scope);
    if (cut?.rolledBack) this.settings.onCloseError(cut.error);
  }
}
