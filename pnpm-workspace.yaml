packages:
  - packages/*
  - codemods/*

# Development dependencies that are read as data or ship their binary: none needs its install script.
ignoredBuiltDependencies:
  - "@ast-grep/cli"
  - core-js
  - esbuild
  - tree-sitter
  - tree-sitter-cli
  - tree-sitter-swift

autoInstallPeers: false
