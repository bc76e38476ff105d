// All of this folder is reached through here, so that it loads only when a map is drawn.
import { jsonLines } from '../json-text.js';
import type { Report } from '../report.js';
import { dot } from './dot.js';
import { mapSection, type MapSection } from './html/section.js';
import { mermaid } from './mermaid.js';
import { pictureOf } from './picture.js';
import { SVG_STYLE, svgElement } from './svg.js';
import type { MapFormatName, SystemMap } from './system-map.js';

function json({ applications, addresses, flows, routes, notices }: SystemMap): string {
  const lists = Object.entries({ applications, addresses, flows, routes, notices });
  return `{\n${lists.map(([name, items]) => `"${name}": ${jsonLines(items).trimEnd()}`).join(',\n')}\n}\n`;
}

export function mapText(map: SystemMap, name: MapFormatName): string {
  if (name === 'json') return json(map);
  const picture = pictureOf(map);
  return name === 'svg' ? svgElement(picture, SVG_STYLE) : { mermaid, dot }[name](picture);
}

export function mapInPage(map: SystemMap, report: Report): MapSection {
  return mapSection(map, report);
}
