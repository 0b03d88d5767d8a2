import { start } from '../lib/index.js'
start('action')
