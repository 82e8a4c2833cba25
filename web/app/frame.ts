import { graphql, type PreloadedQuery, usePreloadedQuery } from 'react-relay';
import { type LoaderFunctionArgs, useLoaderData } from 'react-router';
import { prefix } from '../shared/browser/prefix.ts';
import { preload } from '../shared/relay/preload.ts';
import artifact, { type frameQuery } from './__generated__/frameQuery.graphql.ts';
import { preloadScreen } from './screens.ts';

const query = graphql`
  query frameQuery {
    viewer {
      ...VillageProvider_viewer
    }
  }
`;

let frame: PreloadedQuery<frameQuery> | undefined;

/** Loads the layout's query, once. The first screen's request brings its data, unless that screen has none. */
export async function loadFrame({ request }: LoaderFunctionArgs) {
  if (frame) return frame;
  const { pathname, search } = new URL(request.url);
  await preloadScreen(pathname.slice(prefix.length) + search);
  frame ??= await preload<frameQuery>(artifact, {});
  return frame;
}

export const useFrame = () => usePreloadedQuery<frameQuery>(query, useLoaderData());
