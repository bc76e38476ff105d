import { groupBy } from '@asynclint/rules';

/** Each layout costs one look-up for each address, so their number is bounded. */
const MOST_LAYOUTS = 16;

const segmentsOf = (pattern: string): string[] => pattern.split(/([./:])/);

/** Which segments are a parameter, as in `0010`. */
const layoutOf = (segments: string[]): string => segments.map((segment) => Number(segment === '{}')).join('');

const blanked = (segments: string[], a: string, b: string): string =>
  segments.map((segment, index) => (a[index] === '1' || b[index] === '1' ? '{}' : segment)).join('');

/** Finds the patterns that can stand for the same address as another, as `orders.{}` and `orders.eu` can. */
export class OverlappingAddresses {
  readonly #byLayout: Map<string, string[][]>;
  readonly #layouts: Map<number, string[]>;
  readonly #indexes = new Map<string, Map<string, string[][]>>();

  constructor(patterns: readonly string[]) {
    this.#byLayout = groupBy(patterns.map(segmentsOf), layoutOf);
    this.#layouts = groupBy(this.#byLayout.keys(), ({ length }) => length);
  }

  find(pattern: string): string[] {
    const segments = segmentsOf(pattern);
    const own = layoutOf(segments);
    return (this.#layouts.get(own.length) ?? []).slice(0, MOST_LAYOUTS).flatMap((layout) => {
      if (layout === own) return [];
      const key = `${layout} ${own}`;
      const index =
        this.#indexes.get(key) ?? groupBy(this.#byLayout.get(layout) ?? [], (each) => blanked(each, layout, own));
      if (this.#indexes.size < MOST_LAYOUTS ** 2) this.#indexes.set(key, index);
      return (index.get(blanked(segments, layout, own)) ?? []).map((each) => each.join(''));
    });
  }
}
