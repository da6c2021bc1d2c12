import type { Repair, RepairOutcome, SourceFile } from '../contracts/index.ts';
import { askHealer } from '../graph/references.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { verify } from './verify.ts';

/** Has the language spell the repairs. One whose edit does not check out is refused, and costs the others nothing. */
export async function edit(
  project: Snapshot,
  file: SourceFile,
  repairs: readonly Repair[],
): Promise<{ text: string; outcomes: Map<Repair, RepairOutcome> }> {
  const spelled =
    repairs.length > 0
      ? await askHealer(project, file.path, (healer) => healer.rewrite(file, repairs, project))
      : undefined;
  const outcomes = new Map(
    repairs.map((repair, index): [Repair, RepairOutcome] => [
      repair,
      spelled?.outcomes[index] ?? { refused: 'it cannot be rewritten' },
    ]),
  );
  const made = [...outcomes].flatMap(([repair, outcome]) => ('to' in outcome ? [{ repair, to: outcome.to }] : []));
  if (!spelled || made.length === 0) return { text: file.text, outcomes };
  const refused = await verify(
    project,
    file,
    spelled.text,
    made.map(({ repair }) => repair),
    made.map(({ to }) => to),
  );
  if (!refused) return { text: spelled.text, outcomes };

  const sound = [];
  for (const { repair } of made) {
    const alone = made.length > 1 ? (await edit(project, file, [repair])).outcomes.get(repair) : undefined;
    if (alone && 'to' in alone) sound.push(repair);
    outcomes.set(repair, alone && 'refused' in alone ? alone : { refused });
  }
  if (sound.length === 0 || sound.length === made.length) return { text: file.text, outcomes };
  const rest = await edit(project, file, sound);
  return { text: rest.text, outcomes: new Map([...outcomes, ...rest.outcomes]) };
}
