// What the body reader puts before a name that is no variable of the file, for `lookup` to find in another way.

/** The pytest fixture that a parameter of this name asks for. */
export const FIXTURE = 'fixture:';
/** The same, for a fixture that asks for the one which it overrides. */
export const OUTER_FIXTURE = 'outer-fixture:';
/** A dotted path from the import roots, as `patch` takes it. */
export const PATH = 'path:';
