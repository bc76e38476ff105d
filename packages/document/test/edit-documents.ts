/** Random documents for the property test of edits. `next` gives a number from 0 to below 1. */
export function generator(next) {
  const pick = (items) => items[Math.floor(next() * items.length)];
  const chance = (odds) => next() < odds;
  const SCALARS = [
    'a',
    'two words',
    '#/x/y',
    "it's",
    'a: b',
    'x, y',
    '1.0',
    '',
    'é😀',
    'one\ntwo\n',
    7,
    -1.5,
    true,
    null,
  ];
  let serial = 0;
  const key = () => pick(['k', 'k', 'k', '$r', 'a b', 'a/{b}']) + serial++;

  function data(depth, isContainer = false) {
    if (!isContainer && (depth === 0 || chance(0.4))) return pick(SCALARS);
    const items = Array.from({ length: pick(isContainer ? [2, 3] : [0, 1, 1, 2, 3]) }, () => data(depth - 1));
    return chance(0.35) ? items : Object.fromEntries(items.map((item) => [key(), item]));
  }

  function write(root, syntax) {
    const isJson = syntax === 'json';
    const step = ' '.repeat(pick([1, 2, 2, 3, 4]));
    const [listIndent, dash] = [pick(['', step]), pick(['- ', '- ', '-   '])];
    const odds = isJson ? 0 : pick([0, 0.3]);
    const note = () => `# note${serial++}.`;
    const after = () => (chance(odds) ? ` ${note()}` : '');
    const above = (indent) => (chance(0.1) ? '\n' : '') + (chance(odds) ? `${note()}\n${indent}` : '');
    const scalar = (value) => {
      if (isJson || typeof value !== 'string' || value.includes('\n')) return JSON.stringify(value);
      if (/^[a-z$][\w ]*$/.test(value) && chance(0.8)) return value;
      return chance(0.5) ? JSON.stringify(value) : `'${value.replaceAll("'", "''")}'`;
    };
    const lead = (indent) =>
      above(indent).replace(/^\n/, `\n${indent}`).replace(/^/, `\n${indent}`).replace(/ +\n/, '\n');

    function flow(value, indent, onLines) {
      if (typeof value !== 'object' || value === null) return scalar(value);
      const inner = indent + step;
      const isList = Array.isArray(value);
      const texts = Object.entries(value).map(
        ([name, item]) => (isList ? '' : `${scalar(name)}: `) + flow(item, inner, onLines && chance(0.7)),
      );
      const comma = (index) => (index < texts.length - 1 || (!isJson && chance(0.2)) ? ',' : '');
      const inside =
        onLines && texts.length > 0
          ? `${texts.map((text, index) => lead(inner) + text + comma(index) + after()).join('')}\n${indent}`
          : texts.map((text, index) => text + comma(index)).join(' ');
      return isList ? `[${inside}]` : `{${inside}}`;
    }

    function blockValue(value, indent, inItem) {
      const inner = indent + step;
      if (value === null && chance(0.6)) return after();
      if (value === 'one\ntwo\n' && chance(0.8)) return ` |${after()}\n${inner}one\n${inner}two`;
      if (value === 'two words' && chance(0.3)) return ` two\n${inner}words${after()}`;
      if (typeof value !== 'object' || value === null || Object.keys(value).length === 0 || chance(0.15))
        return ` ${flow(value, inner, chance(0.3))}${after()}`;
      if (inItem && chance(0.8)) return dash.slice(1) + block(value, indent + ' '.repeat(dash.length));
      const below = Array.isArray(value) && !inItem ? indent + listIndent : inner;
      return after() + lead(below) + block(value, below);
    }

    function block(value, indent) {
      const isList = Array.isArray(value);
      return Object.entries(value)
        .map(
          ([name, item], index) =>
            (index > 0 ? lead(indent) : '') + (isList ? '-' : `${scalar(name)}:`) + blockValue(item, indent, isList),
        )
        .join('');
    }

    const head = isJson ? '' : pick(['', '', '---\n', `${note()}\n`]);
    const text = head + (syntax === 'block' ? block(root, '') : flow(root, '', chance(0.8))) + pick(['\n', '\n', '']);
    return chance(0.3) ? text.replaceAll('\n', '\r\n') : text;
  }

  return { pick, chance, key, data, write };
}
