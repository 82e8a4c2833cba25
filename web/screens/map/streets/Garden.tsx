import { memo } from 'react';
import { Cottage } from '../../../entities/house/Cottage.tsx';
import { fitText } from '../../../shared/ui/fit-text.ts';

interface Props {
  seed: string;
  /** The words on the gate. */
  name: string;
  isLivedIn: boolean;
  isPresumed?: boolean;
}

/** A cottage and its garden, with the gate as origin. Its props are plain, so a new year seldom redraws it. */
export const Garden = memo(function Garden({ seed, name, isLivedIn, isPresumed }: Props) {
  const door = fitText(name, 13, 128);
  return (
    <>
      <rect className="halo" x="-76" y="-236" width="152" height="238" rx="22" />
      <rect className="lawn" x="-72" y="-124" width="144" height="118" rx="16" />
      <path className="garden-path" d="M0-110V4" strokeWidth="15" />
      {!isPresumed && <path className="hedge" d="M-70-7h50M20-7h50" />}
      {/* Firefox measures a nested <svg> wrongly if it has its own x and y. */}
      <g transform="translate(-72 -246)">
        <Cottage seed={seed} isLivedIn={isLivedIn} isThatched={isPresumed} size={144} />
      </g>
      <rect
        className="doorplate"
        x={-door.width / 2 - 7}
        y="-14"
        width={door.width + 14}
        height="18"
        rx="9"
      />
      <text className="door-name" fontSize={door.fontSize}>
        {door.text}
      </text>
    </>
  );
});
