packages:
  - packages/*
  - codemods/*

# Development dependencies that are read as data or ship their binary: none needs its install script.
ignoredBuiltDependencies:
  - esbuild
  - tree-sitter
  - tree-sitter-cli
  - tree-sitter-swift

autoInstallPeers: false
