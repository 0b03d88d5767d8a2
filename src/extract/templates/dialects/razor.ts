import { readQuotedWords } from '../../names.ts'
import { blank } from '../../style/comments.ts'
import { afterBrackets, atOnce, first, type Closer } from '../closers.ts'
import { readExpression } from '../expression.ts'
import { does, silent, type Dialect } from '../masker.ts'

const MEMBER = /(?:await )?\w+|[?!]?\.[A-Za-z_]\w*/y

/** Finds the end of a Razor expression: `@a.b(c)[d]` includes members, calls and indexes; `@(a)` ends at its `)`. */
const afterExpression: Closer = (text, from) => {
  let end = from
  do {
    MEMBER.lastIndex = end
    if (text[end] === '(' || text[end] === '[') end = afterBrackets(text, end)
    else if ((end === from || !/\w/.test(text[end] ?? '')) && MEMBER.test(text)) end = MEMBER.lastIndex
    else break
  } while (text[from] !== '(')
  return { start: end, end }
}

export const razor: Dialect = {
  delimiters: [
    { open: /@\*/, close: first(/\*@/), read: silent },
    { open: /@(?=@)/, close: atOnce, read: () => ({ ...silent(), skips: { until: /(?<=@@)/, as: 'text' } }) },
    {
      open: /@(?:model|using(?! *\()|inject|inherits|implements|namespace|page|addTagHelper) /,
      close: first(/\n|$/),
      read: silent,
    },
    {
      open: /@(?:if|for|foreach|while|switch|using|lock) *(?=\()/,
      close: afterExpression,
      read(code, reading) {
        readExpression(code, reading)
        return silent()
      },
    },
    {
      // After a letter, an at sign belongs to an email address.
      open: /@(?=\()|(?<![A-Za-z\d])@(?=[A-Za-z_])/,
      close: afterExpression,
      read(code, reading) {
        const text = code.text.replaceAll('@class', ' class')
        return does(readExpression({ ...code, text }, reading, { setsClass: /^Html\./.test(text) }))
      },
    },
  ],
  // Razor code blocks mix C# with markup without delimiters, so any quoted string outside an HTML tag may hold names.
  finish(masked, _source, { facts }) {
    readQuotedWords(
      facts,
      masked.text.replace(/<!--[^]*?(?:-->|$)|(?<!["\w])<\/?[A-Za-z][^<>]*>|^[ \t]*\/\/.*/gm, blank),
      masked.start,
    )
    return masked
  },
}
