import type { ConnectionOptions } from "node:tls";
import { invalid } from "../arguments.js";
import { tlsOptions, type Endpoint } from "../connection/settings.js";
import { readTlsRequest } from "../connection/tls-parameters.js";

/** The values of `?tls=` for which ioredis brings the authority's certificate itself. */
const profiles: readonly unknown[] = ["RedisCloudFixed", "RedisCloudFlexible"];

/** The URL and the TLS options to give ioredis. */
export function redisTarget(endpoint: Endpoint): { url: string; tls?: ConnectionOptions } {
  const { pathname, searchParams } = endpoint.url;
  // ioredis would select the database NaN, and leave the server's refusal unhandled.
  if (!/^\/?\d*$/.test(pathname) || searchParams.getAll("db").some((db) => !/^\d+$/.test(db))) {
    throw invalid("redis.url names its database by number, as in redis://host:6379/0.");
  }
  // ioredis lets any `tls` parameter, even an empty one, replace the options that it is given.
  const { askedBy, rest } = readTlsRequest(endpoint.url);
  const tls = tlsOptions(askedBy ? { ...endpoint, scheme: "rediss" } : endpoint, "rediss");
  const profile = searchParams.get("tls");
  return {
    url: rest.href,
    tls: profiles.includes(profile) ? Object.assign({ profile }, tls) : tls,
  };
}
