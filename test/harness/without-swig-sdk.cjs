// Node loads this before the built bot, to make Swig's SDK and Solana's libraries look as if they were not installed.
const Module = require('node:module')

const resolve = Module._resolveFilename
Module._resolveFilename = (request, ...rest) =>
  resolve.call(Module, /^@(swig-wallet|solana)\//.test(request) ? 'not-installed' : request, ...rest)
