-- Works on florida.fleet as a user would, and prints what Neovim then holds.
local function await(condition)
  assert(vim.wait(120000, condition, 20), 'waited in vain')
end

local function say(text)
  io.stdout:write('\n', text, '\n')
end

local function ask(method, pattern, more)
  vim.fn.cursor(1, 1)
  vim.fn.search(pattern, 'e')
  local params = vim.tbl_extend('force', vim.lsp.util.make_position_params(), more or {})
  local _, answer = next(vim.lsp.buf_request_sync(0, method, params, 120000))
  return answer.result
end

local function lens_with(text)
  for _, lens in ipairs(vim.lsp.codelens.get(vim.api.nvim_get_current_buf())) do
    if lens.command.title:find(text, 1, true) then return lens.command.title end
  end
end

local function work()
  vim.cmd('%s/home Pensacola/home Pensacol/')
  await(function() return #vim.diagnostic.get(0) > 0 end)
  local mistake = vim.diagnostic.get(0)[1]
  say('marked: ' .. (mistake.lnum + 1) .. ' ' .. mistake.message)

  local at = { line = mistake.lnum, character = mistake.col }
  local fixes = ask('textDocument/codeAction', 'home P', { range = { start = at, ['end'] = at }, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(fixes[1].edit, 'utf-16')
  await(function() return #vim.diagnostic.get(0) == 0 end)
  say('fixed: ' .. vim.fn.getline(mistake.lnum + 1))

  say('completed: ' .. ask('textDocument/completion', 'finish Hen')[1].label)
  say('hover: ' .. ask('textDocument/hover', '20 Tra').contents.value)

  vim.cmd('FleetSolve')
  await(function() return lens_with('vehicles') ~= nil end)
  say('lens: ' .. lens_with('vehicles'))
  vim.cmd('FleetReport')
  await(function() return vim.fn.execute('messages'):find('The report is') ~= nil end)
end

local ok, failure = pcall(work)
if not ok then say('Error: ' .. tostring(failure)) end
vim.cmd('qall!')
