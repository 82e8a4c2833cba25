import { Suspense, useEffect, useRef } from 'react';
import { type Location, Outlet, ScrollRestoration, useLocation, useNavigation } from 'react-router';
import { VillageProvider } from '../entities/village/VillageProvider.tsx';
import { focusHeading } from '../shared/ui/focus.ts';
import { Loading } from '../shared/ui/Loading.tsx';
import { Toasts } from '../shared/ui/Toasts.tsx';
import { useFrame } from './frame.ts';
import { Header } from './Header.tsx';
import { useMessages } from './messages.ts';
import { ServerNotice } from './ServerNotice.tsx';
import './layout.css';

/** Every directly opened URL has the key "default", so their scroll positions are kept by URL. */
const scrollKey = ({ key, pathname, search, hash }: Location) =>
  key === 'default' ? pathname + search + hash : key;

export function Layout() {
  const t = useMessages();
  const { viewer } = useFrame();
  const isLoading = useNavigation().state === 'loading';
  const { pathname } = useLocation();
  const shown = useRef(pathname);

  // After a navigation, focus the new heading, so that a screen reader announces it.
  useEffect(() => {
    if (shown.current === pathname) return;
    shown.current = pathname;
    focusHeading();
  }, [pathname]);

  return (
    <VillageProvider viewer={viewer}>
      <a className="skip-link button" href="#main">
        {t.skip}
      </a>
      {isLoading && <div className="progress" role="progressbar" aria-label={t.loading} />}
      <Header />
      <main id="main" tabIndex={-1}>
        <Suspense fallback={<Loading />}>
          <Outlet />
        </Suspense>
      </main>
      <Toasts>
        <ServerNotice />
      </Toasts>
      <ScrollRestoration getKey={scrollKey} />
    </VillageProvider>
  );
}
