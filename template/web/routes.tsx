import { Suspense } from 'react';
import { RelayEnvironmentProvider } from 'react-relay';
import { Link, Outlet, type RouteObject, useRouteError } from 'react-router';
import { environment } from './environment.ts';
import { HouseScreen, loadHouse } from './house/HouseScreen.tsx';
import { loadVillage, VillageScreen } from './village/VillageScreen.tsx';

function Layout() {
  return (
    <RelayEnvironmentProvider environment={environment}>
      <header>
        <Link to="/">My village</Link>
      </header>
      <main>
        <Suspense fallback={<p>Loading…</p>}>
          <Outlet />
        </Suspense>
      </main>
    </RelayEnvironmentProvider>
  );
}

function ErrorBoundary() {
  return <p role="alert">{String(useRouteError())}</p>;
}

// A loader starts its screen's query before the screen renders.
const screens: RouteObject[] = [
  { path: '/', loader: loadVillage, Component: VillageScreen, ErrorBoundary },
  { path: '/houses/:id', loader: loadHouse, Component: HouseScreen, ErrorBoundary },
  { path: '*', element: <h1>There is no such page</h1> },
];

export const routes: RouteObject[] = [
  { Component: Layout, hydrateFallbackElement: <p />, children: screens },
];
