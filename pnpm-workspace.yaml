packages:
  - packages/*
engineStrict: true
ignoredBuiltDependencies:
  - esbuild
overrides:
  # Later versions ask for Node 22.
  light-my-request: 6.6.0
  knip>strip-json-comments: 5.0.3
