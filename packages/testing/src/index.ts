export { check, expectMarks, HEADER, type Files } from './check.js';
export { COMMAND, IS_WINDOWS, ROOT, project, type Project } from './project.js';
