import type { Project } from '@adaptive-tests/core';
import { stemOf, wordSet } from '@adaptive-tests/core/kit';
import { fileNotes } from '../notes.ts';

const PLATFORMS =
  wordSet(`aix android darwin dragonfly freebsd hurd illumos ios js linux nacl netbsd openbsd plan9 solaris wasip1 windows zos
  386 amd64 arm arm64 loong64 mips mips64 mips64le mipsle ppc64 ppc64le riscv64 s390x sparc64 wasm`);

/** All that limits where a file is built: the ending of its name, and its `//go:build` line. Empty where nothing does. */
export async function conditionsOf(path: string, project: Project): Promise<string> {
  const endings = stemOf(path).split('_').slice(1).slice(-2);
  const platform = PLATFORMS.has(endings.at(-1) ?? '') ? endings.filter((word) => PLATFORMS.has(word)) : [];
  return [...platform, fileNotes(await project.facts(path)).constraint ?? []].flat().join(' && ');
}

/**
 * The tags of a build constraint that only `-tags` turns on. A tag that is just an alternative to a platform is not
 * needed.
 */
export function customTags(constraint = ''): string[] {
  const wanted = constraint.replace(/!\s*(\([^()]*\)|[\w.]+)/g, '').match(/[\w.]+/g) ?? [];
  const custom = wanted.filter(
    (tag) => !PLATFORMS.has(tag) && !/^(unix|cgo|gc|gccgo|race|[am]san|go\w*\..*)$/.test(tag),
  );
  const hasAlternative = constraint.includes('||') && !constraint.includes('&&');
  if (!hasAlternative) return custom;
  return constraint.includes('!') || custom.length < wanted.length ? [] : custom.slice(0, 1);
}
