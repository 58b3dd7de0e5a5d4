-- Types two typos after an emoji, fixes the first and adds the second to the project's words.
local function wait_for(what, condition)
  assert(vim.wait(60000, condition), 'timed out waiting for ' .. what)
end

local opening = #vim.api.nvim_get_current_line() - #'😀 We'

local function act(column, title)
  vim.ui.select = function(items, options, pick)
    pick(vim.tbl_filter(function(item) return options.format_item(item):find(title, 1, true) end, items)[1])
  end
  vim.api.nvim_win_set_cursor(0, { 1, opening + column })
  vim.lsp.buf.code_action()
end

local clients = vim.lsp.get_clients or vim.lsp.get_active_clients
wait_for('the server', function() return #clients() == 1 end)
vim.api.nvim_feedkeys('A recieve it by prioriti', 'tx', false)
wait_for('the underlines', function()
  local found = vim.diagnostic.get(0)
  return #found == 2 and found[1].col == opening + #'😀 We ' and found[1].end_col == opening + #'😀 We recieve'
end)

act(#'😀 We rec', 'Change to')
wait_for('the fix', function() return #vim.diagnostic.get(0) == 1 end)
act(#'😀 We receive it by pri', "project's words")
wait_for('the word to be added', function() return #vim.diagnostic.get(0) == 0 end)
vim.cmd('wq')
