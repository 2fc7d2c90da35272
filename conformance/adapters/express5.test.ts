import express from 'express'
import { conformance } from '../suite/index.ts'
import { expressTarget } from '../targets/express.ts'

conformance(expressTarget('Express 5', express))
