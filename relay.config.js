// Named exports, because the compiler cannot read a default export from an ES module.

export const src = './web';
export const schema = './schema.graphql';
export const language = 'typescript';
export const eagerEsModules = true;
export const useImportTypeSyntax = true;
/** Client and server are built together, so the client never meets an enum value that it does not know. */
export const noFutureProofEnums = true;
/** Operations are sent as hashes, which the server looks up in this file. */
export const persistConfig = { file: './dist/persisted-queries.json', algorithm: 'SHA256' };
