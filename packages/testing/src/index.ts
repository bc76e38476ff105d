export { runAction, runStep } from './action.js';
export { check, expectMarks, HEADER, type Files } from './check.js';
export { COMMAND, IS_WINDOWS, Project, ROOT, finished, project, slashed } from './project.js';
export { shell } from './shell.js';
export { chromiumPath } from './browser.js';
