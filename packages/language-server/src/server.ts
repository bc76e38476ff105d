import { VERSION } from '@asynclint/api/live';
import { entryOf } from '@asynclint/document';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  CodeActionKind,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  MessageType,
  ShowMessageNotification,
  TextDocumentSyncKind,
  TextDocuments,
  createConnection,
} from 'vscode-languageserver/node';
import type {
  ClientCapabilities,
  Connection,
  ServerCapabilities,
  WorkspaceFoldersChangeEvent,
} from 'vscode-languageserver/node';
import { CodeActions, FIX_ALL } from './actions/code-actions.js';
import { Editor } from './editor.js';
import { Diagnostics } from './linting/diagnostics.js';
import { Linting } from './linting/linting.js';
import { Sources } from './reading/sources.js';
import { answerRequests } from './requests.js';

export interface ServerOptions {
  /** The script and the arguments that start `runLinter` in a process of its own. */
  readonly linterCommand: readonly [string, ...string[]];
  /** The folder with a page for each built-in rule. */
  readonly pagesFolder: string;
}

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
  completionProvider: { triggerCharacters: ['#', '/', '"', "'"] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  documentLinkProvider: {},
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

const UNTRUSTED = 'This workspace is not trusted, and rulesets are code. asynclint runs only its built-in rules.';

function followDocuments(connection: Connection, editor: Editor, onChange: () => void): void {
  const documents = new TextDocuments(TextDocument);
  documents.onDidOpen(({ document }) => {
    const path = editor.paths.open(document.uri);
    if (path !== undefined) editor.documents.set(path, document);
  });
  documents.onDidChangeContent(({ document }) => {
    const path = editor.paths.pathOf(document.uri);
    if (path === undefined) return;
    editor.documents.set(path, document);
    onChange();
  });
  documents.onDidSave(onChange);
  documents.onDidClose(({ document }) => {
    const path = editor.paths.pathOf(document.uri);
    editor.paths.close(document.uri);
    if (path === undefined) return;
    // A link may keep the same file open under another name.
    const other = documents.get(editor.paths.uriOf(path));
    if (other && other !== document) editor.documents.set(path, other);
    else editor.documents.delete(path);
    onChange();
  });
  documents.listen(connection);
}

/** Speaks the protocol on standard input and output, until the client ends the process. */
export function serve({ linterCommand, pagesFolder }: ServerOptions): void {
  const connection = createConnection(process.stdin, process.stdout);
  const editor = new Editor(connection);
  const diagnostics = new Diagnostics(connection, editor, pagesFolder);
  const linting = new Linting(editor, linterCommand, (state) => diagnostics.publish(state));
  const sources = new Sources(editor, linting);
  const folders = new Set<string>();
  let client: ClientCapabilities = {};

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri, initializationOptions }) => {
    client = capabilities;
    editor.isTrusted = entryOf(initializationOptions, 'trusted') !== false;
    for (const uri of workspaceFolders?.map((folder) => folder.uri) ?? (rootUri ? [rootUri] : [])) folders.add(uri);
    editor.paths.setFolders(folders);
    const isPulled = client.textDocument?.diagnostic !== undefined;
    diagnostics.delivery = { isPulled, canRefresh: client.workspace?.diagnostics?.refreshSupport === true };
    const pulling = isPulled && { diagnosticProvider: { interFileDependencies: true, workspaceDiagnostics: false } };
    return { capabilities: { ...CAPABILITIES, ...pulling }, serverInfo: { name: 'asynclint', version: VERSION } };
  });

  connection.onInitialized(() => {
    // The library's own handler is there only for a client that has said that it sends these.
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => onFolders(event));
    if (!editor.isTrusted)
      void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message: UNTRUSTED });
  });

  const onFolders = ({ added, removed }: WorkspaceFoldersChangeEvent): void => {
    for (const { uri } of removed) folders.delete(uri);
    for (const { uri } of added) folders.add(uri);
    editor.paths.setFolders(folders);
    linting.schedule();
  };

  connection.onNotification(DidChangeWatchedFilesNotification.type, () => linting.schedule());

  connection.languages.diagnostics.on(async ({ textDocument }) => ({
    kind: 'full',
    items: diagnostics.pull(editor.paths.pathOf(textDocument.uri), await linting.current()),
  }));

  connection.onRequest('asynclint/ruleset', async ({ uri }: { uri: string }) => {
    const status = (await linting.current()).files.get(editor.paths.pathOf(uri) ?? '');
    const { ruleset: name, configuration } = status ?? {};
    return name === undefined ? null : { name, uri: configuration && editor.paths.uriOf(configuration) };
  });

  const actions = new CodeActions(editor, linting, diagnostics, sources);
  const takesTrees = (): boolean => client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport === true;
  answerRequests(connection, editor, sources, actions, takesTrees);
  followDocuments(connection, editor, () => linting.schedule());
  connection.listen();
}
