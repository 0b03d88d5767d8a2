import { readAttributeList, readStatement, RUBY, takeAttribute } from './ruby.ts'
import { Tag } from './tag.ts'
import { indented, type Template } from './template.ts'

const SHORTHAND = /[.#](?:[\p{L}\w-]|\/\d+|:[\w-])+/uy
const TAG = /\w(?:[\w:-]*\w)?|(?=[.#][\p{L}\w-]|\*\S)/uy
const ENGINE = /(javascript|css|s[ac]ss|less|ruby|markdown|coffee|erb|textile|rdoc)(?:[ \t]+[\w-]+=\S+)*:(?!\S)/y
const OUTPUT = /[ \t]*==?['<>]*/y
const RUNS_ON = /[,\\]$/

export const slim = indented({
  ...RUBY,
  readLine(template) {
    if (template.take(/doctype\b|\/\[/y)) return
    if (template.take(/\//y)) return void template.restOfBlock()
    if (template.take(/[|'>]/y)) return template.print(template.restOfBlock())
    if (template.take(/-/y) || template.take(OUTPUT)) return readStatement(template, RUNS_ON)
    for (;;) {
      const engine = template.take(ENGINE)
      if (engine) return template.readFilter(engine[1]!, template.restOfBlock())
      const name = template.take(TAG)
      if (!name) return template.print(template.restOfLine())
      const tag = new Tag(template, name[0] || 'div')
      readAttributes(template, tag)
      if (template.take(OUTPUT)) return readStatement(template, RUNS_ON)
      if (template.take(/[ \t]*(?:\/|$)/my)) return
      if (!template.take(/[ \t]*:[ \t]*/y))
        return template.readFilter(tag.contentLanguage ?? 'plain', template.restOfBlock())
    }
  },
})

function readAttributes(template: Template, tag: Tag): void {
  while (tag.takeShorthand(SHORTHAND));
  template.take(/[<>']*/y)
  // Brackets wrap attributes, but `{{` starts an interpolation of a client-side framework such as Vue.
  if (template.take(/[ \t]*(?=[([]|\{(?!\{))/y)) readAttributeList(template, tag)
  else while (takeAttribute(template, tag, template.text.length, false));
  tag.finish()
}
