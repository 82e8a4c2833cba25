import '../../../../shared/browser/polyfills.ts';
import { expose } from 'comlink';
import type { Files } from '../../../../../workshop/runner/engine/types.ts';
import { createLanguageService } from './language-service.ts';

// Written by scripts/write-lessons.ts. It is bundled in, so there is only one download that can fail.
const [libraryTypes = {}] = Object.values(
  import.meta.glob<Files>('../../../../../dist/workshop/library-types.json', {
    eager: true,
    import: 'default',
  }),
);

expose(createLanguageService(libraryTypes));
