ignoreScripts: true

# Stryker must run the repository's own vitest, which it finds in the folder above.
autoInstallPeers: false
peerDependencyRules:
  ignoreMissing: [vitest]
