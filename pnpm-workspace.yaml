packages:
  - packages/*
  - conformance
  - conformance/cap
  - conformance/client
  - conformance/mongoose
  - conformance/sql
  - conformance/older/*
  - examples
  - bench

allowBuilds:
  node: true
  better-sqlite3: false
  esbuild: false
  "@apollo/protobufjs": false
  protobufjs: false
  "@nestjs/core": false
  prisma: false
  "@prisma/engines": false
  msgpackr-extract: false

overrides:
  # Nest 10 and 11.0 pin a multer that never removes the file of an aborted upload.
  "@nestjs/platform-express@<11.1>multer": ^2.5.0
