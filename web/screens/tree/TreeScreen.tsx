import { useRef } from 'react';
import { graphql, usePreloadedQuery } from 'react-relay';
import type { ScreenProps } from '../../shared/relay/screen.tsx';
import { Icon } from '../../shared/ui/Icon.tsx';
import { Link } from '../../shared/ui/Link.tsx';
import { NotFound } from '../../shared/ui/NotFound.tsx';
import { PageTitle } from '../../shared/ui/PageTitle.tsx';
import type { TreeScreenQuery } from './__generated__/TreeScreenQuery.graphql.ts';
import { DepthChoice } from './DepthChoice.tsx';
import { Legend } from './Legend.tsx';
import { useMessages } from './messages.ts';
import { saveSvg } from './save-svg.ts';
import { TreeChart } from './TreeChart.tsx';
import './tree.css';

export function TreeScreen({ queryRef }: ScreenProps<TreeScreenQuery>) {
  const t = useMessages();
  const chart = useRef<SVGSVGElement>(null);
  const { person } = usePreloadedQuery<TreeScreenQuery>(
    graphql`
      query TreeScreenQuery($id: Int!, $ancestors: Int!, $descendants: Int!) @throwOnFieldError {
        viewer { ...VillageProvider_viewer }
        person(databaseId: $id) {
          databaseId
          fullName
          familyTree(ancestors: $ancestors, descendants: $descendants) {
            isTruncated
            members {
              id
            }
            ...TreeChart_tree
          }
        }
      }
    `,
    queryRef,
  );
  if (!person) return <NotFound />;

  const title = t.treeOf(person.fullName);
  const { ancestors, descendants } = queryRef.variables;
  const isAlone = person.familyTree.members.length === 1 && ancestors > 0 && descendants > 0;
  return (
    <div className="tree-screen">
      <PageTitle>{title}</PageTitle>
      <header>
        <h1 tabIndex={-1}>
          <small>{t.tree}</small> <Link to={`/people/${person.databaseId}`}>{person.fullName}</Link>
        </h1>
        <DepthChoice />
        <button
          type="button"
          className="button"
          onClick={() => chart.current && saveSvg(chart.current, title)}
        >
          <Icon name="down" />
          {t.save}
        </button>
        {person.familyTree.isTruncated && <p className="soft">{t.truncated}</p>}
        {isAlone && <p className="soft">{t.alone}</p>}
      </header>
      {/* A new root or depth remounts the chart, which resets the camera. */}
      <TreeChart
        key={JSON.stringify(queryRef.variables)}
        tree={person.familyTree}
        title={title}
        svgRef={chart}
      />
      <Legend />
    </div>
  );
}
