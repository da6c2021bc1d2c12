import type { Project } from '@adaptive-tests/core';
import { folderOf, joinPath, pathWord, shellCommand } from '@adaptive-tests/core/kit';
import { composerFor, installedVendor } from '../link/composer.ts';

const CONFIGS = ['phpunit.xml', 'phpunit.xml.dist', 'phpunit.dist.xml'];

/** Whether a configuration starts PHPUnit with Composer's autoloader. */
function needsVendor(config: string, project: Project): boolean {
  const bootstrap = /\bbootstrap\s*=\s*["']([^"']+)/.exec(project.read(config) ?? '')?.[1];
  if (!bootstrap) return false;
  return `${bootstrap} ${project.read(joinPath(folderOf(config), bootstrap))}`.includes('vendor/autoload');
}

export function runCommand(testPath: string, source: string, project: Project): string {
  const vendor = installedVendor(source, project);
  const program = vendor && project.locate(`${vendor}/bin/phpunit`) ? `${vendor}/bin/phpunit` : 'phpunit';
  const homes = [composerFor(source, project)?.folder ?? '', ''];
  const config = homes
    .flatMap((home) => CONFIGS.map((name) => joinPath(home, name)))
    .find((path) => project.locate(path));
  const isComposed = config !== undefined && needsVendor(config, project);
  const words = [pathWord(program)];
  if (isComposed && !vendor) words.push('--no-configuration');
  else if (config?.includes('/')) words.push('-c', pathWord(config));
  if (vendor && program === 'phpunit' && !isComposed) words.push('--bootstrap', pathWord(`${vendor}/autoload.php`));
  return shellCommand([...words, pathWord(testPath)]);
}
