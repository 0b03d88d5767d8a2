function isPattern(name) {
	return name.includes("￼");
}
function collapseHoles(text) {
	return isPattern(text) ? text.replace(/\uFFFC+/g, "￼") : text;
}
function showPattern(name) {
	return name.replaceAll("￼", "*");
}
function hasFixedPart(pattern) {
	return /[\p{L}\d]/u.test(pattern);
}
function isAnchored(pattern) {
	return /^[-_]*[\p{L}\d]/u.test(pattern) || /\uFFFC(?:[-_]+[\p{L}\d]|\p{Lu})[\p{L}\d]/u.test(pattern);
}
function matchesPattern(pattern, name) {
	if (pattern[0] !== "￼" && pattern[0] !== name[0]) return false;
	const [first = "", ...rest] = pattern.split("￼");
	const last = rest.pop();
	if (last === void 0) return pattern === name;
	if (!name.startsWith(first) || !name.endsWith(last)) return false;
	let at = first.length;
	for (const part of rest) {
		at = name.indexOf(part, at);
		if (at < 0) return false;
		at += part.length;
	}
	return at <= name.length - last.length;
}
function matchesAtBoundaries(pattern, name) {
	if (!matchesPattern(pattern, name)) return false;
	const startsWord = (at) => at >= name.length || /^(?:[-_].|.[-_\d\p{Lu}])/u.test(name.slice(at - 1, at + 1));
	const fixedStart = pattern.indexOf("￼");
	return fixedStart <= 0 || startsWord(fixedStart);
}
Object.defineProperty(exports, "collapseHoles", {
	enumerable: true,
	get: function() {
		return collapseHoles;
	}
});
Object.defineProperty(exports, "hasFixedPart", {
	enumerable: true,
	get: function() {
		return hasFixedPart;
	}
});
Object.defineProperty(exports, "isAnchored", {
	enumerable: true,
	get: function() {
		return isAnchored;
	}
});
Object.defineProperty(exports, "isPattern", {
	enumerable: true,
	get: function() {
		return isPattern;
	}
});
Object.defineProperty(exports, "matchesAtBoundaries", {
	enumerable: true,
	get: function() {
		return matchesAtBoundaries;
	}
});
Object.defineProperty(exports, "matchesPattern", {
	enumerable: true,
	get: function() {
		return matchesPattern;
	}
});
Object.defineProperty(exports, "showPattern", {
	enumerable: true,
	get: function() {
		return showPattern;
	}
});
