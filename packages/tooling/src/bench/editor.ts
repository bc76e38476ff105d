import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { createProtocolConnection, type PublishDiagnosticsParams } from 'vscode-languageserver/node';
import { ENVIRONMENT, median } from './measure.js';

export interface Typing {
  /** From an edit to its diagnostics. */
  readonly seconds: number;
  /** The same for an edit that leaves a syntax error. */
  readonly brokenSeconds: number;
}

const EDITS = 15;

/** Types in the middle of a document, and waits each time for the diagnostic that the edit must bring. */
export async function timeTyping(command: readonly string[], file: string, settings: object = {}): Promise<Typing> {
  const server = spawn(process.execPath, command, { env: ENVIRONMENT, stdio: ['pipe', 'pipe', 'ignore'] });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  let onDiagnostics: (params: PublishDiagnosticsParams) => void = () => undefined;
  connection.onNotification('textDocument/publishDiagnostics', (params: PublishDiagnosticsParams) =>
    onDiagnostics(params),
  );
  connection.onRequest('workspace/configuration', ({ items }: { items: { section: string }[] }) =>
    items.map(({ section }) => (section === 'yaml' ? settings : {})),
  );
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: null,
    capabilities: { workspace: { configuration: true } },
  });
  await connection.sendNotification('initialized', {});
  const [uri, text] = [pathToFileURL(file).href, readFileSync(file, 'utf8')];
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'yaml', version: 0, text },
  });
  const lines = text.split('\n');
  const places = lines.flatMap((line, index) => (line.startsWith('    address:') ? index : []));
  let version = 0;
  const time = async (slip: string): Promise<number> => {
    // Each edit is on another line than the last, so that an earlier result cannot pass for its own.
    const line = places[(places.length >> 1) + (++version % 4)] as number;
    const seen = new Promise<void>((resolve) => {
      onDiagnostics = ({ diagnostics }) =>
        diagnostics.some(({ range }) => Math.abs(range.start.line - line) <= 1) && resolve();
    });
    const contentChanges = [{ text: lines.toSpliced(line, 0, slip).join('\n') }];
    const start = performance.now();
    await connection.sendNotification('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
    await seen;
    return (performance.now() - start) / 1000;
  };
  const series = async (slip: string): Promise<number> => {
    const times: number[] = [];
    while (times.length < EDITS) times.push(await time(slip));
    return median(times);
  };
  const typing = { seconds: await series('    summary: 1'), brokenSeconds: await series('    summ') };
  connection.dispose();
  server.kill();
  return typing;
}
