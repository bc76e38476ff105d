export { check, expectMarks, HEADER, type Files } from './check.js';
export { COMMAND, ROOT, project, type Project } from './project.js';
export { shell } from './shell.js';
