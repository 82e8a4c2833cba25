import { useEffect, useState } from 'react';
import type { Portrait_person$key } from '../../../entities/portrait/__generated__/Portrait_person.graphql.ts';
import { Portrait } from '../../../entities/portrait/Portrait.tsx';
import type { Point } from '../../../shared/camera/box.ts';

/** The face that follows the pointer. Its position is its own state, so a drag does not re-render the map. */
export function DragPreview({ person, from }: { person: Portrait_person$key; from: Point }) {
  const [{ x, y }, setPoint] = useState(from);
  useEffect(() => {
    const follow = (event: PointerEvent) => setPoint({ x: event.clientX, y: event.clientY });
    addEventListener('pointermove', follow);
    return () => removeEventListener('pointermove', follow);
  }, []);
  return (
    <div className="carried" style={{ translate: `${x}px ${y}px` }}>
      <Portrait person={person} size={56} />
    </div>
  );
}
