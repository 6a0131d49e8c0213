packages:
  - test-app
autoInstallPeers: false
overrides:
  # ember-tsc 1.14.3 crashes with 2.4.34.
  '@volar/typescript': 2.4.31
  # A dependency of Frontile, a benchmark contender, asks for the "alpha" tag.
  '@universal-ember/table>@embroider/macros': 1.21.4
# Frontile's NativeSelect loads no webpack. Only Bootstrap's CSS is used.
peerDependencyRules:
  ignoreMissing: ['@popperjs/core', webpack]
