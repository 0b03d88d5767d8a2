export const id = 433;
export const ids = [433];
export const modules = {

/***/ 86433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderHtml: () => (/* binding */ renderHtml)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_assets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80128);
/* harmony import */ var _base_report_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2787);
/* harmony import */ var _base_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40766);
/* harmony import */ var _code_frame_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63953);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25594);
// The self-contained HTML report. Repository content is embedded as JSON, which the script in `page/` shows as text.






const escaped = (text) => (0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(text).replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
const hashOf = (source) => `'sha256-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(source).digest('base64')}'`;
function shown(finding, { head, sides }) {
    const { rule, severity, name, file, line, message, cause } = finding;
    const lines = head.lines(file);
    const [previous, next] = [line - 1, line + 1].map((at) => (at > 0 ? (0,_code_frame_js__WEBPACK_IMPORTED_MODULE_3__/* .cropped */ .q)(lines.textOf(at)) : ''));
    return {
        rule,
        severity,
        name,
        file,
        line,
        message,
        advice: sides ? `${cause} ${finding.advice}` : finding.advice,
        isFixable: (0,_base_report_js__WEBPACK_IMPORTED_MODULE_5__/* .isFixable */ .G4)(finding),
        code: [previous, ...(0,_code_frame_js__WEBPACK_IMPORTED_MODULE_3__/* .framed */ .Q)(lines.textOf(line), finding), next],
    };
}
function skippedList({ skipped }) {
    const items = skipped.map(({ file, reason }) => `<li>${escaped(`${file}: ${reason}`)}</li>`);
    return items.length > 0
        ? `<details><summary>Lime skipped ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(items.length, 'file')}</summary><ul>${items.join('')}</ul></details>`
        : '';
}
function section(id, title, lead) {
    return `<section id="${id}" aria-labelledby="${id}-title"><h2 id="${id}-title">${title}</h2><p class="lead">${lead}</p><div id="${id}-view"></div></section>`;
}
function renderHtml(report, overview, subject) {
    const [script, style] = [(0,_base_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .readBuiltFile */ .x4)('report.js'), (0,_base_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .readBuiltFile */ .x4)('report.css')];
    const data = {
        ...overview,
        reach: report.reach,
        findings: report.findings.map((finding) => shown(finding, subject)),
    };
    const notes = [
        subject.sides ? `What is new in ${subject.sides}.` : `Lime read ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(report.stats.files, 'file')}.`,
        report.baseline && `A baseline holds ${(0,_base_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(report.baseline.known, 'more finding')}.`,
        report.settings && (0,_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .settingsNoteOf */ .PH)(report.settings),
    ];
    const dead = subject.sides ? 'that this change left dead' : 'that is dead';
    return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="Lime ${(0,_base_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .embedded */ .F9)().version}">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>Lime: ${escaped(subject.project)}</title>
<style>${style}</style>
</head>
<body>
<header>
<h1><span class="brand">Lime</span> ${escaped(subject.project)}</h1>
<p>${escaped(notes.filter(Boolean).join(' ').replaceAll('`', ''))}</p>
${skippedList(report)}
<noscript><p>This report needs JavaScript.</p></noscript>
<nav aria-label="Sections">${report.reach ? '<a href="#changes">What this changes</a>' : ''}<a href="#sheets">Stylesheets</a><a href="#findings">Findings</a><a href="#palette">Palette</a><a href="#loads">Loads</a></nav>
</header>
<main>
<form id="filters" role="search">
<label>Search <input name="search" type="search" placeholder="A name, a file or a colour"></label>
<label>Rule <select name="rule"><option value="">All rules</option></select></label>
<label>Severity <select name="severity"><option value="">Errors and warnings</option><option value="error">Errors</option><option value="warning">Warnings</option><option value="notice">Notices</option></select></label>
<label>Folder <select name="folder"><option value="">All folders</option></select></label>
<button type="reset">Clear</button>
</form>
<dl id="totals"></dl>
${report.reach ? section('changes', 'What this changes', 'Each edited rule or token, before and after, starting with those that affect the most files.') : ''}
${section('sheets', 'Stylesheets', `Each tile has the size of its CSS, and is shaded by the share ${dead}. Open one to see its findings; the arrow keys move between them.`)}
${section('findings', 'Findings', '<span id="matches" role="status"></span>')}
${section('palette', 'Palette', 'Each colour token, the most used first, with its value in each theme and the hardcoded colours that equal it or are close to it.')}
${section('loads', 'Loads', 'The stylesheets that each page, layout or script imports or links.')}
</main>
<dialog aria-labelledby="dialog-title"><form method="dialog"><h2 id="dialog-title"></h2><button>Close</button></form><div id="dialog-view"></div></dialog>
<script id="data" type="application/json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script type="module">${script}</script>
</body>
</html>
`;
}


/***/ })

};
