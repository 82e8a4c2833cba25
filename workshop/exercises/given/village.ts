// The data that the components in part 3 are given as props.

export interface Person {
  id: string;
  name: string;
  family: string;
  /** Null if it is not known. */
  birthYear: number | null;
}

export interface House {
  id: string;
  /** The whole address. */
  name: string;
  residents: Person[];
}

export interface Street {
  id: string;
  name: string;
  houses: House[];
}
