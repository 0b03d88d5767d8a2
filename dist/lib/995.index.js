export const id = 995;
export const ids = [995];
export const modules = {

/***/ 63995:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   explainStylesheet: () => (/* binding */ explainStylesheet)
/* harmony export */ });
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _pages_loads_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75137);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
// What `lime why FILE` says of a stylesheet.



function explainStylesheet(project, sheet) {
    const { files, loads, openings } = project;
    if (!files.has(sheet))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .LimeError */ .Yk(`${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(sheet)} is no file that Lime reads. Give a stylesheet's path.`);
    const chain = [...loads.withLoaders(sheet)].filter((file) => files.family(file) === 'style');
    const describe = (stylesheet) => (load) => ({
        stylesheet,
        file: load.file,
        line: files.lineOf(load),
        how: (0,_pages_loads_js__WEBPACK_IMPORTED_MODULE_1__/* .howOf */ .GO)(load),
        written: load.path,
    });
    const [status, reason] = standingOf(project, sheet);
    return {
        kind: 'stylesheet',
        name: sheet,
        status,
        reason,
        loads: chain.flatMap((stylesheet) => loads.of(stylesheet).map(describe(stylesheet))),
        opening: openings.of(sheet) ?? null,
    };
}
function standingOf({ loads, pages }, sheet) {
    const shown = (0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(sheet);
    const known = pages.of(sheet);
    if (loads.isLoaded(sheet))
        return ['loaded', `${shown} is loaded${known ? ` by ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(known.length, 'page')}` : ''}.`];
    if (loads.of(sheet).some(({ how }) => how === 'mention'))
        return ['unknown', `${shown} is only named, by files that may load it.`];
    if (loads.of(sheet).length > 0)
        return ['unloaded', `Only partials that nothing loads load ${shown}.`];
    return loads.hasLoadedSiblings(sheet)
        ? ['unloaded', `Nothing loads ${shown}, though the stylesheets beside it are loaded by name.`]
        : ['unknown', `Lime found no load of ${shown}. A build or a platform may load it.`];
}


/***/ })

};
