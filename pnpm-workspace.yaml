packages:
  - packages/*
  - conformance
  - conformance/nest11
  - examples
  - bench

allowBuilds:
  node: true
  esbuild: false
  "@apollo/protobufjs": false
  protobufjs: false
