export const id = 848;
export const ids = [848];
export const modules = {

/***/ 5848:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderRulePage: () => (/* binding */ renderRulePage)
/* harmony export */ });
/* harmony import */ var marked__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48022);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _proofs_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59459);
// Renders a rule's section of docs/rules.md for the terminal, as `lime explain` shows it.



const WIDTH = 100;
function inline(tokens) {
    const textOf = (token) => ('tokens' in token && token.tokens ? inline(token.tokens) : token.raw);
    return tokens.map(textOf).join('');
}
function wrapped(text, first = '') {
    const lines = text.match(new RegExp(`\\S.{0,${WIDTH - first.length - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];
    return first + lines.join(`\n${' '.repeat(first.length)}`);
}
const renderRow = ([id, severity, evidence = '']) => `${id} (${severity})\n${wrapped(evidence, '  ')}`;
function renderRulePage(markdown, id, color) {
    const [rule, proof] = [(0,_proofs_index_js__WEBPACK_IMPORTED_MODULE_1__/* .ruleOf */ .Y)(id), _proofs_index_js__WEBPACK_IMPORTED_MODULE_1__/* .PROOFS */ .iR.find((one) => one.id === id)];
    const colors = picocolors__WEBPACK_IMPORTED_MODULE_2___default().createColors(color);
    const paints = { '+': colors.green, '-': colors.red, '#': colors.dim };
    const render = (token) => {
        switch (token.type) {
            case 'paragraph':
                return wrapped(inline(token.tokens));
            case 'code':
                return token.text.replace(/^.+/gm, (line) => `  ${paints[line[0]]?.(line) ?? line}`);
            case 'list':
                return token.items.map((item) => wrapped(inline(item.tokens), '- ')).join('\n');
            case 'table':
                return proof ? '' : token.rows.map((cells) => renderRow(cells.map((cell) => inline(cell.tokens)))).join('\n');
            default:
                return '';
        }
    };
    const section = markdown.split(/^## /m).find((text) => text.startsWith(`\`${rule}\``));
    const blocks = marked__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG.lex(section.slice(rule.length + 2)).map(render).filter(Boolean);
    const own = proof
        ? [
            `This proof is ${proof.severity === 'error' ? 'an' : 'a'} ${proof.severity} by default. ${proof.evidence}`,
            `About \`${rule}\`:`,
        ]
        : [];
    const settings = `To keep one finding as it is, put a comment with \`lime-ignore ${id}: your reason\` on the line above it. To turn them all off, put \`{ "rules": { "${id}": "off" } }\` in lime.config.json; "error", "warning" and "notice" set the severity.`;
    return `${[colors.bold(id), ...own.map((text) => wrapped(text)), ...blocks, wrapped(settings)].join('\n\n')}\n`;
}


/***/ })

};
