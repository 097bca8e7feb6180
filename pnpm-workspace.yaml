packages:
  - packages/*
  - apps/*
  - test

# Any script installs first, so a fresh clone needs no bootstrap step.
verifyDepsBeforeRun: install

# No dependency needs its install script, and the root's `preprepare` is for npm alone.
ignoreScripts: true

overrides:
  # The newest that the OpenTelemetry SDK in the tests accepts.
  "@opentelemetry/api": 1.9.0
