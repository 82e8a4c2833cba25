import { cpSync, existsSync, readdirSync, renameSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { Command } from 'commander';
import { packagePath } from '../../db/package-path.ts';
import { InputError } from '../village/input-error.ts';

/** npm leaves these out of a package, so the template has them as `_gitignore` and `_npmrc`. */
const DOTFILES = ['gitignore', 'npmrc'];

/** What the template gains if somebody runs it where it is. */
const NOT_COPIED = /^(node_modules|__generated__|package-lock\.json|village\.sqlite.*)$/;

export const createCommand = new Command('create')
  .description('write a small GraphQL and Relay app of your own')
  .argument('<dir>', 'a new or empty folder')
  .action((dir: string) => {
    const folder = resolve(dir);
    if (existsSync(folder)) {
      if (!statSync(folder).isDirectory())
        throw new InputError(`${folder} is a file. Choose a new or empty folder.`);
      if (readdirSync(folder).length > 0)
        throw new InputError(`${folder} is not empty. Choose a new or empty folder.`);
    }

    const filter = (path: string) => !NOT_COPIED.test(basename(path));
    cpSync(packagePath('template'), folder, { recursive: true, filter });
    for (const name of DOTFILES) renameSync(join(folder, `_${name}`), join(folder, `.${name}`));

    console.log(`Your app is in ${folder}. To run it:\n`);
    if (folder !== process.cwd()) console.log(`  cd ${/^[\w./-]+$/.test(dir) ? dir : `"${dir}"`}`);
    console.log('  npm start\n');
    console.log('The first start installs its packages, which needs the internet. Then read its README.md.');
  });
