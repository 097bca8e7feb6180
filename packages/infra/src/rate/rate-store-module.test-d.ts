import { key } from "@switchgear/core";
import type { RateStore } from "@switchgear/resilience";
import type { Redis } from "ioredis";
import { rateStoreModule, standardKeys, type RedisCache } from "../index.js";

const Rates = key<RateStore>("rates");

rateStoreModule({ key: Rates, prefix: "billing:" });
rateStoreModule({ key: Rates, redis: standardKeys().redis.named("quotas") });
rateStoreModule({ key: Rates, redis: standardKeys<{ redis: RedisCache<Redis> }>().redis });
rateStoreModule({ key: "rates", redis: "quotas" });

// @ts-expect-error -- a store is no number
rateStoreModule({ key: key<number>("rates") });
// @ts-expect-error -- a database is no Redis
rateStoreModule({ key: Rates, redis: standardKeys().database });
