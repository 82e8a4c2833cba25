// These import nothing, so that the browser tests can use them without loading the server.

export const personId = (id) => btoa(`Person:${id}`);
export const houseId = (id) => btoa(`House:${id}`);
export const streetId = (id) => btoa(`Street:${id}`);
