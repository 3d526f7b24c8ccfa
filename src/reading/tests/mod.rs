mod columns;
mod dress;
mod guarantees;
mod known;
mod parts;
mod promise;
