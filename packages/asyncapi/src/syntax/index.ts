export { parseMediaType, type MediaType } from './media-type.js';
export { parseRuntimeExpression, type RuntimeExpression } from './runtime-expression.js';
export { fillTemplate, parseTemplate, type Template, type TemplateFault, type TemplateSyntax } from './template.js';
export type { Destination } from './destination.js';
export type { Stray } from './strays.js';
