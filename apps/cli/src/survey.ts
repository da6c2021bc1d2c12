import type { Survey } from '@adaptive-tests/core/internal';
import { counted } from './terminal.ts';

const RUNNERS_SHOWN = 6;

export function languagesLine({ languages }: Survey): string {
  const shown = languages.map(
    ({ name, files, missingPackage }) =>
      `${name} (${counted(files, 'file')}${missingPackage ? ', not installed' : ''})`,
  );
  return shown.join(', ') || 'no source file was found';
}

export function runnersLine({ runners }: Survey): string {
  const shown = runners.slice(0, RUNNERS_SHOWN).map(({ name, path, invisible }) => {
    const details = [path, invisible && 'invisible mode on'].filter(Boolean).join(', ');
    return details ? `${name} (${details})` : name;
  });
  if (runners.length > RUNNERS_SHOWN) shown.push(`and ${runners.length - RUNNERS_SHOWN} more`);
  return [...new Set(shown)].join(', ') || 'none was found';
}
