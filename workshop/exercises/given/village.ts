// The data that part 3's components are handed. The preview fetches it from the real API.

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
