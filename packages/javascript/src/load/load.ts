import { AdaptiveTestsError, type Binding, type Signature } from '@adaptive-tests/core';
import type { DefinitionNotes } from '../notes.ts';
import { join } from './builtins.ts';
import { descendsFrom, looksMocked, shortfallsOf } from './check.ts';
import { loadCurrent } from './current.ts';
import { type Found, isObject, select } from './select.ts';

function failure(binding: Binding, problem: string, hint: string, options?: { cause: unknown }): AdaptiveTestsError {
  const { name, path, line } = binding.declaration;
  return new AdaptiveTestsError('LOAD_FAILED', `${name} at ${path}:${line} ${problem}`, hint, options);
}

function refuseWithoutValue(binding: Binding): void {
  const { declaration, ambient, wholeFile } = binding;
  if (declaration.type === 'interface' || declaration.type === 'type') {
    const hint = 'Import it with `import type`, or discover a class that implements it.';
    throw failure(binding, 'is only a type, so it has no value at run time.', hint);
  }
  if (ambient) {
    const hint = 'Discover or import the code that it describes.';
    throw failure(binding, 'is only an ambient declaration, so it has no value to load.', hint);
  }
  if (!wholeFile && !declaration.exported) {
    throw failure(binding, 'is not exported, so a test cannot load it.', 'Export it, or test it through what uses it.');
  }
}

/** The exports to try, with the one that the test named first. */
function exportNames({ exportedAs }: Binding, { name, exports }: Signature): string[] {
  if (exports !== undefined && exportedAs.includes(exports)) return [exports];
  const standing = (each: string): number => (each === name ? 2 : Number(each !== 'default'));
  return exportedAs.toSorted((a, b) => standing(b) - standing(a));
}

function hintFor(cause: unknown, file: string): string {
  const isUnread = isObject(cause) && (cause.name === 'SyntaxError' || cause.code === 'ERR_UNKNOWN_FILE_EXTENSION');
  return isUnread && /\.([cm]?ts|[jt]sx)$/i.test(file)
    ? 'Run the test with something that compiles it: Vitest, ts-jest, or `node --import tsx`.'
    : 'A plain import of that file fails in the same way. The full error is in `cause`.';
}

async function liveValue(binding: Binding, signature: Signature): Promise<Found & { isMocked: boolean }> {
  refuseWithoutValue(binding);
  const file = join(binding.root, binding.declaration.path);
  const names = exportNames(binding, signature);
  const { found, isMocked } = await loadCurrent(file)
    .then((module) => ({ found: select(module, binding, names), isMocked: module.isMocked }))
    .catch((cause: unknown) => {
      const message = isObject(cause) && 'message' in cause ? cause.message : cause;
      const problem = `was found, but its file threw on loading: ${String(message)}`;
      throw failure(binding, problem, hintFor(cause, file), { cause });
    });
  if (found) return { ...found, isMocked };
  const [name = binding.declaration.qualifiedName] = names;
  const hint = isMocked
    ? `Return ${name} from the mock's factory.`
    : 'Export it whenever the file loads. A `const enum`, or a namespace of types, has no value at run time.';
  throw failure(
    binding,
    `was found, but ${isMocked ? 'the mock of its file' : 'its loaded file'} has no export ${name}.`,
    hint,
  );
}

function check(value: unknown, binding: Binding, signature: Signature): void {
  const { declaration, unlessLoaded } = binding;
  const shortfalls = shortfallsOf(value, binding, signature).join(', and ');
  const parent = signature.extends;
  const isStranger = typeof parent === 'function' && !descendsFrom(value, parent);
  if (unlessLoaded && (shortfalls || isStranger)) {
    throw new AdaptiveTestsError('NOT_FOUND', unlessLoaded.summary, unlessLoaded.hint);
  }
  if (isStranger) {
    const summary = `${declaration.name} at ${declaration.path}:${declaration.line} does not extend the class that was given.`;
    const hint = 'Give the very class that it extends, loaded since the last reset of modules, or give its name.';
    throw new AdaptiveTestsError('NOT_FOUND', summary, hint);
  }
  const isConditional = (binding.notes as DefinitionNotes | undefined)?.isConditional;
  if (isConditional && typeof value === 'function' && value.name && value.name !== declaration.name) {
    const problem = `is exported only on some condition, and here its file gave ${value.name}.`;
    throw failure(binding, problem, 'Export it under its own name too, or run the test where the condition holds.');
  }
  if (shortfalls) {
    const hint = 'Something changes it at run time. Look at what its file exports, or ask for less in the signature.';
    throw failure(binding, `matches in the source, but the loaded value ${shortfalls}.`, hint);
  }
}

/** The live value of a match, checked against the signature unless it is the test's own mock. */
export async function load(binding: Binding, signature: Signature = {}): Promise<unknown> {
  const { value, isMocked } = await liveValue(binding, signature);
  // A value that looks mocked is not checked, unless the match depends on this check because the source did not satisfy
  // the signature.
  if (!isMocked && (binding.unlessLoaded || !looksMocked(value))) check(value, binding, signature);
  return value;
}
