export const id = 505;
export const ids = [505];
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


/***/ })

};
