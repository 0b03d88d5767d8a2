// Path patterns for files that the project's authors did not write: vendored, built or minified.

export const VENDORED =
  /(?:^|\/)(?:node_modules|bower_components|jspm_packages|vendors?|vendored|_vendor|third[-_]?party|3rd[-_]?party|wwwroot\/lib|(?:static|public|assets)\/libs?|(?:bootstrap|font-?awesome|bulma|jquery[.-]?ui)(?:[@-]v?[\d.]+)?|[a-z][\w.-]*[@-]\d+\.\d+\.\d+)\/|(?:^|\/)(?:fonts?|icomoon|fontello)\/(?:[^/]+\/)?demo[/.-]|(?:^|\/)_?normalize\.s?css$/i
export const BUILT =
  /(?:^|\/)(?:dist|_site|\.next|\.nuxt|\.svelte-kit|coverage|__generated__|generated)\/|[.-](?:bundle|generated|compiled)\.\w+$/i
export const MINIFIED = /[.-]min\.\w+$/i

export const isForeignPath = (path: string) => VENDORED.test(path) || BUILT.test(path) || MINIFIED.test(path)
