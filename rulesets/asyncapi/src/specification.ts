/** Links to the sections that the rules enforce. */
export const SPECIFICATION = {
  v3: (section: string): string => `https://github.com/asyncapi/spec/blob/v3.1.0/spec/asyncapi.md#${section}`,
  v2: (section: string): string => `https://github.com/asyncapi/spec/blob/v2.6.0/spec/asyncapi.md#${section}`,
  bindings: (path: string): string => `https://github.com/asyncapi/bindings/tree/master/${path}`,
};
