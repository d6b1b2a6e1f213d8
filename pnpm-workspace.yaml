packages:
  - packages/*
# The root is published, so it cannot depend on these. Its tests and scripts find them this way.
publicHoistPattern:
  - "@b4pjs/*"
onlyBuiltDependencies:
  - esbuild
