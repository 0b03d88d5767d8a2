const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_assets = require("./assets.js");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
let node_timers_promises = require("node:timers/promises");
let node_v8 = require("node:v8");
let node_child_process = require("node:child_process");
// src/compare/changed-files.ts
const RENAME_SIMILARITY = .5;
const MOST_RENAME_PAIRS = 25e4;
function differingPaths(base, head) {
	return [...new Set([...base.files.keys(), ...head.files.keys()])].filter((path) => base.files.get(path) !== head.files.get(path)).sort();
}
function changedFiles(base, head) {
	const paths = differingPaths(base, head);
	const deleted = new Set(paths.filter((path) => !head.files.has(path)));
	const added = new Set(paths.filter((path) => !base.files.has(path)));
	const changes = paths.filter((path) => !deleted.has(path) && !added.has(path)).map((path) => ({
		base: path,
		head: path
	}));
	const rename = (from, to) => {
		if (!deleted.has(from) || !added.has(to)) return;
		deleted.delete(from);
		added.delete(to);
		changes.push({
			base: from,
			head: to
		});
	};
	const deletedById = require_assets.groupBy(deleted, (path) => base.files.get(path));
	for (const path of added) {
		const twins = deletedById.get(head.files.get(path))?.filter((twin) => deleted.has(twin)) ?? [];
		if (twins[0]) rename(twins.find((twin) => require_assets.nameOf(twin) === require_assets.nameOf(path)) ?? twins[0], path);
	}
	const keyOf = deleted.size * added.size > MOST_RENAME_PAIRS ? require_assets.nameOf : () => "";
	const candidates = require_assets.groupBy(deleted, keyOf);
	const [linesAtBase, linesAtHead] = [base, head].map((side) => require_assets.memoize((path) => new Set(side.text(path)?.match(/\S.*\S/g))));
	const pairs = [...added].flatMap((to) => (candidates.get(keyOf(to)) ?? []).flatMap((from) => {
		const sameName = require_assets.nameOf(from).split(".")[0] === require_assets.nameOf(to).split(".")[0] && require_assets.extensionOf(from) === require_assets.extensionOf(to);
		const score = similarity(linesAtBase(from), linesAtHead(to)) + (sameName ? .2 : 0);
		return score >= RENAME_SIMILARITY ? [{
			from,
			to,
			score
		}] : [];
	}));
	for (const { from, to } of pairs.sort((a, b) => b.score - a.score)) rename(from, to);
	return [
		...changes,
		...[...deleted].map((path) => ({ base: path })),
		...[...added].map((path) => ({ head: path }))
	];
}
function similarity(a, b) {
	const [small, large] = a.size < b.size ? [a, b] : [b, a];
	if (small.size < large.size / 4) return 0;
	let shared = 0;
	for (const line of small) if (large.has(line)) shared++;
	return large.size === 0 ? 0 : shared / large.size;
}
// node_modules/jsonc-parser/lib/esm/impl/scanner.js
function createScanner(text, ignoreTrivia = false) {
	const len = text.length;
	let pos = 0, value = "", tokenOffset = 0, token = 16, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0;
	function scanHexDigits(count, exact) {
		let digits = 0;
		let value = 0;
		while (digits < count || !exact) {
			let ch = text.charCodeAt(pos);
			if (ch >= 48 && ch <= 57) value = value * 16 + ch - 48;
			else if (ch >= 65 && ch <= 70) value = value * 16 + ch - 65 + 10;
			else if (ch >= 97 && ch <= 102) value = value * 16 + ch - 97 + 10;
			else break;
			pos++;
			digits++;
		}
		if (digits < count) value = -1;
		return value;
	}
	function setPosition(newPosition) {
		pos = newPosition;
		value = "";
		tokenOffset = 0;
		token = 16;
		scanError = 0;
	}
	function scanNumber() {
		let start = pos;
		if (text.charCodeAt(pos) === 48) pos++;
		else {
			pos++;
			while (pos < text.length && isDigit(text.charCodeAt(pos))) pos++;
		}
		if (pos < text.length && text.charCodeAt(pos) === 46) {
			pos++;
			if (pos < text.length && isDigit(text.charCodeAt(pos))) {
				pos++;
				while (pos < text.length && isDigit(text.charCodeAt(pos))) pos++;
			} else {
				scanError = 3;
				return text.substring(start, pos);
			}
		}
		let end = pos;
		if (pos < text.length && (text.charCodeAt(pos) === 69 || text.charCodeAt(pos) === 101)) {
			pos++;
			if (pos < text.length && text.charCodeAt(pos) === 43 || text.charCodeAt(pos) === 45) pos++;
			if (pos < text.length && isDigit(text.charCodeAt(pos))) {
				pos++;
				while (pos < text.length && isDigit(text.charCodeAt(pos))) pos++;
				end = pos;
			} else scanError = 3;
		}
		return text.substring(start, end);
	}
	function scanString() {
		let result = "", start = pos;
		while (true) {
			if (pos >= len) {
				result += text.substring(start, pos);
				scanError = 2;
				break;
			}
			const ch = text.charCodeAt(pos);
			if (ch === 34) {
				result += text.substring(start, pos);
				pos++;
				break;
			}
			if (ch === 92) {
				result += text.substring(start, pos);
				pos++;
				if (pos >= len) {
					scanError = 2;
					break;
				}
				switch (text.charCodeAt(pos++)) {
					case 34:
						result += "\"";
						break;
					case 92:
						result += "\\";
						break;
					case 47:
						result += "/";
						break;
					case 98:
						result += "\b";
						break;
					case 102:
						result += "\f";
						break;
					case 110:
						result += "\n";
						break;
					case 114:
						result += "\r";
						break;
					case 116:
						result += "	";
						break;
					case 117:
						const ch3 = scanHexDigits(4, true);
						if (ch3 >= 0) result += String.fromCharCode(ch3);
						else scanError = 4;
						break;
					default: scanError = 5;
				}
				start = pos;
				continue;
			}
			if (ch >= 0 && ch <= 31) {
				if (isLineBreak(ch)) {
					result += text.substring(start, pos);
					scanError = 2;
					break;
				} else scanError = 6;
			}
			pos++;
		}
		return result;
	}
	function scanNext() {
		value = "";
		scanError = 0;
		tokenOffset = pos;
		lineStartOffset = lineNumber;
		prevTokenLineStartOffset = tokenLineStartOffset;
		if (pos >= len) {
			tokenOffset = len;
			return token = 17;
		}
		let code = text.charCodeAt(pos);
		if (isWhiteSpace(code)) {
			do {
				pos++;
				value += String.fromCharCode(code);
				code = text.charCodeAt(pos);
			} while (isWhiteSpace(code));
			return token = 15;
		}
		if (isLineBreak(code)) {
			pos++;
			value += String.fromCharCode(code);
			if (code === 13 && text.charCodeAt(pos) === 10) {
				pos++;
				value += "\n";
			}
			lineNumber++;
			tokenLineStartOffset = pos;
			return token = 14;
		}
		switch (code) {
			case 123:
				pos++;
				return token = 1;
			case 125:
				pos++;
				return token = 2;
			case 91:
				pos++;
				return token = 3;
			case 93:
				pos++;
				return token = 4;
			case 58:
				pos++;
				return token = 6;
			case 44:
				pos++;
				return token = 5;
			case 34:
				pos++;
				value = scanString();
				return token = 10;
			case 47:
				const start = pos - 1;
				if (text.charCodeAt(pos + 1) === 47) {
					pos += 2;
					while (pos < len) {
						if (isLineBreak(text.charCodeAt(pos))) break;
						pos++;
					}
					value = text.substring(start, pos);
					return token = 12;
				}
				if (text.charCodeAt(pos + 1) === 42) {
					pos += 2;
					const safeLength = len - 1;
					let commentClosed = false;
					while (pos < safeLength) {
						const ch = text.charCodeAt(pos);
						if (ch === 42 && text.charCodeAt(pos + 1) === 47) {
							pos += 2;
							commentClosed = true;
							break;
						}
						pos++;
						if (isLineBreak(ch)) {
							if (ch === 13 && text.charCodeAt(pos) === 10) pos++;
							lineNumber++;
							tokenLineStartOffset = pos;
						}
					}
					if (!commentClosed) {
						pos++;
						scanError = 1;
					}
					value = text.substring(start, pos);
					return token = 13;
				}
				value += String.fromCharCode(code);
				pos++;
				return token = 16;
			case 45:
				value += String.fromCharCode(code);
				pos++;
				if (pos === len || !isDigit(text.charCodeAt(pos))) return token = 16;
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
				value += scanNumber();
				return token = 11;
			default:
				while (pos < len && isUnknownContentCharacter(code)) {
					pos++;
					code = text.charCodeAt(pos);
				}
				if (tokenOffset !== pos) {
					value = text.substring(tokenOffset, pos);
					switch (value) {
						case "true": return token = 8;
						case "false": return token = 9;
						case "null": return token = 7;
					}
					return token = 16;
				}
				value += String.fromCharCode(code);
				pos++;
				return token = 16;
		}
	}
	function isUnknownContentCharacter(code) {
		if (isWhiteSpace(code) || isLineBreak(code)) return false;
		switch (code) {
			case 125:
			case 93:
			case 123:
			case 91:
			case 34:
			case 58:
			case 44:
			case 47: return false;
		}
		return true;
	}
	function scanNextNonTrivia() {
		let result;
		do
			result = scanNext();
		while (result >= 12 && result <= 15);
		return result;
	}
	return {
		setPosition,
		getPosition: () => pos,
		scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
		getToken: () => token,
		getTokenValue: () => value,
		getTokenOffset: () => tokenOffset,
		getTokenLength: () => pos - tokenOffset,
		getTokenStartLine: () => lineStartOffset,
		getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
		getTokenError: () => scanError
	};
}
function isWhiteSpace(ch) {
	return ch === 32 || ch === 9;
}
function isLineBreak(ch) {
	return ch === 10 || ch === 13;
}
function isDigit(ch) {
	return ch >= 48 && ch <= 57;
}
var CharacterCodes;
(function(CharacterCodes) {
	CharacterCodes[CharacterCodes["lineFeed"] = 10] = "lineFeed";
	CharacterCodes[CharacterCodes["carriageReturn"] = 13] = "carriageReturn";
	CharacterCodes[CharacterCodes["space"] = 32] = "space";
	CharacterCodes[CharacterCodes["_0"] = 48] = "_0";
	CharacterCodes[CharacterCodes["_1"] = 49] = "_1";
	CharacterCodes[CharacterCodes["_2"] = 50] = "_2";
	CharacterCodes[CharacterCodes["_3"] = 51] = "_3";
	CharacterCodes[CharacterCodes["_4"] = 52] = "_4";
	CharacterCodes[CharacterCodes["_5"] = 53] = "_5";
	CharacterCodes[CharacterCodes["_6"] = 54] = "_6";
	CharacterCodes[CharacterCodes["_7"] = 55] = "_7";
	CharacterCodes[CharacterCodes["_8"] = 56] = "_8";
	CharacterCodes[CharacterCodes["_9"] = 57] = "_9";
	CharacterCodes[CharacterCodes["a"] = 97] = "a";
	CharacterCodes[CharacterCodes["b"] = 98] = "b";
	CharacterCodes[CharacterCodes["c"] = 99] = "c";
	CharacterCodes[CharacterCodes["d"] = 100] = "d";
	CharacterCodes[CharacterCodes["e"] = 101] = "e";
	CharacterCodes[CharacterCodes["f"] = 102] = "f";
	CharacterCodes[CharacterCodes["g"] = 103] = "g";
	CharacterCodes[CharacterCodes["h"] = 104] = "h";
	CharacterCodes[CharacterCodes["i"] = 105] = "i";
	CharacterCodes[CharacterCodes["j"] = 106] = "j";
	CharacterCodes[CharacterCodes["k"] = 107] = "k";
	CharacterCodes[CharacterCodes["l"] = 108] = "l";
	CharacterCodes[CharacterCodes["m"] = 109] = "m";
	CharacterCodes[CharacterCodes["n"] = 110] = "n";
	CharacterCodes[CharacterCodes["o"] = 111] = "o";
	CharacterCodes[CharacterCodes["p"] = 112] = "p";
	CharacterCodes[CharacterCodes["q"] = 113] = "q";
	CharacterCodes[CharacterCodes["r"] = 114] = "r";
	CharacterCodes[CharacterCodes["s"] = 115] = "s";
	CharacterCodes[CharacterCodes["t"] = 116] = "t";
	CharacterCodes[CharacterCodes["u"] = 117] = "u";
	CharacterCodes[CharacterCodes["v"] = 118] = "v";
	CharacterCodes[CharacterCodes["w"] = 119] = "w";
	CharacterCodes[CharacterCodes["x"] = 120] = "x";
	CharacterCodes[CharacterCodes["y"] = 121] = "y";
	CharacterCodes[CharacterCodes["z"] = 122] = "z";
	CharacterCodes[CharacterCodes["A"] = 65] = "A";
	CharacterCodes[CharacterCodes["B"] = 66] = "B";
	CharacterCodes[CharacterCodes["C"] = 67] = "C";
	CharacterCodes[CharacterCodes["D"] = 68] = "D";
	CharacterCodes[CharacterCodes["E"] = 69] = "E";
	CharacterCodes[CharacterCodes["F"] = 70] = "F";
	CharacterCodes[CharacterCodes["G"] = 71] = "G";
	CharacterCodes[CharacterCodes["H"] = 72] = "H";
	CharacterCodes[CharacterCodes["I"] = 73] = "I";
	CharacterCodes[CharacterCodes["J"] = 74] = "J";
	CharacterCodes[CharacterCodes["K"] = 75] = "K";
	CharacterCodes[CharacterCodes["L"] = 76] = "L";
	CharacterCodes[CharacterCodes["M"] = 77] = "M";
	CharacterCodes[CharacterCodes["N"] = 78] = "N";
	CharacterCodes[CharacterCodes["O"] = 79] = "O";
	CharacterCodes[CharacterCodes["P"] = 80] = "P";
	CharacterCodes[CharacterCodes["Q"] = 81] = "Q";
	CharacterCodes[CharacterCodes["R"] = 82] = "R";
	CharacterCodes[CharacterCodes["S"] = 83] = "S";
	CharacterCodes[CharacterCodes["T"] = 84] = "T";
	CharacterCodes[CharacterCodes["U"] = 85] = "U";
	CharacterCodes[CharacterCodes["V"] = 86] = "V";
	CharacterCodes[CharacterCodes["W"] = 87] = "W";
	CharacterCodes[CharacterCodes["X"] = 88] = "X";
	CharacterCodes[CharacterCodes["Y"] = 89] = "Y";
	CharacterCodes[CharacterCodes["Z"] = 90] = "Z";
	CharacterCodes[CharacterCodes["asterisk"] = 42] = "asterisk";
	CharacterCodes[CharacterCodes["backslash"] = 92] = "backslash";
	CharacterCodes[CharacterCodes["closeBrace"] = 125] = "closeBrace";
	CharacterCodes[CharacterCodes["closeBracket"] = 93] = "closeBracket";
	CharacterCodes[CharacterCodes["colon"] = 58] = "colon";
	CharacterCodes[CharacterCodes["comma"] = 44] = "comma";
	CharacterCodes[CharacterCodes["dot"] = 46] = "dot";
	CharacterCodes[CharacterCodes["doubleQuote"] = 34] = "doubleQuote";
	CharacterCodes[CharacterCodes["minus"] = 45] = "minus";
	CharacterCodes[CharacterCodes["openBrace"] = 123] = "openBrace";
	CharacterCodes[CharacterCodes["openBracket"] = 91] = "openBracket";
	CharacterCodes[CharacterCodes["plus"] = 43] = "plus";
	CharacterCodes[CharacterCodes["slash"] = 47] = "slash";
	CharacterCodes[CharacterCodes["formFeed"] = 12] = "formFeed";
	CharacterCodes[CharacterCodes["tab"] = 9] = "tab";
})(CharacterCodes || (CharacterCodes = {}));
new Array(20).fill(0).map((_, index) => {
	return " ".repeat(index);
});
const maxCachedValues = 200;
new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\n" + " ".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r" + " ".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r\n" + " ".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\n" + "	".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r" + "	".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r\n" + "	".repeat(index);
});
// node_modules/jsonc-parser/lib/esm/impl/parser.js
var ParseOptions;
(function(ParseOptions) {
	ParseOptions.DEFAULT = { allowTrailingComma: false };
})(ParseOptions || (ParseOptions = {}));
function parse$1(text, errors = [], options = ParseOptions.DEFAULT) {
	let currentProperty = null;
	let currentParent = [];
	const previousParents = [];
	function onValue(value) {
		if (Array.isArray(currentParent)) currentParent.push(value);
		else if (currentProperty !== null) currentParent[currentProperty] = value;
	}
	visit(text, {
		onObjectBegin: () => {
			const object = {};
			onValue(object);
			previousParents.push(currentParent);
			currentParent = object;
			currentProperty = null;
		},
		onObjectProperty: (name) => {
			currentProperty = name;
		},
		onObjectEnd: () => {
			currentParent = previousParents.pop();
		},
		onArrayBegin: () => {
			const array = [];
			onValue(array);
			previousParents.push(currentParent);
			currentParent = array;
			currentProperty = null;
		},
		onArrayEnd: () => {
			currentParent = previousParents.pop();
		},
		onLiteralValue: onValue,
		onError: (error, offset, length) => {
			errors.push({
				error,
				offset,
				length
			});
		}
	}, options);
	return currentParent[0];
}
function visit(text, visitor, options = ParseOptions.DEFAULT) {
	const _scanner = createScanner(text, false);
	const _jsonPath = [];
	let suppressedCallbacks = 0;
	function toNoArgVisit(visitFunction) {
		return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
	}
	function toOneArgVisit(visitFunction) {
		return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
	}
	function toOneArgVisitWithPath(visitFunction) {
		return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
	}
	function toBeginVisit(visitFunction) {
		return visitFunction ? () => {
			if (suppressedCallbacks > 0) suppressedCallbacks++;
			else if (visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) === false) suppressedCallbacks = 1;
		} : () => true;
	}
	function toEndVisit(visitFunction) {
		return visitFunction ? () => {
			if (suppressedCallbacks > 0) suppressedCallbacks--;
			if (suppressedCallbacks === 0) visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
		} : () => true;
	}
	const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
	const disallowComments = options && options.disallowComments;
	const allowTrailingComma = options && options.allowTrailingComma;
	function scanNext() {
		while (true) {
			const token = _scanner.scan();
			switch (_scanner.getTokenError()) {
				case 4:
					handleError(14);
					break;
				case 5:
					handleError(15);
					break;
				case 3:
					handleError(13);
					break;
				case 1:
					if (!disallowComments) handleError(11);
					break;
				case 2:
					handleError(12);
					break;
				case 6: handleError(16);
			}
			switch (token) {
				case 12:
				case 13:
					if (disallowComments) handleError(10);
					else onComment();
					break;
				case 16:
					handleError(1);
					break;
				case 15:
				case 14: break;
				default: return token;
			}
		}
	}
	function handleError(error, skipUntilAfter = [], skipUntil = []) {
		onError(error);
		if (skipUntilAfter.length + skipUntil.length > 0) {
			let token = _scanner.getToken();
			while (token !== 17) {
				if (skipUntilAfter.indexOf(token) !== -1) {
					scanNext();
					break;
				} else if (skipUntil.indexOf(token) !== -1) break;
				token = scanNext();
			}
		}
	}
	function parseString(isValue) {
		const value = _scanner.getTokenValue();
		if (isValue) onLiteralValue(value);
		else {
			onObjectProperty(value);
			_jsonPath.push(value);
		}
		scanNext();
		return true;
	}
	function parseLiteral() {
		switch (_scanner.getToken()) {
			case 11:
				const tokenValue = _scanner.getTokenValue();
				let value = Number(tokenValue);
				if (isNaN(value)) {
					handleError(2);
					value = 0;
				}
				onLiteralValue(value);
				break;
			case 7:
				onLiteralValue(null);
				break;
			case 8:
				onLiteralValue(true);
				break;
			case 9:
				onLiteralValue(false);
				break;
			default: return false;
		}
		scanNext();
		return true;
	}
	function parseProperty() {
		if (_scanner.getToken() !== 10) {
			handleError(3, [], [2, 5]);
			return false;
		}
		parseString(false);
		if (_scanner.getToken() === 6) {
			onSeparator(":");
			scanNext();
			if (!parseValue()) handleError(4, [], [2, 5]);
		} else handleError(5, [], [2, 5]);
		_jsonPath.pop();
		return true;
	}
	function parseObject() {
		onObjectBegin();
		scanNext();
		let needsComma = false;
		while (_scanner.getToken() !== 2 && _scanner.getToken() !== 17) {
			if (_scanner.getToken() === 5) {
				if (!needsComma) handleError(4, [], []);
				onSeparator(",");
				scanNext();
				if (_scanner.getToken() === 2 && allowTrailingComma) break;
			} else if (needsComma) handleError(6, [], []);
			if (!parseProperty()) handleError(4, [], [2, 5]);
			needsComma = true;
		}
		onObjectEnd();
		if (_scanner.getToken() !== 2) handleError(7, [2], []);
		else scanNext();
		return true;
	}
	function parseArray() {
		onArrayBegin();
		scanNext();
		let isFirstElement = true;
		let needsComma = false;
		while (_scanner.getToken() !== 4 && _scanner.getToken() !== 17) {
			if (_scanner.getToken() === 5) {
				if (!needsComma) handleError(4, [], []);
				onSeparator(",");
				scanNext();
				if (_scanner.getToken() === 4 && allowTrailingComma) break;
			} else if (needsComma) handleError(6, [], []);
			if (isFirstElement) {
				_jsonPath.push(0);
				isFirstElement = false;
			} else _jsonPath[_jsonPath.length - 1]++;
			if (!parseValue()) handleError(4, [], [4, 5]);
			needsComma = true;
		}
		onArrayEnd();
		if (!isFirstElement) _jsonPath.pop();
		if (_scanner.getToken() !== 4) handleError(8, [4], []);
		else scanNext();
		return true;
	}
	function parseValue() {
		switch (_scanner.getToken()) {
			case 3: return parseArray();
			case 1: return parseObject();
			case 10: return parseString(true);
			default: return parseLiteral();
		}
	}
	scanNext();
	if (_scanner.getToken() === 17) {
		if (options.allowEmptyContent) return true;
		handleError(4, [], []);
		return false;
	}
	if (!parseValue()) {
		handleError(4, [], []);
		return false;
	}
	if (_scanner.getToken() !== 17) handleError(9, [], []);
	return true;
}
// node_modules/jsonc-parser/lib/esm/main.js
var ScanError;
(function(ScanError) {
	ScanError[ScanError["None"] = 0] = "None";
	ScanError[ScanError["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
	ScanError[ScanError["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
	ScanError[ScanError["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
	ScanError[ScanError["InvalidUnicode"] = 4] = "InvalidUnicode";
	ScanError[ScanError["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
	ScanError[ScanError["InvalidCharacter"] = 6] = "InvalidCharacter";
})(ScanError || (ScanError = {}));
var SyntaxKind;
(function(SyntaxKind) {
	SyntaxKind[SyntaxKind["OpenBraceToken"] = 1] = "OpenBraceToken";
	SyntaxKind[SyntaxKind["CloseBraceToken"] = 2] = "CloseBraceToken";
	SyntaxKind[SyntaxKind["OpenBracketToken"] = 3] = "OpenBracketToken";
	SyntaxKind[SyntaxKind["CloseBracketToken"] = 4] = "CloseBracketToken";
	SyntaxKind[SyntaxKind["CommaToken"] = 5] = "CommaToken";
	SyntaxKind[SyntaxKind["ColonToken"] = 6] = "ColonToken";
	SyntaxKind[SyntaxKind["NullKeyword"] = 7] = "NullKeyword";
	SyntaxKind[SyntaxKind["TrueKeyword"] = 8] = "TrueKeyword";
	SyntaxKind[SyntaxKind["FalseKeyword"] = 9] = "FalseKeyword";
	SyntaxKind[SyntaxKind["StringLiteral"] = 10] = "StringLiteral";
	SyntaxKind[SyntaxKind["NumericLiteral"] = 11] = "NumericLiteral";
	SyntaxKind[SyntaxKind["LineCommentTrivia"] = 12] = "LineCommentTrivia";
	SyntaxKind[SyntaxKind["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
	SyntaxKind[SyntaxKind["LineBreakTrivia"] = 14] = "LineBreakTrivia";
	SyntaxKind[SyntaxKind["Trivia"] = 15] = "Trivia";
	SyntaxKind[SyntaxKind["Unknown"] = 16] = "Unknown";
	SyntaxKind[SyntaxKind["EOF"] = 17] = "EOF";
})(SyntaxKind || (SyntaxKind = {}));
const parse = parse$1;
var ParseErrorCode;
(function(ParseErrorCode) {
	ParseErrorCode[ParseErrorCode["InvalidSymbol"] = 1] = "InvalidSymbol";
	ParseErrorCode[ParseErrorCode["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
	ParseErrorCode[ParseErrorCode["PropertyNameExpected"] = 3] = "PropertyNameExpected";
	ParseErrorCode[ParseErrorCode["ValueExpected"] = 4] = "ValueExpected";
	ParseErrorCode[ParseErrorCode["ColonExpected"] = 5] = "ColonExpected";
	ParseErrorCode[ParseErrorCode["CommaExpected"] = 6] = "CommaExpected";
	ParseErrorCode[ParseErrorCode["CloseBraceExpected"] = 7] = "CloseBraceExpected";
	ParseErrorCode[ParseErrorCode["CloseBracketExpected"] = 8] = "CloseBracketExpected";
	ParseErrorCode[ParseErrorCode["EndOfFileExpected"] = 9] = "EndOfFileExpected";
	ParseErrorCode[ParseErrorCode["InvalidCommentToken"] = 10] = "InvalidCommentToken";
	ParseErrorCode[ParseErrorCode["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
	ParseErrorCode[ParseErrorCode["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
	ParseErrorCode[ParseErrorCode["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
	ParseErrorCode[ParseErrorCode["InvalidUnicode"] = 14] = "InvalidUnicode";
	ParseErrorCode[ParseErrorCode["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
	ParseErrorCode[ParseErrorCode["InvalidCharacter"] = 16] = "InvalidCharacter";
})(ParseErrorCode || (ParseErrorCode = {}));
function printParseErrorCode(code) {
	switch (code) {
		case 1: return "InvalidSymbol";
		case 2: return "InvalidNumberFormat";
		case 3: return "PropertyNameExpected";
		case 4: return "ValueExpected";
		case 5: return "ColonExpected";
		case 6: return "CommaExpected";
		case 7: return "CloseBraceExpected";
		case 8: return "CloseBracketExpected";
		case 9: return "EndOfFileExpected";
		case 10: return "InvalidCommentToken";
		case 11: return "UnexpectedEndOfComment";
		case 12: return "UnexpectedEndOfString";
		case 13: return "UnexpectedEndOfNumber";
		case 14: return "InvalidUnicode";
		case 15: return "InvalidEscapeCharacter";
		case 16: return "InvalidCharacter";
	}
	return "<unknown ParseErrorCode>";
}
// src/base/report.ts
const RULE_IDS = [
	"dead-css",
	"undefined-class",
	"hardcoded-color",
	"undefined-token",
	"off-scale-breakpoint",
	"unloaded-stylesheet",
	"missing-stylesheet"
];
const SEVERITIES = [
	"error",
	"warning",
	"notice"
];
const FAIL_ON = [
	"error",
	"warning",
	"never"
];
const SIDES = ["base", "head"];
function gravestFirst(findings) {
	return findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}
function fails({ stats }, failOn) {
	return failOn !== "never" && stats.errors + (failOn === "warning" ? stats.warnings : 0) > 0;
}
// src/config/config.ts
const CONFIG_FILE = "lime.config.json";
const DEFAULT_CONFIG = {
	rules: {},
	ignorePaths: [],
	ignoreNames: [],
	classHelpers: [],
	queries: [],
	tokenFiles: [],
	breakpoints: {}
};
const strings = (value, key, reject) => Array.isArray(value) && value.every((item) => typeof item === "string" && item !== "") ? value : reject(`${require_assets.code(key)} must be a list of strings that are not empty. Write it as ["a", "b"].`);
function knownKeys(value, key, known, reject) {
	if (!require_assets.isRecord(value)) return reject(`${key} must be an object. Write it as { "${known[0]}": … }.`);
	const unknown = Object.keys(value).find((name) => !known.includes(name));
	if (unknown === void 0) return Object.entries(value);
	return reject(`unknown key ${require_assets.code(unknown)} in ${key}. Did you mean \`${require_assets.nearest(unknown, known)}\`?`);
}
const READERS = {
	rules(value, key, reject) {
		const levels = [...SEVERITIES, "off"];
		for (const [rule, level] of knownKeys(value, require_assets.code(key), RULE_IDS, reject)) {
			if (levels.includes(level)) continue;
			reject(`\`${rule}\` is set to ${require_assets.code(JSON.stringify(level))}. Use one of: ${levels.join(", ")}.`);
		}
		return value;
	},
	ignorePaths: strings,
	ignoreNames: strings,
	classHelpers(value, key, reject) {
		const names = strings(value, key, reject);
		const bad = names.find((name) => !/^[\w$]+(?:\.[\w$]+)*$/.test(name));
		return bad ? reject(`${require_assets.code(bad)} in \`classHelpers\` is no function name. Write it as "cx" or "ui.cx".`) : names;
	},
	queries: strings,
	tokenFiles: strings,
	breakpoints(value, key, reject) {
		const widths = (Array.isArray(value) ? value.map((width) => [width, width]) : require_assets.isRecord(value) ? Object.entries(value) : [[key, void 0]]).map(([name, width]) => [String(name), typeof width === "number" ? `${width}px` : String(width)]);
		if (widths.every(([, width]) => /^\d*\.?\d+(?:px|r?em)$/.test(width))) return Object.fromEntries(widths);
		return reject(`${require_assets.code(key)} must hold widths in px, em or rem. Write it as { "tablet": "768px" } or ["768px"].`);
	}
};
function parseConfig(file, text) {
	const errors = [];
	const json = parse(text, errors, {
		allowTrailingComma: true,
		allowEmptyContent: true
	}) ?? {};
	if (errors[0]) {
		const { line, column } = new require_assets.Lines(text).positionOf(errors[0].offset);
		const cause = printParseErrorCode(errors[0].error).replace(/(?<=.)[A-Z]/g, " $&");
		throw new require_assets.LimeError(`${file}:${line}:${column}: not valid JSON (${cause.toLowerCase()}). Mend the syntax there.`);
	}
	const reject = (problem) => {
		throw new require_assets.LimeError(`${file}: ${problem}`);
	};
	const entries = knownKeys(json, "the config", [...Object.keys(READERS), "$schema"], reject).filter(([key]) => key !== "$schema").map(([key, value]) => [key, READERS[key](value, key, reject)]);
	return {
		...DEFAULT_CONFIG,
		...Object.fromEntries(entries)
	};
}
// node_modules/picomatch/lib/constants.js
var require_constants = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const WIN_SLASH = "\\\\/";
	const WIN_NO_SLASH = `[^${WIN_SLASH}]`;
	const DEFAULT_MAX_EXTGLOB_RECURSION = 0;
	const DOT_LITERAL = "\\.";
	const PLUS_LITERAL = "\\+";
	const QMARK_LITERAL = "\\?";
	const SLASH_LITERAL = "\\/";
	const ONE_CHAR = "(?=.)";
	const QMARK = "[^/]";
	const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
	const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
	const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
	const POSIX_CHARS = {
		DOT_LITERAL,
		PLUS_LITERAL,
		QMARK_LITERAL,
		SLASH_LITERAL,
		ONE_CHAR,
		QMARK,
		END_ANCHOR,
		DOTS_SLASH,
		NO_DOT: `(?!${DOT_LITERAL})`,
		NO_DOTS: `(?!${START_ANCHOR}${DOTS_SLASH})`,
		NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`,
		NO_DOTS_SLASH: `(?!${DOTS_SLASH})`,
		QMARK_NO_DOT: `[^.${SLASH_LITERAL}]`,
		STAR: `${QMARK}*?`,
		START_ANCHOR,
		SEP: "/"
	};
	const WINDOWS_CHARS = {
		...POSIX_CHARS,
		SLASH_LITERAL: `[${WIN_SLASH}]`,
		QMARK: WIN_NO_SLASH,
		STAR: `${WIN_NO_SLASH}*?`,
		DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
		NO_DOT: `(?!${DOT_LITERAL})`,
		NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
		NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
		NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
		QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
		START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
		END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
		SEP: "\\"
	};
	module.exports = {
		DEFAULT_MAX_EXTGLOB_RECURSION,
		MAX_LENGTH: 65536,
		POSIX_REGEX_SOURCE: {
			__proto__: null,
			alnum: "a-zA-Z0-9",
			alpha: "a-zA-Z",
			ascii: "\\x00-\\x7F",
			blank: " \\t",
			cntrl: "\\x00-\\x1F\\x7F",
			digit: "0-9",
			graph: "\\x21-\\x7E",
			lower: "a-z",
			print: "\\x20-\\x7E ",
			punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
			space: " \\t\\r\\n\\v\\f",
			upper: "A-Z",
			word: "A-Za-z0-9_",
			xdigit: "A-Fa-f0-9"
		},
		REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
		REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
		REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
		REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
		REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
		REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
		REPLACEMENTS: {
			__proto__: null,
			"***": "*",
			"**/**": "**",
			"**/**/**": "**"
		},
		CHAR_0: 48,
		CHAR_9: 57,
		CHAR_UPPERCASE_A: 65,
		CHAR_LOWERCASE_A: 97,
		CHAR_UPPERCASE_Z: 90,
		CHAR_LOWERCASE_Z: 122,
		CHAR_LEFT_PARENTHESES: 40,
		CHAR_RIGHT_PARENTHESES: 41,
		CHAR_ASTERISK: 42,
		CHAR_AMPERSAND: 38,
		CHAR_AT: 64,
		CHAR_BACKWARD_SLASH: 92,
		CHAR_CARRIAGE_RETURN: 13,
		CHAR_CIRCUMFLEX_ACCENT: 94,
		CHAR_COLON: 58,
		CHAR_COMMA: 44,
		CHAR_DOT: 46,
		CHAR_DOUBLE_QUOTE: 34,
		CHAR_EQUAL: 61,
		CHAR_EXCLAMATION_MARK: 33,
		CHAR_FORM_FEED: 12,
		CHAR_FORWARD_SLASH: 47,
		CHAR_GRAVE_ACCENT: 96,
		CHAR_HASH: 35,
		CHAR_HYPHEN_MINUS: 45,
		CHAR_LEFT_ANGLE_BRACKET: 60,
		CHAR_LEFT_CURLY_BRACE: 123,
		CHAR_LEFT_SQUARE_BRACKET: 91,
		CHAR_LINE_FEED: 10,
		CHAR_NO_BREAK_SPACE: 160,
		CHAR_PERCENT: 37,
		CHAR_PLUS: 43,
		CHAR_QUESTION_MARK: 63,
		CHAR_RIGHT_ANGLE_BRACKET: 62,
		CHAR_RIGHT_CURLY_BRACE: 125,
		CHAR_RIGHT_SQUARE_BRACKET: 93,
		CHAR_SEMICOLON: 59,
		CHAR_SINGLE_QUOTE: 39,
		CHAR_SPACE: 32,
		CHAR_TAB: 9,
		CHAR_UNDERSCORE: 95,
		CHAR_VERTICAL_LINE: 124,
		CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
		extglobChars(chars) {
			return {
				"!": {
					type: "negate",
					open: "(?:(?!(?:",
					close: `))${chars.STAR})`
				},
				"?": {
					type: "qmark",
					open: "(?:",
					close: ")?"
				},
				"+": {
					type: "plus",
					open: "(?:",
					close: ")+"
				},
				"*": {
					type: "star",
					open: "(?:",
					close: ")*"
				},
				"@": {
					type: "at",
					open: "(?:",
					close: ")"
				}
			};
		},
		globChars(win32) {
			return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
		}
	};
}));
// node_modules/picomatch/lib/utils.js
var require_utils = require_rolldown_runtime.__commonJSMin(((exports) => {
	const { REGEX_BACKSLASH, REGEX_REMOVE_BACKSLASH, REGEX_SPECIAL_CHARS, REGEX_SPECIAL_CHARS_GLOBAL } = require_constants();
	exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
	exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
	exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
	exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
	exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
	exports.isWindows = () => {
		if (typeof navigator !== "undefined" && navigator.platform) {
			const platform = navigator.platform.toLowerCase();
			return platform === "win32" || platform === "windows";
		}
		if (typeof process !== "undefined" && process.platform) return process.platform === "win32";
		return false;
	};
	exports.removeBackslashes = (str) => {
		return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
			return match === "\\" ? "" : match;
		});
	};
	exports.escapeLast = (input, char, lastIdx) => {
		const idx = input.lastIndexOf(char, lastIdx);
		if (idx === -1) return input;
		if (input[idx - 1] === "\\") return exports.escapeLast(input, char, idx - 1);
		return `${input.slice(0, idx)}\\${input.slice(idx)}`;
	};
	exports.removePrefix = (input, state = {}) => {
		let output = input;
		if (output.startsWith("./")) {
			output = output.slice(2);
			state.prefix = "./";
		}
		return output;
	};
	exports.wrapOutput = (input, state = {}, options = {}) => {
		let output = `${options.contains ? "" : "^"}(?:${input})${options.contains ? "" : "$"}`;
		if (state.negated === true) output = `(?:^(?!${output}).*$)`;
		return output;
	};
	exports.basename = (path, { windows } = {}) => {
		const segs = path.split(windows ? /[\\/]/ : "/");
		const last = segs[segs.length - 1];
		if (last === "") return segs[segs.length - 2];
		return last;
	};
}));
// node_modules/picomatch/lib/scan.js
var require_scan = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const utils = require_utils();
	const { CHAR_ASTERISK, CHAR_AT, CHAR_BACKWARD_SLASH, CHAR_COMMA, CHAR_DOT, CHAR_EXCLAMATION_MARK, CHAR_FORWARD_SLASH, CHAR_LEFT_CURLY_BRACE, CHAR_LEFT_PARENTHESES, CHAR_LEFT_SQUARE_BRACKET, CHAR_PLUS, CHAR_QUESTION_MARK, CHAR_RIGHT_CURLY_BRACE, CHAR_RIGHT_PARENTHESES, CHAR_RIGHT_SQUARE_BRACKET } = require_constants();
	const isPathSeparator = (code) => {
		return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
	};
	const depth = (token) => {
		if (token.isPrefix !== true) token.depth = token.isGlobstar ? 1e400 : 1;
	};
	const scan = (input, options) => {
		const opts = options || {};
		const length = input.length - 1;
		const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
		const slashes = [];
		const tokens = [];
		const parts = [];
		let str = input;
		let index = -1;
		let start = 0;
		let lastIndex = 0;
		let isBrace = false;
		let isBracket = false;
		let isGlob = false;
		let isExtglob = false;
		let isGlobstar = false;
		let braceEscaped = false;
		let backslashes = false;
		let negated = false;
		let negatedExtglob = false;
		let finished = false;
		let braces = 0;
		let prev;
		let code;
		let token = {
			value: "",
			depth: 0,
			isGlob: false
		};
		const eos = () => index >= length;
		const peek = () => str.charCodeAt(index + 1);
		const advance = () => {
			prev = code;
			return str.charCodeAt(++index);
		};
		while (index < length) {
			code = advance();
			let next;
			if (code === CHAR_BACKWARD_SLASH) {
				backslashes = token.backslashes = true;
				code = advance();
				if (code === CHAR_LEFT_CURLY_BRACE) braceEscaped = true;
				continue;
			}
			if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
				braces++;
				while (eos() !== true && (code = advance())) {
					if (code === CHAR_BACKWARD_SLASH) {
						backslashes = token.backslashes = true;
						advance();
						continue;
					}
					if (code === CHAR_LEFT_CURLY_BRACE) {
						braces++;
						continue;
					}
					if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
						isBrace = token.isBrace = true;
						isGlob = token.isGlob = true;
						finished = true;
						if (scanToEnd === true) continue;
						break;
					}
					if (braceEscaped !== true && code === CHAR_COMMA) {
						isBrace = token.isBrace = true;
						isGlob = token.isGlob = true;
						finished = true;
						if (scanToEnd === true) continue;
						break;
					}
					if (code === CHAR_RIGHT_CURLY_BRACE) {
						braces--;
						if (braces === 0) {
							braceEscaped = false;
							isBrace = token.isBrace = true;
							finished = true;
							break;
						}
					}
				}
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_FORWARD_SLASH) {
				slashes.push(index);
				tokens.push(token);
				token = {
					value: "",
					depth: 0,
					isGlob: false
				};
				if (finished === true) continue;
				if (prev === CHAR_DOT && index === start + 1) {
					start += 2;
					continue;
				}
				lastIndex = index + 1;
				continue;
			}
			if (opts.noext !== true) {
				if ((code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK) === true && peek() === CHAR_LEFT_PARENTHESES) {
					isGlob = token.isGlob = true;
					isExtglob = token.isExtglob = true;
					finished = true;
					if (code === CHAR_EXCLAMATION_MARK && index === start) negatedExtglob = true;
					if (scanToEnd === true) {
						let parens = 0;
						while (eos() !== true && (code = advance())) {
							if (code === CHAR_BACKWARD_SLASH) {
								backslashes = token.backslashes = true;
								advance();
								continue;
							}
							if (code === CHAR_LEFT_PARENTHESES) {
								parens++;
								continue;
							}
							if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
								finished = true;
								break;
							}
						}
						continue;
					}
					break;
				}
			}
			if (code === CHAR_ASTERISK) {
				if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
				isGlob = token.isGlob = true;
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_QUESTION_MARK) {
				isGlob = token.isGlob = true;
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_LEFT_SQUARE_BRACKET) {
				while (eos() !== true && (next = advance())) {
					if (next === CHAR_BACKWARD_SLASH) {
						backslashes = token.backslashes = true;
						advance();
						continue;
					}
					if (next === CHAR_RIGHT_SQUARE_BRACKET) {
						isBracket = token.isBracket = true;
						isGlob = token.isGlob = true;
						finished = true;
						break;
					}
				}
				if (scanToEnd === true) continue;
				break;
			}
			if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
				negated = token.negated = true;
				start++;
				continue;
			}
			if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
				isGlob = token.isGlob = true;
				if (scanToEnd === true) {
					let parens = 1;
					while (eos() !== true && (code = advance())) {
						if (code === CHAR_BACKWARD_SLASH) {
							backslashes = token.backslashes = true;
							advance();
							continue;
						}
						if (code === CHAR_LEFT_PARENTHESES) {
							parens++;
							continue;
						}
						if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
							finished = true;
							break;
						}
					}
					continue;
				}
				break;
			}
			if (isGlob === true) {
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
		}
		if (opts.noext === true) {
			isExtglob = false;
			isGlob = false;
		}
		let base = str;
		let prefix = "";
		let glob = "";
		if (start > 0) {
			prefix = str.slice(0, start);
			str = str.slice(start);
			lastIndex -= start;
		}
		if (base && isGlob === true && lastIndex > 0) {
			base = str.slice(0, lastIndex);
			glob = str.slice(lastIndex);
		} else if (isGlob === true) {
			base = "";
			glob = str;
		} else base = str;
		if (base && base !== "" && base !== "/" && base !== str) {
			if (isPathSeparator(base.charCodeAt(base.length - 1))) base = base.slice(0, -1);
		}
		if (opts.unescape === true) {
			if (glob) glob = utils.removeBackslashes(glob);
			if (base && backslashes === true) base = utils.removeBackslashes(base);
		}
		const state = {
			prefix,
			input,
			start,
			base,
			glob,
			isBrace,
			isBracket,
			isGlob,
			isExtglob,
			isGlobstar,
			negated,
			negatedExtglob
		};
		if (opts.tokens === true) {
			state.maxDepth = 0;
			if (!isPathSeparator(code)) tokens.push(token);
			state.tokens = tokens;
		}
		if (opts.parts === true || opts.tokens === true) {
			let prevIndex;
			for (let idx = 0; idx < slashes.length; idx++) {
				const n = prevIndex !== void 0 ? prevIndex + 1 : start;
				const i = slashes[idx];
				const value = input.slice(n, i);
				if (opts.tokens) {
					if (idx === 0 && start !== 0) {
						tokens[idx].isPrefix = true;
						tokens[idx].value = prefix;
					} else tokens[idx].value = value;
					depth(tokens[idx]);
					state.maxDepth += tokens[idx].depth;
				}
				if (i >= start) {
					parts.push(value);
					prevIndex = i;
				}
			}
			const n = prevIndex !== void 0 ? prevIndex + 1 : start;
			const value = input.slice(n);
			parts.push(value);
			if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
				tokens[tokens.length - 1].value = value;
				depth(tokens[tokens.length - 1]);
				state.maxDepth += tokens[tokens.length - 1].depth;
			}
			state.slashes = slashes;
			state.parts = parts;
		}
		return state;
	};
	module.exports = scan;
}));
// node_modules/picomatch/lib/parse.js
var require_parse = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const constants = require_constants();
	const utils = require_utils();
	const { MAX_LENGTH, POSIX_REGEX_SOURCE, REGEX_NON_SPECIAL_CHARS, REGEX_SPECIAL_CHARS_BACKREF, REPLACEMENTS } = constants;
	const expandRange = (args, options) => {
		if (typeof options.expandRange === "function") return options.expandRange(...args, options);
		args.sort();
		const value = `[${args.join("-")}]`;
		try {
			new RegExp(value);
		} catch (ex) {
			return args.map((v) => utils.escapeRegex(v)).join("..");
		}
		return value;
	};
	const syntaxError = (type, char) => {
		return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
	};
	const splitTopLevel = (input) => {
		const parts = [];
		let bracket = 0;
		let paren = 0;
		let quote = 0;
		let value = "";
		let escaped = false;
		for (const ch of input) {
			if (escaped === true) {
				value += ch;
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				value += ch;
				escaped = true;
				continue;
			}
			if (ch === "\"") {
				quote = quote === 1 ? 0 : 1;
				value += ch;
				continue;
			}
			if (quote === 0) {
				if (ch === "[") bracket++;
				else if (ch === "]" && bracket > 0) bracket--;
				else if (bracket === 0) {
					if (ch === "(") paren++;
					else if (ch === ")" && paren > 0) paren--;
					else if (ch === "|" && paren === 0) {
						parts.push(value);
						value = "";
						continue;
					}
				}
			}
			value += ch;
		}
		parts.push(value);
		return parts;
	};
	const isPlainBranch = (branch) => {
		let escaped = false;
		for (const ch of branch) {
			if (escaped === true) {
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				escaped = true;
				continue;
			}
			if (/[?*+@!()[\]{}]/.test(ch)) return false;
		}
		return true;
	};
	const normalizeSimpleBranch = (branch) => {
		let value = branch.trim();
		let changed = true;
		while (changed === true) {
			changed = false;
			if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
				value = value.slice(2, -1);
				changed = true;
			}
		}
		if (!isPlainBranch(value)) return;
		return value.replace(/\\(.)/g, "$1");
	};
	const hasRepeatedCharPrefixOverlap = (branches) => {
		const values = branches.map(normalizeSimpleBranch).filter(Boolean);
		for (let i = 0; i < values.length; i++) for (let j = i + 1; j < values.length; j++) {
			const a = values[i];
			const b = values[j];
			const char = a[0];
			if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) continue;
			if (a === b || a.startsWith(b) || b.startsWith(a)) return true;
		}
		return false;
	};
	const parseRepeatedExtglob = (pattern, requireEnd = true) => {
		if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") return;
		let bracket = 0;
		let paren = 0;
		let quote = 0;
		let escaped = false;
		for (let i = 1; i < pattern.length; i++) {
			const ch = pattern[i];
			if (escaped === true) {
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				escaped = true;
				continue;
			}
			if (ch === "\"") {
				quote = quote === 1 ? 0 : 1;
				continue;
			}
			if (quote === 1) continue;
			if (ch === "[") {
				bracket++;
				continue;
			}
			if (ch === "]" && bracket > 0) {
				bracket--;
				continue;
			}
			if (bracket > 0) continue;
			if (ch === "(") {
				paren++;
				continue;
			}
			if (ch === ")") {
				paren--;
				if (paren === 0) {
					if (requireEnd === true && i !== pattern.length - 1) return;
					return {
						type: pattern[0],
						body: pattern.slice(2, i),
						end: i
					};
				}
			}
		}
	};
	const buildCharClassStar = (chars) => {
		return `${chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`}*`;
	};
	const getStarExtglobSequenceChars = (pattern) => {
		let index = 0;
		const chars = [];
		while (index < pattern.length) {
			const match = parseRepeatedExtglob(pattern.slice(index), false);
			if (!match || match.type !== "*") return;
			const branches = splitTopLevel(match.body).map((branch) => branch.trim());
			if (branches.length !== 1) return;
			const branch = normalizeSimpleBranch(branches[0]);
			if (!branch || branch.length !== 1) return;
			chars.push(branch);
			index += match.end + 1;
		}
		if (chars.length < 1) return;
		return chars;
	};
	const repeatedExtglobRecursion = (pattern) => {
		let depth = 0;
		let value = pattern.trim();
		let match = parseRepeatedExtglob(value);
		while (match) {
			depth++;
			value = match.body.trim();
			match = parseRepeatedExtglob(value);
		}
		return depth;
	};
	const analyzeRepeatedExtglob = (body, options) => {
		if (options.maxExtglobRecursion === false) return { risky: false };
		const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
		const branches = splitTopLevel(body).map((branch) => branch.trim());
		if (branches.length > 1) {
			if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) return { risky: true };
		}
		const safeChars = [];
		let sawStarSequence = false;
		let combinable = true;
		for (const branch of branches) {
			const chars = getStarExtglobSequenceChars(branch);
			if (chars) {
				sawStarSequence = true;
				safeChars.push(...chars);
				continue;
			}
			const literal = normalizeSimpleBranch(branch);
			if (literal && literal.length === 1) {
				safeChars.push(literal);
				continue;
			}
			combinable = false;
			if (repeatedExtglobRecursion(branch) > max) return { risky: true };
		}
		if (sawStarSequence) return combinable ? {
			risky: true,
			safeOutput: buildCharClassStar([...new Set(safeChars)])
		} : { risky: true };
		return { risky: false };
	};
	const parse = (input, options) => {
		if (typeof input !== "string") throw new TypeError("Expected a string");
		input = REPLACEMENTS[input] || input;
		const opts = { ...options };
		const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
		let len = input.length;
		if (len > max) throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
		const bos = {
			type: "bos",
			value: "",
			output: opts.prepend || ""
		};
		const tokens = [bos];
		const capture = opts.capture ? "" : "?:";
		const PLATFORM_CHARS = constants.globChars(opts.windows);
		const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);
		const { DOT_LITERAL, PLUS_LITERAL, SLASH_LITERAL, ONE_CHAR, DOTS_SLASH, NO_DOT, NO_DOT_SLASH, NO_DOTS_SLASH, QMARK, QMARK_NO_DOT, STAR, START_ANCHOR } = PLATFORM_CHARS;
		const globstar = (opts) => {
			return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
		};
		const nodot = opts.dot ? "" : NO_DOT;
		const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
		let star = opts.bash === true ? globstar(opts) : STAR;
		if (opts.capture) star = `(${star})`;
		if (typeof opts.noext === "boolean") opts.noextglob = opts.noext;
		const state = {
			input,
			index: -1,
			start: 0,
			dot: opts.dot === true,
			consumed: "",
			output: "",
			prefix: "",
			backtrack: false,
			negated: false,
			brackets: 0,
			braces: 0,
			parens: 0,
			quotes: 0,
			globstar: false,
			tokens
		};
		input = utils.removePrefix(input, state);
		len = input.length;
		const extglobs = [];
		const braces = [];
		const stack = [];
		let prev = bos;
		let value;
		const eos = () => state.index === len - 1;
		const peek = state.peek = (n = 1) => input[state.index + n];
		const advance = state.advance = () => input[++state.index] || "";
		const remaining = () => input.slice(state.index + 1);
		const consume = (value = "", num = 0) => {
			state.consumed += value;
			state.index += num;
		};
		const append = (token) => {
			state.output += token.output != null ? token.output : token.value;
			consume(token.value);
		};
		const negate = () => {
			let count = 1;
			while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
				advance();
				state.start++;
				count++;
			}
			if (count % 2 === 0) return false;
			state.negated = true;
			state.start++;
			return true;
		};
		const increment = (type) => {
			state[type]++;
			stack.push(type);
		};
		const decrement = (type) => {
			state[type]--;
			stack.pop();
		};
		const push = (tok) => {
			if (prev.type === "globstar") {
				const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
				const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
				if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
					state.output = state.output.slice(0, -prev.output.length);
					prev.type = "star";
					prev.value = "*";
					prev.output = star;
					state.output += prev.output;
				}
			}
			if (extglobs.length && tok.type !== "paren") extglobs[extglobs.length - 1].inner += tok.value;
			if (tok.value || tok.output) append(tok);
			if (prev && prev.type === "text" && tok.type === "text") {
				prev.output = (prev.output || prev.value) + tok.value;
				prev.value += tok.value;
				return;
			}
			tok.prev = prev;
			tokens.push(tok);
			prev = tok;
		};
		const extglobOpen = (type, value) => {
			const token = {
				...EXTGLOB_CHARS[value],
				conditions: 1,
				inner: ""
			};
			token.prev = prev;
			token.parens = state.parens;
			token.output = state.output;
			token.startIndex = state.index;
			token.tokensIndex = tokens.length;
			const output = (opts.capture ? "(" : "") + token.open;
			increment("parens");
			push({
				type,
				value,
				output: state.output ? "" : ONE_CHAR
			});
			push({
				type: "paren",
				extglob: true,
				value: advance(),
				output
			});
			extglobs.push(token);
		};
		const extglobClose = (token) => {
			const literal = input.slice(token.startIndex, state.index + 1);
			const body = input.slice(token.startIndex + 2, state.index);
			const analysis = analyzeRepeatedExtglob(body, opts);
			if ((token.type === "plus" || token.type === "star") && analysis.risky) {
				const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
				const open = tokens[token.tokensIndex];
				open.type = "text";
				open.value = literal;
				open.output = safeOutput || utils.escapeRegex(literal);
				for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
					tokens[i].value = "";
					tokens[i].output = "";
					delete tokens[i].suffix;
				}
				state.output = token.output + open.output;
				state.backtrack = true;
				push({
					type: "paren",
					extglob: true,
					value,
					output: ""
				});
				decrement("parens");
				return;
			}
			let output = token.close + (opts.capture ? ")" : "");
			let rest;
			if (token.type === "negate") {
				let extglobStar = star;
				if (token.inner && token.inner.length > 1 && token.inner.includes("/")) extglobStar = globstar(opts);
				if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) output = token.close = `)$))${extglobStar}`;
				if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) output = token.close = `)${parse(rest, {
					...options,
					fastpaths: false
				}).output})${extglobStar})`;
				if (token.prev.type === "bos") state.negatedExtglob = true;
			}
			push({
				type: "paren",
				extglob: true,
				value,
				output
			});
			decrement("parens");
		};
		if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
			let backslashes = false;
			let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
				if (first === "\\") {
					backslashes = true;
					return m;
				}
				if (first === "?") {
					if (esc) return esc + first + (rest ? QMARK.repeat(rest.length) : "");
					if (index === 0) return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
					return QMARK.repeat(chars.length);
				}
				if (first === ".") return DOT_LITERAL.repeat(chars.length);
				if (first === "*") {
					if (esc) return esc + first + (rest ? star : "");
					return star;
				}
				return esc ? m : `\\${m}`;
			});
			if (backslashes === true) {
				if (opts.unescape === true) output = output.replace(/\\/g, "");
				else output = output.replace(/\\+/g, (m) => {
					return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
				});
			}
			if (output === input && opts.contains === true) {
				state.output = input;
				return state;
			}
			state.output = utils.wrapOutput(output, state, options);
			return state;
		}
		while (!eos()) {
			value = advance();
			if (value === "\0") continue;
			if (value === "\\") {
				const next = peek();
				if (next === "/" && opts.bash !== true) continue;
				if (next === "." || next === ";") continue;
				if (!next) {
					value += "\\";
					push({
						type: "text",
						value
					});
					continue;
				}
				const match = /^\\+/.exec(remaining());
				let slashes = 0;
				if (match && match[0].length > 2) {
					slashes = match[0].length;
					state.index += slashes;
					if (slashes % 2 !== 0) value += "\\";
				}
				if (opts.unescape === true) value = advance();
				else value += advance();
				if (state.brackets === 0) {
					push({
						type: "text",
						value
					});
					continue;
				}
			}
			if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
				if (opts.posix !== false && value === ":") {
					const inner = prev.value.slice(1);
					if (inner.includes("[")) {
						prev.posix = true;
						if (inner.includes(":")) {
							const idx = prev.value.lastIndexOf("[");
							const pre = prev.value.slice(0, idx);
							const rest = prev.value.slice(idx + 2);
							const posix = POSIX_REGEX_SOURCE[rest];
							if (posix) {
								prev.value = pre + posix;
								state.backtrack = true;
								advance();
								if (!bos.output && tokens.indexOf(prev) === 1) bos.output = ONE_CHAR;
								continue;
							}
						}
					}
				}
				if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") value = `\\${value}`;
				if (value === "]" && (prev.value === "[" || prev.value === "[^")) value = `\\${value}`;
				if (opts.posix === true && value === "!" && prev.value === "[") value = "^";
				prev.value += value;
				append({ value });
				continue;
			}
			if (state.quotes === 1 && value !== "\"") {
				value = utils.escapeRegex(value);
				prev.value += value;
				append({ value });
				continue;
			}
			if (value === "\"") {
				state.quotes = state.quotes === 1 ? 0 : 1;
				if (opts.keepQuotes === true) push({
					type: "text",
					value
				});
				continue;
			}
			if (value === "(") {
				increment("parens");
				push({
					type: "paren",
					value
				});
				continue;
			}
			if (value === ")") {
				if (state.parens === 0 && opts.strictBrackets === true) throw new SyntaxError(syntaxError("opening", "("));
				const extglob = extglobs[extglobs.length - 1];
				if (extglob && state.parens === extglob.parens + 1) {
					extglobClose(extglobs.pop());
					continue;
				}
				push({
					type: "paren",
					value,
					output: state.parens ? ")" : "\\)"
				});
				decrement("parens");
				continue;
			}
			if (value === "[") {
				if (opts.nobracket === true || !remaining().includes("]")) {
					if (opts.nobracket !== true && opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
					value = `\\${value}`;
				} else increment("brackets");
				push({
					type: "bracket",
					value
				});
				continue;
			}
			if (value === "]") {
				if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
					push({
						type: "text",
						value,
						output: `\\${value}`
					});
					continue;
				}
				if (state.brackets === 0) {
					if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("opening", "["));
					push({
						type: "text",
						value,
						output: `\\${value}`
					});
					continue;
				}
				decrement("brackets");
				const prevValue = prev.value.slice(1);
				if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) value = `/${value}`;
				prev.value += value;
				append({ value });
				if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) continue;
				const escaped = utils.escapeRegex(prev.value);
				state.output = state.output.slice(0, -prev.value.length);
				if (opts.literalBrackets === true) {
					state.output += escaped;
					prev.value = escaped;
					continue;
				}
				prev.value = `(${capture}${escaped}|${prev.value})`;
				state.output += prev.value;
				continue;
			}
			if (value === "{" && opts.nobrace !== true) {
				increment("braces");
				const open = {
					type: "brace",
					value,
					output: "(",
					outputIndex: state.output.length,
					tokensIndex: state.tokens.length
				};
				braces.push(open);
				push(open);
				continue;
			}
			if (value === "}") {
				const brace = braces[braces.length - 1];
				if (opts.nobrace === true || !brace) {
					push({
						type: "text",
						value,
						output: value
					});
					continue;
				}
				let output = ")";
				if (brace.dots === true) {
					const arr = tokens.slice();
					const range = [];
					for (let i = arr.length - 1; i >= 0; i--) {
						tokens.pop();
						if (arr[i].type === "brace") break;
						if (arr[i].type !== "dots") range.unshift(arr[i].value);
					}
					output = expandRange(range, opts);
					state.backtrack = true;
				}
				if (brace.comma !== true && brace.dots !== true) {
					const out = state.output.slice(0, brace.outputIndex);
					const toks = state.tokens.slice(brace.tokensIndex);
					brace.value = brace.output = "\\{";
					value = output = "\\}";
					state.output = out;
					for (const t of toks) state.output += t.output || t.value;
				}
				push({
					type: "brace",
					value,
					output
				});
				decrement("braces");
				braces.pop();
				continue;
			}
			if (value === "|") {
				if (extglobs.length > 0) extglobs[extglobs.length - 1].conditions++;
				push({
					type: "text",
					value
				});
				continue;
			}
			if (value === ",") {
				let output = value;
				const brace = braces[braces.length - 1];
				if (brace && stack[stack.length - 1] === "braces") {
					brace.comma = true;
					output = "|";
				}
				push({
					type: "comma",
					value,
					output
				});
				continue;
			}
			if (value === "/") {
				if (prev.type === "dot" && state.index === state.start + 1) {
					state.start = state.index + 1;
					state.consumed = "";
					state.output = "";
					tokens.pop();
					prev = bos;
					continue;
				}
				push({
					type: "slash",
					value,
					output: SLASH_LITERAL
				});
				continue;
			}
			if (value === ".") {
				if (state.braces > 0 && prev.type === "dot") {
					if (prev.value === ".") prev.output = DOT_LITERAL;
					const brace = braces[braces.length - 1];
					prev.type = "dots";
					prev.output += value;
					prev.value += value;
					brace.dots = true;
					continue;
				}
				if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
					push({
						type: "text",
						value,
						output: DOT_LITERAL
					});
					continue;
				}
				push({
					type: "dot",
					value,
					output: DOT_LITERAL
				});
				continue;
			}
			if (value === "?") {
				if (!(prev && prev.value === "(") && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					extglobOpen("qmark", value);
					continue;
				}
				if (prev && prev.type === "paren") {
					const next = peek();
					let output = value;
					if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) output = `\\${value}`;
					push({
						type: "text",
						value,
						output
					});
					continue;
				}
				if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
					push({
						type: "qmark",
						value,
						output: QMARK_NO_DOT
					});
					continue;
				}
				push({
					type: "qmark",
					value,
					output: QMARK
				});
				continue;
			}
			if (value === "!") {
				if (opts.noextglob !== true && peek() === "(") {
					if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
						extglobOpen("negate", value);
						continue;
					}
				}
				if (opts.nonegate !== true && state.index === 0) {
					negate();
					continue;
				}
			}
			if (value === "+") {
				if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					extglobOpen("plus", value);
					continue;
				}
				if (prev && prev.value === "(" || opts.regex === false) {
					push({
						type: "plus",
						value,
						output: PLUS_LITERAL
					});
					continue;
				}
				if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
					push({
						type: "plus",
						value
					});
					continue;
				}
				push({
					type: "plus",
					value: PLUS_LITERAL
				});
				continue;
			}
			if (value === "@") {
				if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					push({
						type: "at",
						extglob: true,
						value,
						output: ""
					});
					continue;
				}
				push({
					type: "text",
					value
				});
				continue;
			}
			if (value !== "*") {
				if (value === "$" || value === "^") value = `\\${value}`;
				const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
				if (match) {
					value += match[0];
					state.index += match[0].length;
				}
				push({
					type: "text",
					value
				});
				continue;
			}
			if (prev && (prev.type === "globstar" || prev.star === true)) {
				prev.type = "star";
				prev.star = true;
				prev.value += value;
				prev.output = star;
				state.backtrack = true;
				state.globstar = true;
				consume(value);
				continue;
			}
			let rest = remaining();
			if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
				extglobOpen("star", value);
				continue;
			}
			if (prev.type === "star") {
				if (opts.noglobstar === true) {
					consume(value);
					continue;
				}
				const prior = prev.prev;
				const before = prior.prev;
				const isStart = prior.type === "slash" || prior.type === "bos";
				const afterStar = before && (before.type === "star" || before.type === "globstar");
				if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
					push({
						type: "star",
						value,
						output: ""
					});
					continue;
				}
				const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
				const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
				if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
					push({
						type: "star",
						value,
						output: ""
					});
					continue;
				}
				while (rest.slice(0, 3) === "/**") {
					const after = input[state.index + 4];
					if (after && after !== "/") break;
					rest = rest.slice(3);
					consume("/**", 3);
				}
				const isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
				if (prior.type === "bos" && eos()) {
					prev.type = "globstar";
					prev.value += value;
					prev.output = globstar(opts);
					state.output = prev.output;
					state.globstar = true;
					consume(value);
					continue;
				}
				if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
					state.output = state.output.slice(0, -(prior.output + prev.output).length);
					prior.output = `(?:${prior.output}`;
					prev.type = "globstar";
					prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
					prev.value += value;
					state.globstar = true;
					state.output += prior.output + prev.output;
					consume(value);
					continue;
				}
				if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
					const end = rest[1] !== void 0 ? "|$" : "";
					state.output = state.output.slice(0, -(prior.output + prev.output).length);
					prior.output = `(?:${prior.output}`;
					prev.type = "globstar";
					prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
					prev.value += value;
					state.output += prior.output + prev.output;
					state.globstar = true;
					consume(value + advance());
					push({
						type: "slash",
						value: "/",
						output: ""
					});
					continue;
				}
				if (prior.type === "bos" && rest[0] === "/") {
					prev.type = "globstar";
					prev.value += value;
					prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
					state.output = prev.output;
					state.globstar = true;
					consume(value + advance());
					push({
						type: "slash",
						value: "/",
						output: ""
					});
					continue;
				}
				state.output = state.output.slice(0, -prev.output.length);
				prev.type = "globstar";
				prev.output = globstar(opts);
				prev.value += value;
				state.output += prev.output;
				state.globstar = true;
				consume(value);
				continue;
			}
			const token = {
				type: "star",
				value,
				output: star
			};
			if (opts.bash === true) {
				token.output = ".*?";
				if (prev.type === "bos" || prev.type === "slash") token.output = nodot + token.output;
				push(token);
				continue;
			}
			if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
				token.output = value;
				push(token);
				continue;
			}
			if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
				if (prev.type === "dot") {
					state.output += NO_DOT_SLASH;
					prev.output += NO_DOT_SLASH;
				} else if (opts.dot === true) {
					state.output += NO_DOTS_SLASH;
					prev.output += NO_DOTS_SLASH;
				} else {
					state.output += nodot;
					prev.output += nodot;
				}
				if (peek() !== "*") {
					state.output += ONE_CHAR;
					prev.output += ONE_CHAR;
				}
			}
			push(token);
		}
		while (state.brackets > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
			state.output = utils.escapeLast(state.output, "[");
			decrement("brackets");
		}
		while (state.parens > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
			state.output = utils.escapeLast(state.output, "(");
			decrement("parens");
		}
		while (state.braces > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
			state.output = utils.escapeLast(state.output, "{");
			decrement("braces");
		}
		if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) push({
			type: "maybe_slash",
			value: "",
			output: `${SLASH_LITERAL}?`
		});
		if (state.backtrack === true) {
			state.output = "";
			for (const token of state.tokens) {
				state.output += token.output != null ? token.output : token.value;
				if (token.suffix) state.output += token.suffix;
			}
		}
		return state;
	};
	parse.fastpaths = (input, options) => {
		const opts = { ...options };
		const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
		const len = input.length;
		if (len > max) throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
		input = REPLACEMENTS[input] || input;
		const { DOT_LITERAL, SLASH_LITERAL, ONE_CHAR, DOTS_SLASH, NO_DOT, NO_DOTS, NO_DOTS_SLASH, STAR, START_ANCHOR } = constants.globChars(opts.windows);
		const nodot = opts.dot ? NO_DOTS : NO_DOT;
		const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
		const capture = opts.capture ? "" : "?:";
		const state = {
			negated: false,
			prefix: ""
		};
		let star = opts.bash === true ? ".*?" : STAR;
		if (opts.capture) star = `(${star})`;
		const globstar = (opts) => {
			if (opts.noglobstar === true) return star;
			return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
		};
		const create = (str) => {
			switch (str) {
				case "*": return `${nodot}${ONE_CHAR}${star}`;
				case ".*": return `${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "*.*": return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "*/*": return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
				case "**": return nodot + globstar(opts);
				case "**/*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
				case "**/*.*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "**/.*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
				default: {
					const match = /^(.*?)\.(\w+)$/.exec(str);
					if (!match) return;
					const source = create(match[1]);
					if (!source) return;
					return source + DOT_LITERAL + match[2];
				}
			}
		};
		let source = create(utils.removePrefix(input, state));
		if (source && opts.strictSlashes !== true) source += `${SLASH_LITERAL}?`;
		return source;
	};
	module.exports = parse;
}));
// node_modules/picomatch/lib/picomatch.js
var require_picomatch$1 = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const scan = require_scan();
	const parse = require_parse();
	const utils = require_utils();
	const constants = require_constants();
	const isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
	const picomatch = (glob, options, returnState = false) => {
		if (Array.isArray(glob)) {
			const fns = glob.map((input) => picomatch(input, options, returnState));
			const arrayMatcher = (str) => {
				for (const isMatch of fns) {
					const state = isMatch(str);
					if (state) return state;
				}
				return false;
			};
			return arrayMatcher;
		}
		const isState = isObject(glob) && glob.tokens && glob.input;
		if (glob === "" || typeof glob !== "string" && !isState) throw new TypeError("Expected pattern to be a non-empty string");
		const opts = options || {};
		const posix = opts.windows;
		const regex = isState ? picomatch.compileRe(glob, options) : picomatch.makeRe(glob, options, false, true);
		const state = regex.state;
		delete regex.state;
		let isIgnored = () => false;
		if (opts.ignore) {
			const ignoreOpts = {
				...options,
				ignore: null,
				onMatch: null,
				onResult: null
			};
			isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
		}
		const matcher = (input, returnObject = false) => {
			const { isMatch, match, output } = picomatch.test(input, regex, options, {
				glob,
				posix
			});
			const result = {
				glob,
				state,
				regex,
				posix,
				input,
				output,
				match,
				isMatch
			};
			if (typeof opts.onResult === "function") opts.onResult(result);
			if (isMatch === false) {
				result.isMatch = false;
				return returnObject ? result : false;
			}
			if (isIgnored(input)) {
				if (typeof opts.onIgnore === "function") opts.onIgnore(result);
				result.isMatch = false;
				return returnObject ? result : false;
			}
			if (typeof opts.onMatch === "function") opts.onMatch(result);
			return returnObject ? result : true;
		};
		if (returnState) matcher.state = state;
		return matcher;
	};
	picomatch.test = (input, regex, options, { glob, posix } = {}) => {
		if (typeof input !== "string") throw new TypeError("Expected input to be a string");
		if (input === "") return {
			isMatch: false,
			output: ""
		};
		const opts = options || {};
		const format = opts.format || (posix ? utils.toPosixSlashes : null);
		let match = input === glob;
		let output = match && format ? format(input) : input;
		if (match === false) {
			output = format ? format(input) : input;
			match = output === glob;
		}
		if (match === false || opts.capture === true) {
			if (opts.matchBase === true || opts.basename === true) match = picomatch.matchBase(input, regex, options, posix);
			else match = regex.exec(output);
		}
		return {
			isMatch: Boolean(match),
			match,
			output
		};
	};
	picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
		return (glob instanceof RegExp ? glob : picomatch.makeRe(glob, options)).test(utils.basename(input, { windows: posix }));
	};
	picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);
	picomatch.parse = (pattern, options) => {
		if (Array.isArray(pattern)) return pattern.map((p) => picomatch.parse(p, options));
		return parse(pattern, {
			...options,
			fastpaths: false
		});
	};
	picomatch.scan = (input, options) => scan(input, options);
	picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
		if (returnOutput === true) return state.output;
		const opts = options || {};
		const prepend = opts.contains ? "" : "^";
		const append = opts.contains ? "" : "$";
		let source = `${prepend}(?:${state.output})${append}`;
		if (state && state.negated === true) source = `^(?!${source}).*$`;
		const regex = picomatch.toRegex(source, options);
		if (returnState === true) regex.state = state;
		return regex;
	};
	picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
		if (!input || typeof input !== "string") throw new TypeError("Expected a non-empty string");
		let parsed = {
			negated: false,
			fastpaths: true
		};
		if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) parsed.output = parse.fastpaths(input, options);
		if (!parsed.output) parsed = parse(input, options);
		return picomatch.compileRe(parsed, options, returnOutput, returnState);
	};
	picomatch.toRegex = (source, options) => {
		try {
			const opts = options || {};
			return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
		} catch (err) {
			if (options && options.debug === true) throw err;
			return /$^/;
		}
	};
	picomatch.constants = constants;
	module.exports = picomatch;
}));
// node_modules/picomatch/index.js
var require_picomatch = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	const pico = require_picomatch$1();
	const utils = require_utils();
	function picomatch(glob, options, returnState = false) {
		if (options && (options.windows === null || options.windows === void 0)) options = {
			...options,
			windows: utils.isWindows()
		};
		return pico(glob, options, returnState);
	}
	Object.assign(picomatch, pico);
	module.exports = picomatch;
}));
// src/config/globs.ts
var import_picomatch = require_rolldown_runtime.__toESM(require_picomatch(), 1);
function pathMatcher(globs) {
	if (globs.length === 0) return () => false;
	const patterns = globs.flatMap((glob) => {
		const trimmed = glob.replace(/\/$/, "");
		const anchored = trimmed.includes("/") ? trimmed.replace(/^\.?\//, "") : `**/${trimmed}`;
		return [anchored, `${anchored}/**`];
	});
	const matches = (0, import_picomatch.default)(patterns, { dot: true });
	return (path) => matches(path);
}
// src/config/load.ts
const QUERY_FOLDER = ".lime/queries";
async function loadConfig(snapshot, namedPath) {
	const path = namedPath === void 0 ? CONFIG_FILE : require_assets.join(namedPath);
	if (snapshot.links.has(path)) throw new require_assets.LimeError(`${path}: Lime does not follow links. Put the file itself there.`);
	if (!snapshot.files.has(path)) {
		if (namedPath === void 0) return DEFAULT_CONFIG;
		throw new require_assets.LimeError(`The config file ${require_assets.code(namedPath)} is not in the repository. Give its path from the repository's root.`);
	}
	await snapshot.load([path]);
	const content = snapshot.content(path);
	if (!Buffer.isBuffer(content)) throw new require_assets.LimeError(`${path} could not be read: ${content.reason}. Save it as plain JSON.`);
	const config = parseConfig(path, require_assets.decode(content));
	const unmatched = config.tokenFiles.find((glob) => ![...snapshot.files.keys()].some(pathMatcher([glob])));
	if (unmatched === void 0) return config;
	throw new require_assets.LimeError(`${path}: \`tokenFiles\` names ${require_assets.code(unmatched)}, which matches no file. Give a path from the repository's root.`);
}
async function loadQueryFiles(snapshot, config) {
	const all = [...snapshot.files.keys()].filter((path) => path.endsWith(".scm")).sort();
	const folders = config.queries.map((folder) => require_assets.join(folder));
	const empty = folders.find((folder) => !all.some((path) => require_assets.isInside(path, folder)));
	if (empty !== void 0) throw new require_assets.LimeError(`The config's \`queries\` names ${require_assets.code(empty)}, which has no .scm file. Give a folder's path from the repository's root.`);
	const paths = all.filter((path) => [QUERY_FOLDER, ...folders].some((folder) => require_assets.isInside(path, folder)));
	await snapshot.load(paths);
	return paths.map((path) => ({
		folder: require_assets.nameOf(require_assets.folderOf(path)),
		path,
		text: snapshot.text(path) ?? ""
	}));
}
// src/analysis/totals.ts
function reportOf({ files, changedFiles, ...parts }) {
	const countOf = (severity) => parts.findings.filter((finding) => finding.severity === severity).length;
	const counts = {
		errors: countOf("error"),
		warnings: countOf("warning"),
		notices: countOf("notice")
	};
	return {
		version: 1,
		...parts,
		stats: {
			files,
			changedFiles,
			...counts,
			fixed: parts.fixed.length
		}
	};
}
// src/base/timings.ts
const timings = new Map();
const tallies = new Map();
function tally(name) {
	tallies.set(name, (tallies.get(name) ?? 0) + 1);
}
function record(stage, since) {
	timings.set(stage, (timings.get(stage) ?? 0) + performance.now() - since);
}
async function timed(stage, work) {
	const since = performance.now();
	const result = await work();
	record(stage, since);
	return result;
}
// src/analysis/warm-up.ts
const NEEDS_NO_GRAMMAR = /\.(?:p?css|s[ac]ss|less|json|md|txt|ya?ml)$/i;
const FILES_FOR_A_THREAD = 200;
const SHORT_RUN = {
	bytes: 15e5,
	files: 2e4
};
const SMALL_HEAP = "--semi-space-growth-factor=1 --no-parallel-scavenge";
const LATE_OPTIMISING = "--no-wasm-tier-up --no-wasm-dynamic-tiering --invocation-count-for-maglev=2000 --invocation-count-for-turbofan=30000";
async function warmUp(snapshots, paths, options, loadCode) {
	const [head] = snapshots;
	const slow = paths.filter((path) => !NEEDS_NO_GRAMMAR.test(path));
	const isIndexed = options.index !== void 0 && (0, node_fs.existsSync)(options.index);
	const wantsThread = slow.length >= FILES_FOR_A_THREAD && !isIndexed && options.threads === void 0;
	const mayBeShort = head.files.size < SHORT_RUN.files && !options.full;
	const alongside = async () => {
		await (0, node_timers_promises.setImmediate)();
		if (wantsThread) (await Promise.resolve().then(() => require("./threads.js")).then((n) => n.threads_exports)).startThreadEarly();
		if (mayBeShort && slow.length < FILES_FOR_A_THREAD) tune(SMALL_HEAP);
		return loadCode();
	};
	const [code] = await timed("read files, load code", () => Promise.all([alongside(), head.blobs.load(snapshots.flatMap(({ files }) => [...files.values()]))]));
	const bytes = slow.reduce((total, path) => total + (head.bytes(path)?.length ?? 0), 0);
	if (mayBeShort && bytes < SHORT_RUN.bytes) tune(LATE_OPTIMISING);
	return code;
}
function tune(flags) {
	if (process.versions.node.startsWith("24.")) (0, node_v8.setFlagsFromString)(flags);
}
// src/analysis/diff.ts
async function diff(before, after, options = {}) {
	const changed = differingPaths(before, after);
	if (changed.length === 0) {
		await loadConfig(after, options.config);
		return reportOf({
			base: before.commit,
			head: after.commit,
			findings: [],
			fixed: [],
			skipped: [],
			files: after.files.size,
			changedFiles: 0
		});
	}
	const { compare } = await warmUp([after, before], changed, options, () => Promise.resolve().then(() => require("./comparison.js")));
	return compare(before, after, options);
}
// src/report/wording.ts
var import_picocolors = require_rolldown_runtime.__toESM(require_assets.require_picocolors(), 1);
const RULE_WORDING = {
	"dead-css": {
		title: "Dead CSS",
		description: "CSS that nothing in the repository uses.",
		fix: "Delete it, or restore its use if that went by mistake."
	},
	"undefined-class": {
		title: "Undefined classes",
		description: "A class name that no stylesheet defines.",
		fix: "Remove the class here, or define it in a stylesheet."
	},
	"hardcoded-color": {
		title: "Hardcoded colours",
		description: "A colour written out in a project that has design tokens.",
		fix: "Use one of the tokens, or add one for this colour."
	},
	"undefined-token": {
		title: "Undefined tokens",
		description: "A custom property that is read with no fallback, but that nothing sets.",
		fix: "Define the property, give `var()` a fallback, or use one that exists."
	},
	"off-scale-breakpoint": {
		title: "Breakpoints off the scale",
		description: "A media query's width that is not one of the project's breakpoints.",
		fix: "Use one of the breakpoints, or add this one to the scale."
	},
	"unloaded-stylesheet": {
		title: "Stylesheets that nothing loads",
		description: "A stylesheet that markup needs, but that no page loads.",
		fix: "Load it, or delete it along with the classes that need it."
	},
	"missing-stylesheet": {
		title: "Missing stylesheets",
		description: "An import or a link whose stylesheet does not exist.",
		fix: "Correct the path, or remove the load."
	}
};
function fixOf({ rule, suggestion }) {
	return suggestion === void 0 ? RULE_WORDING[rule].fix : `Write ${require_assets.code(suggestion)} instead.`;
}
function verdictOf({ base, stats }) {
	const found = [stats.errors && require_assets.count(stats.errors, "error"), stats.warnings && require_assets.count(stats.warnings, "warning")].filter(Boolean).join(" and ");
	if (base === null) return `Lime found ${found || "no problems"} in ${require_assets.count(stats.files, "file")}`;
	const fixed = stats.fixed > 0 ? `, which fixes ${require_assets.count(stats.fixed, "old finding")}` : "";
	return `Lime found ${found || "no new problems"} in this change${fixed}`;
}
// src/report/text.ts
const FRAME_WIDTH = 100;
function renderText(report, options) {
	const colors = import_picocolors.default.createColors(options.color);
	const shown = report.findings.filter((finding) => options.notices || finding.severity !== "notice");
	const blocks = shown.map((finding) => findingBlock(finding, options, colors));
	if (report.skipped.length > 0) blocks.push(report.skipped.map(({ file, reason }) => colors.yellow(require_assets.printable(`Skipped ${file}: ${reason}.`))).join("\n"));
	if (report.debt?.files.length) blocks.push(debtBlock(report, report.debt));
	const { errors, warnings } = report.stats;
	const paint = errors > 0 ? colors.red : warnings > 0 ? colors.yellow : colors.green;
	const hidden = report.findings.length - shown.length;
	const note = hidden > 0 ? colors.dim(` Add --notices to see ${require_assets.count(hidden, "notice")}.`) : "";
	return `${[...blocks, colors.bold(paint(`${verdictOf(report)}.`)) + note].join("\n\n")}\n`;
}
function findingBlock(finding, options, colors) {
	const { file, line, column, endLine, endColumn, severity } = finding;
	const paint = {
		error: colors.red,
		warning: colors.yellow,
		notice: colors.blue
	}[severity];
	const source = require_assets.printable(options.sourceLine(file, line));
	const from = column > 80 ? column - 40 : 0;
	const cropped = (from > 0 ? "…" : "") + source.slice(from, from + FRAME_WIDTH) + (source.length > from + FRAME_WIDTH ? "…" : "");
	const indent = column - 1 - from + Math.sign(from);
	const width = Math.min((endLine === line ? endColumn : source.length + 1) - column, cropped.length - indent);
	return [
		`${colors.bold(require_assets.printable(`${file}:${line}:${column}`))} ${paint(severity)} ${colors.dim(finding.rule)}`,
		`  ${finding.message}`,
		`${colors.dim(`  ${line} |`)} ${cropped}`,
		`${colors.dim(`  ${" ".repeat(`${line}`.length)} |`)} ${" ".repeat(indent)}${paint("^".repeat(Math.max(1, width)))}`,
		`  ${colors.dim(finding.cause)}`
	].join("\n");
}
function debtBlock({ findings }, { deadBytes, files }) {
	const row = (amount, label) => `${amount.toLocaleString("en-US").padStart(8)}  ${require_assets.printable(label)}`;
	return [
		"Totals:",
		...RULE_IDS.map((id) => [findings.filter(({ rule, severity }) => rule === id && severity !== "notice").length, id]).filter(([amount]) => amount > 0).map((total) => row(...total)),
		row(deadBytes, "bytes of dead CSS"),
		"Most findings:",
		...files.map((entry) => row(entry.findings, entry.file))
	].join("\n");
}
// src/snapshot/git.ts
var Git = class Git {
	cwd;
	#settings;
	constructor(cwd, settings = []) {
		this.cwd = cwd;
		this.#settings = settings;
	}
	with(settings) {
		return new Git(this.cwd, [...this.#settings, ...settings]);
	}
	at(cwd) {
		return new Git(cwd, this.#settings);
	}
	attempt(args, { input, onOutput, output } = {}) {
		return new Promise((resolve, reject) => {
			const child = (0, node_child_process.spawn)("git", args, {
				cwd: this.cwd,
				env: this.#environment(),
				stdio: [
					input === void 0 ? "ignore" : "pipe",
					output ?? "pipe",
					"pipe"
				]
			});
			const [stdout, stderr] = [[], []];
			child.stdout?.on("data", onOutput ?? ((chunk) => stdout.push(chunk)));
			child.stderr?.on("data", (chunk) => stderr.push(chunk));
			child.on("error", (error) => reject(new require_assets.LimeError(`Could not start git (${error.message}). Install git 2.31 or newer and put it on PATH.`)));
			child.on("close", (status) => resolve({
				ok: status === 0,
				stdout: `${Buffer.concat(stdout)}`,
				stderr: `${Buffer.concat(stderr)}`.trim()
			}));
			child.stdin?.on("error", () => {});
			child.stdin?.end(input);
		});
	}
	async run(args, options) {
		const { ok, stdout, stderr } = await this.attempt(args, options);
		if (ok) return stdout;
		throw new require_assets.LimeError(`git ${args[0]} failed in ${this.cwd}: ${stderr}\nMend that and run Lime again.`);
	}
	async ask(args) {
		const { ok, stdout } = await this.attempt(args);
		return ok ? stdout.trim() : void 0;
	}
	#environment() {
		const env = {
			...process.env,
			GIT_OPTIONAL_LOCKS: "0",
			GIT_TERMINAL_PROMPT: "0",
			LC_ALL: "C"
		};
		let index = Number(env.GIT_CONFIG_COUNT) || 0;
		for (const [key, value] of this.#settings) {
			env[`GIT_CONFIG_KEY_${index}`] = key;
			env[`GIT_CONFIG_VALUE_${index++}`] = value;
		}
		return {
			...env,
			GIT_CONFIG_COUNT: `${index}`
		};
	}
};
function splitRecords(output) {
	return output.split("\0").filter(Boolean);
}
// src/snapshot/spool.ts
const CHUNK_BYTES = 8 * 2 ** 20;
async function spooled(write, onOutput) {
	const descriptor = openNameless();
	if (descriptor === void 0) return false;
	try {
		if (!await write(descriptor)) return false;
		const { size } = (0, node_fs.fstatSync)(descriptor);
		for (let at = 0, length = 1; at < size && length > 0; at += length) {
			const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, size - at));
			length = (0, node_fs.readSync)(descriptor, chunk, 0, chunk.length, at);
			onOutput(chunk.subarray(0, length));
		}
		return true;
	} finally {
		(0, node_fs.closeSync)(descriptor);
	}
}
function openNameless() {
	const path = (0, node_path.join)((0, node_os.tmpdir)(), `lime-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
	try {
		const descriptor = (0, node_fs.openSync)(path, "wx+", 384);
		(0, node_fs.unlinkSync)(path);
		return descriptor;
	} catch {
		return;
	}
}
// src/snapshot/blobs.ts
const TOO_LARGE = { reason: `it is larger than ${require_assets.LIMITS.readBytes / 2 ** 20} MiB` };
const MISSING = { reason: "its content is missing from this clone" };
var Blobs = class {
	#contents = new Map();
	#git;
	#prefetch;
	constructor(git, prefetch) {
		this.#git = git;
		this.#prefetch = prefetch;
	}
	add(content) {
		const id = Buffer.isBuffer(content) ? require_assets.digest("sha1", `blob ${content.length}\0`, content) : content.reason;
		if (!Buffer.isBuffer(this.#contents.get(id))) this.#contents.set(id, Buffer.isBuffer(content) ? require_assets.asSearchable(content) : content);
		return id;
	}
	forget(id) {
		this.#contents.delete(id);
	}
	get(id) {
		return this.#contents.get(id) ?? MISSING;
	}
	async load(ids) {
		const wanted = [...new Set(ids)].filter((id) => !this.#contents.has(id));
		const git = this.#git;
		if (!git || wanted.length === 0) return;
		await this.#prefetch?.(wanted);
		const onOutput = batchReader((id, content) => this.#contents.set(id, content));
		const [args, input] = [[
			"cat-file",
			"--batch",
			"--buffer"
		], `${wanted.join("\n")}\n`];
		if (!await spooled(async (output) => (await git.attempt(args, {
			input,
			output
		})).ok, onOutput)) await git.run(args, {
			input,
			onOutput
		});
	}
};
function batchReader(emit) {
	let header = "";
	let blob;
	return (chunk) => {
		for (let at = 0; at < chunk.length;) {
			if (!blob) {
				const end = chunk.indexOf(10, at);
				header += chunk.toString("latin1", at, end < 0 ? chunk.length : end);
				if (end < 0) return;
				const [id = "", , size] = header.split(" ");
				if (size) blob = {
					id,
					size: Number(size),
					left: Number(size) + 1,
					parts: []
				};
				else emit(id, MISSING);
				header = "";
				at = end + 1;
				continue;
			}
			const part = chunk.subarray(at, at + blob.left);
			at += part.length;
			blob.left -= part.length;
			if (blob.size <= require_assets.LIMITS.readBytes) blob.parts.push(part);
			if (blob.left > 0) return;
			const whole = blob.parts.length === 1 ? part : Buffer.concat(blob.parts);
			emit(blob.id, blob.size > require_assets.LIMITS.readBytes ? TOO_LARGE : require_assets.asSearchable(whole.subarray(0, blob.size)));
			blob = void 0;
		}
	};
}
// src/snapshot/snapshot.ts
const NEVER_SOURCE = new Set(`png jpg jpeg gif webp avif heic ico icns bmp tif tiff psd ai eps sketch fig afdesign xcf woff woff2 ttf otf eot
   mp3 mp4 m4a ogg oga ogv wav flac webm mov avi mkv swf pdf doc docx xls xlsx ppt pptx zip gz tgz bz2 xz zst br 7z rar
   tar jar war apk dmg exe dll so dylib a o node wasm class pyc mo bin dat db sqlite sqlite3 lock lockb sum map log
   pem crt patch diff`.split(/\s+/));
const LOCK_FILES = new Set([
	"package-lock.json",
	"npm-shrinkwrap.json",
	"pnpm-lock.yaml"
]);
const ABOUT_THE_PROJECT = /(?:^|\/)(?:readme|changelog|changes|licen[cs]e|copying|notice|authors|contributors|contributing|code_of_conduct|agents|claude)(?:[._-][\w-]+)?\.(?:md|markdown|txt|rst)$|^(?:history|news|security)\.md$|(?:^|\/)(?:licen[cs]e|copying|notice|authors|changelog)$|^\.github\/.*\.(?:md|ya?ml)$/i;
function isReadable(path) {
	return !NEVER_SOURCE.has(require_assets.extensionOf(path)) && !LOCK_FILES.has(require_assets.nameOf(path)) && !ABOUT_THE_PROJECT.test(path);
}
const linesOf = require_assets.memoizeWeakly((bytes) => new require_assets.Lines(require_assets.decode(bytes)));
var Snapshot = class Snapshot {
	commit;
	blobs;
	files = new Map();
	links = new Map();
	constructor(commit, blobs) {
		this.commit = commit;
		this.blobs = blobs;
	}
	lines(path) {
		const bytes = this.bytes(path);
		return bytes ? linesOf(bytes) : new require_assets.Lines("");
	}
	with(texts) {
		const copy = new Snapshot(null, this.blobs);
		for (const [path, id] of this.files) copy.files.set(path, id);
		for (const [path, link] of this.links) copy.links.set(path, link);
		for (const [path, text] of texts) copy.files.set(path, this.blobs.add(Buffer.from(text)));
		return copy;
	}
	addGitEntry(mode, id, path) {
		if (mode === "160000") this.links.set(path, "submodule");
		else if (mode === "120000") this.links.set(path, "symlink");
		else if (isReadable(path)) this.files.set(path, id);
	}
	async load(paths = this.files.keys()) {
		await this.blobs.load([...paths].flatMap((path) => this.files.get(path) ?? []));
	}
	content(path) {
		return this.blobs.get(this.files.get(path) ?? "");
	}
	bytes(path) {
		const content = this.content(path);
		return Buffer.isBuffer(content) ? content : void 0;
	}
	text(path) {
		const bytes = this.bytes(path);
		return bytes && require_assets.decode(bytes);
	}
};
// src/snapshot/repository.ts
const DEFAULT_BRANCHES = [
	"origin/HEAD",
	"origin/main",
	"origin/master",
	"main",
	"master",
	"trunk",
	"develop"
];
const LOCATE = [
	"rev-parse",
	"--is-inside-work-tree",
	"--git-common-dir",
	"--show-cdup"
];
function requireFolder(path) {
	if ((0, node_fs.existsSync)(path) && (0, node_fs.statSync)(path).isDirectory()) return (0, node_fs.realpathSync)(path);
	throw new require_assets.LimeError(`${require_assets.code(path)} is not a folder. Name a folder that exists.`);
}
var Repository = class Repository {
	git;
	root;
	gitDirectory;
	blobs;
	#listedTrees = [];
	constructor(git, root, gitDirectory) {
		this.git = git;
		this.root = root;
		this.gitDirectory = gitDirectory;
		this.blobs = new Blobs(git, (ids) => this.#prefetch(ids));
	}
	static async find(folder, settings = []) {
		const git = new Git(requireFolder(folder), settings);
		const { ok, stdout, stderr } = await git.attempt(LOCATE);
		if (!ok && stderr.includes("not a git repository")) return void 0;
		if (!ok) throw new require_assets.LimeError(`git cannot open ${require_assets.code(folder)}: ${stderr}`);
		return Repository.#located(git, stdout.split("\n"));
	}
	static async withRange(folder, baseRef, headRef) {
		if (![baseRef, headRef].every((ref) => /^\w[\w~^/-]*(?:\.[\w~^/-]+)*$/.test(ref))) return void 0;
		const git = new Git(requireFolder(folder));
		const { ok, stdout } = await git.attempt([...LOCATE, `${baseRef}^{commit}...${headRef}^{commit}`]);
		const [, place, head, base] = /^([^]*?\n)([\da-f]{40,})\n[\da-f]{40,}\n\^([\da-f]{40,})\n$/.exec(stdout) ?? [];
		return ok && place && head && base ? {
			repository: Repository.#located(git, place.split("\n")),
			base,
			head
		} : void 0;
	}
	static #located(git, [inWorkTree, gitDirectory = "", up = ""]) {
		const root = inWorkTree === "true" ? (0, node_path.resolve)(git.cwd, up) : void 0;
		return new Repository(root ? git.at(root) : git, root, (0, node_path.resolve)(git.cwd, gitDirectory));
	}
	static async open(folder, settings) {
		const repository = await Repository.find(folder, settings);
		if (repository) return repository;
		throw new require_assets.LimeError(`${require_assets.code(folder)} is not a git repository. Run Lime inside one, name one with --cwd, or use \`lime check\`, which needs none.`);
	}
	findCommit(ref) {
		return this.git.ask([
			"rev-parse",
			"--verify",
			"--quiet",
			"--end-of-options",
			`${ref}^{commit}`
		]);
	}
	async commit(ref) {
		const commit = await this.findCommit(ref);
		if (commit) return commit;
		if (ref === "HEAD") throw new require_assets.LimeError("This branch has no commit yet. Commit first, or use `lime check`.");
		throw new require_assets.LimeError(`Unknown ref ${require_assets.code(ref)}: no branch, tag or commit here has that name. Check the spelling, or run \`git fetch\` first.`);
	}
	async defaultBranch() {
		const input = DEFAULT_BRANCHES.map((ref) => `${ref}^{commit}\n`).join("");
		const types = (await this.git.run(["cat-file", "--batch-check=%(objecttype)"], { input })).split("\n");
		const found = DEFAULT_BRANCHES[types.indexOf("commit")];
		if (found) return found;
		await this.commit("HEAD");
		throw new require_assets.LimeError("Could not find the default branch (origin/HEAD, main or master). Name the base with --base.");
	}
	async isShallow() {
		return await this.git.ask(["rev-parse", "--is-shallow-repository"]) === "true";
	}
	async mergeBase(baseRef, headRef) {
		const mergeBase = await this.git.ask([
			"merge-base",
			"--end-of-options",
			baseRef,
			headRef
		]);
		if (mergeBase) return mergeBase;
		for (const ref of [baseRef, headRef]) await this.commit(ref);
		const pair = `${require_assets.code(baseRef)} and ${require_assets.code(headRef)} have no merge base`;
		throw new require_assets.LimeError(await this.isShallow() ? `${pair} in this shallow clone. Run \`git fetch --unshallow\` and try again.` : `${pair}: their histories are unrelated. Name a base that the head grew from.`);
	}
	async snapshot(commit) {
		const snapshot = new Snapshot(commit, this.blobs);
		for (const record of splitRecords(await this.git.run([
			"ls-tree",
			"-r",
			"-z",
			"--full-tree",
			commit
		]))) {
			const tab = record.indexOf("	");
			snapshot.addGitEntry(record.slice(0, 6), record.slice(record.lastIndexOf(" ", tab) + 1, tab), record.slice(tab + 1));
		}
		this.#listedTrees.push(`${commit}^{tree}`);
		return snapshot;
	}
	async #prefetch(ids) {
		const config = (0, node_path.resolve)(this.gitDirectory, "config");
		if (!(0, node_fs.existsSync)(config) || !/promisor/i.test((0, node_fs.readFileSync)(config, "latin1"))) return;
		const remote = (await this.git.ask([
			"config",
			"--get-regexp",
			String.raw`^remote\..*\.promisor$`,
			"true"
		]))?.match(/^remote\.(.+)\.promisor /)?.[1];
		if (!remote) return;
		const trees = this.#listedTrees.length > 0 ? this.#listedTrees : ["HEAD^{tree}"];
		const objects = await this.git.run([
			"rev-list",
			"--objects",
			"--no-object-names",
			"--missing=print",
			...trees
		]);
		const absent = new Set(objects.match(/(?<=^\?)\w+/gm));
		const wanted = ids.filter((id) => absent.has(id));
		if (wanted.length === 0) return;
		await this.git.with([["fetch.negotiationAlgorithm", "noop"]]).run([
			"fetch",
			...[
				"--no-tags",
				"--no-write-fetch-head",
				"--no-auto-gc",
				"--recurse-submodules=no",
				"--filter=blob:none"
			],
			"--stdin",
			"--",
			remote
		], { input: `${wanted.join("\n")}\n` });
	}
};
// src/report/markdown.ts
const ICONS = {
	error: "❌",
	warning: "⚠️",
	notice: "ℹ️"
};
const MOST_PLACES = 10;
const MOST_LISTED = 20;
const HOW_TO_IGNORE = `Put a comment on the line, or alone just above the rule or element, in that file's own comment syntax:

\`\`\`css
/* lime-ignore dead-css: set by the CMS */
\`\`\`

\`lime-ignore-file\` covers a whole file. For many files or names, use \`ignorePaths\` and \`ignoreNames\` in \`lime.config.json\`.`;
function renderMarkdown(report, options = {}) {
	const ordered = gravestFirst(report.findings);
	const groups = [...require_assets.groupBy(ordered, ({ fingerprint, name, severity, message, cause }) => [
		fingerprint,
		name,
		severity,
		message,
		cause
	].join("\0")).values()];
	for (let kept = groups.length, listed = MOST_LISTED;;) {
		const text = render(report, groups.slice(0, kept), listed, options);
		const excess = Buffer.byteLength(text) / (options.maxBytes ?? 1e400);
		if (excess <= 1 || listed === 0) return text;
		if (kept === 0) listed >>= 1;
		kept = Math.max(0, Math.min(kept - 1, Math.floor(kept / excess)));
	}
}
function render(report, groups, listed, options) {
	const { errors, warnings } = report.stats;
	const link = (file, line, side) => options.urlOf ? `[${require_assets.code(`${file}:${line}`)}](${options.urlOf(file, line, side)})` : require_assets.code(`${file}:${line}`);
	const item = (group) => {
		const [first] = group;
		const places = group.slice(0, MOST_PLACES).map(({ file, line }) => link(file, line, "head"));
		const more = group.length > MOST_PLACES ? ` and ${group.length - MOST_PLACES} more` : "";
		const [origin] = first.related;
		const cause = origin ? first.cause.replace(require_assets.code(`${origin.file}:${origin.line}`), () => link(origin.file, origin.line, origin.side)) : first.cause;
		return `- ${ICONS[first.severity]} **${places.join(", ")}**${more}: ${first.message}\\\n  ${cause}\\\n  **Fix:** ${fixOf(first)}`;
	};
	const list = (items, line) => [...items.slice(0, listed).map((entry) => `- ${line(entry)}`), ...items.length > listed ? [`- and ${items.length - listed} more`] : []].join("\n");
	const sections = [`### ${errors > 0 ? ICONS.error : warnings > 0 ? ICONS.warning : "✅"} ${verdictOf(report)}${options.name ? ` (${require_assets.code(options.name)})` : ""}`];
	for (const rule of RULE_IDS) {
		const ofRule = groups.filter(([first]) => first.rule === rule && first.severity !== "notice");
		if (ofRule.length > 0) sections.push(`#### ${RULE_WORDING[rule].title} \`${rule}\``, ofRule.map(item).join("\n"));
	}
	const leftOut = report.findings.length - groups.flat().length;
	if (leftOut > 0) sections.push(`**${require_assets.count(leftOut, "more finding")} did not fit here.** ${options.fullReport ?? ""}`.trim());
	const notices = groups.filter(([first]) => first.severity === "notice");
	if (notices.length > 0) sections.push(details(`${require_assets.count(notices.flat().length, "notice")}, where Lime is in doubt`, notices.map(item).join("\n")));
	if (report.reach?.length) {
		const row = ({ name, file, line, files, users }) => {
			return `| ${[
				require_assets.code(name),
				link(file, line, "head"),
				`${files}`,
				users.map((user) => link(user.file, user.line, "head")).join(", ") + (files > users.length ? ", …" : "")
			].map((cell) => cell.replace(/\\(?=\\*\|)/g, "⧵").replaceAll("|", "\\|")).join(" | ")} |`;
		};
		const rest = report.reach.length > listed ? ["", `And ${report.reach.length - listed} more.`] : [];
		const table = [
			"| Rule or token | Edited at | Files | Used in |",
			"| --- | --- | --: | --- |",
			...report.reach.slice(0, listed).map(row),
			...rest
		];
		sections.push(details(`Reach: who uses the ${report.reach.length === 1 ? "rule or token" : `${report.reach.length} rules and tokens`} that this change edited`, table.join("\n")));
	}
	if (report.fixed.length > 0) {
		const line = ({ rule, name, file, line: at }) => `${require_assets.code(name)} at ${link(file, at, "base")} (${rule})`;
		sections.push(details(`${require_assets.count(report.fixed.length, "finding")} fixed`, list(report.fixed, line)));
	}
	if (report.skipped.length > 0) sections.push(details(`${require_assets.count(report.skipped.length, "file")} skipped`, list(report.skipped, ({ file, reason }) => `${require_assets.code(file)}: ${reason}`)));
	if (errors + warnings > 0) sections.push(details("How to ignore a finding", HOW_TO_IGNORE));
	return `${sections.join("\n\n")}\n`;
}
function details(summary, body) {
	return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
// src/report/sarif.ts
const MOST_RESULTS = 25e3;
const uriOf = (file) => file.split("/").map(encodeURIComponent).join("/");
const plain = (text) => text.replace(/[[\]\\]/g, "\\$&").replace(/[{}]/g, "$&$&");
function regionOf({ line, column, endLine, endColumn }) {
	return {
		startLine: line,
		startColumn: column,
		endLine,
		endColumn
	};
}
function renderSarif(report, version) {
	const copies = new Map();
	const resultOf = (finding) => {
		const { rule, severity, file, fingerprint, fix, suggestion } = finding;
		const artifactLocation = { uri: uriOf(file) };
		copies.set(fingerprint, (copies.get(fingerprint) ?? 0) + 1);
		const related = finding.related.filter(({ side }) => side === "head");
		return {
			ruleId: rule,
			ruleIndex: RULE_IDS.indexOf(rule),
			level: severity === "notice" ? "note" : severity,
			message: { text: plain(`${finding.message} ${finding.cause} ${fixOf(finding)}`) },
			locations: [{ physicalLocation: {
				artifactLocation,
				region: regionOf(finding)
			} }],
			relatedLocations: related.map((place, id) => ({
				id,
				message: { text: plain(place.message) },
				physicalLocation: {
					artifactLocation: { uri: uriOf(place.file) },
					region: { startLine: place.line }
				}
			})),
			partialFingerprints: { primaryLocationLineHash: `${fingerprint}:${copies.get(fingerprint)}` },
			...fix && { fixes: [{ artifactChanges: [{
				artifactLocation,
				replacements: [{
					deletedRegion: regionOf(fix),
					insertedContent: { text: suggestion }
				}]
			}] }] }
		};
	};
	const rules = RULE_IDS.map((id) => {
		const { title, description, fix } = RULE_WORDING[id];
		return {
			id,
			shortDescription: { text: title },
			fullDescription: { text: description },
			help: { text: fix }
		};
	});
	const ordered = gravestFirst(report.findings);
	const notifications = report.skipped.map(({ file, reason }) => ({
		level: "warning",
		message: { text: plain(`Skipped ${file}: ${reason}.`) }
	}));
	const run = {
		tool: { driver: {
			name: "Lime",
			semanticVersion: version,
			rules
		} },
		columnKind: "utf16CodeUnits",
		invocations: [{
			executionSuccessful: true,
			toolExecutionNotifications: notifications
		}],
		results: ordered.slice(0, MOST_RESULTS).map(resultOf)
	};
	return `${JSON.stringify({
		$schema: "https://json.schemastore.org/sarif-2.1.0.json",
		version: "2.1.0",
		runs: [run]
	}, null, 2)}\n`;
}
Object.defineProperty(exports, "Blobs", {
	enumerable: true,
	get: function() {
		return Blobs;
	}
});
Object.defineProperty(exports, "FAIL_ON", {
	enumerable: true,
	get: function() {
		return FAIL_ON;
	}
});
Object.defineProperty(exports, "Git", {
	enumerable: true,
	get: function() {
		return Git;
	}
});
Object.defineProperty(exports, "RULE_IDS", {
	enumerable: true,
	get: function() {
		return RULE_IDS;
	}
});
Object.defineProperty(exports, "Repository", {
	enumerable: true,
	get: function() {
		return Repository;
	}
});
Object.defineProperty(exports, "SEVERITIES", {
	enumerable: true,
	get: function() {
		return SEVERITIES;
	}
});
Object.defineProperty(exports, "SIDES", {
	enumerable: true,
	get: function() {
		return SIDES;
	}
});
Object.defineProperty(exports, "Snapshot", {
	enumerable: true,
	get: function() {
		return Snapshot;
	}
});
Object.defineProperty(exports, "TOO_LARGE", {
	enumerable: true,
	get: function() {
		return TOO_LARGE;
	}
});
Object.defineProperty(exports, "changedFiles", {
	enumerable: true,
	get: function() {
		return changedFiles;
	}
});
Object.defineProperty(exports, "diff", {
	enumerable: true,
	get: function() {
		return diff;
	}
});
Object.defineProperty(exports, "fails", {
	enumerable: true,
	get: function() {
		return fails;
	}
});
Object.defineProperty(exports, "fixOf", {
	enumerable: true,
	get: function() {
		return fixOf;
	}
});
Object.defineProperty(exports, "gravestFirst", {
	enumerable: true,
	get: function() {
		return gravestFirst;
	}
});
Object.defineProperty(exports, "isReadable", {
	enumerable: true,
	get: function() {
		return isReadable;
	}
});
Object.defineProperty(exports, "loadConfig", {
	enumerable: true,
	get: function() {
		return loadConfig;
	}
});
Object.defineProperty(exports, "loadQueryFiles", {
	enumerable: true,
	get: function() {
		return loadQueryFiles;
	}
});
Object.defineProperty(exports, "parse", {
	enumerable: true,
	get: function() {
		return parse;
	}
});
Object.defineProperty(exports, "pathMatcher", {
	enumerable: true,
	get: function() {
		return pathMatcher;
	}
});
Object.defineProperty(exports, "record", {
	enumerable: true,
	get: function() {
		return record;
	}
});
Object.defineProperty(exports, "renderMarkdown", {
	enumerable: true,
	get: function() {
		return renderMarkdown;
	}
});
Object.defineProperty(exports, "renderSarif", {
	enumerable: true,
	get: function() {
		return renderSarif;
	}
});
Object.defineProperty(exports, "renderText", {
	enumerable: true,
	get: function() {
		return renderText;
	}
});
Object.defineProperty(exports, "reportOf", {
	enumerable: true,
	get: function() {
		return reportOf;
	}
});
Object.defineProperty(exports, "requireFolder", {
	enumerable: true,
	get: function() {
		return requireFolder;
	}
});
Object.defineProperty(exports, "require_picomatch", {
	enumerable: true,
	get: function() {
		return require_picomatch;
	}
});
Object.defineProperty(exports, "splitRecords", {
	enumerable: true,
	get: function() {
		return splitRecords;
	}
});
Object.defineProperty(exports, "tallies", {
	enumerable: true,
	get: function() {
		return tallies;
	}
});
Object.defineProperty(exports, "tally", {
	enumerable: true,
	get: function() {
		return tally;
	}
});
Object.defineProperty(exports, "timed", {
	enumerable: true,
	get: function() {
		return timed;
	}
});
Object.defineProperty(exports, "timings", {
	enumerable: true,
	get: function() {
		return timings;
	}
});
Object.defineProperty(exports, "verdictOf", {
	enumerable: true,
	get: function() {
		return verdictOf;
	}
});
Object.defineProperty(exports, "warmUp", {
	enumerable: true,
	get: function() {
		return warmUp;
	}
});
