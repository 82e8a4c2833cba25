import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './run.js';

/**
 * Copies the files that `npm pack` takes, beside only the packages that an install would bring.
 * Returns the path of the copy's command.
 * @param {string} folder
 */
export function installCopy(folder) {
  const packed = JSON.parse(
    execSync('npm pack --dry-run --json --ignore-scripts', { cwd: root, encoding: 'utf8', stdio: 'pipe' }),
  );
  const [{ files }] = Object.values(packed);
  for (const { path } of files) cpSync(join(root, path), join(folder, 'node_modules/pentref', path));

  const { dependencies, bin } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, 'node_modules', name), link, 'junction');
  }
  return join(folder, 'node_modules/pentref', bin.pentref);
}
