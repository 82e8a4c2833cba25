const PATHS = {
  add: 'M12 5v14M5 12h14',
  close: 'm6 6 12 12M18 6 6 18',
  cradle: 'M4 11h16a8 7 0 0 1-16 0zM4 11a8 8 0 0 1 8-8v8M7 21q5 2 10 0',
  down: 'm6 9 6 6 6-6',
  edit: 'm4 20 1-5L16 4l4 4L9 19zM14 6l4 4',
  expand: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  house: 'M3 12 12 4l9 8M6 10v10h12V10M10 20v-5h4v5',
  kin: 'M3 7a3 3 0 1 0 6 0 3 3 0 0 0-6 0M15 17a3 3 0 1 0 6 0 3 3 0 0 0-6 0M9 7h5a4 4 0 0 1 4 4v3',
  leaf: 'M5 19C4 9 10 4 20 4c0 10-5 16-15 15zM3 21 13 11',
  left: 'm15 6-6 6 6 6',
  map: 'm3 6 6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14',
  menu: 'M4 7h16M4 12h16M4 17h16',
  minus: 'M5 12h14',
  parting: 'M9 7a5 5 0 1 0 0 10M15 7a5 5 0 1 1 0 10M13 4l-2 16',
  pause: 'M7 5h3v14H7zM14 5h3v14h-3z',
  person: 'M8 8a4 4 0 1 0 8 0 4 4 0 0 0-8 0M4 21a8 7 0 0 1 16 0',
  pick: 'M8 19H4V4h15v4M10 10l4 11 2-5 5-2z',
  play: 'M8 5v14l11-7z',
  remove: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  right: 'm9 6 6 6-6 6',
  rings: 'M3 12a6 6 0 1 0 12 0 6 6 0 0 0-12 0M9 12a6 6 0 1 0 12 0 6 6 0 0 0-12 0',
  search: 'M4 11a7 7 0 1 0 14 0 7 7 0 0 0-14 0M16 16l5 5',
  street: 'M11 3v2M11 13v8M5 5h12l4 4-4 4H5z',
  swap: 'M4 8h15l-4-4M20 16H5l4 4',
  target: 'M6 12a6 6 0 1 0 12 0 6 6 0 0 0-12 0M12 2v6M12 16v6M2 12h6M16 12h6',
  tree: 'M9 3h6v5H9zM3 16h6v5H3zM15 16h6v5h-6zM12 8v4M6 16v-4h12v4',
  undo: 'M8 4 3 9l5 5M3 9h11a6 6 0 0 1 0 12h-3',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
