import { DARK, LIGHT } from '../palette.js';

export const STYLE = `
#map header { display: flex; flex-wrap: wrap; gap: .4rem; align-items: baseline; margin: 1rem 0 .4rem; }
#map h2 { margin: 0 .4rem 0 0; } #map header span { flex: 1; } #map header button { font: inherit; padding: .25rem .7rem; }
#map svg { display: block; box-sizing: border-box; width: 100%; max-height: 70vh; border: 1px solid var(--line); border-radius: 6px;
  background: light-dark(${LIGHT.ground}, ${DARK.ground}); cursor: grab; user-select: none; touch-action: pan-y pinch-zoom; }
#map .node { cursor: pointer; outline: none; }
#map .node:hover > rect, #map .node.chosen > rect { stroke-width: 3.5; }
#map .node:focus-visible > rect { stroke: CanvasText; stroke-width: 4; }
#map .faint { opacity: .22; } #map .away { display: none; }
#map .far :is(.address, .label) text, #map .far .label { display: none; }
#map .far path { vector-effect: non-scaling-stroke; stroke-width: .5; marker-end: none; }
#map .far .tie { stroke-opacity: .14; } #map .far .edge:is(.error, .warning) > path { stroke-width: 3; }
#map .far .address > rect { fill: var(--line); }
#map .far .address.warning > rect { vector-effect: non-scaling-stroke; stroke-width: 1; stroke-dasharray: 2 2; }
#map .hint { margin: .3rem 0 0; font-size: .85rem; }
#chosen p { margin: .4rem 0 0; } #chosen ul { margin: .2rem 0; max-height: 7rem; overflow: auto; }
#chosen { overflow-wrap: anywhere; }
`;
