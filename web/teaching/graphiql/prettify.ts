/** GraphiQL's own Prettify deletes comments. Prettier keeps them, and is loaded only when it is used. */
export async function prettify(query: string) {
  const [{ format }, graphql] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/graphql'),
  ]);
  return format(query, { parser: 'graphql', plugins: [graphql] });
}
