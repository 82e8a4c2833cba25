// Make a name plate. For Nia, who was born in 1992, it should be:
//
//   <article title="Nia’s door">
//     <h2>Nia Evans</h2>
//     <p>Born 1992</p>
//   </article>
//
// If the year is null, leave out the <p>.
// The apostrophe may be straight (') or curly (’).

interface Props {
  name: string;
  family: string;
  birthYear: number | null;
}

export function NamePlate(props: Props) {
  return <article>Somebody lives here.</article>;
}
