// vite.config.ts puts this in place of vscode-languageserver-types. The GraphQL editor needs only these
// constants of the Language Server Protocol, and a bundler cannot drop the rest of that package.

export const InsertTextFormat = { PlainText: 1, Snippet: 2 };
export const InsertTextMode = { asIs: 1, adjustIndentation: 2 };
