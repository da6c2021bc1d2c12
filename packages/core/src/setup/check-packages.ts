import { join } from 'node:path';
import type { Context } from '../context/context.ts';
import type { Fault } from '../contracts/index.ts';
import { installHint, messageOf } from '../errors.ts';
import { installedCopies, isNamesake } from '../plugins/load.ts';
import type { Survey } from './survey.ts';

const SCOPE = '@adaptive-tests/';

function missing(languages: Survey['languages']): Fault[] {
  return languages.flatMap(({ name, files, missingPackage }) => {
    if (!missingPackage) return [];
    return {
      problem: `${files} ${name} ${files === 1 ? 'file is' : 'files are'} not read: ${missingPackage} is not installed.`,
      fix: `${installHint(missingPackage)}\nTo leave them unread, list '${missingPackage}' under plugins.disable.`,
    };
  });
}

function namesakes({ project, home, absent, registry }: Context): Fault[] {
  const languages = [
    ...absent.map((language) => language.package),
    ...registry.plugins.map(({ plugin }) => plugin.name),
  ];
  return ['adaptive-tests', ...new Set(languages.filter((name) => name.startsWith(SCOPE)))]
    .filter((name) => {
      const [nearest] = installedCopies(name, [join(project.root, home)]);
      return nearest !== undefined && isNamesake(name, nearest);
    })
    .map((name) => ({
      problem: `The installed ${name} is another project's package from the npm registry, and not ours.`,
      fix: `Run npm uninstall ${name}, then install ours from its tarball or from git.`,
    }));
}

/**
 * Our packages whose version is not the command's. Their tarballs state no ranges for each other, so no installer
 * checks this.
 */
function otherVersions({ registry }: Context, own: string): Fault[] {
  return registry.plugins
    .filter(({ plugin, enabled, version }) => enabled && plugin.name.startsWith(SCOPE) && version !== own)
    .map(({ plugin, version }) => ({
      problem: `${plugin.name} is at ${version}, and the command is at ${own}.`,
      fix: 'Install all the tarballs again, from one packing.',
    }));
}

/** A parser is loaded late, and a native one is missing where node_modules was made on another system. */
async function brokenParsers({ project }: Context): Promise<Fault[]> {
  const faults = [];
  for (const language of project.languages.filter(({ name }) => project.files(name).length > 0)) {
    try {
      await language.reader();
    } catch (error) {
      const problem = `The parser for ${language.name} does not load: ${messageOf(error).split('\n')[0]}`;
      faults.push({ problem, fix: 'Delete node_modules, and install again on this machine.' });
    }
  }
  return faults;
}

export async function checkPackages(context: Context, used: Survey['languages'], version: string): Promise<Fault[]> {
  return [
    ...namesakes(context),
    ...missing(used),
    ...otherVersions(context, version),
    ...(await brokenParsers(context)),
  ];
}
