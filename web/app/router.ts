import { createBrowserRouter } from 'react-router';
import { prefix } from '../shared/browser/prefix.ts';
import { language } from '../shared/language/language.ts';
import { Loading } from '../shared/ui/Loading.tsx';
import { NotFound } from '../shared/ui/NotFound.tsx';
import { loadFrame } from './frame.ts';
import { Layout } from './Layout.tsx';
import { RouteError } from './RouteError.tsx';
import { screens } from './screens.ts';

export const router = createBrowserRouter(
  [
    {
      loader: loadFrame,
      Component: Layout,
      HydrateFallback: Loading,
      ErrorBoundary: RouteError,
      children: [{ ErrorBoundary: RouteError, children: [...screens, { path: '*', Component: NotFound }] }],
    },
  ],
  { basename: prefix || '/' },
);

// A screen's variables may include the language.
language.listen(() => router.revalidate());
