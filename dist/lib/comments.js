// src/extract/style/comments.ts
function blank(text) {
	return " ".repeat(text.length);
}
const STRING_OR_COMMENT = /\\.|"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|url\([^()"']*\)|\/\*[^]*?(?:\*\/|$)|(?<!:)\/\/.*/gi;
function blankComments(text) {
	return text.includes("/") ? text.replace(STRING_OR_COMMENT, (match) => match[0] === "/" ? blank(match) : match) : text;
}
Object.defineProperty(exports, "blank", {
	enumerable: true,
	get: function() {
		return blank;
	}
});
Object.defineProperty(exports, "blankComments", {
	enumerable: true,
	get: function() {
		return blankComments;
	}
});
