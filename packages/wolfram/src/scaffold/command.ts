import { shellQuote } from '@adaptive-tests/core/kit';
import { escaped } from '../heal/spell.ts';

export function runCommand(path: string): string {
  const report = `report = TestReport["${escaped(path)}"]`;
  const counts = 'Print[report["TestsSucceededCount"], " passed, ", report["TestsFailedCount"], " failed"]';
  return `wolframscript -code ${shellQuote(`${report}; ${counts}; Exit[If[TrueQ[report["AllTestsSucceeded"]], 0, 1]]`)}`;
}
