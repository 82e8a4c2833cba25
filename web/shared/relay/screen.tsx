import { type ComponentType, useEffect } from 'react';
import type { PreloadedQuery } from 'react-relay';
import { type Params, type RouteObject, useLoaderData } from 'react-router';
import type { ConcreteRequest, OperationType } from 'relay-runtime';
import { type Language, language } from '../language/language.ts';
import { OverLimit } from './network.ts';
import { preload } from './preload.ts';

export interface ScreenProps<Query extends OperationType> {
  queryRef: PreloadedQuery<Query>;
}

interface Screen<Query extends OperationType> {
  path: string;
  /** The compiler's artifact, imported from __generated__, so that the query need not wait for the code. */
  query: ConcreteRequest;
  variables(address: { params: Params; search: URLSearchParams; language: Language }): Query['variables'];
  /** Variables that ask for less, for a town in which the whole screen is over the server's limits. */
  lighter?: Partial<Query['variables']>;
  component(): Promise<ComponentType<ScreenProps<Query>>>;
}

/** What a `Link` finds on a route. */
export interface ScreenHandle {
  preload(params: Params, search: URLSearchParams): Promise<void>;
}

/** A browser remembers that a script failed to load, so only a reload fixes this. */
export class MissingCode extends Error {}

/** Query references, oldest first. When one is shown, all those before it can be disposed of. */
const loaded: { dispose(): void }[] = [];

/** A route whose code and query load side by side. The last screen stays up until both have come. */
export function screen<Query extends OperationType>(definition: Screen<Query>): RouteObject {
  const { path, query, variables, lighter, component } = definition;

  function load(params: Params, search: URLSearchParams) {
    const usual = variables({ params, search, language: language.get() });
    return preload<Query>(query, usual).catch((error) => {
      if (!lighter || !(error instanceof OverLimit)) throw error;
      return preload<Query>(query, { ...usual, ...lighter });
    });
  }

  function ScreenRoute() {
    const { Component, queryRef } = useLoaderData<
      ScreenProps<Query> & { Component: ComponentType<ScreenProps<Query>> }
    >();
    useEffect(() => {
      for (const earlier of loaded.splice(0, loaded.indexOf(queryRef))) earlier.dispose();
    }, [queryRef]);
    return <Component queryRef={queryRef} />;
  }

  return {
    path,
    Component: ScreenRoute,
    async loader({ params, request }) {
      const [code, data] = await Promise.allSettled([
        component(),
        load(params, new URL(request.url).searchParams),
      ]);
      // A navigation that was interrupted is never shown.
      if (data.status === 'fulfilled' && request.signal.aborted) data.value.dispose();
      else if (data.status === 'fulfilled') loaded.push(data.value);
      if (code.status === 'rejected')
        throw new MissingCode('A script could not be loaded.', { cause: code.reason });
      if (data.status === 'rejected') throw data.reason;
      return { Component: code.value, queryRef: data.value };
    },
    handle: {
      async preload(params, search) {
        // The store keeps a disposed query for a while, which is where the loader will find it.
        await Promise.all([component(), load(params, search).then((queryRef) => queryRef.dispose())]);
      },
    } satisfies ScreenHandle,
  };
}

/** The number in an address. Anything else becomes an id that nothing has, and so is not found. */
export function databaseId(text: string | null | undefined): number {
  return text && /^\d+$/.test(text) && Number(text) < 2 ** 31 ? Number(text) : -1;
}
