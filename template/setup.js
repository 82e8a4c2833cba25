import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// Each npm script runs this first. On an older Node, better-sqlite3 would crash with no message.
const [major, minor] = process.versions.node.split('.').map(Number);
if (!(major >= 24 || (major === 22 && minor >= 15))) {
  console.error(`This app needs Node 22.15, or 24 and later, but this is Node ${process.versions.node}.`);
  process.exit(1);
}

// npm writes this file at the end of an install.
if (!existsSync('node_modules/.package-lock.json')) {
  console.log('Installing packages. This happens once, and needs the internet.');
  execSync('npm install --include=dev --no-audit --no-fund --loglevel=error', { stdio: 'inherit' });
}
