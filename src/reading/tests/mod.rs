mod columns;
mod dress;
mod known;
mod parts;
mod promise;
