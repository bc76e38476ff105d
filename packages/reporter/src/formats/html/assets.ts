export const STYLE = `
:root { color-scheme: light dark; --line: #8884; --dim: light-dark(#59636e, #9198a1); --panel: light-dark(#f6f8fa, #151b23);
  --error: light-dark(#cf222e, #ff7b72); --warning: light-dark(#9a6700, #d29922); --info: light-dark(#0969da, #58a6ff); --hint: var(--dim); }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 80rem; margin: 0 auto; padding: 1.5rem; }
[hidden] { display: none !important; }
h1 { margin: 0; font-size: 1.5rem; } h2 { font-size: 1.05rem; margin: 1rem 0 .25rem; }
.totals { display: grid; gap: 0 2rem; } @media (min-width: 60rem) { .totals { grid-template-columns: 2fr 3fr; } }
.scroll { max-height: 19rem; overflow: auto; }
table { border-collapse: collapse; width: 100%; }
th, td { padding: .2rem .5rem; border-bottom: 1px solid var(--line); text-align: right; font-variant-numeric: tabular-nums; }
th { position: sticky; top: 0; background: Canvas; font-size: .85rem; color: var(--dim); text-transform: capitalize; }
td.error { color: var(--error); font-weight: 600; } td.warning { color: var(--warning); } td.none { color: var(--dim); opacity: .6; }
th:first-child, td:first-child { text-align: left; padding-left: 0; overflow-wrap: anywhere; }
td button { all: unset; cursor: pointer; color: var(--info); } td button:hover, td button:focus-visible { text-decoration: underline; }
form { position: sticky; top: 0; display: flex; flex-wrap: wrap; gap: .5rem; align-items: center; margin-top: 1rem; padding: .75rem 0; background: Canvas; }
input, select, form button { font: inherit; padding: .25rem .5rem; max-width: 16rem; } output, .place { color: var(--dim); }
article { content-visibility: auto; contain-intrinsic-size: auto 11rem; margin: .75rem 0; padding: .6rem .9rem; border: 1px solid var(--line);
  border-left: 4px solid var(--tone); border-radius: 6px; overflow-wrap: anywhere; }
article p { margin: .2rem 0; } article b { color: var(--tone); }
[data-severity=error] { --tone: var(--error); } [data-severity=warning] { --tone: var(--warning); }
[data-severity=info] { --tone: var(--info); } [data-severity=hint] { --tone: var(--hint); }
pre { margin: .4rem 0 0; padding: .5rem; background: var(--panel); border-radius: 4px; overflow-x: auto; font-size: 13px; }
pre i { display: inline-block; min-width: 3.5em; padding-right: 1em; text-align: right; color: var(--dim); font-style: normal; user-select: none; }
mark { color: inherit; background: color-mix(in srgb, var(--tone) 28%, transparent); }
`;

export const SCRIPT = `
const form = document.querySelector('form');
const findings = [...document.querySelectorAll('article')];
function filter() {
  const { severity, rule, service, node, text } = Object.fromEntries(new FormData(form));
  for (const finding of findings) {
    const data = finding.dataset;
    finding.hidden = !(
      (!severity || data.severity === severity) &&
      (!rule || data.rule === rule) &&
      (!service || data.services.split(' ').includes(service)) &&
      (!node || data.nodes.split(' ').includes(node)) &&
      (!text || finding.textContent.toLowerCase().includes(text.toLowerCase()))
    );
  }
  form.querySelector('output').value = findings.filter((finding) => !finding.hidden).length.toLocaleString('en') + ' of ' + findings.length.toLocaleString('en') + ' shown';
}
form.addEventListener('input', filter);
form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('reset', () => setTimeout(filter));
for (const button of document.querySelectorAll('td button')) {
  button.addEventListener('click', () => {
    form.elements[button.name].value = button.value;
    filter();
  });
}
filter();
`;
