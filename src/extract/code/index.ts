import type { LanguageRow } from '../reading.ts'
import { blank } from '../style/comments.ts'
import { program } from './program.ts'

const RUBY_HEAD = /^\s*(?:(?:els)?if|unless|while|until|case|for\s[\w\s,]{1,80}\sin|else|end\b\.?|\})(?!\w)/
const RUBY_TAIL = /(?:\bdo|\bthen|\{)\s*(?:\|[^|]*\|\s*)?$/

const ruby = program({
  grammar: 'ruby',
  literal: /["']|%[qQwWiI]?[([{]|<<[~-]?[A-Z]|class:|:class|class_names|token_list|\bdata:|[?|&] ?:\w/,
  standalone: (code) =>
    code
      .replace(RUBY_HEAD, blank)
      .replace(/^(\s*)when\b/, '$1p   ')
      .replace(RUBY_TAIL, blank),
})

const php = program({ grammar: 'php', literal: /["']|<<</, wrapping: ['<?', '\n;'] })

export const CODE_LANGUAGES: Record<string, LanguageRow> = {
  ruby: { extensions: ['rb', 'rake', 'arb', 'builder', 'jbuilder'], family: 'code', ...ruby },
  python: { extensions: ['py'], family: 'code', ...program({ grammar: 'python', literal: /["']/ }) },
  // Only the code between `<?php` and `?>`. A `.php` file is read as a template, which passes its code here.
  php: { extensions: [], family: 'code', ...php },
  go: { extensions: ['go'], family: 'code', ...program({ grammar: 'go', literal: /["`]/ }) },
}
