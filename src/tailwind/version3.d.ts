// Types for Tailwind 3's internals, which its editor plugin also uses: it has no public API to ask about one class.
declare module 'tailwindcss3/lib/lib/setupContextUtils.js' {
  export function createContext(config: object): { getClassList(): string[] }
}
declare module 'tailwindcss3/lib/lib/generateRules.js' {
  export function generateRules(candidates: Set<string>, context: object): [order: unknown, rule: object][]
}
declare module 'tailwindcss3/lib/util/log.js' {
  const log: { default?: object }
  export default log
}
