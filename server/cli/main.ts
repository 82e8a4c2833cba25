import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { packagePath } from '../../db/package-path.ts';
import { InputError } from '../village/input-error.ts';
import { StorageError } from '../village/storage-error.ts';
import { backupCommand } from './backup.ts';
import { createCommand } from './create.ts';
import { exportCommand } from './export.ts';
import { generateCommand } from './generate.ts';
import { importCommand } from './import.ts';
import { queryCommand } from './query.ts';
import { resetCommand } from './reset.ts';
import { schemaCommand } from './schema.ts';
import { serveCommand } from './serve.ts';

const { version, description } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));

const program = new Command('pentref')
  .description(description)
  .version(version)
  .addCommand(serveCommand, { isDefault: true });
const commands = [
  importCommand,
  exportCommand,
  queryCommand,
  schemaCommand,
  generateCommand,
  resetCommand,
  backupCommand,
  createCommand,
];
for (const command of commands) program.addCommand(command);

// With a default command, Commander would report a misspelt command as "too many arguments".
serveCommand.allowExcessArguments().hook('preAction', ({ args: [extra] }) => {
  if (commands.some((command) => command.name() === extra))
    program.error(`error: options go after the command: pentref ${extra} …`);
  if (extra) program.error(`error: unknown command '${extra}'. See pentref --help.`);
});

// A program such as `head` closes the pipe early. That is not an error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
  throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  // System errors, such as a missing file, explain themselves. Only a bug prints its stack.
  const isExpected = error instanceof InputError || (error instanceof Error && 'syscall' in error);
  if (error instanceof StorageError) console.error(error.report);
  else console.error(isExpected ? error.message : error);
  process.exitCode = 1;
}
