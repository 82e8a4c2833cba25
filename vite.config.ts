import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig, type Rolldown, withFilter } from 'vite';
import relay from 'vite-plugin-relay';
import { browserSupport } from './scripts/browser-targets.js';
import { xraySources } from './scripts/xray-sources.js';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const PAGES = { explorer: 'index.html', graphiql: 'teaching/graphiql/index.html' };

/**
 * Left alone, Vite makes a file for each set of screens that share a module: dozens for one screen, which is slow on
 * bad wifi. A module goes in the first of these groups that matches it or its importer.
 */
const CHUNK_GROUPS: Rolldown.CodeSplittingGroup[] = [
  { name: 'index', tags: ['$initial'] },
  // The map and the lessons use these, and must not load the forms with them.
  { name: 'villagers', test: /[\\/](Portrait|Cottage|PastNotice|useMove)\.tsx?$/ },
  { name: 'page', test: /[\\/]Page\.tsx$/ },
  { name: 'entities', test: /web[\\/]entities[\\/]/, minShareCount: 2 },
];

// `npm run dev` adds its proxy and its watchers to this, in scripts/dev.js.
export default defineConfig(({ mode }) => ({
  root: here('web'),
  publicDir: here('dist/public'),
  plugins: [
    react(),
    withFilter(relay, { transform: { id: { exclude: /node_modules/ } } }),
    xraySources,
    browserSupport,
  ],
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
  // Vite prepares libraries again, and reloads the page, if it finds one late. It does not look in workers.
  optimizeDeps: { entries: Object.values(PAGES), include: ['@ts-morph/bootstrap'] },
  build: {
    outDir: here('dist/web'),
    // The two builds share it.
    emptyOutDir: false,
    copyPublicDir: mode !== 'graphiql',
    reportCompressedSize: false,
    // What the first screen loads is held to its budget by a browser test, in gzipped bytes.
    chunkSizeWarningLimit: 1500,
    rolldownOptions: {
      // GraphiQL is built apart, or the lessons would load the parts of shared libraries that only it uses.
      input: here(`web/${mode === 'graphiql' ? PAGES.graphiql : PAGES.explorer}`),
      output: mode === 'graphiql' ? {} : { codeSplitting: { groups: CHUNK_GROUPS } },
      // GraphiQL's packages have directives for the React Compiler, which has already been run on them.
      checks: { moduleLevelDirective: false },
    },
  },
}));
