/** The server gave up a transaction at an error that its caller went on from. That is the `cause`. */
export class RolledBackError extends Error {
  override readonly name = "RolledBackError";

  constructor(cause: unknown) {
    super(
      "The server rolled this transaction back, because one of its statements failed. See this " +
        "error's cause, and run the whole transaction again.",
      { cause },
    );
  }
}
