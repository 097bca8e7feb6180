/** A server inside this process, which the usual drivers reach over a loopback socket. */
export interface EmbeddedServer {
  readonly url: string;
  close(): Promise<void>;
}
