export const id = 515;
export const ids = [515];
export const modules = {

/***/ 39515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   overviewOf: () => (/* binding */ overviewOf)
/* harmony export */ });
/* harmony import */ var _base_lazy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86155);
/* harmony import */ var _pages_loads_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75137);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79414);
/* harmony import */ var _debt_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42933);
/* harmony import */ var _narrowing_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88983);
/* harmony import */ var _palette_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81001);
/* harmony import */ var _reporting_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62510);
/* harmony import */ var _stylesheet_lookup_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63995);








function overviewOf(snapshot, findings, options) {
    return (0,_check_js__WEBPACK_IMPORTED_MODULE_2__.withProject)(snapshot, options, async (project, context) => {
        await (0,_reporting_js__WEBPACK_IMPORTED_MODULE_6__/* .readSubjects */ .Km)(project, (0,_reporting_js__WEBPACK_IMPORTED_MODULE_6__/* .mayHaveFindings */ .u3)(project, project.files.paths), context, options);
        const deadBytes = await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => (0,_debt_js__WEBPACK_IMPORTED_MODULE_3__/* .deadBytesOf */ .Ts)(project, findings));
        const holders = project.prefilters
            .styleHolders()
            .filter((file) => project.getsFindings(file) && (0,_narrowing_js__WEBPACK_IMPORTED_MODULE_4__/* .isReported */ .O)(options, file));
        const sheets = await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .mapWhenLoaded */ .wR)(holders, (file) => sheetOf(project, file, deadBytes.get(file) ?? 0));
        return { sheets: sheets.filter(({ bytes }) => bytes > 0), palette: await (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_0__/* .whenLoaded */ .Id)(() => (0,_palette_js__WEBPACK_IMPORTED_MODULE_5__/* .paletteOf */ .b)(project)) };
    });
}
function sheetOf(project, file, deadBytes) {
    const { files, loads } = project;
    if (files.family(file) !== 'style') {
        const facts = files.facts(file);
        const selecting = facts.rules.filter(({ selectors }) => selectors.length > 0);
        const rules = outermost([...facts.definitions.map(({ rule }) => rule), ...selecting]);
        return { file, bytes: Math.max(deadBytes, (0,_debt_js__WEBPACK_IMPORTED_MODULE_3__/* .bytesOf */ .$$)(project, file, rules)), deadBytes, loadedBy: [] };
    }
    const [status] = (0,_stylesheet_lookup_js__WEBPACK_IMPORTED_MODULE_7__/* .statusOfSheet */ .j)(project, file);
    const loadedBy = loads.of(file).map((load) => ({ file: load.file, line: files.lineOf(load), how: (0,_pages_loads_js__WEBPACK_IMPORTED_MODULE_1__/* .howOf */ .GO)(load) }));
    return { file, bytes: files.sizeOf(file), deadBytes, status, loadedBy };
}
function outermost(spans) {
    const kept = [];
    for (const span of spans.toSorted((a, b) => a.start - b.start || b.end - a.end))
        if (span.start >= (kept.at(-1)?.end ?? 0))
            kept.push(span);
    return kept;
}


/***/ })

};
