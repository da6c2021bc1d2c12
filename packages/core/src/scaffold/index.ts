export { scaffold } from './scaffold.ts';
export { select, selectionOf } from './subjects.ts';
