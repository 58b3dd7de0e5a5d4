-- Types a typo after an emoji, waits for its underline, and applies the first fix.
local function wait_for(what, condition)
  assert(vim.wait(60000, condition), 'timed out waiting for ' .. what)
end

local id = vim.lsp.start_client({ name = 'oiko', cmd = { vim.env.OIKO, 'lsp' } })
vim.lsp.buf_attach_client(0, id)
wait_for('the server', function() return vim.lsp.get_client_by_id(id) ~= nil and vim.lsp.get_client_by_id(id).initialized end)

vim.api.nvim_feedkeys('A recieve it.', 'tx', false)
wait_for('the underline', function()
  local found = vim.diagnostic.get(0)
  return #found == 1 and found[1].col == #'😀 We ' and found[1].end_col == #'😀 We recieve'
end)

vim.ui.select = function(items, _, pick) pick(items[1]) end
vim.api.nvim_win_set_cursor(0, { 1, #'😀 We rec' })
vim.lsp.buf.code_action()
wait_for('the underline to go', function() return #vim.diagnostic.get(0) == 0 end)
vim.cmd('wq')
