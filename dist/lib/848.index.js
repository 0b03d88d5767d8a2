export const id = 848;
export const ids = [848];
export const modules = {

/***/ 5848:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderRulePage: () => (/* binding */ renderRulePage)
/* harmony export */ });
/* harmony import */ var marked__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48022);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_1__);
// A rule's section of docs/rules.md, for a terminal.


const WIDTH = 100;
function inline(tokens) {
    const textOf = (token) => ('tokens' in token && token.tokens ? inline(token.tokens) : token.raw);
    return tokens.map(textOf).join('');
}
function wrapped(text, first = '') {
    const lines = text.match(new RegExp(`\\S.{0,${WIDTH - first.length - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];
    return first + lines.join(`\n${' '.repeat(first.length)}`);
}
function renderRulePage(markdown, rule, color) {
    const colors = picocolors__WEBPACK_IMPORTED_MODULE_1___default().createColors(color);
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
                return token.rows
                    .map(([head, ...cells]) => [wrapped(inline(head.tokens)), ...cells.map((cell) => wrapped(inline(cell.tokens), '  '))].join('\n'))
                    .join('\n');
            default:
                return '';
        }
    };
    const section = markdown.split(/^## /m).find((text) => text.startsWith(`\`${rule}\``));
    const blocks = marked__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG.lex(section.slice(rule.length + 2)).map(render).filter(Boolean);
    const silence = `To keep one as it is, put a comment with \`lime-ignore ${rule}: your reason\` on the line above it. To turn the rule off, put \`{ "rules": { "${rule}": "off" } }\` in lime.config.json.`;
    return `${[colors.bold(rule), ...blocks, wrapped(silence)].join('\n\n')}\n`;
}


/***/ })

};
