import type { Command } from '../command.ts';
import { discoverCommand } from './discover.ts';
import { doctorCommand } from './doctor.ts';
import { enableInvisibleCommand } from './enable-invisible.ts';
import { findCommand } from './find.ts';
import { gapsCommand } from './gaps.ts';
import { healCommand } from './heal.ts';
import { initCommand } from './init.ts';
import { pluginsCommand } from './plugins.ts';
import { redirectsCommand } from './redirects.ts';
import { scaffoldCommand } from './scaffold.ts';
import { testsCommand } from './tests.ts';
import { typesCommand } from './types.ts';
import { whyCommand } from './why.ts';

export const COMMANDS: readonly Command[] = [
  discoverCommand,
  whyCommand,
  findCommand,
  healCommand,
  enableInvisibleCommand,
  redirectsCommand,
  scaffoldCommand,
  typesCommand,
  testsCommand,
  gapsCommand,
  pluginsCommand,
  initCommand,
  doctorCommand,
];
