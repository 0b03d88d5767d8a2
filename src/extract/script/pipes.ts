const TOKEN = /"[^"]*"?|'[^']*'?|\|\||[|:,;()[\]{}]/g

/** Makes JavaScript of Angular's `a | date:'short'` at equal length, by writing `|` before each argument too. */
export function withoutPipeArguments(code: string): string {
  if (!code.includes('|')) return code
  const isInPipe = [false]
  return code.replace(TOKEN, (token) => {
    if (token === ':') return isInPipe.at(-1) ? '|' : token
    if (/^[([{]/.test(token)) isInPipe.push(false)
    else if (/^[)\]}]/.test(token) && isInPipe.length > 1) isInPipe.pop()
    else if (/^[|,;]$/.test(token)) isInPipe[isInPipe.length - 1] = token === '|'
    return token
  })
}
