packages:
  - apps/*
  - examples/*
  - packages/*

# Nothing here needs an install script, so none may run.
onlyBuiltDependencies: []
