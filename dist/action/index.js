require('../lib/index.js').start('action')
