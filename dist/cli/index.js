#!/usr/bin/env node
require('../lib/index.js').start('cli')
