// The kinds of value that projects keep a scale of tokens for, other than colours.
const SCALES = {
  spacing: /^(?:(?:margin|padding)(?:-[a-z-]+)?|(?:row-|column-|grid-)?gap)$/,
  'corner radius': /^border(?:-[a-z-]+)?-radius$/,
  'font size': /^font-size$/,
  shadow: /^box-shadow$/,
  duration: /^(?:transition|animation)(?:-duration|-delay)?$/,
  'z-index': /^z-index$/,
}
export type ScaleName = keyof typeof SCALES

export const scaleOf = (property: string) =>
  (Object.keys(SCALES) as ScaleName[]).find((name) => SCALES[name].test(property))
