# Every setting of release 0.1. Every later release must accept it, so this file never changes.
http: { host: 127.0.0.1, port: 0 }
inspect: { token: from-the-file }
logger: { level: silent }
database: { url: "postgres://demo@127.0.0.1/demo", poolSize: 1, timeoutMs: 30000 }
messaging: { url: "mqtt://127.0.0.1", prefix: demo., timeoutMs: 30000 }
redis: { url: "redis://127.0.0.1", prefix: "demo:", timeoutMs: 1000 }
outbox: { pollMs: 20, batchSize: 20, claimMs: 10000 }
policy:
  retry: { maxAttempts: 3, initialDelayMs: 200, jitter: true }
  breaker: { failureThreshold: 5, resetTimeoutMs: 5000 }
  timeoutMs: 30000
supervisor: { intervalMs: 1000 }
close: { delayMs: 0, timeoutMs: 15000 }
