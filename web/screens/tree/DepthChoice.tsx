import { useLocation, useNavigate, useNavigation } from 'react-router';
import { DIRECTIONS, depthOf, MAX_DEPTH } from './depth.ts';
import { useMessages } from './messages.ts';

const GENERATIONS = Array.from({ length: MAX_DEPTH + 1 }, (_, count) => count);

export function DepthChoice() {
  const t = useMessages();
  const navigate = useNavigate();
  const here = useLocation();
  // While a deeper tree loads, show the depth that was asked for.
  const search = new URLSearchParams((useNavigation().location ?? here).search);
  const depth = depthOf(search);

  return DIRECTIONS.map((direction) => (
    <label key={direction}>
      {t[direction]}
      <select
        className="input"
        value={depth[direction]}
        onChange={({ target }) => {
          search.set(direction, target.value);
          void navigate(`?${search}`, { replace: true });
        }}
      >
        {GENERATIONS.map((count) => (
          <option key={count}>{count}</option>
        ))}
      </select>
    </label>
  ));
}
