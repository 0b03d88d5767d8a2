export const id = 650;
export const ids = [650,505];
export const modules = {

/***/ 65334:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ emptyFacts)
/* harmony export */ });
function emptyFacts() {
    return {
        definitions: [],
        uses: [],
        borrowedUses: [],
        words: new Map(),
        wordEvidence: 'string',
        tagRules: [],
        imports: [],
        variables: [],
        colors: [],
        widths: [],
        ignores: [],
        computesClasses: false,
        mixinCalls: [],
    };
}


/***/ }),

/***/ 8044:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ matchAt),
/* harmony export */   w: () => (/* binding */ endOfCode)
/* harmony export */ });
const CLOSERS = { '(': ')', '[': ']', '{': '}', '"': '"', "'": "'", '`': '`' };
const INTERPOLATIONS = { '"': '#{', '`': '${' };
/**
 * Where a piece of Ruby or JavaScript ends: at a closing bracket that it did not open, or where `stopsAt` says so
 * outside all brackets and strings. Failing both, at `limit`.
 */
function endOfCode(text, from, limit, stopsAt) {
    const awaited = [];
    for (let at = from; at < limit; at++) {
        const character = text[at];
        const closer = awaited.at(-1);
        if (closer === '"' || closer === "'" || closer === '`') {
            // An apostrophe that its line does not close was in a comment, a pattern or JSX text.
            if (character === closer || (closer === "'" && character === '\n'))
                awaited.pop();
            else if (character === '\\')
                at += text[at + 1] === '\r' ? 2 : 1;
            else if (text.slice(at, at + 2) === INTERPOLATIONS[closer])
                awaited.push(CLOSERS[text[++at]]);
        }
        else if (closer === undefined && stopsAt?.(at))
            return at;
        else if (character === "'" && /\w\w/.test(text[at - 1] + text[at + 1]))
            continue;
        else if (CLOSERS[character])
            awaited.push(CLOSERS[character]);
        else if (')]}'.includes(character) && awaited.pop() === undefined)
            return at;
    }
    return limit;
}
/** The match of a sticky pattern at an index. */
function matchAt(pattern, text, index) {
    pattern.lastIndex = index;
    return pattern.exec(text);
}


/***/ }),

/***/ 72906:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  zK: () => (/* binding */ Reading),
  kP: () => (/* binding */ checkDepth),
  gn: () => (/* binding */ tooSlow)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/extract/facts.ts
var facts = __webpack_require__(65334);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/lines.ts
var base_lines = __webpack_require__(28114);
// EXTERNAL MODULE: ./src/extract/indented/code.ts
var code = __webpack_require__(8044);
;// CONCATENATED MODULE: ./src/extract/ignores.ts



const DIRECTIVE = /lime-ignore(-file)?(?!-?\w)((?:[ \t,]+[a-z]+(?:-[a-z]+)+)*)/g;
/** How far from a directive its comment may start or end. */
const REACH = 2000;
/** The comment syntaxes of the languages that Lime reads, as opener and closer. The first that fits wins. */
const COMMENTS = [
    [/\{%-?\s*comment\s*-?%\}/, /\{%-?\s*endcomment\s*-?%\}/],
    [/\{%-?\s*#/, /%\}/],
    [/\{\{~?!?--/, /--~?\}\}/],
    [/\{\{~?!|\{\{-?\s*\/\*/, /\}\}/],
    [/\{#-?/, /#\}/],
    [/<%(?:!?--|[-_]?\s*(?:#|\/[/*]))/, /%>/],
    [/<\?(?:php)?[ \t]*\/\*+/, /\*\/(?:\s*\?>)?/],
    [/<[!#]--/, /-->/],
    [/@\*/, /\*@/],
    [/\{ ?\/\*+/, /\*\/(?: ?\})?/],
    [/\/\*+!?/, /\*\//],
    [/\{\*/, /\*\}/],
    // Haml, Pug and Slim go on through the lines that are indented under the comment.
    [/- ?#|\/\/-|(?<!\S)\/!?(?=\s)/, 'indented'],
    [/(?:<\?(?:php)?[ \t]*)?\/\/[/!]?|\[\/\/\]: # \(|#+(?=\s|lime-)/, 'line'],
].map(([opener, closer]) => ({ opener: new RegExp(opener.source, 'y'), closer }));
const ANY_OPENER = new RegExp(COMMENTS.map(({ opener }) => opener.source).join('|'), 'g');
/** The `lime-ignore` comments of one file, and what each covers. */
class Ignores {
    found = [];
    /** Comments that stand alone, by the offset where the next rule or element must start. */
    #waiting = new Map();
    constructor(text) {
        if (!text.includes('lime-ignore'))
            return;
        const lines = new base_lines/* Lines */.q(text);
        const lineAt = (offset) => lines.spanOf(lines.positionOf(offset).line);
        // From the last to the first, so that a stack of comments is walked only once.
        const targets = new Map();
        for (const { 1: isForFile, 2: rules = '', index } of [...text.matchAll(DIRECTIVE)].reverse()) {
            const comment = commentAround(text, index);
            if (!comment)
                continue;
            const covered = isForFile ? { start: 0, end: text.length + 1 } : lineAt(index);
            const ignore = { rules: rules.split(/[\s,]+/).filter(Boolean), ...covered };
            this.found.push(ignore);
            if (isForFile || indentBefore(text, comment.start) === undefined)
                continue;
            let next = startAfter(text, comment.start, comment.syntax);
            for (let syntax; !targets.has(next) && (syntax = commentAt(text, next));)
                next = startAfter(text, next, syntax);
            targets.set(comment.start, (next = targets.get(next) ?? next));
            if (next <= covered.end)
                continue;
            ignore.end = lineAt(next).end;
            (0,collections/* append */.BC)(this.#waiting, next, ignore);
        }
        this.found.reverse();
    }
    /** The offsets at which a block would be covered. */
    get targets() {
        return [...this.#waiting.keys()];
    }
    offer(block) {
        if (this.#waiting.size === 0)
            return;
        for (const ignore of this.#waiting.get(block.start) ?? [])
            ignore.end = Math.max(ignore.end, block.end);
    }
}
function commentAt(text, offset) {
    return COMMENTS.find(({ opener }) => (0,code/* matchAt */.p)(opener, text, offset));
}
/** The comment whose text, or one of whose lines, starts with the directive. */
function commentAround(text, directive) {
    const from = Math.max(0, directive - REACH);
    const earlier = text.slice(from, directive);
    const startsLine = /^[ \t]*\*?[ \t]*$/.test(earlier.slice(earlier.lastIndexOf('\n') + 1).slice(-200));
    const openers = [...text.slice(from, directive + 'lime-'.length).matchAll(ANY_OPENER)];
    for (const { 0: opener, index } of openers.toReversed()) {
        const syntax = commentAt(text, from + index);
        const between = earlier.slice(index + opener.length);
        if (!syntax)
            continue;
        if (between.trim() === '')
            return { start: from + index, syntax };
        if (!startsLine)
            break;
        if (syntax.closer instanceof RegExp)
            return syntax.closer.test(between) ? undefined : { start: from + index, syntax };
    }
    return undefined;
}
/** The indentation of an offset, when nothing else is before it on its line. */
function indentBefore(text, offset) {
    let start = offset;
    while (text[start - 1] === ' ' || text[start - 1] === '\t')
        start--;
    return start === 0 || /[\r\n]/.test(text[start - 1]) ? offset - start : undefined;
}
/** Where the first thing after a comment starts. */
function startAfter(text, comment, { closer }) {
    const skip = (pattern, from) => from + (0,code/* matchAt */.p)(pattern, text, from)[0].length;
    const closed = closer instanceof RegExp && closer.exec(text.slice(comment + 2, comment + 2 * REACH));
    if (closed)
        return skip(/\s*/y, comment + 2 + closed.index + closed[0].length);
    const indent = closer === 'indented' ? (indentBefore(text, comment) ?? Infinity) : Infinity;
    let next = comment;
    do
        next = skip(/.*\s*/y, next);
    while (next < text.length && (indentBefore(text, next) ?? 0) > indent);
    return next;
}

;// CONCATENATED MODULE: ./src/extract/reading.ts




/** The state of reading one file, shared by all the languages that are nested in it. */
class Reading {
    facts = (0,facts/* emptyFacts */.J)();
    text;
    queries;
    ignores;
    /** Identifiers that stand for a CSS Module, with its specifier. */
    moduleBindings = new Map();
    /** Functions that turn strings into members of a CSS Module, or (null) into names that Lime cannot know. */
    boundHelpers = new Map();
    /** The constants at the top of a component's script, which its template can print. */
    constants = new Map();
    #languages;
    #deadline = performance.now() + limits/* LIMITS */.b.millisecondsPerFile;
    #depth = 0;
    constructor(text, queries, languages) {
        this.text = text;
        this.queries = queries;
        this.ignores = new Ignores(text);
        this.#languages = languages;
    }
    read(language, source) {
        this.#nested(() => this.#language(language).read(source, this));
    }
    evaluate(language, source) {
        return this.#nested(() => this.#language(language).evaluate?.(source, this) ?? { kind: 'unknown' });
    }
    /** Reports a rule, element or statement, which an ignore comment just before it covers whole. */
    block(span) {
        this.ignores.offer(span);
    }
    get isLate() {
        return performance.now() > this.#deadline;
    }
    checkTime() {
        if (this.isLate)
            throw tooSlow();
    }
    #language(name) {
        return this.#languages[name] ?? this.#languages.text;
    }
    #nested(work) {
        this.checkTime();
        checkDepth(++this.#depth);
        const result = work();
        this.#depth--;
        return result;
    }
}
function checkDepth(depth) {
    if (depth > limits/* LIMITS */.b.nestingDepth)
        throw new errors/* LimitError */.oC(`it nests more than ${limits/* LIMITS */.b.nestingDepth} levels deep`);
}
function tooSlow() {
    return new errors/* LimitError */.oC(`reading it took more than ${limits/* LIMITS */.b.millisecondsPerFile / 1000} seconds`);
}


/***/ }),

/***/ 63246:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nh: () => (/* binding */ isColorName),
/* harmony export */   Or: () => (/* binding */ takesColorNames),
/* harmony export */   fd: () => (/* binding */ isHexColor),
/* harmony export */   i1: () => (/* binding */ colorFunctionKind)
/* harmony export */ });
/* harmony import */ var culori_fn__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91638);

const COLOR_FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)$/i;
const CHANNEL = /^(?:[+-]?[\d.]+(?:e[+-]?\d+)?(?:%|deg|g?rad|turn)?|none|[-+*]|srgb(?:-linear)?|display-p3|a98-rgb|prophoto-rgb|rec2020|xyz(?:-d50|-d65)?)$/i;
const PAINTING_PROPERTY = /colou?r$|shadow$|filter$|^(?:-\w+-)?(?:background|border|outline|fill$|stroke$|caret$|column-rule|text-(?:decoration|emphasis|stroke))/;
function isHexColor(text) {
    return /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text);
}
/** `transparent`, `currentColor` and the system colours are left out: no token should replace them. */
function isColorName(text) {
    return Object.hasOwn(culori_fn__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A, text.toLowerCase());
}
/** In any other property `red` is a name, as in `grid-area: red`. */
function takesColorNames(property) {
    return PAINTING_PROPERTY.test(property);
}
function isConstant(node) {
    if (node.type === 'function')
        return /^(?:calc|min|max|clamp|)$/i.test(node.value) && node.nodes.every(isConstant);
    return node.type === 'word' ? CHANNEL.test(node.value) : node.type !== 'string';
}
/** `literal` when every channel is written out, `relative` for `rgb(from …)`. */
function colorFunctionKind({ value, nodes }) {
    if (!COLOR_FUNCTION.test(value))
        return undefined;
    if (nodes[0]?.value.toLowerCase() === 'from')
        return 'relative';
    return nodes.length >= 3 && nodes.every(isConstant) ? 'literal' : undefined;
}


/***/ }),

/***/ 62505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ blankComments),
/* harmony export */   h: () => (/* binding */ blank)
/* harmony export */ });
function blank(text) {
    return ' '.repeat(text.length);
}
const STRING_OR_COMMENT = /\\.|"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|url\([^()"']*\)|\/\*[^]*?(?:\*\/|$)|(?<!:)\/\/.*/gi;
function blankComments(text) {
    return text.includes('/')
        ? text.replace(STRING_OR_COMMENT, (match) => (match[0] === '/' ? blank(match) : match))
        : text;
}


/***/ }),

/***/ 11208:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ maskInterpolation)
/* harmony export */ });
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82763);

/** Masks Sass's `#{…}`, Less's `@{…}` and PostCSS's `$(…)` at equal length. */
function maskInterpolation(text) {
    if (!text.includes('{') && !text.includes('$('))
        return text;
    const masked = text.replace(/[#@]\{[^{}]*\}|\$\([\w-]+\)/g, (hole) => _pattern_js__WEBPACK_IMPORTED_MODULE_0__/* .HOLE */ .vs.repeat(hole.length));
    return masked === text ? text : maskInterpolation(masked);
}


/***/ }),

/***/ 80681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ outlineOf)
});

// EXTERNAL MODULE: ./node_modules/postcss/lib/postcss.mjs
var postcss = __webpack_require__(71376);
// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
// EXTERNAL MODULE: ./src/extract/reading.ts + 1 modules
var reading = __webpack_require__(72906);
// EXTERNAL MODULE: ./src/extract/style/comments.ts
var comments = __webpack_require__(62505);
;// CONCATENATED MODULE: ./src/extract/style/indented-outline.ts


/** What decides where a statement ends: brackets and line ends, outside strings and comments. */
const PIECE = /\\\r?[^]|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|url\([^()"'\n]*\)|\/\*[^]*?(?:\*\/|$)|(?<!:)\/\/.*|[()[\]{}\n]/gi;
const DECLARATION = /^(?:[$*\w\uFFFC-]|#\{[^{}]*\}|\.\$)+\s*:/;
/** The outline of Sass's indented syntax. */
function indentedOutlineOf({ text, start: base }) {
    const nodes = [];
    const open = [];
    const nextLine = /^([ \t]*)\S/gm;
    let commentIndent = Infinity;
    let error;
    for (let line; (line = nextLine.exec(text));) {
        const indent = line[1].length;
        const start = line.index + indent;
        // A comment takes in all the lines that are indented under it.
        if (indent > commentIndent)
            continue;
        commentIndent = /^\/[/*]/.test(text.slice(start, start + 2)) ? indent : Infinity;
        if (commentIndent === indent)
            continue;
        const { end, isClosed } = endOfStatement(text, start);
        if (!isClosed)
            error ??= { reason: 'Unclosed bracket', offset: base + start };
        nextLine.lastIndex = end;
        const head = (0,comments/* blankComments */.$)(text.slice(start, end)).trimEnd().replace(/;$/, '');
        const node = { kind: kindOf(head, false), start: base + start, end: base + start + head.length, head };
        while (open.length > 0 && open.at(-1).indent >= indent)
            open.pop();
        const parent = open.at(-1)?.node;
        if (parent && !parent.children)
            parent.kind = kindOf(parent.head, true);
        (parent ? (parent.children ??= []) : nodes).push(node);
        for (const outer of open)
            outer.node.end = node.end;
        (0,reading/* checkDepth */.kP)(open.push({ node, indent }));
    }
    return { nodes, ...(error && { error }) };
}
function kindOf(head, hasBlock) {
    if (/^(?:[@=]|\+[\w-])/.test(head))
        return 'at-rule';
    const name = DECLARATION.exec(head)?.[0];
    // With a block, `a:hover` is a selector and `font: bold` starts nested properties.
    return name && !(hasBlock && /\S/.test(head[name.length] ?? '')) ? 'declaration' : 'rule';
}
/** A statement runs on inside brackets, after the comma of a selector list, and after the colon of a variable. */
function endOfStatement(text, start) {
    let depth = 0;
    let lastCharacter = '';
    let readUpTo = (PIECE.lastIndex = start);
    const takesList = !/^(?:@|[$\w-]+:\s)/.test(text.slice(start, start + 80));
    for (let piece; (piece = PIECE.exec(text));) {
        const { 0: written, index } = piece;
        lastCharacter = text.slice(readUpTo, index).trimEnd().at(-1) ?? lastCharacter;
        readUpTo = PIECE.lastIndex;
        if (written === '\n') {
            const runsOn = lastCharacter === ',' ? takesList : lastCharacter === ':' && text[start] === '$';
            if (depth <= 0 && !runsOn)
                return { end: index, isClosed: true };
        }
        else if (written[0] !== '/') {
            lastCharacter = written.at(-1);
            depth += Number('([{'.includes(written)) - Number(')]}'.includes(written));
        }
    }
    return { end: text.length, isClosed: depth <= 0 };
}

;// CONCATENATED MODULE: ./src/extract/style/less-outline.ts


/** Brackets and semicolons, and the pieces in which they mean nothing. */
const less_outline_PIECE = /\\[^]|"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|`[^`]*`?|url\([^()"']*\)|[@$#]\{[\w@$-]*\}|[(){};]/gi;
/** The outline of Less. PostCSS's parser for it loses its offsets after a `//` comment with a quote in it. */
function lessOutlineOf({ text: written, start: base }) {
    const text = (0,comments/* blankComments */.$)(written);
    const nodes = [];
    const open = [];
    let error;
    let from = 0;
    let parentheses = 0;
    const endStatement = (to, hasBlock) => {
        const statement = text.slice(from, to);
        const head = statement.trim();
        const start = base + to - statement.trimStart().length;
        from = to + 1;
        if (head === '' && !hasBlock)
            return;
        const end = text[to] === ';' ? base + from : start + head.length;
        const node = { kind: less_outline_kindOf(head, hasBlock), start, end, head, ...(hasBlock && { children: [] }) };
        (open.at(-1)?.children ?? nodes).push(node);
        if (hasBlock)
            (0,reading/* checkDepth */.kP)(open.push(node));
    };
    for (const { 0: piece, index } of text.matchAll(less_outline_PIECE)) {
        if (piece === '(')
            parentheses++;
        else if (piece === ')')
            parentheses = Math.max(0, parentheses - 1);
        else if (parentheses === 0 && '{};'.includes(piece)) {
            endStatement(index, piece === '{');
            if (piece !== '}')
                continue;
            const closed = open.pop();
            if (closed)
                closed.end = base + from;
            else
                error ??= { reason: 'Unexpected }', offset: base + index };
        }
    }
    if (parentheses > 0)
        error ??= { reason: 'Unclosed bracket', offset: base + from };
    endStatement(text.length, false);
    for (const unclosed of open) {
        error ??= { reason: 'Unclosed block', offset: unclosed.start };
        unclosed.end = base + text.length;
    }
    return { nodes, ...(error && { error }) };
}
/** A mixin call counts as an at-rule, as `@include` is in Sass. */
function less_outline_kindOf(head, hasBlock) {
    if (/^@[\w-]/.test(head))
        return 'at-rule';
    if (hasBlock)
        return 'rule';
    return /^(?:[.#]|[\w-]+\()/.test(head) ? 'at-rule' : 'declaration';
}

;// CONCATENATED MODULE: ./src/extract/style/outline.ts






const scssParser = (0,lazy/* lazy */.RZ)(async () => (await __webpack_require__.e(/* import() */ 222).then(__webpack_require__.bind(__webpack_require__, 12222))).default.parse);
const safeParser = (0,lazy/* lazy */.RZ)(async () => (await __webpack_require__.e(/* import() */ 428).then(__webpack_require__.t.bind(__webpack_require__, 1428, 23))).default);
/** Outside a URL, `//` in a `.css` file is a comment that some build step removes. */
function parsersFor(dialect, text) {
    if (dialect === 'scss')
        return [scssParser];
    return /(?:^|[\s;{}])\/\//.test(text) ? [scssParser, () => postcss/* parse */.qg] : [() => postcss/* parse */.qg, scssParser];
}
function outlineOf(source, dialect) {
    if (dialect === 'sass')
        return indentedOutlineOf(source);
    // A hole that stands for whole declarations is no syntax in any dialect.
    const text = source.text
        .replace(/(?<=^|[{};\n])[ \t]*\uFFFC+(?=[ \t]*(?:[;}\r\n]|$))/g, comments/* blank */.h)
        .replace(/<!--|-->/g, comments/* blank */.h);
    if (dialect === 'less')
        return lessOutlineOf({ ...source, text });
    let error;
    for (const load of parsersFor(dialect, text)) {
        const parser = load();
        try {
            // With `map: false` PostCSS does not follow a source map comment to the disk.
            return { nodes: nodesOf(parser(text, { map: false }).nodes, text, source.start, 0) };
        }
        catch (thrown) {
            if (!(thrown instanceof postcss/* CssSyntaxError */.Rf || thrown instanceof TypeError))
                throw thrown;
            const { reason = 'Invalid syntax', input } = thrown;
            error ??= { reason, offset: source.start + (input?.offset ?? 0) };
        }
    }
    const recovered = safeParser()((0,comments/* blankComments */.$)(text), { map: false });
    return { nodes: nodesOf(recovered.nodes, text, source.start, 0), ...(error && { error }) };
}
const KINDS = { rule: 'rule', atrule: 'at-rule', decl: 'declaration' };
function nodesOf(children, text, base, depth) {
    (0,reading/* checkDepth */.kP)(depth);
    const nodes = [];
    for (const child of children) {
        const start = child.source?.start?.offset;
        if (child.type === 'comment' || start === undefined)
            continue;
        const inner = 'nodes' in child ? child.nodes : undefined;
        const end = child.source?.end?.offset ?? child.next()?.source?.start?.offset ?? text.length;
        const written = (0,comments/* blankComments */.$)(text.slice(start, inner?.[0]?.source?.start?.offset ?? end));
        const head = (inner ? written.replace(/\{[\s;}]*$/, '') : written.replace(/;$/, '')).trimEnd();
        const node = { kind: KINDS[child.type], start: base + start, end: base + end, head };
        if (inner)
            node.children = nodesOf(inner, text, base, depth + 1);
        nodes.push(node);
    }
    return nodes;
}


/***/ }),

/***/ 11815:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ withDescendants)
/* harmony export */ });
const withDescendants = (nodes) => nodes.flatMap((node) => [node, ...withDescendants(node.children ?? [])]);


/***/ }),

/***/ 13277:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ BROWSER_FUNCTIONS),
/* harmony export */   w: () => (/* binding */ readValue)
/* harmony export */ });
/* harmony import */ var postcss_value_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3719);
/* harmony import */ var postcss_value_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(postcss_value_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82763);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72906);
/* harmony import */ var _color_syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63246);
/* harmony import */ var _context_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11208);





/** Functions whose arguments are names or addresses, however much they look like colours. */
const OPAQUE_FUNCTIONS = /^(?:url|.*-url|format|local|attr|counters?|env|theme|map[.-].*|progid.*|alpha|expression)$/;
const BROWSER_FUNCTIONS = /^(?:|.*gradient|color-mix|light-dark|drop-shadow|color-stop|from|to|image|cross-fade|if)$/;
const ANIMATION_KEYWORD = /^(?:none|auto|linear|ease(?:-in|-out|-in-out)?|step-(?:start|end)|infinite|normal|(?:alternate-)?reverse|alternate|forwards|backwards|both|running|paused|inherit|initial|unset|revert(?:-layer)?|null)$/i;
const isAnimationName = (property, word) => /^(?:-\w+-)?animation(?:-name)?$/.test(property) && !ANIMATION_KEYWORD.test(word);
/** Records the custom properties that a value reads, the keyframes that it may name, and its colours. */
function readValue({ text, start, property, paints, mixin }, context) {
    const mayNameKeyframes = /^(?:$|--|[$@])|animation/.test(property);
    const hasColorNames = (0,_color_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .takesColorNames */ .Or)(property);
    // Most values are lengths and keywords.
    if (!mayNameKeyframes && !/[(#]|--/.test(text) && !(hasColorNames && text.split(/[^a-z]+/i).some(_color_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .isColorName */ .Nh)))
        return;
    const { facts } = context.reading;
    const owner = property.startsWith('--') ? { owner: { kind: 'property', name: property } } : {};
    const spanOf = (node) => ({ start: start + node.sourceIndex, end: start + node.sourceEndIndex });
    let { heads } = context;
    const addColor = (node, computed) => {
        const literal = { text: text.slice(node.sourceIndex, node.sourceEndIndex), ...spanOf(node) };
        facts.colors.push({
            ...literal,
            property,
            context: heads,
            syntax: context.syntax,
            ...(computed && { computed }),
            ...(mixin && { mixin }),
            ...(text.slice(0, node.sourceIndex).includes('gradient(') && { isStop: true }),
        });
    };
    const addUse = (written, use) => {
        const name = (0,_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .collapseHoles */ .Ve)(written);
        // In `--#{$prefix}gap` the prefix has its own dash.
        if ((0,_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .Pt)(name) && !(0,_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .isAnchored */ .rf)(name) && !/^--\uFFFC[a-z][\w-]+$/.test(name))
            return;
        facts.uses.push({ ...use, ...owner, name, role: 'reads', ...((0,_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .isPattern */ .Pt)(name) && { evidence: 'pattern' }) });
    };
    const readFunction = (node, mayPaint, computed, depth) => {
        const name = node.value.toLowerCase().replace(/^.*[#{+*]/, '');
        const first = node.nodes.find((arg) => arg.type !== 'space');
        if (name === 'var' && first?.type === 'word' && first.value.startsWith('--')) {
            const hasFallback = node.nodes.some((arg) => arg.type === 'div' && arg.value === ',');
            addUse(first.value, {
                kind: 'property',
                ...spanOf(first),
                evidence: 'exact',
                context: heads,
                ...(hasFallback && { optional: true }),
            });
            return walk(node.nodes.slice(node.nodes.indexOf(first) + 1), false, computed, depth);
        }
        const kind = (0,_color_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .colorFunctionKind */ .i1)(node);
        if (kind === 'literal')
            return mayPaint ? addColor(node, computed) : undefined;
        if (name === 'url')
            return;
        if (name === 'light-dark' && mayPaint) {
            // Each argument is seen in one theme only.
            const comma = node.nodes.findIndex((arg) => arg.type === 'div' && arg.value === ',');
            const outer = heads;
            for (const [scheme, args] of [
                ['light', node.nodes.slice(0, comma)],
                ['dark', node.nodes.slice(comma)],
            ]) {
                heads = [...outer, `@media (prefers-color-scheme: ${scheme})`];
                walk(args, true, computed, depth);
            }
            heads = outer;
            return;
        }
        const isComputed = computed || (kind !== 'relative' && !BROWSER_FUNCTIONS.test(name));
        walk(node.nodes, mayPaint && !OPAQUE_FUNCTIONS.test(name), isComputed, depth);
    };
    const walk = (nodes, mayPaint, computed, depth) => {
        (0,_reading_js__WEBPACK_IMPORTED_MODULE_1__/* .checkDepth */ .kP)(depth);
        nodes.forEach((node, index) => {
            if (node.type === 'function')
                return readFunction(node, mayPaint, computed, depth + 1);
            if (node.type !== 'word' && node.type !== 'string')
                return;
            const isKey = nodes[index + 1]?.type === 'div' && nodes[index + 1]?.value === ':';
            // A name inside a function of the project's own, as in `shade(navy)`, may be a key.
            const isColor = (0,_color_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .isHexColor */ .fd)(node.value) || (hasColorNames && !computed && (0,_color_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .isColorName */ .Nh)(node.value));
            if (node.type === 'word' && isColor)
                return mayPaint && !isKey ? addColor(node, computed) : undefined;
            if (node.type === 'string' && node.value.includes('var(')) {
                readValue({ text: node.value, start: spanOf(node).start + 1, property, paints: false }, context);
            }
            else if (node.value.startsWith('--')) {
                addUse(node.value, { kind: 'property', ...spanOf(node), evidence: 'string' });
            }
            else if (mayNameKeyframes && /^-?[a-zA-Z_\u0080-\uFFFF][\w\-\u0080-\uFFFF]*$/.test(node.value)) {
                const isName = depth === 0 && node.type === 'word' && isAnimationName(property, node.value);
                addUse(node.value, { kind: 'keyframes', ...spanOf(node), evidence: isName ? 'exact' : 'string' });
            }
        });
    };
    walk(postcss_value_parser__WEBPACK_IMPORTED_MODULE_0___default()((0,_context_js__WEBPACK_IMPORTED_MODULE_4__/* .maskInterpolation */ .D)(text)).nodes, paints && !/mask|^content$/.test(property) && !/progid:/i.test(text), false, 0);
    if (!text.includes('#{'))
        return;
    for (const { 1: inner = '', index } of text.matchAll(/#\{([^{}]*(?:\{[^{}]*\}[^{}]*)*)\}/g)) {
        readValue({ text: inner, start: start + index + 2, property, paints: false }, context);
    }
}


/***/ }),

/***/ 26864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ textsOf),
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   K$: () => (/* binding */ NOTHING),
/* harmony export */   RP: () => (/* binding */ valueOf),
/* harmony export */   UB: () => (/* binding */ fragmentOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   c3: () => (/* binding */ alternativesOf),
/* harmony export */   dK: () => (/* binding */ mask),
/* harmony export */   di: () => (/* binding */ slice),
/* harmony export */   js: () => (/* binding */ plainFragment),
/* harmony export */   pJ: () => (/* binding */ endOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82763);


const UNKNOWN = { kind: 'unknown' };
const NOTHING = { kind: 'sequence', parts: [] };
function plainFragment(text, start = 0) {
    return { text, start, slots: [] };
}
function endOf(fragment) {
    return fragment.start + fragment.text.length;
}
function textOf(fragment, { start, end }) {
    return fragment.text.slice(start - fragment.start, end - fragment.start);
}
function slice(fragment, span) {
    const first = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .partitionPoint */ .jz)(fragment.slots, (slot) => slot.start < span.start);
    const last = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .partitionPoint */ .jz)(fragment.slots, (slot) => slot.end <= span.end);
    return { text: textOf(fragment, span), start: span.start, slots: fragment.slots.slice(first, last) };
}
/** Masks more slots, given in order. They replace the older slots that they cover. */
function mask(fragment, slots) {
    if (slots.length === 0)
        return fragment;
    let text = '';
    for (const slot of slots) {
        text += textOf(fragment, { start: fragment.start + text.length, end: slot.start });
        text += (slot.role === 'value' ? _pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .HOLE */ .vs : ' ').repeat(slot.end - slot.start);
    }
    const isCovered = (old) => (slots[(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .partitionPoint */ .jz)(slots, (slot) => slot.end <= old.start)]?.start ?? Infinity) < old.end;
    return {
        text: text + fragment.text.slice(text.length),
        start: fragment.start,
        slots: [...fragment.slots.filter((old) => !isCovered(old)), ...slots].sort((a, b) => a.start - b.start),
    };
}
/** What a fragment prints. */
function valueOf(fragment) {
    if (fragment.slots.length === 0)
        return { kind: 'text', text: fragment.text, start: fragment.start };
    const top = [];
    const open = [];
    let parts = top;
    let at = fragment.start;
    const addTextUpTo = (end) => {
        if (end > at)
            parts.push({ kind: 'text', text: textOf(fragment, { start: at, end }), start: at });
    };
    for (const slot of fragment.slots) {
        addTextUpTo(slot.start);
        at = slot.end;
        if (slot.role === 'value')
            parts.push(slot.value);
        else if (slot.role === 'close')
            parts = open.pop()?.outer ?? parts;
        else if (slot.role !== 'silent') {
            if (slot.role === 'open' || open.length === 0) {
                // Until an `else` comes, the condition may print nothing.
                const options = [NOTHING];
                parts.push({ kind: 'choice', options });
                open.push({ options, outer: parts });
            }
            const { options } = open.at(-1);
            if (slot.role === 'else' && options[0] === NOTHING)
                options.shift();
            options.push({ kind: 'sequence', parts: (parts = []) });
        }
    }
    addTextUpTo(endOf(fragment));
    return { kind: 'sequence', parts: top };
}
function flatten(value) {
    return value.kind === 'sequence' ? value.parts.flatMap(flatten) : [value];
}
/** Lays a string out over its source, with a slot for whatever stands between two pieces of its text. */
function fragmentOf(value) {
    let start;
    let text = '';
    let between = [];
    const slots = [];
    for (const part of flatten(value)) {
        if (part.kind !== 'text') {
            between.push(part);
            continue;
        }
        // Room for a hole before the first piece of text, where its opening quote or brace is.
        start ??= Math.max(0, part.start - Math.sign(between.length));
        const gap = { start: start + text.length, end: part.start };
        if (gap.end < gap.start)
            continue;
        if (gap.end > gap.start) {
            const prints = between.length > 0;
            slots.push(prints ? { ...gap, role: 'value', value: { kind: 'sequence', parts: between } } : { ...gap, role: 'silent' });
            text += (prints ? _pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .HOLE */ .vs : ' ').repeat(gap.end - gap.start);
        }
        text += part.text;
        between = [];
    }
    if (start === undefined)
        return undefined;
    if (between.length > 0) {
        const end = start + text.length;
        slots.push({ start: end, end: end + 1, role: 'value', value: { kind: 'sequence', parts: between } });
        text += _pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .HOLE */ .vs;
    }
    return { text, start, slots };
}
/** The values that a choice stands for. */
function alternativesOf(value) {
    return value.kind === 'choice' ? value.options.flatMap(alternativesOf) : [value];
}
/** Each piece of literal text, with a record's keys but not its values. */
function textsOf(value) {
    if (value.kind === 'text')
        return [value];
    if (value.kind === 'unknown')
        return [];
    if (value.kind === 'record')
        return value.entries.flatMap((entry) => textsOf(entry.key));
    return (value.kind === 'sequence' ? value.parts : value.options).flatMap(textsOf);
}


/***/ })

};
