/** A message with its code in backticks. It may repeat what a learner typed, so it is never read as HTML. */
export function Remark({ children }: { children: string }) {
  return (
    <span lang="en">
      {children.split(/`([^`\n]+)`/).map((piece, i) => (i % 2 ? <code key={i}>{piece}</code> : piece))}
    </span>
  );
}
