/** The title of the tab. React moves it to the head of the document. */
export function PageTitle({ children }: { children: string }) {
  return <title>{`${children} · Pentref`}</title>;
}
