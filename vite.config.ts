import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import relay from 'vite-plugin-relay';
import { browserSupport } from './scripts/browser-targets.js';
import { xraySources } from './scripts/xray-sources.js';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

// `npm run dev` adds its proxy and its watchers to this, in scripts/dev.js.
export default defineConfig(({ mode }) => ({
  root: here('web'),
  publicDir: here('dist/public'),
  plugins: [react(), relay, xraySources, browserSupport],
  resolve: {
    alias: [
      {
        find: 'vscode-languageserver-types',
        replacement: here('web/teaching/workshop/language-server-enums.ts'),
      },
      { find: /^d3-(transition|interpolate)$/, replacement: here('web/shared/camera/no-transitions.ts') },
      // This entry leaves out Relay's old containers, which no bundler can shake out of a CommonJS package.
      { find: /^react-relay$/, replacement: 'react-relay/hooks' },
    ],
  },
  // TypeScript, in the editor's worker, asks for this only when it runs on Node.
  worker: { rolldownOptions: { external: ['perf_hooks'] } },
  // Vite does not look in workers for what to prepare, and would reload the page on finding this later.
  optimizeDeps: { include: ['@ts-morph/bootstrap'] },
  build: {
    outDir: here('dist/web'),
    emptyOutDir: mode !== 'graphiql',
    reportCompressedSize: false,
    // What the first screen loads is held to its budget by a browser test, in gzipped bytes.
    chunkSizeWarningLimit: 1500,
    rolldownOptions: {
      // GraphiQL is built apart, or the lessons would load the parts of shared libraries that only it uses.
      input: here(mode === 'graphiql' ? 'web/teaching/graphiql/index.html' : 'web/index.html'),
      // GraphiQL's packages have directives for the React Compiler, which has already been run on them.
      checks: { moduleLevelDirective: false },
    },
  },
}));
