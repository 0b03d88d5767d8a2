export const id = 877;
export const ids = [877];
export const modules = {

/***/ 88983:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ isReported),
/* harmony export */   u: () => (/* binding */ isAskedFor)
/* harmony export */ });
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75997);
/* harmony import */ var _proofs_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59459);


function isReported({ paths = [] }, file) {
    return paths.length === 0 || paths.some((path) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInside */ .FK)(file, path));
}
/** Whether a finding passes the user's path and rule filters. With no `proof` yet, any filter in its rule matches. */
function isAskedFor(options, found) {
    const { rules = [] } = options;
    const { file, rule, proof } = found;
    const takes = (asked) => asked === rule || (proof === undefined ? (0,_proofs_index_js__WEBPACK_IMPORTED_MODULE_1__/* .ruleOf */ .Y)(asked) === rule : asked === proof);
    return isReported(options, file) && (rules.length === 0 || rules.some(takes));
}


/***/ }),

/***/ 10281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ literalProblem),
/* harmony export */   IK: () => (/* binding */ hasEvidence),
/* harmony export */   Vo: () => (/* binding */ earlierSideOf),
/* harmony export */   _L: () => (/* binding */ fateOf),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   lO: () => (/* binding */ spell),
/* harmony export */   mh: () => (/* binding */ lineAt)
/* harmony export */ });
const hasEvidence = (claim) => claim.wasOwn === true || claim.hasOtherEvidence?.() === true;
const SIGILS = {
    class: ['.', ''],
    id: ['#', ''],
    attribute: ['[', ']'],
    keyframes: ['@keyframes ', ''],
    property: ['', ''],
    variable: ['', ''],
};
/** A name in CSS syntax, such as `.card`, `#main` or `@keyframes spin`. */
function spell(kind, name) {
    return SIGILS[kind].join(name);
}
function lineAt({ files }, side, place) {
    return { file: place.file, line: files.lineOf(place), side };
}
/** The project and the file's path before the change, or the current ones if there is no change. */
const earlierSideOf = ({ project, history, file }) => ({
    project: history?.base ?? project,
    file: history?.basePathOf(file) ?? file,
});
/** What the change did to a use or definition: deleted its file, removed it, or left it out of scope (`cut-off`). */
const fateOf = (place, history) => history.headPathOf(place.file) === undefined ? 'file-deleted' : history.isRemoved(place) ? 'removed' : 'cut-off';
/** Builds the problem for a hardcoded value. Values with the same `identity` count as copies of one problem. */
function literalProblem(rule, kind, { text: name, file, start, end }, identity, judge) {
    return { rule, kind, name, identity, file, start, end, isLiteral: true, judge };
}
/** A separate identity for a name that computed names still match, so a diff reports it once they are removed. */
const identityOf = (name, patterns) => patterns.length > 0 && { identity: `${name} *` };


/***/ }),

/***/ 81814:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ gitignoreMatcher)
/* harmony export */ });
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70298);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(ignore__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_glob_guard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17607);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40766);



/** Returns a test of whether one `.gitignore` ignores a path. The test returns undefined if no line matches. */
function gitignoreMatcher(text, file) {
    const lines = text.split(/\r?\n/).filter((line) => !line.startsWith('#'));
    return (0,_base_glob_guard_js__WEBPACK_IMPORTED_MODULE_1__/* .guardedMatcher */ .$)(lines, (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(file), () => {
        const rules = ignore__WEBPACK_IMPORTED_MODULE_0___default()({ ignorecase: false }).add(text);
        return (path) => {
            const { ignored = false, unignored = false } = ignore__WEBPACK_IMPORTED_MODULE_0___default().isPathValid(path) ? rules.test(path) : {};
            return ignored || unignored ? ignored : undefined;
        };
    });
}


/***/ }),

/***/ 72410:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   An: () => (/* binding */ installedBytes),
/* harmony export */   Rd: () => (/* binding */ filesOfPackage),
/* harmony export */   _F: () => (/* binding */ installedReader),
/* harmony export */   uB: () => (/* binding */ realInstalledPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22076);
// Reads files from `node_modules`, only as text: Lime never runs them.





/** Resolves symlinks in a `node_modules` path. Returns undefined if it is missing or leads outside the repository. */
function realInstalledPath(root, path) {
    if (!root || !path.split('/').includes('node_modules') || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)))
        return undefined;
    const real = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)));
    return real?.startsWith(root + node_path__WEBPACK_IMPORTED_MODULE_1__.sep) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, real).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join('/') : undefined;
}
function installedBytes(root, path) {
    return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
        return stats.isFile() && stats.size <= _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.readBytes ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)) : undefined;
    });
}
function installedReader(root) {
    return (path) => {
        const real = realInstalledPath(root, path);
        const bytes = real === undefined ? undefined : installedBytes(root, real);
        return bytes && bytes.length <= _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.parsedBytes ? (0,_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decode */ .D4)(bytes) : undefined;
    };
}
const REACHES_A_PAGE = /(?<!\.d|\.test|\.spec|\.stories)\.(?:[cm]?[jt]sx?|vue|svelte|astro|html|p?css|s[ac]ss|less)$/;
const NOT_SHIPPED = /^(?:node_modules|tests?|__\w+__|examples?|demos?|coverage)$/;
/** A package's scripts, templates and stylesheets. Duplicate builds (CommonJS, minified) are skipped. */
function filesOfPackage(root, folder) {
    const entries = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .attempt */ .CD)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder), { withFileTypes: true })) ?? [];
    const names = new Set(entries.map(({ name }) => name));
    const isSecondBuild = (name) => /^(?:cjs|umd|commonjs)$/.test(name)
        ? names.has('esm') || names.has('es')
        : [name.replace('.min.', '.'), name.replace(/\.cjs$/, '.js'), name.replace(/\.c?js$/, '.mjs')].some((twin) => twin !== name && names.has(twin));
    return entries
        .filter(({ name }) => !isSecondBuild(name))
        .flatMap((entry) => {
        const path = `${folder}/${entry.name}`;
        if (entry.isDirectory())
            return NOT_SHIPPED.test(entry.name) ? [] : filesOfPackage(root, path);
        return entry.isFile() && REACHES_A_PAGE.test(entry.name) ? path : [];
    })
        .sort();
}


/***/ })

};
