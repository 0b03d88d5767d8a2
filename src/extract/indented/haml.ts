import { readWords } from '../names.ts'
import { readAttributeList, readHash, readStatement, RUBY } from './ruby.ts'
import { Tag } from './tag.ts'
import { indented, type Template } from './template.ts'

const SHORTHAND = /[.#][\w:@-]+(?:\/\d+)?/y
const OUTPUT = /[&!]?[=~](?!=)/y
const RUNS_ON = /,$|\s\|$/

export const haml = indented({
  ...RUBY,
  readLine(template) {
    // For a doctype or a conditional comment, skip only this line: some browsers render the markup nested under it.
    if (template.take(/!!!|\/!?\[/y)) return
    if (template.take(/-#|\//y)) return void template.restOfBlock()
    const filter = template.take(/:([\w-]+)/y)
    if (filter) return template.readFilter(filter[1]!, template.restOfBlock())
    if (template.take(/-/y)) return readStatement(template, RUNS_ON)
    const start = template.take(/%([\w:-]+)|(?=[.#][\w-])/y)
    if (start) readTag(template, new Tag(template, start[1] ?? 'div'))
    if (template.take(OUTPUT)) readStatement(template, RUNS_ON)
    else template.print(template.restOfLine())
  },
})

function readTag(template: Template, tag: Tag): void {
  while (tag.takeShorthand(SHORTHAND));
  for (;;) {
    const opener = template.text[template.at]
    if (opener === '{') readHash(template, tag, template.takeBrackets())
    else if (opener === '(') readAttributeList(template, tag)
    else if (opener === '[') {
      // Haml's `%li[@post]` gets a class from the model's name, which is usually the variable's name too.
      const { text, start } = template.fragment(template.takeBrackets())
      readWords(template.reading.facts, text, start)
    } else break
  }
  tag.finish()
  template.take(/[<>/]*/y)
}
