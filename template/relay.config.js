// Named exports, because the compiler cannot read a default export from an ES module.
export const src = './web';
export const schema = './schema.graphql';
export const language = 'typescript';
export const useImportTypeSyntax = true;
