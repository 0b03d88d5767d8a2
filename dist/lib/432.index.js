export const id = 432;
export const ids = [432];
export const modules = {

/***/ 12432:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describeFixed: () => (/* binding */ describeFixed),
/* harmony export */   describeLeft: () => (/* binding */ describeLeft),
/* harmony export */   describeRisks: () => (/* binding */ describeRisks)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43156);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40766);
/* harmony import */ var _rules_rule_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10281);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25594);
// The summary that `lime fix` prints.




const MOST_REASONS = 8;
/** One line for each thing that was removed or replaced in a file. */
function describeFixed(findings) {
    const describe = ({ rule, kind, name, suggestion }) => rule === 'dead-css' ? `removed ${(0,_rules_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .spell */ .lO)(kind, name)}` : `replaced ${name} with ${suggestion}`;
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(findings.map((finding) => `  ${describe(finding)}`));
}
/** A warning that lists the removals `lime fix --unsafe` made without proof that they are safe. */
function describeRisks(fixed) {
    const risky = fixed.filter(({ risk }) => risk !== undefined);
    if (risky.length === 0)
        return [];
    return [
        `Check the pages that use these files. Lime could not prove ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(risky.length, 'removal')} safe:`,
        ...byReason(risky),
    ];
}
function describeLeft(left, command, offersUnsafe) {
    if (left.length === 0)
        return [];
    return [
        `${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(left.length, 'finding')} left for you to decide; see \`${command}\`.`,
        ...byReason(left),
        ...[(0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .installNoteOf */ .TF)(left) ?? []].flat(),
        ...(offersUnsafe ? ['`--unsafe` also deletes the dead CSS that Lime cannot prove to be unused.'] : []),
    ];
}
function reasonOf({ rule, kind, risk }) {
    if (rule === 'dead-css' && kind === 'property' && !risk)
        return 'Lime deletes a custom property only with the last rule that reads it.';
    return (risk ??
        (rule === 'dead-css'
            ? 'Its rule also contains CSS that is still needed.'
            : `Lime leaves \`${rule}\` findings to you, since fixing one may change a page.`));
}
function byReason(findings) {
    const groups = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(findings, reasonOf)].sort(([, a], [, b]) => b.length - a.length);
    const others = groups.slice(MOST_REASONS).flatMap(([, group]) => group);
    const row = (amount, reason) => `${String(amount).padStart(6)}  ${reason}`;
    return [
        ...groups.slice(0, MOST_REASONS).map(([reason, { length }]) => row(length, reason)),
        ...(others.length > 0 ? [row(others.length, 'For other reasons, which the JSON report gives as `risk`.')] : []),
    ];
}


/***/ })

};
