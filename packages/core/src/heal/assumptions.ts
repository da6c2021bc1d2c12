import type { Repair } from '../contracts/index.ts';
import type { EvaluatorOptions } from '../graph/evaluator.ts';

/** Lets files be evaluated as they are written, but as if their repairs had been made. */
export function assuming(repairsIn: (path: string) => readonly Repair[] | undefined): EvaluatorOptions['assumed'] {
  return (path, from, name) => {
    for (const { reference, module, names } of repairsIn(path) ?? []) {
      if (from !== undefined && (reference.text !== from || reference.mock)) continue;
      if (name !== undefined && Object.hasOwn(names, name)) return names[name];
      if (from !== undefined && module && (name === undefined || Object.keys(names).length === 0)) return { module };
    }
    return undefined;
  };
}
