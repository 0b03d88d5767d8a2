// Tailwind 3 has no public way to ask about one class, and no types for the parts that its editor plugin uses for that.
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
