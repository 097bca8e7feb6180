import type { Mail } from "../contracts/mail.js";

/** Sends one mail for each idempotency key. It keeps the latest `maxKeys` keys, in memory. */
export class MailSender {
  readonly #keys = new Set<string>();

  constructor(
    private readonly deliver: (mail: Mail, key: string) => void,
    private readonly maxKeys = 100_000,
  ) {}

  send(mail: Mail, key: string): void {
    if (this.#keys.has(key)) return;
    this.deliver(mail, key);
    this.#keys.add(key);
    for (const oldest of this.#keys) {
      if (this.#keys.size <= this.maxKeys) break;
      this.#keys.delete(oldest);
    }
  }
}
