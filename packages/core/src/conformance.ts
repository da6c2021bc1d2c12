import { discoveryChecks } from './conformance/discovery.ts';
import { mixedHistoryCheck } from './conformance/mixed-history.ts';
import { MOVE_STORIES } from './conformance/move-stories.ts';
import type { Check, Sample } from './conformance/sample.ts';
import { checksOf } from './conformance/story.ts';
import { useStories } from './conformance/use-stories.ts';

export type * from './conformance/sample.ts';

/** What every language must do alike. Give each check to your test runner: `test(check.name, check.run)`. */
export function conformance(sample: Sample): Check[] {
  const { writer } = sample;
  const healChecks = writer ? checksOf([...MOVE_STORIES, ...useStories(writer)], sample, writer) : [];
  return [...discoveryChecks(sample), ...healChecks, ...(writer ? [mixedHistoryCheck(sample, writer)] : [])];
}
