packages:
  - apps/*
  - packages/*

# Nothing here needs an install script, so none may run.
onlyBuiltDependencies: []
