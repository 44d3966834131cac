packages:
  - packages/*
  - internal/*
  - apps/*
  - tooling

# They work without their install scripts.
ignoredBuiltDependencies:
  - es5-ext
  - esbuild
