import { type ComponentType, useEffect } from 'react';
import type { PreloadedQuery } from 'react-relay';
import { type Params, type RouteObject, useLoaderData } from 'react-router';
import type { ConcreteRequest, OperationType } from 'relay-runtime';
import { type Language, language } from '../language/language.ts';
import { preload } from './preload.ts';

export interface ScreenProps<Query extends OperationType> {
  queryRef: PreloadedQuery<Query>;
}

interface Screen<Query extends OperationType> {
  path: string;
  /** The compiler's artifact, imported from __generated__, so that the query need not wait for the code. */
  query: ConcreteRequest;
  variables(address: { params: Params; search: URLSearchParams; language: Language }): Query['variables'];
  component(): Promise<ComponentType<ScreenProps<Query>>>;
}

/** What a `Link` finds on a route. */
export interface ScreenHandle {
  warmUp(params: Params, search: URLSearchParams): Promise<void>;
}

/** Oldest first. When one is shown, all before it are finished with, whether they were shown or overtaken. */
const loaded: { dispose(): void }[] = [];

/** A route whose code and query load side by side. The last screen stays up until both have come. */
export function screen<Query extends OperationType>(definition: Screen<Query>): RouteObject {
  const { path, query, variables, component } = definition;
  const load = (params: Params, search: URLSearchParams) =>
    preload<Query>(query, variables({ params, search, language: language.get() }));

  function Shown() {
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
    Component: Shown,
    async loader({ params, request }) {
      const [Component, queryRef] = await Promise.all([
        component(),
        load(params, new URL(request.url).searchParams).then((queryRef) => {
          loaded.push(queryRef);
          return queryRef;
        }),
      ]);
      return { Component, queryRef };
    },
    handle: {
      async warmUp(params, search) {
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
