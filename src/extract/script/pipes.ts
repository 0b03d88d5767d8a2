const TOKEN = /"[^"]*"?|'[^']*'?|\|\||[|:,;()[\]{}]/g

/** Makes an Angular pipe parse as JavaScript of the same length: `a | date:'short'` becomes `a | date|'short'`. */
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
