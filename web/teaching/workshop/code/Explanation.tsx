import { Remark } from '../Remark.tsx';

/** Matches a run of indented lines. */
const CODE_BLOCK = /((?:^[ \t]+\S.*\n?)+)/m;

/** A hint or a failed step's message. It is plain text, in which indented lines are code. */
export function Explanation({ children }: { children: string }) {
  return (
    <div className="stack explanation" lang="en">
      {children.split(CODE_BLOCK).map((piece, i) =>
        i % 2 ? (
          <pre key={i}>{piece.trimEnd()}</pre>
        ) : (
          piece.trim() && (
            <p key={i}>
              <Remark>{piece.trim()}</Remark>
            </p>
          )
        ),
      )}
    </div>
  );
}
