export const id = 137;
export const ids = [137];
export const modules = {

/***/ 43885:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mh: () => (/* binding */ addressesIn),
/* harmony export */   Tb: () => (/* binding */ addressesInMarkdown),
/* harmony export */   Vk: () => (/* binding */ mayHoldGlob),
/* harmony export */   kW: () => (/* binding */ withoutSamples),
/* harmony export */   q2: () => (/* binding */ STYLE_EXTENSION),
/* harmony export */   sl: () => (/* binding */ isMarkdown)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _comment_spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20144);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82763);
// Finds where a file names a stylesheet. Loads come in every language, most of them with no grammar, and a question
// about one sheet must look at all files, so this reads text and parses nothing.




const STYLE_EXTENSION = /\.(?:p?css|s[ac]ss|less|styl)$/i;
const EXTENSION = /\.(?:p?css|s[ac]ss|less|styl|\{[\w,]*(?:css|less)[\w,]*\})(?![\w(-]|\.\w)/gi;
const PATH_END = /[\p{L}\d_@~$#%./\\*+\uFFFC-]*$/u;
/** Interpolation, a template's tag, a placeholder, or a value between two joined strings. */
const COMPUTED = /\{\{.*?\}\}|\{%.*?%\}|<[%?].*?[%?]>|[$#@]?\{[^{}]*\}|["'`]\s*[+.~]\s*[\w$.()[\]]+\s*[+.~]\s*["'`]|%s|%[A-Z_]{3,}%|\$\w+(?=[/}]|$)/g;
const LOOK_AROUND = 300;
const AT_IMPORT = /@(?:import|use|forward|require)\b[ \t]*(?:\([\w\s,]*\)\s*)?((?:"[^"\r\n]*"|'[^'\r\n]*'|\([^()\r\n]*\)|[^;\r\n]|(?<=,[ \t]*)\r?\n){1,5000})|\bload-css\(([^,)]*)/dg;
const SCRIPT_IMPORT = /\b(?:import|from|require)\s*(\(\s*(?:\/\*.{0,200}?\*\/\s*)?)?(["'`])([^"'`\n]{1,300})\2(?!\s*\+)/dg;
const SPROCKETS = /^[ \t]*(?:\/?\*|\/\/)=\s*(require|link)(_tree|_directory)?[ \t]+["']?([^\s"']+)/dgm;
/** Helpers that take a stylesheet's name without its extension. */
const BY_NAME = /\b(?:stylesheet_(?:link|pack)_tag|vite_stylesheet_tag|stylesheet_(?:path|url))[ (]+((?:(?:"[^"\n]*"|'[^'\n]*'|:\w+)(?!:)[ ,]*\s*)+)/dg;
/** A resource on Java's class path, whose folders are written with dots. */
const CLASS_PATH = /\b(?:includes?|resources?)="(\w+(?:\.[\w-]+){2,})"/dg;
const REQUIRE_JS = /["']css!([^"'\n]+)["']/dg;
const IN_LINK_TAG = /<link\b(?:[^<>]|<[?%][^>]*>?|[=-]>)*$/i;
const LOADING_CALL = /stylesheet(?!s)|(?:enqueue|register|editor)_style|resources\.(?:Get|Match)|<style\b|@vite\b|(?:add|load|register)_?(?:css|style)|add(?:Style)?Entry|meta\.glob/i;
const LOADING_KEY = /\b(?:styleUrls?|styles|css|customCss|extra_css|html_css_files|stylesheets)["']?\s*[:=]\s*(?:\[[^\]]*|(?:\s*-\s*\S*)+|["'`]?)$/;
const WILDCARD = /\.(?:p?css|s[ac]ss|less|styl|\{)(?<=(?:[*}>]|%s|\$\w+|[+.~]\s*["'`])[\w.-]{0,60}\.(?:\w+|\{))|require_(?:tree|directory)|@(?:import|use|forward)[^;\n]*[*{]|stylesheet_\w+[^\n]*[:{]/;
/** Whether a text may load a stylesheet without spelling out its name. */
const mayHoldGlob = (text) => WILDCARD.test(text);
/** Every address of a text, outside its comments, in order. */
function addressesIn(text) {
    const isComment = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => (0,_comment_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .commentTest */ .K)(text));
    const stated = [...statedAddresses(text)].filter(({ start }) => !isComment()(start));
    const all = [...stated, ...sprocketsAddresses(text)];
    const ends = new Set(all.map(({ end }) => end));
    for (const { 0: extension, index } of text.matchAll(EXTENSION)) {
        const address = ends.has(index + extension.length) ? undefined : addressEndingIn(text, index, extension);
        if (address && !isComment()(address.start))
            all.push(address);
    }
    return all.sort((a, b) => a.start - b.start);
}
function addressAt(start, written, how) {
    const bare = written.replace(/(?<=\.(?:p?css|s[ac]ss|less|styl))[?#].*/is, '');
    const path = bare.replace(COMPUTED, '*').replace(/^.*!/, '');
    return { path, how, start, end: start + bare.length };
}
/** Those that a statement makes, which need no extension. */
function* statedAddresses(text) {
    for (const match of text.matchAll(AT_IMPORT)) {
        const group = match[1] === undefined ? 2 : 1;
        const list = match[group];
        const item = /\s*(?:url\(\s*)?(?:"([^"]*)"|'([^']*)'|([^\s,()"'{}]+))\s*\)?\s*(,)?/dy;
        for (let found; (found = item.exec(list));) {
            const at = [1, 2, 3].find((index) => found[index] !== undefined);
            yield addressAt(match.indices[group][0] + found.indices[at][0], found[at], 'import');
            if (!found[4])
                break;
        }
    }
    for (const match of text.matchAll(SCRIPT_IMPORT)) {
        const address = addressAt(match.indices[3][0], match[3], 'import');
        const isForEffect = match[0].startsWith('import') && match[1] === undefined && text[match.index - 1] !== '@';
        if (text[match.index - 1] !== '@' && STYLE_EXTENSION.test(address.path))
            yield address;
        else if (isForEffect && !/\.(?:[cm]?[jt]sx?|vue|svelte|json)$/.test(address.path))
            yield { ...address, how: 'side-effect' };
    }
    for (const match of text.matchAll(BY_NAME)) {
        for (const { 1: quoted, 2: symbol, index } of match[1].matchAll(/["']([^"']*)["']|:(\w+)/g)) {
            const address = addressAt(match.indices[1][0] + index + 1, quoted ?? symbol, 'link');
            // Propshaft's `:app` and `:all` load every stylesheet.
            yield /^(?:app|all)$/.test(symbol ?? '') ? { ...address, path: 'stylesheets/**/*.css' } : address;
        }
    }
    for (const match of text.matchAll(CLASS_PATH))
        if (!STYLE_EXTENSION.test(match[1]))
            yield addressAt(match.indices[1][0], match[1].replaceAll('.', '/'), 'mention');
    for (const match of text.matchAll(REQUIRE_JS))
        yield addressAt(match.indices[1][0], match[1], 'link');
}
/** Its directives are written in comments. In a script they are about scripts, unless they say otherwise. */
function* sprocketsAddresses(text) {
    for (const match of text.matchAll(SPROCKETS)) {
        const [, directive, folder, written] = match;
        const address = addressAt(match.indices[3][0], written, directive === 'link' ? 'mention' : 'side-effect');
        const path = `./${written}/${folder === '_tree' ? '**/' : ''}*`;
        if (!folder)
            yield address;
        else if (directive === 'require')
            yield { ...address, path };
    }
}
function addressEndingIn(text, dot, extension) {
    const before = text.slice(Math.max(0, dot - LOOK_AROUND), dot);
    const line = before.slice(before.lastIndexOf('\n') + 1);
    const stem = PATH_END.exec(line.replace(COMPUTED, (hole) => _pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .HOLE */ .vs.repeat(hole.length)))[0];
    if (!/[\p{L}\d]/u.test(stem))
        return undefined;
    const [start, end] = [dot - stem.length, dot + extension.length];
    const path = (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(stem)
        .replace(/\uFFFC+/g, '*')
        .replaceAll('\\', '/') + (extension[1] === '{' ? '.*' : extension);
    const [lead, after] = [before.slice(0, before.length - stem.length), text.slice(end, end + LOOK_AROUND)];
    const tag = IN_LINK_TAG.exec(lead)?.[0].concat(/^(?:[^>]|[%?=-]>)*/.exec(after)[0]);
    const statement = tag ?? line.slice(0, line.length - stem.length) + /^.*/.exec(after)[0];
    const isLoad = LOADING_CALL.test(statement) || LOADING_KEY.test(lead);
    return { path, start, end, how: isLoad ? 'link' : 'mention' };
}
const isMarkdown = (language) => /^(?:markdown|mdx|mdsvex)$/.test(language);
const bodyStartOf = (markdown) => /^---\r?\n[^]*?\n---/.exec(markdown)?.[0].length ?? 0;
/** Markdown at equal length, without its samples of code. */
function withoutSamples(text) {
    const bodyStart = bodyStartOf(text);
    return text.replace(/^[ \t]*(`{3,}|~{3,})[^]*?^[ \t]*\1|`[^`\n]*`|^ {4}.*/gm, (sample, _, at) => at < bodyStart ? sample : ' '.repeat(sample.length));
}
/** In Markdown, what stands in a sample or in prose loads nothing. */
function addressesInMarkdown(text) {
    const [bodyStart, kept] = [bodyStartOf(text), withoutSamples(text)];
    const isMarkup = ({ start }) => /^\s*(?:import\b|<|\{[{%])/.test(kept.slice(kept.lastIndexOf('\n', start) + 1, start));
    return addressesIn(kept).filter((address) => address.start < bodyStart || (address.how !== 'mention' && isMarkup(address)));
}


/***/ }),

/***/ 84529:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Es: () => (/* binding */ compoundFilter),
/* harmony export */   F$: () => (/* binding */ componentHeadOf),
/* harmony export */   Hm: () => (/* binding */ looksUpElements),
/* harmony export */   I1: () => (/* binding */ namesWithoutQuotes),
/* harmony export */   KW: () => (/* binding */ embedsPatterns),
/* harmony export */   SW: () => (/* binding */ SCOPES_ALL),
/* harmony export */   VD: () => (/* binding */ makesPatterns),
/* harmony export */   Yz: () => (/* binding */ plainClassesOf),
/* harmony export */   bG: () => (/* binding */ maySetProperty),
/* harmony export */   bM: () => (/* binding */ leavesScope),
/* harmony export */   eF: () => (/* binding */ takesMembers),
/* harmony export */   it: () => (/* binding */ maySelectClass),
/* harmony export */   kh: () => (/* binding */ embeddedStylesOf),
/* harmony export */   lB: () => (/* binding */ mayNameClass),
/* harmony export */   rz: () => (/* binding */ handlesClasses),
/* harmony export */   uv: () => (/* binding */ scriptMayUse),
/* harmony export */   v7: () => (/* binding */ markdownHasAttributes),
/* harmony export */   vK: () => (/* binding */ serverHandlesClasses),
/* harmony export */   wO: () => (/* binding */ definitionFilter),
/* harmony export */   y9: () => (/* binding */ holdsInlineStyles)
/* harmony export */ });
/* harmony import */ var _comment_spans_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20144);
/* harmony import */ var _script_aliases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24541);
/* harmony import */ var _tree_queries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27321);
// Quick looks at a file's text that tell what parsing it cannot find. Each may say yes in vain, and never no. What
// they know of scripts comes from the queries.



/** Syntax that defines names in ways that `DEFINING` does not see. */
const DEFINES_OTHERWISE = /[.#][\w-]*\\[^"'ntr]|@value|@utility|:export|:import|\[class|[#@]\{&/;
const DEFINING = /(?:[.#[&}]|@property\s+|keyframes\s+(?::\w+\(|["']|-global-)?|(?=--[\w-]+\s*[:/]))([\w-]+)/gi;
/** Whether a text with styles in it could define a name. */
function definitionFilter(text) {
    if (DEFINES_OTHERWISE.test(text))
        return () => true;
    const [whole, suffixes] = [new Set(), new Set()];
    for (const { 0: written, 1: word = '' } of text.matchAll(DEFINING))
        (/^[&}]/.test(written) ? suffixes : whole).add(/^data-/i.test(word) ? word.toLowerCase() : word);
    return (name) => {
        // Any other sign, or a digit at the start, takes an escape.
        if (/^\d|[ -,./:-@[-^`{-~]/.test(name))
            return false;
        if (whole.has(name) || /[^ -~]/.test(name))
            return true;
        for (let from = 0; from < name.length; from++)
            if (suffixes.has(name.slice(from)))
                return true;
        return false;
    };
}
const inScripts = (captures) => (0,_tree_queries_js__WEBPACK_IMPORTED_MODULE_2__/* .captureTest */ .dm)('tsx', captures);
/** A string with markup in it is read whatever holds it. */
const MARKUP_WITH = (attributes) => new RegExp(String.raw `\s(?:${attributes})\s*=\s*\\?["'$]`, 'i');
const [MARKUP_WITH_CLASS, MARKUP_WITH_REFERENCE] = [MARKUP_WITH('class'), MARKUP_WITH('for|href|aria-\\w+')];
const capturesClasses = inScripts(/^(?:class|props|variants|slots|decorator|markup|transition|bem\.helper|helper\.made)$/);
const capturesOtherClasses = inScripts(/^class\.(?:keys|select|lookup)$/);
/** Another file may put it on an element. */
const EXPORTS_A_NAME = /^export const \w+[^=\n]*=\s*["'`][\w -]*[a-z][-_]+[a-zA-Z][\w -]*["'`]/m;
/** Whether a script could put a class on an element, as opposed to only holding a string. */
const handlesClasses = (text) => MARKUP_WITH_CLASS.test(text) ||
    capturesClasses(text) ||
    (0,_script_aliases_js__WEBPACK_IMPORTED_MODULE_1__/* .mayAliasHelper */ .e)(text) ||
    takesMembers(text) ||
    EXPORTS_A_NAME.test(text) ||
    capturesOtherClasses(text);
const capturesOnServers = ['ruby', 'python', 'php'].map((grammar) => (0,_tree_queries_js__WEBPACK_IMPORTED_MODULE_2__/* .captureTest */ .dm)(grammar, /^class$/));
/** The same for code in another language. */
const serverHandlesClasses = (text) => /class/i.test(text) && (MARKUP_WITH_CLASS.test(text) || capturesOnServers.some((captures) => captures(text)));
const capturesLookups = inScripts(/^(?:selector|id\.select|class\.lookup)$/);
/** Whether code could look for elements by a class or an id. */
const looksUpElements = (text) => capturesLookups(text) || MARKUP_WITH_REFERENCE.test(text);
const capturesModules = inScripts(/^module\./);
/** Whether a file could take members from a stylesheet, as from a CSS Module. */
const takesMembers = (text) => capturesModules(text) || /<style[^>]*\smodule\b/.test(text);
const capturesStyles = inScripts(/^(?:style|style\.key)$/);
const holdsInlineStyles = (text) => capturesStyles(text) || /\sstyle=/.test(text);
/** Where a stylesheet may start within markup, in any of the template languages. */
const STYLE_BLOCK = /<style\b|\{%-?\s*style|(?:^|[\s%])(?:style\.\s*$|:s?[ac]ss\b)/im;
const stylesheetStart = (0,_tree_queries_js__WEBPACK_IMPORTED_MODULE_2__/* .captureStart */ .Zj)('tsx', /^(?:stylesheet|shadow)$/);
const capturesDecorators = inScripts(/^decorator$/);
function startOfStyles(text) {
    const [block, option] = [text.search(STYLE_BLOCK), text.search(/\bstyles\s*:/)];
    return Math.min(stylesheetStart(text), block < 0 ? Infinity : block, option >= 0 && capturesDecorators(text) ? option : Infinity);
}
/** A script or a template from its first styles on. Empty, if it can have no stylesheet in it. */
const embeddedStylesOf = (text) => text.slice(startOfStyles(text));
/** Interpolation, a family like `[class^=a]`, or a mixin's `&-suffix`. */
const MAKES_PATTERNS = /[#@]\{|\{[{%]|<[%?]|\$\(|[.\w-]\$\w|\[class|mixin|@utility|^=|&[\w-]/im;
/** In a script or a template, only a hole within a selector's name or a property's. */
const MAKES_PATTERNS_INSIDE = /(?:[.#&]|--)[\w-]*(?:[#@$]?\{[^\s}]|\{[{%]|<[%?]|["']\s*\+)|\}\}?[\w-]+[^;{}\n]*\{|\[class|mixin|@utility|&[\w-]+[^;]|lang=.styl/i;
const makesPatterns = (text) => MAKES_PATTERNS.test(text);
const embedsPatterns = (styles) => MAKES_PATTERNS_INSIDE.test(styles);
/** Whether styles could have a name in a compound selector. Through `&`, any name may be. */
function compoundFilter(styles) {
    if (/&[.#-]/.test(styles))
        return () => true;
    const runs = styles.match(/[\w)\]-][.#][\w.#-]+|(?<=[.#])[\w-]+(?=[.:[])/g) ?? [];
    const joined = new Set(runs.flatMap((run) => run.split(/[.#]/)));
    return (name) => joined.has(name) || /[^\w-]/.test(name);
}
const styleTagsIn = (text) => text.match(/<style\b[^>]*>/gi) ?? [];
const hasOnlyBlocks = (text) => stylesheetStart(text) === Infinity;
/** A script's styles are scoped from `static styles` on. */
const hasOnlyStaticStyles = (text) => !STYLE_BLOCK.test(text) &&
    /^static\s/.test(embeddedStylesOf(text)) &&
    !/\n\}\s[^]*\b(?:css\s*`|styled[.(])/.test(embeddedStylesOf(text));
/** By language, whether every stylesheet of a file is sure to be its component's. */
const SCOPES_ALL = {
    vue: (text) => hasOnlyBlocks(text) && styleTagsIn(text).every((tag) => /\s(?:scoped|module)\b/.test(tag)),
    svelte: (text) => hasOnlyBlocks(text) && styleTagsIn(text).length === 1 && /^<style\b(?![^>]*global)/m.test(text),
    astro: (text) => hasOnlyBlocks(text) && styleTagsIn(text).every((tag) => !tag.includes('is:')),
    typescript: hasOnlyStaticStyles,
    javascript: hasOnlyStaticStyles,
};
const leavesScope = (styles) => /:(?:global|deep|slotted|v-|host-context)|-deep|>>>|\/deep\/|@mixin|(?::host|:root|html|body)(?:[.#(]|\[class|\s*\{[^}]*&)/.test(styles);
/** Most pages of Markdown have no attribute at all. */
const markdownHasAttributes = (text) => /class|style|\{[:.# ]|(?:href|for)=/i.test(text);
const CLASS_ATTRIBUTE = /<[a-zA-Z][\w-]*\s(?:[^<>]*\s)?class="([\w\s-]+)[\s"]/g;
/** The classes that a component plainly has on its own elements. This one may say no in vain, and never yes. */
function plainClassesOf(text) {
    const isComment = (0,_comment_spans_js__WEBPACK_IMPORTED_MODULE_0__/* .commentTest */ .K)(text);
    return new Set([...text.matchAll(CLASS_ATTRIBUTE)].flatMap(({ 1: names = '', index }) => isComment(index) ? [] : names.split(/\s+/)));
}
const IN_A_WORD = /[\w-]/;
/** Whether a text stands at the end of a word at some place that passes a test. */
function standsWhere(text, written, test) {
    for (let index = text.indexOf(written); index >= 0; index = text.indexOf(written, index + 1))
        if (!IN_A_WORD.test(text.charAt(index + written.length)) && test(index))
            return true;
    return false;
}
const isWordIn = (text, word) => standsWhere(text, word, (index) => !IN_A_WORD.test(text.charAt(index - 1)) || text[index - 2] === '\\');
/** Whether a script could use names as keys of classes, or as members of a CSS Module. */
const namesWithoutQuotes = (text) => text.includes('dataset') || handlesClasses(text) || /[cC]lass\w*\s*[=:(]/.test(text);
const AS_A_FLAG = /^\s*:\s*(?:true|false|!|[^,;\n]*(?:[=!]=|&&|[<>]))/;
/** Whether any other script could use a name. An identifier has no dash, so such a name is in a string or a comment. */
const scriptMayUse = ({ text, strings }, name) => /\W/.test(name) ||
    standsWhere(text, name, (index) => AS_A_FLAG.test(text.slice(index + name.length, index + 300))) ||
    isWordIn(strings(), name);
const takesClasses = inScripts(/^class\.(?:select|lookup)$/);
const maySelectClass = ({ text, strings, isLibrary }, name, isBuilt) => /[^\w-]/.test(name) ||
    (!isLibrary && (takesClasses(text) || ((isBuilt || /\.(?:\$\{|["']\s*\+)/.test(text)) && capturesLookups(text)))) ||
    text.includes(`.${name}_`) ||
    [() => text, strings].every((part) => standsWhere(part(), `.${name}`, () => true));
const mayNameClass = (script, name, isBuilt) => script.isMarkup ||
    handlesClasses(script.text) ||
    serverHandlesClasses(script.text) ||
    maySelectClass(script, name, isBuilt);
const maySetProperty = ({ text }, name, isBuilt) => isBuilt ||
    text.includes('define:vars') ||
    standsWhere(text, name, (index) => !text.startsWith('var(', index - 'var('.length));
/**
 * The decorator of a file with one Angular component, as a script of its own. It is all that it takes to tell which
 * stylesheet and template the component owns. Nothing, if the file could say more about that.
 */
function componentHeadOf(text) {
    const { 0: head = '', index = 0 } = /^@Component\(\{$[^]*?^\}\)(?=\s+(?:export|class)\s)/m.exec(text) ?? {};
    const [before, after] = [text.slice(0, index), text.slice(index + head.length)];
    const isAlone = !/@(?:Component|Directive)|\.(?:p?css|s[ac]ss|less|styl|html)\b/.test(before + after);
    const isCode = before.lastIndexOf('/*') <= before.lastIndexOf('*/') && before.split('`').length % 2 === 1;
    return head && isAlone && isCode ? `${head} class Component {}` : undefined;
}


/***/ }),

/***/ 12201:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hr: () => (/* binding */ LoadTargets),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   mt: () => (/* binding */ isPartial),
/* harmony export */   n3: () => (/* binding */ isRelative)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _extract_addresses_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43885);
/* harmony import */ var _extract_pattern_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82763);
// Which stylesheets an address means. A URL says little of where a file is kept: `/static/v2/site.min.css` may be
// built from `assets/scss/site.scss`.




/** `site` for `_site.scss`, `site.min.css` and `site.css.erb`, in lower case. */
function stemOf(path) {
    return (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)
        .replace(/^_|(?:[.-]min|\.tailwind|\.bundle)?\.(?:p?css|s[ac]ss|less|styl)(?:\.\w+)*$/gi, '')
        .toLowerCase();
}
const isPartial = (sheet) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(sheet).startsWith('_');
const isRelative = (path) => /^\.\.?(?:\/|$)/.test(path);
class LoadTargets {
    #parts;
    constructor(parts) {
        this.#parts = parts;
    }
    of(address) {
        const { files, resolver, roles } = this.#parts;
        const { path, file, how } = address;
        if (/^(?:https?:)?\/\//.test(path))
            return { sheets: [], match: 'outside' };
        const fixed = path.replace(/^\*+(?=\/[^*]*$)/, '');
        if (fixed.includes('*'))
            return { sheets: this.#matching(address), match: 'glob' };
        const target = resolver.resolve(fixed, file);
        if (target.kind === 'file') {
            if (files.family(target.path) !== 'style')
                return { sheets: [], match: 'outside' };
            const sources = roles.isBuilt(target.path) || /[.-]min\.css$/.test(target.path) ? this.#namedLike(address) : [];
            return { sheets: [target.path, ...sources.filter((source) => source !== target.path)], match: 'exact' };
        }
        // In a script the resolver takes any bare path for a package's, which holds only for an import.
        const isPackage = target.kind === 'package' &&
            (!/^(?:link|mention)$/.test(how) || fixed.includes('node_modules/') || resolver.isDependency(target.name, file));
        if (isPackage || target.kind === 'installed' || target.kind === 'built-in')
            return { sheets: [], match: 'outside' };
        if (how === 'side-effect' && files.family(file) !== 'style')
            return { sheets: [], match: 'nothing' };
        const sheets = this.#namedLike(address);
        if (sheets.length === 0 && target.kind === 'guess' && files.family(target.path) === 'style')
            return { sheets: [target.path], match: 'alike' };
        return { sheets, match: matchOf(fixed, sheets) };
    }
    /** Those with the address's name whose folders agree best with it, and then lie nearest to its file. */
    #namedLike({ path, file, how }) {
        const { packages } = this.#parts;
        const isImport = how === 'import' || how === 'side-effect';
        const isUrl = !isImport && !/\.(?:s[ac]ss|less|styl)$/i.test(path);
        const here = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(file), path)).toLowerCase();
        const candidates = (this.#byStem().get(stemOf(path)) ?? []).filter((sheet) => {
            if (sheet === file || (isUrl && isPartial(sheet) && !isPartial(path)))
                return false;
            // A build tool follows a relative path as it is written.
            return !isImport || !isRelative(path) || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(sheet).toLowerCase() === here;
        });
        const merits = [
            (sheet) => sharedFolders(path, sheet),
            (sheet) => Number(packages.meet(sheet, file)),
            (sheet) => (isImport ? -(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersAbove */ .Zv)(file).findIndex((folder) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInside */ .FK)(sheet, folder)) : 0),
        ];
        const best = merits.reduce(bestBy, candidates.filter((sheet) => !this.#parts.roles.isBuilt(sheet)));
        return [
            ...best,
            ...merits.reduce(bestBy, candidates.filter((sheet) => this.#parts.roles.isBuilt(sheet))),
        ];
    }
    /** A glob's root is known only if it is relative, so any other is matched by its end. */
    #matching({ path, file }) {
        const { files, packages } = this.#parts;
        const rooted = isRelative(path)
            ? `/${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(file), path)}`
            : `*/${path.replace(/^[~@$#]?[\w-]*(?<![\w-])\/|^\//, '')}`;
        const pattern = rooted
            .replace(_extract_addresses_js__WEBPACK_IMPORTED_MODULE_1__/* .STYLE_EXTENSION */ .q2, '.*')
            .replace(/\*\*\//g, '*')
            .replace(/\*+/g, _extract_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .HOLE */ .vs)
            .toLowerCase();
        const [isDeep, depth] = [path.includes('**') || !isRelative(path), rooted.split('/').length];
        return files.stylesheets().filter((sheet) => {
            const name = `/${sheet}`.toLowerCase();
            const isMatch = (0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesPattern */ .MT)(pattern, name) || (0,_extract_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesPattern */ .MT)(pattern, name.replace(/\/_([^/]*)$/, '/$1'));
            return isMatch && sheet !== file && (isDeep || name.split('/').length === depth) && packages.meet(sheet, file);
        });
    }
    #byStem = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(this.#parts.files.stylesheets(), stemOf));
    /** The stylesheets in the folder that an address points into. */
    besides = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((folder) => this.#parts.files.stylesheets().filter((sheet) => `/${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(sheet)}`.endsWith(`/${folder}`)));
}
function matchOf(path, sheets) {
    const written = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path).replace(/^_/, '');
    const names = sheets.map((sheet) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(sheet).replace(/^_/, ''));
    const isSame = (name) => name === written || name.startsWith(`${written}.`);
    if (names.some(isSame))
        return 'alike';
    if (names.some((name) => name.startsWith(written.slice(0, stemOf(path).length))))
        return 'built';
    return sheets.length > 0 ? 'recased' : 'nothing';
}
/** How many of their last folders two paths share. A build may turn `scss/` into `css/`. */
function sharedFolders(a, b) {
    const [left, right] = [a, b].map((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)
        .toLowerCase()
        .replace(/\b(?:s[ac]ss|less|styl(?:es(?:heets)?|us)?)\b/g, 'css')
        .split('/')
        .reverse());
    const differing = left.findIndex((folder, index) => folder !== right[index]);
    return differing < 0 ? left.length : differing;
}
function bestBy(sheets, merit) {
    if (sheets.length < 2)
        return sheets;
    const best = Math.max(...sheets.map(merit));
    return sheets.filter((sheet) => merit(sheet) === best);
}


/***/ }),

/***/ 75137:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EA: () => (/* binding */ Loads),
/* harmony export */   GO: () => (/* binding */ howOf),
/* harmony export */   te: () => (/* binding */ isCertain)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _extract_addresses_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43885);
/* harmony import */ var _project_scopes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32224);
/* harmony import */ var _load_targets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12201);





const GLOB_WORDS = 'css pcss scss sass less styl require_tree require_directory stylesheet_link_tag'.split(' ');
/** Elsewhere a glob that is no load is for a linter, a watcher or a list of files to publish. */
const BUILD_SCRIPT = /^(?:gulpfile|gruntfile|makefile|rakefile|webpack|build)|\.(?:sh|mix\.js)$/i;
/** A mention may be a load or not, and what a test loads is on no page. */
const isCertain = (load) => load.how !== 'mention';
/** How a load works, in the word that users are shown. */
function howOf({ how, match }) {
    if (how !== 'mention' && (match === 'glob' || match === 'built'))
        return match;
    return how === 'side-effect' ? 'import' : how;
}
/** What loads each stylesheet. Only the files that spell its name or hold a glob are looked at, and none is parsed. */
class Loads {
    targets;
    #parts;
    constructor(parts) {
        this.#parts = parts;
        this.targets = new _load_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .LoadTargets */ .Hr(parts);
    }
    /** The addresses in a file. They follow from its text alone. */
    addressesIn(file) {
        const { files } = this.#parts;
        return files.lookAtText(file, (0,_extract_addresses_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarkdown */ .sl)(files.language(file)) ? _extract_addresses_js__WEBPACK_IMPORTED_MODULE_1__/* .addressesInMarkdown */ .Tb : _extract_addresses_js__WEBPACK_IMPORTED_MODULE_1__/* .addressesIn */ .Mh);
    }
    in = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((file) => {
        const { roles, files } = this.#parts;
        const role = roles.of(file);
        if (role === 'prose' && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(file) !== 'package.json')
            return [];
        // A bundle keeps the names of its sources, and a library's script those of its own files.
        if (role === 'foreign' && (roles.isBuilt(file) ? files.family(file) !== 'markup' : files.family(file) === 'code'))
            return [];
        return this.addressesIn(file).flatMap((address) => {
            const how = role === 'test' || role === 'prose' ? 'mention' : address.how;
            const isIdleGlob = how === 'mention' && address.path.includes('*') && !mayLoadByGlob(file, address.path);
            return isIdleGlob ? [] : [{ ...address, ...this.targets.of({ ...address, file }), file, how }];
        });
    });
    /** Every load and mention of a stylesheet, in the order of their files. */
    of = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((sheet) => {
        const { files, manifests } = this.#parts;
        const stem = (0,_load_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .stemOf */ .Vc)(sheet);
        const names = [stem, `_${stem}`, encodeURI(stem), ...(stem === 'index' ? [(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(sheet))] : [])];
        const packageName = manifests.of(sheet).name;
        if (packageName && files.rawText(`${manifests.of(sheet).folder}/package.json`).includes((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(sheet)))
            names.push(packageName);
        const holders = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([...names.flatMap((name) => files.withWordAnywhere(name)), ...this.#globHolders()]).sort();
        const loads = holders.flatMap((file) => (file === sheet ? [] : this.in(file)));
        return [...this.#conventionsOf(sheet), ...loads.filter(({ sheets }) => sheets.includes(sheet))];
    });
    #globHolders = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => {
        const { files } = this.#parts;
        const holders = [...GLOB_WORDS.flatMap((word) => files.withWordAnywhere(word)), ...files.stylesheets()];
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(holders).filter((file) => files.look(file, _extract_addresses_js__WEBPACK_IMPORTED_MODULE_1__/* .mayHoldGlob */ .Vk));
    });
    #conventionsOf(sheet) {
        const { files } = this.#parts;
        const isTheme = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(sheet) === 'style.css' && /^[\s/*]*Theme Name:/m.test(files.rawText(sheet).slice(0, 2000));
        const owner = isTheme ? sheet : (0,_project_scopes_js__WEBPACK_IMPORTED_MODULE_2__/* .isolatedOwnerOf */ .Mx)(sheet);
        if (owner === undefined || !files.has(owner))
            return [];
        return [{ file: owner, start: 0, end: 0, path: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(sheet), how: 'convention', sheets: [sheet], match: 'exact' }];
    }
    /** A file with every stylesheet that it loads, directly or through other stylesheets. */
    withLoaded = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((file) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .reachable */ .Gq)([file], (loader) => this.in(loader)
        .filter(isCertain)
        .flatMap(({ sheets }) => sheets)));
    /** A stylesheet with all that loads it, up to the files that are no stylesheets. */
    withLoaders = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((sheet) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .reachable */ .Gq)([sheet], (file) => this.#parts.files.family(file) === 'style'
        ? this.of(file)
            .filter(isCertain)
            .map((load) => load.file)
        : []));
    /** Some chain of loads leads to it. A stylesheet that loads others, and is no partial, may be an entry of the build. */
    isLoaded(sheet) {
        const { files } = this.#parts;
        const isEntry = (file) => files.family(file) !== 'style' || (file !== sheet && !(0,_load_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .isPartial */ .mt)(file));
        return this.of(sheet).some((load) => load.how === 'convention') || [...this.withLoaders(sheet)].some(isEntry);
    }
    /** Nearly all the nearest stylesheets of its kind are loaded by name, so Lime would see a load of this one too. */
    hasLoadedSiblings = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((sheet) => {
        const { files, roles, packages } = this.#parts;
        const kindOf = (path) => `${(0,_load_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .isPartial */ .mt)(path)} ${/(?:\.module)?\.\w+$/.exec(path)} ${packages.homeOf(path)}`;
        const alike = files
            .stylesheets()
            .filter((other) => other !== sheet && kindOf(other) === kindOf(sheet) && roles.of(other) === 'source');
        // Components often have a folder each, so one with no sibling is compared with its cousins.
        const groups = [
            alike.filter((other) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(other) === (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(sheet)),
            ...(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersAbove */ .Zv)(sheet)
                .slice(1, 2)
                .map((folder) => alike.filter((other) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInside */ .FK)(other, folder) && depthOf(other) === depthOf(sheet))),
        ];
        const siblings = (groups.find((group) => group.length > 0) ?? []).slice(0, MOST_SIBLINGS);
        // A stylesheet that takes in others may be an entry of the build, and its parts show nothing about entries.
        const mayBeEntry = !(0,_load_targets_js__WEBPACK_IMPORTED_MODULE_3__/* .isPartial */ .mt)(sheet) && this.withLoaded(sheet).size > 1;
        const isByName = (load) => isCertain(load) &&
            load.match !== 'glob' &&
            load.how !== 'convention' &&
            !(mayBeEntry && files.family(load.file) === 'style');
        const named = siblings.filter((other) => this.of(other).some(isByName));
        return named.length > 0 && named.length >= LOADED_SHARE * siblings.length;
    });
}
const MOST_SIBLINGS = 20;
const LOADED_SHARE = 0.75;
const depthOf = (path) => path.split('/').length;
/** `themes/${name}.css` may load in any file, and `css/*.css` in a build's script. */
function mayLoadByGlob(file, path) {
    if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(file) === 'package.json' || /lint|prettier/i.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(file)))
        return false;
    return !path.includes('**') || BUILD_SCRIPT.test((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(file));
}


/***/ }),

/***/ 32224:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LQ: () => (/* binding */ isModuleFile),
/* harmony export */   MJ: () => (/* binding */ Scopes),
/* harmony export */   Mx: () => (/* binding */ isolatedOwnerOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43156);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84529);



function isModuleFile(path) {
    return /\.module\.\w+$/i.test(path);
}
/** The component of a Blazor stylesheet such as `Card.razor.css`, whether or not it exists. */
function isolatedOwnerOf(path) {
    return /^(.*\.(?:razor|cshtml))\.(?:css|s[ac]ss|less)$/i.exec(path)?.[1];
}
const squashed = (text) => text.replace(/[-_]/g, '').toLowerCase();
const componentStemOf = (path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path.replace(/\/index\.\w+$/, '')).replace(/\..*/, '');
/** Decides whether a use and a definition of the same name are about the same thing. */
class Scopes {
    #files;
    #prefilters;
    #imports;
    #resolver;
    #packages;
    #inheritance;
    constructor(files, prefilters, imports, resolver, packages, inheritance) {
        this.#inheritance = inheritance;
        this.#files = files;
        this.#prefilters = prefilters;
        this.#imports = imports;
        this.#resolver = resolver;
        this.#packages = packages;
    }
    reachOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeWeakly */ .qe)((definition) => this.#reachOf(definition));
    #reachOf({ kind, scope, file, inMixin }) {
        if (scope === 'global' || scope === 'pierce' || inMixin || (kind !== 'class' && kind !== 'id'))
            return { kind: 'global' };
        if (scope === 'module' || (scope === 'sheet' && isModuleFile(file)))
            return { kind: 'module' };
        const owners = scope === 'component' ? [file] : this.#files.family(file) === 'style' ? this.ownersOf(file) : [];
        if (owners.length === 0)
            return { kind: 'global' };
        return {
            kind: 'component',
            files: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([file, ...owners.flatMap((owner) => [owner, ...this.#imports.from(owner, 'component-template')])]),
        };
    }
    /** The components that claim a stylesheet or a template as their own. */
    ownersOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((file) => {
        const isolated = isolatedOwnerOf(file);
        if (isolated !== undefined && this.#files.has(isolated))
            return [isolated];
        const claimants = this.#claimants();
        if (claimants.size === 0)
            return [];
        const imports = this.#imports.of(file, (importer) => claimants.has(importer));
        return imports.every(({ kind }) => kind.startsWith('component-')) ? imports.map((found) => found.file) : [];
    });
    /** The stylesheets that a component claims as its own. */
    stylesOf(owner) {
        const isolated = ['css', 'scss', 'sass', 'less'].map((extension) => `${owner}.${extension}`);
        return [
            ...this.#imports.from(owner, 'component-style'),
            ...isolated.filter((path) => isolatedOwnerOf(path) !== undefined && this.#files.has(path)),
        ];
    }
    #claimants = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => new Set([
        ...['styleUrl', 'styleUrls', 'templateUrl'].flatMap((word) => this.#files.withWord(word)),
        ...this.#files
            .withWord('scoped')
            .filter((file) => /<(?:style|template)\b[^>]*\ssrc\b/.test(this.#files.rawText(file))),
    ]));
    /** The files that import a CSS Module, directly or through other stylesheets, and the module itself. */
    usersOfModule = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((module) => this.#importersOf(module, () => true));
    /** Those that could take members from a stylesheet that is not named as a module. A build may make one of it. */
    takersOf = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((file) => this.#importersOf(file, (importer) => this.#files.family(importer) === 'style' || this.#files.look(importer, _extract_prefilters_js__WEBPACK_IMPORTED_MODULE_1__/* .takesMembers */ .eF)));
    #importersOf(stylesheet, mayImport) {
        const importsOf = (file) => file === stylesheet || this.#files.family(file) === 'style' ? this.#imports.of(file, mayImport) : [];
        return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .reachable */ .Gq)([stylesheet], (file) => importsOf(file).map((found) => found.file))];
    }
    /** The stylesheet that a member is taken from. */
    moduleOf(use) {
        return use.module === ''
            ? use.file
            : use.module === undefined
                ? undefined
                : this.#resolver.file(use.module, use.file);
    }
    /** Rules a file out without parsing it, where that can be done. */
    mayReach(user, definition) {
        const reach = this.reachOf(definition);
        const family = this.#files.family(user);
        if (reach.kind === 'global' || family === 'style' || user === definition.file)
            return true;
        if (reach.kind === 'module') {
            const users = this.usersOfModule(definition.file);
            return users.length === 1 || users.includes(user) || this.#files.includes(user, (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(definition.file));
        }
        if (reach.files.includes(user))
            return true;
        if (!this.#packages.meet(definition.file, user))
            return false;
        if (this.#mayBeAnywhere(definition, reach.files) || this.#computesClasses(reach.files))
            return true;
        return family === 'code'
            ? this.#prefilters.mayHandleClasses(user)
            : family === 'markup' && !this.#marksOnlyOwnElements(reach.files);
    }
    #computesClasses(component) {
        return component.some((file) => {
            const family = this.#files.family(file);
            return (family !== 'code' || this.#prefilters.mayHandleClasses(file)) && this.#files.facts(file).computesClasses;
        });
    }
    /** Angular and Blazor mark each element with its template, so only a script can bring it a class from elsewhere. */
    #marksOnlyOwnElements([styles, owner = styles]) {
        return this.#files.family(owner) === 'code' || this.#files.language(owner) === 'razor';
    }
    /** Vue and Blazor scope only the last compound, so the `.a` of `.a .b` may be in any component around this one. */
    #mayBeAnywhere({ leads }, [styles, owner = styles]) {
        return leads !== undefined && /^(?:vue|razor)$/.test(this.#files.language(owner));
    }
    /** Whether a use could be on an element that has another component inside it, or beside it. */
    #mayBeAround({ name, role, stays, element, file }) {
        // A plain word is in many strings by chance.
        if (role === 'mentions')
            return /[-_A-Z]/.test(name) && this.#files.family(file) === 'code';
        const holdsNone = this.#files.language(file) === 'vue' && stays && /^(?:nothing|elements)$/.test(element?.content ?? '');
        return role === 'sets' && !holdsNone;
    }
    reaches(use, definition) {
        if (use.module !== undefined)
            return this.#isMember(use, definition);
        if (use.kind !== undefined && use.kind !== definition.kind)
            return false;
        const reach = this.reachOf(definition);
        if (reach.kind === 'component' && reach.files.includes(use.file))
            return true;
        if ((use.role === 'reads' || use.role === 'applies') && this.#imports.withParts(use.file).has(definition.file))
            return true;
        if (!this.#packages.meet(definition.file, use.file))
            return false;
        // Of a file that was past a limit only the words are known, and any of them may be a member.
        if (use.evidence === 'word' && this.#files.family(use.file) !== 'text')
            return true;
        if (reach.kind === 'global')
            return true;
        // A module that nothing imports is wired up by some convention, such as Ember's `local-class`.
        if (reach.kind === 'module')
            return (use.evidence !== 'exact' && definition.scope === 'sheet' && this.usersOfModule(definition.file).length === 1);
        if (this.#mayBeAnywhere(definition, reach.files) && this.#mayBeAround(use))
            return true;
        if (use.role === 'mentions')
            return this.#computesClasses(reach.files);
        if (use.role === 'sets' && this.#sharesShadowRoot(use.file, definition.file))
            return true;
        if (use.role !== 'sets' || use.stays || this.#isForOwnStyles(use, definition.file))
            return false;
        return !this.#marksOnlyOwnElements(reach.files) || this.#files.family(use.file) === 'code';
    }
    #sharesShadowRoot(user, styled) {
        return ([user, styled].every((file) => this.#files.family(file) === 'code') && this.#inheritance.areRelated(styled, user));
    }
    /** A component's root element is also open to its parent's styles, but not to those of a component it never meets. */
    #isForOwnStyles({ name, file }, styled) {
        const hasOwnRule = this.#files.facts(file).definitions.some((own) => own.name === name && own.scope === 'component');
        return hasOwnRule && !this.areNeighbours(styled, file);
    }
    /** Whether one of two components names the other, as it does to render or extend it. */
    areNeighbours(a, b) {
        const names = (holder, other) => this.#files.look(holder, squashed).includes(squashed(componentStemOf(other)));
        return names(a, b) || names(b, a);
    }
    /** Whether a rule that may reach an element is also likely to: it is global, or its component is near. */
    isNear(use, definition) {
        const reach = this.reachOf(definition);
        return (reach.kind !== 'component' || reach.files.some((file) => file === use.file || this.areNeighbours(file, use.file)));
    }
    #isMember(use, definition) {
        if (definition.scope === 'pierce' || definition.scope === 'component')
            return false;
        const module = this.moduleOf(use);
        if (module !== undefined && (definition.inMixin || this.#imports.withParts(module).has(definition.file)))
            return true;
        const isSure = use.module === '' || this.#resolver.resolve(use.module, use.file).kind === 'file';
        return !isSure && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(use.module) === (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(definition.file);
    }
}


/***/ })

};
