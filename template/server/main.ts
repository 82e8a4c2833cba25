import './write-schema.ts';
import { createServer } from 'node:http';
import { createServer as createVite } from 'vite';
import { openDatabase } from '../db/open.ts';
import { createApi } from './api.ts';

const port = Number(process.env.PORT ?? 3000);
const api = createApi(openDatabase('village.sqlite'));
const server = createServer();
const vite = await createVite({ server: { middlewareMode: true, ws: { server } }, clearScreen: false });

// Yoga answers GraphQL, and Vite serves everything else from web/.
server.on('request', (request, response) => {
  if (request.url?.startsWith(api.graphqlEndpoint)) api(request, response);
  else vite.middlewares(request, response);
});
server.listen(port, '127.0.0.1', () => console.log(`Your village is at http://127.0.0.1:${port}/`));
