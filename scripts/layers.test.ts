import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { binOf, root } from './run.js';

const WRONG = [
  ['web/shared/ui', '../../entities/person/x.ts'],
  ['web/shared/ui', '../../teaching/xray/x.ts'],
  ['web/shared/ui', '../../app/x.ts'],
  ['web/entities/person/forms', '../../../screens/map/x.ts'],
  ['web/entities/person', '../../teaching/xray/x.ts'],
  ['web/screens/tree', '../map/x.ts'],
  ['web/screens/tree', '../../screens/map/x.ts'],
  ['web/screens/map/land', '../../tree/x.ts'],
  ['web/screens/map', '../../app/x.ts'],
  ['web/screens/map', '../../teaching/xray/x.ts'],
  ['web/screens/import', '../../../server/files/x.ts'],
  ['web/teaching/xray', '../../screens/map/x.ts'],
  ['web/teaching/workshop', '../../../db/x.ts'],
  ['web/app', '../../server/village/x.ts'],
  ['server/http', '../cli/x.ts'],
  ['server/class', '../http/x.ts'],
  ['server/graphql/mutations', '../../http/x.ts'],
  ['server/graphql', '../files/x.ts'],
  ['server/files', '../graphql/x.ts'],
  ['server/village', '../files/x.ts'],
  ['server/village', 'graphql'],
  ['db', '../server/village/x.ts'],
];

const RIGHT = [
  ['web/app', '../screens/map/x.ts'],
  ['web/screens/map', './land/x.ts'],
  ['web/screens/map/land', '../streets/x.ts'],
  ['web/screens/map/land', '../../../shared/ui/x.ts'],
  ['web/screens/map', '../../entities/house/x.ts'],
  ['web/entities/person', '../house/x.ts'],
  ['web/teaching/workshop', '../../../workshop/runner/x.ts'],
  ['web/teaching/workshop', '../../../server/graphql/plain/schema.graphql?raw'],
  ['server/http', '../graphql/x.ts'],
  ['server/village', '../../db/x.ts'],
];

test('the linter refuses every import that points the wrong way, and no other', () => {
  const project = mkdtempSync(join(tmpdir(), 'pentref-layers-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  for (const name of ['biome.json', 'biome.layers.json', '.gitignore'])
    copyFileSync(join(root, name), join(project, name));
  const imports = [...WRONG, ...RIGHT];
  for (const [index, [folder, path]] of imports.entries()) {
    const file = join(project, folder, `case-${index}.ts`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `import { x } from '${path}';\nx();\n`);
  }

  const { status, stdout } = spawnSync(
    process.execPath,
    [binOf('@biomejs/biome', 'biome'), 'lint', '--reporter=github', '--max-diagnostics=none'],
    { cwd: project, encoding: 'utf8' },
  );

  const refused = imports.filter((_, index) =>
    new RegExp(`noRestrictedImports.*case-${index}\\.ts`).test(stdout),
  );
  expect(refused).toEqual(WRONG);
  expect(status).toBe(1);
});
