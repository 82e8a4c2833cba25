import { spawnSync } from 'node:child_process';
import react from '@vitejs/plugin-react';
import { withFilter } from 'vite';
import relay from 'vite-plugin-relay';
import { defineConfig, type Plugin } from 'vitest/config';

/** Runs the Relay compiler at the start and on each save. Its own watch mode would need Watchman. */
const relayCompiler: Plugin = {
  name: 'relay-compiler',
  buildStart: () => void compile(),
  handleHotUpdate({ file }) {
    if (file.includes('__generated__')) return;
    const errors = compile();
    // Vite shows this error in the page.
    if (errors) throw new Error(errors);
  },
};

function compile() {
  const command = 'relay-compiler --noWatchman --output quiet-with-errors';
  const { status, stdout, stderr } = spawnSync(command, { shell: true });
  if (status === 0) return null;
  console.error(`${stdout}${stderr}`);
  return `${stdout}${stderr}`;
}

export default defineConfig({
  root: 'web',
  plugins: [react(), withFilter(relay, { transform: { id: { exclude: /node_modules/ } } }), relayCompiler],
  // The alias makes tests load the same copy of graphql as Pothos and Yoga. It fails if there are two.
  test: { root: '.', globals: true, alias: { graphql: 'graphql/index.js' }, testTimeout: 30_000 },
});
