import express from 'express4'
import { conformance } from '../suite/index.ts'
import { expressTarget } from '../targets/express.ts'

conformance(expressTarget('Express 4', express))
