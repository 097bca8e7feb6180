/** A request for one turn of a shared rate. */
export interface TurnRequest {
  /** No span of `perMs` may hold more than `limit` turns. */
  readonly limit: number;
  readonly perMs: number;
  /** A turn that is further off than this is not booked. */
  readonly maxWaitMs: number;
}

/** The answer to a {@link TurnRequest}. */
export interface TurnBooking {
  readonly booked: boolean;
  /** The time until the turn, whether or not it was booked. */
  readonly waitMs: number;
}

/**
 * Keeps the turns and the pause of each rate that replicas share. A rate's `name` is that of the
 * guarded key. Each method is one atomic step, timed by the store's own clock, and rejects if the
 * store cannot be reached. `rateStoreModule` in `switchgear/infra` registers one on Redis.
 */
export interface RateStore {
  /** Books the earliest turn that is neither before one booked already, nor within a pause. */
  book(name: string, request: TurnRequest): Promise<TurnBooking>;
  /** Allows no turn for `ms` from now. It never shortens a pause. */
  pause(name: string, ms: number): Promise<void>;
  /** The time left of the pause, or 0. */
  pausedForMs(name: string): Promise<number>;
}
