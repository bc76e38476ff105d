import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lineHashes } from '../src/formats/sarif/line-hash.js';
import { FORMATTERS } from '../src/index.js';
import { TEXT, finding, range, report } from './report.js';

const runOf = (made, options = {}) => JSON.parse(FORMATTERS.sarif(made, options)).runs[0];

it('has what GitHub requires of a result', () => {
  const related = [{ message: 'First here.', source: '/repo/clean.yaml', path: [], range: range(0, 0, 8) }];
  expect(runOf(report([finding({ related, severity: 3 })])).results).toEqual([
    {
      ruleId: 'own-rule',
      ruleIndex: 0,
      level: 'note',
      message: { text: 'Needs {{a}}, 100% sure. [First here.](1)' },
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: 'api/quay%20%C3%A9%231.yaml' },
            region: { startLine: 3, startColumn: 3, endLine: 3, endColumn: 7 },
          },
        },
      ],
      partialFingerprints: {
        primaryLocationLineHash: lineHashes(TEXT, 2)[2],
        'asynclintIdentity/v1': expect.stringMatching(/^\w{32}$/),
      },
      relatedLocations: [expect.objectContaining({ id: 1, message: { text: 'First here.' } })],
    },
  ]);
});

it('describes every rule, and marks only security rules as such', () => {
  const secure = {
    id: 'secure',
    severity: 1,
    description: 'x'.repeat(2000),
    documentationUrl: 'https://example.com/s',
    securitySeverity: 7,
    tags: [...'abcdefghijkl'],
  };
  const [bare, full] = runOf(report([], { rules: [{ id: 'bare', severity: 0 }, secure] })).tool.driver.rules;
  const text = expect.stringContaining('bare');
  expect(bare).toMatchObject({ shortDescription: { text }, fullDescription: { text }, help: { text } });
  expect(bare.properties).toEqual({ tags: ['asyncapi'] });
  expect([full.shortDescription.text.length, full.fullDescription.text.length, full.properties.tags.length]).toEqual([
    1024, 1024, 9,
  ]);
  expect(full).toMatchObject({
    helpUri: secure.documentationUrl,
    help: { markdown: expect.stringContaining(secure.documentationUrl) },
  });
  expect(full.properties).toMatchObject({ 'security-severity': '7.0', tags: expect.arrayContaining(['security']) });
});

it('has empty results for a clean run, and a category only on request', () => {
  expect(runOf(report([]))).toEqual({ tool: expect.anything(), columnKind: 'utf16CodeUnits', results: [] });
  expect(runOf(report([]), { category: 'events' }).automationDetails).toEqual({ id: 'events/' });
});

const warnings = (length) => Array.from({ length }, () => finding({ severity: 1 }));

function withNotices(findings) {
  const notices = [];
  return { ...runOf(report(findings), { onNotice: (notice) => notices.push(notice) }), notices };
}

it('keeps the 5,000 most severe results, those first, and says so in the log and to the caller', () => {
  const { results, invocations, notices } = withNotices([finding({ severity: 3 }), ...warnings(5000), finding()]);
  expect([results.length, results[0].level, results.at(-1).level]).toEqual([5000, 'error', 'warning']);
  expect(notices).toEqual([expect.stringContaining('5,000 most severe of 5,002 findings: 2 findings of the least')]);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toBe(notices[0]);
});

it('leaves 5,000 results in their order, with no notice', () => {
  const { results, invocations, notices } = withNotices([...warnings(4999), finding()]);
  expect([results.length, results.at(-1).level, invocations, notices]).toEqual([5000, 'error', undefined, []]);
});

it('computes the line hash as its definition says', () => {
  const byDefinition = (text) => {
    const hashes = text.split(/\r\n?|\n/).map((_, line, lines) => {
      const units = [
        ...lines
          .slice(line)
          .join('\n')
          .replace(/[ \t]/g, '')
          .split('')
          .map((unit) => unit.charCodeAt(0)),
        65535,
      ];
      return Array.from({ length: 100 }, (_, at) => BigInt(units[at] ?? 0))
        .reduce((hash, unit) => BigInt.asUintN(64, hash * 37n + unit), 0n)
        .toString(16);
    });
    return hashes.map((hash, line) => `${hash}:${hashes.slice(0, line + 1).filter((each) => each === hash).length}`);
  };
  const text = fc
    .array(fc.constantFrom('a', ' ', '\t', '\n', '\r\n', '\r', '😀', `${'x'.repeat(120)}\n`), { maxLength: 30 })
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, (each) => {
      const expected = byDefinition(each);
      expect(lineHashes(each, expected.length - 1)).toEqual(expected);
    }),
    { seed: 19 },
  );
});
