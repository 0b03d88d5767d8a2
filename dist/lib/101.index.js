export const id = 101;
export const ids = [101];
export const modules = {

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

/***/ 55349:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   patchFor: () => (/* binding */ patchFor),
/* harmony export */   renderPatch: () => (/* binding */ renderPatch)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85725);
/* harmony import */ var _base_report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2787);
/* harmony import */ var _edits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5130);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63138);




/** A patch for `git apply`. It is made of the bytes, so it holds in any encoding and with any line ends. */
function renderPatch({ path, before, after }) {
    const quoted = (side) => (/["\\\t\n]/.test(path) ? JSON.stringify(`${side}/${path}`) : `${side}/${path}`);
    const header = `diff --git ${quoted('a')} ${quoted('b')}\n--- ${quoted('a')}\t\n+++ ${quoted('b')}\t\n`;
    const { hunks } = (0,diff__WEBPACK_IMPORTED_MODULE_1__/* .structuredPatch */ .YB)('', '', before.toString('latin1'), after.toString('latin1'), '', '', { context: 3 });
    const range = (start, length) => `${length === 0 ? start - 1 : start},${length}`;
    const body = hunks.flatMap((hunk) => [
        `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
        ...hunk.lines,
    ]);
    return Buffer.concat([Buffer.from(header), Buffer.from(`${body.join('\n')}\n`, 'latin1')]);
}
/** The patch that mends what can safely be mended, in the files that are plain UTF-8. */
function patchFor(project, findings) {
    const patches = [...(0,_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .editsFor */ .L7)(project, findings.filter(_base_report_js__WEBPACK_IMPORTED_MODULE_2__/* .isMendable */ .vl))].flatMap(([path, edits]) => {
        const [before, { text }] = [project.files.snapshot.bytes(path), project.files.lines(path)];
        return before.equals(Buffer.from(text))
            ? renderPatch({ path, before, after: Buffer.from((0,_edits_js__WEBPACK_IMPORTED_MODULE_3__/* .applyEdits */ .c)(text, edits)) })
            : [];
    });
    return Buffer.concat(patches).toString();
}


/***/ })

};
