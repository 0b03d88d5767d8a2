/** `releases('bootstrap', 4, 5)` is `bootstrap@4` and `bootstrap@5`. */
export const releases = (name: string, ...majors: (number | string)[]) => majors.map((major) => `${name}@${major}`)
