/** What the judge said. It may repeat what a learner typed, so it is only ever text, with its code in backticks. */
export function Remark({ children }: { children: string }) {
  return (
    <span lang="en">
      {children.split('`').map((piece, i) => (i % 2 ? <code key={i}>{piece}</code> : piece))}
    </span>
  );
}
