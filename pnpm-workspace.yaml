packages:
  - test-app
autoInstallPeers: false
overrides:
  # ember-tsc 1.14.3 crashes with 2.4.34.
  '@volar/typescript': 2.4.31
# Only Bootstrap's CSS is used.
peerDependencyRules:
  ignoreMissing: ['@popperjs/core']
