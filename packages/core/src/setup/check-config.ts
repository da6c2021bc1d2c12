import { join } from 'node:path';
import { CONFIG_FILES, findConfig, loadConfig } from '../config/load.ts';
import type { Context } from '../context/context.ts';
import type { Fault } from '../contracts/index.ts';
import { messageOf } from '../errors.ts';
import { extensionOf, folderOf } from '../kit/paths.ts';
import { placeTest } from '../search/file-path.ts';
import { faultOf } from './fault.ts';

/** In a workspace, each package may have a configuration of its own. */
async function unloadable({ project, configFile }: Context): Promise<Fault[]> {
  const paths = [...CONFIG_FILES, 'package.json'].flatMap((name) => project.named(name));
  const faults = [];
  const seen = new Set([configFile?.file]);
  for (const folder of new Set(paths.filter((path) => project.role(path) === 'source').map(folderOf))) {
    try {
      const found = findConfig(project.root, join(project.root, folder));
      if (seen.has(found?.file)) continue;
      seen.add(found?.file);
      await loadConfig(found);
    } catch (error) {
      faults.push(faultOf(error));
    }
  }
  return faults;
}

/** A package.json that does not parse. Other commands only warn of it, and go on without its runner and plugins. */
function brokenManifest({ project }: Context): Fault[] {
  try {
    JSON.parse(project.read('package.json') ?? '{}');
    return [];
  } catch (error) {
    return [{ problem: `package.json is not valid JSON: ${messageOf(error)}`, fix: 'Correct it.' }];
  }
}

/** Settings that are valid, and select nothing. */
function idle({ project, config, configFile, absent }: Context): Fault[] {
  const known = [...project.languages, ...absent].flatMap(({ extensions }) => extensions);
  const extensions = (config.discovery.extensions ?? [])
    .filter((extension) => !known.includes(extensionOf(`file${extension}`)))
    .map((extension) => ({
      problem: `In ${configFile?.label}, discovery.extensions names ${extension}, which no language reads.`,
      fix: 'Correct it or take it out, or add a plugin for that language.',
    }));
  const scopes = Object.keys(config.scopes)
    .filter((name) => !project.paths().some(placeTest([name], config.scopes)))
    .map((name) => ({
      problem: `In ${configFile?.label}, the scope "${name}" holds no file.`,
      fix: 'Give its folders as paths from the root, or take it out.',
    }));
  return [...extensions, ...scopes];
}

export async function checkConfig(context: Context): Promise<Fault[]> {
  return [...(await unloadable(context)), ...brokenManifest(context), ...idle(context)];
}
