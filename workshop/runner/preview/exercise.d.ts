/** The file of that name in the exercise that is being previewed. */
declare module 'exercise:App.tsx' {
  export const App: import('react').ComponentType<object>;
}
