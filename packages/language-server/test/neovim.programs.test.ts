import { COMMAND, project } from '@asynclint/testing';
import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { DOCUMENT } from './client.js';

const SCRIPT = `
local id = vim.lsp.start_client({ cmd = vim.fn.json_decode(vim.env.SERVER), root_dir = vim.fn.getcwd() })
vim.lsp.buf_attach_client(0, id)
local function await(what, test) assert(vim.wait(30000, test, 20), 'Waited in vain for ' .. what) end
local function ask(method, params) return vim.lsp.buf_request_sync(0, method, params, 30000)[id].result end
await('the server', function() return vim.lsp.get_client_by_id(id).initialized end)

vim.cmd('normal! 7Go    sumary: 🐝 Weights.')
await('the finding', function() return #vim.diagnostic.get(0) == 1 end)
vim.fn.writefile({ vim.diagnostic.get(0)[1].message }, 'finding.txt')

vim.api.nvim_win_set_cursor(0, { 8, 5 })
local range = vim.lsp.util.make_range_params(0, 'utf-16')
range.context = { diagnostics = {} }
vim.lsp.util.apply_workspace_edit(ask('textDocument/codeAction', range)[1].edit, 'utf-16')
await('the finding to go', function() return #vim.diagnostic.get(0) == 0 end)

vim.api.nvim_win_set_cursor(0, { 6, 3 })
local position = vim.lsp.util.make_position_params(0, 'utf-16')
position.newName = 'scales'
vim.lsp.util.apply_workspace_edit(ask('textDocument/rename', position), 'utf-16')
vim.cmd('write')
`;

it('shows a finding in Neovim, fixes it, and renames a key', () => {
  const folder = project({ 'my é/asyncapi.yaml': DOCUMENT, 'script.lua': SCRIPT });
  const { error, stderr } = spawnSync(
    'nvim',
    [
      '--headless',
      '--clean',
      '-c',
      'set noautoindent indentexpr=',
      '-c',
      'luafile script.lua',
      '-c',
      'qa!',
      'my é/asyncapi.yaml',
    ],
    {
      cwd: folder.folder,
      env: { ...process.env, SERVER: JSON.stringify([...COMMAND, 'lsp', '--stdio']) },
      encoding: 'utf8',
    },
  );
  expect(error, 'Put nvim on the PATH.').toBeUndefined();
  expect(folder.read('my é/asyncapi.yaml'), stderr).toBe(
    DOCUMENT.replace('address: hives\n', '$&    summary: 🐝 Weights.\n')
      .replace('hives:', 'scales:')
      .replaceAll('/hives', '/scales'),
  );
  expect(folder.read('finding.txt')).toContain('Did you mean "summary"?');
});
