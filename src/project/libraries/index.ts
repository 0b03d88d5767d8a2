import type { Library } from './library.ts'

export const LIBRARIES: Library[] = [
  { name: 'CodeMirror', packages: /codemirror|@codemirror\/.*/, sets: /^(?:cm-|CodeMirror)/ },
]
