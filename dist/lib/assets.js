const require_rolldown_runtime = require("./rolldown-runtime.js");
let node_buffer = require("node:buffer");
let node_url = require("node:url");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_module = require("node:module");
// node_modules/picocolors/picocolors.js
var require_picocolors = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let p = process || {};
	let argv = p.argv || [];
	let env = p.env || {};
	let isColorSupported = !(!!env.NO_COLOR || argv.includes("--no-color")) && (!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || (p.stdout || {}).isTTY && env.TERM !== "dumb" || !!env.CI);
	let formatter = (open, close, replace = open) => (input) => {
		let string = "" + input, index = string.indexOf(close, open.length);
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close;
	};
	let replaceClose = (string, close, replace, index) => {
		let result = "", cursor = 0;
		do {
			result += string.substring(cursor, index) + replace;
			cursor = index + close.length;
			index = string.indexOf(close, cursor);
		} while (~index);
		return result + string.substring(cursor);
	};
	let createColors = (enabled = isColorSupported) => {
		let f = enabled ? formatter : () => String;
		return {
			isColorSupported: enabled,
			reset: f("\x1B[0m", "\x1B[0m"),
			bold: f("\x1B[1m", "\x1B[22m", "\x1B[22m\x1B[1m"),
			dim: f("\x1B[2m", "\x1B[22m", "\x1B[22m\x1B[2m"),
			italic: f("\x1B[3m", "\x1B[23m"),
			underline: f("\x1B[4m", "\x1B[24m"),
			inverse: f("\x1B[7m", "\x1B[27m"),
			hidden: f("\x1B[8m", "\x1B[28m"),
			strikethrough: f("\x1B[9m", "\x1B[29m"),
			black: f("\x1B[30m", "\x1B[39m"),
			red: f("\x1B[31m", "\x1B[39m"),
			green: f("\x1B[32m", "\x1B[39m"),
			yellow: f("\x1B[33m", "\x1B[39m"),
			blue: f("\x1B[34m", "\x1B[39m"),
			magenta: f("\x1B[35m", "\x1B[39m"),
			cyan: f("\x1B[36m", "\x1B[39m"),
			white: f("\x1B[37m", "\x1B[39m"),
			gray: f("\x1B[90m", "\x1B[39m"),
			bgBlack: f("\x1B[40m", "\x1B[49m"),
			bgRed: f("\x1B[41m", "\x1B[49m"),
			bgGreen: f("\x1B[42m", "\x1B[49m"),
			bgYellow: f("\x1B[43m", "\x1B[49m"),
			bgBlue: f("\x1B[44m", "\x1B[49m"),
			bgMagenta: f("\x1B[45m", "\x1B[49m"),
			bgCyan: f("\x1B[46m", "\x1B[49m"),
			bgWhite: f("\x1B[47m", "\x1B[49m"),
			blackBright: f("\x1B[90m", "\x1B[39m"),
			redBright: f("\x1B[91m", "\x1B[39m"),
			greenBright: f("\x1B[92m", "\x1B[39m"),
			yellowBright: f("\x1B[93m", "\x1B[39m"),
			blueBright: f("\x1B[94m", "\x1B[39m"),
			magentaBright: f("\x1B[95m", "\x1B[39m"),
			cyanBright: f("\x1B[96m", "\x1B[39m"),
			whiteBright: f("\x1B[97m", "\x1B[39m"),
			bgBlackBright: f("\x1B[100m", "\x1B[49m"),
			bgRedBright: f("\x1B[101m", "\x1B[49m"),
			bgGreenBright: f("\x1B[102m", "\x1B[49m"),
			bgYellowBright: f("\x1B[103m", "\x1B[49m"),
			bgBlueBright: f("\x1B[104m", "\x1B[49m"),
			bgMagentaBright: f("\x1B[105m", "\x1B[49m"),
			bgCyanBright: f("\x1B[106m", "\x1B[49m"),
			bgWhiteBright: f("\x1B[107m", "\x1B[49m")
		};
	};
	module.exports = createColors();
	module.exports.createColors = createColors;
}));
// src/base/collections.ts
function append(map, key, value) {
	const list = map.get(key);
	if (list) list.push(value);
	else map.set(key, [value]);
}
function groupBy(items, keyOf) {
	const groups = new Map();
	for (const item of items) append(groups, keyOf(item), item);
	return groups;
}
function unique(items) {
	return [...new Set(items)];
}
function find(items, test) {
	for (const item of items) if (test(item)) return item;
}
function memoize(compute) {
	const known = new Map();
	return (key) => {
		let value = known.get(key);
		if (value === void 0 && !known.has(key)) known.set(key, value = compute(key));
		return value;
	};
}
function memoizeWeakly(compute) {
	const known = new WeakMap();
	return (key) => {
		let value = known.get(key);
		if (value === void 0 && !known.has(key)) known.set(key, value = compute(key));
		return value;
	};
}
function once(compute) {
	let known;
	return () => (known ??= { value: compute() }).value;
}
function reachable(starts, next) {
	const seen = new Set(starts);
	for (const item of seen) for (const other of next(item)) seen.add(other);
	return seen;
}
function partitionPoint(sorted, isBefore) {
	let [low, high] = [0, sorted.length];
	while (low < high) {
		const middle = low + high >>> 1;
		if (isBefore(sorted[middle])) low = middle + 1;
		else high = middle;
	}
	return low;
}
function compareText(a, b) {
	return a < b ? -1 : a > b ? 1 : 0;
}
function isRecord(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
// src/base/paths.ts
function folderOf(path) {
	return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function nameOf(path) {
	return path.slice(path.lastIndexOf("/") + 1);
}
function extensionOf(path) {
	const name = nameOf(path);
	return name.includes(".") ? name.slice(name.lastIndexOf(".") + 1).toLowerCase() : "";
}
function join$1(...parts) {
	const path = node_path.posix.join(".", ...parts).replace(/\/$/, "");
	return path === "." ? "" : path;
}
function isInside(path, folder) {
	return folder === "" || path === folder || path.startsWith(`${folder}/`);
}
function foldersAbove(path) {
	const folders = [];
	for (let folder = path; folder !== "";) folders.push(folder = folderOf(folder));
	return folders;
}
// src/base/errors.ts
var LimeError = class extends Error {};
var LimitError = class extends Error {};
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
function describeFailure(error) {
	if (error instanceof LimeError) return error.message;
	return `Lime failed unexpectedly. Please report this as a bug.\n${error instanceof Error ? error.stack ?? error.message : String(error)}`;
}
// node_modules/damerau-levenshtein/index.js
var require_damerau_levenshtein = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	module.exports = function(__this, that, limit) {
		var thisLength = __this.length, thatLength = that.length, matrix = [];
		limit = (limit || (thatLength > thisLength ? thatLength : thisLength)) + 1;
		for (var i = 0; i < limit; i++) {
			matrix[i] = [i];
			matrix[i].length = limit;
		}
		for (i = 0; i < limit; i++) matrix[0][i] = i;
		if (Math.abs(thisLength - thatLength) > (limit || 100)) return prepare(limit || 100);
		if (thisLength === 0) return prepare(thatLength);
		if (thatLength === 0) return prepare(thisLength);
		var j, this_i, that_j, cost, min, t;
		for (i = 1; i <= thisLength; ++i) {
			this_i = __this[i - 1];
			for (j = 1; j <= thatLength; ++j) {
				if (i === j && matrix[i][j] > 4) return prepare(thisLength);
				that_j = that[j - 1];
				cost = this_i === that_j ? 0 : 1;
				min = matrix[i - 1][j] + 1;
				if ((t = matrix[i][j - 1] + 1) < min) min = t;
				if ((t = matrix[i - 1][j - 1] + cost) < min) min = t;
				matrix[i][j] = i > 1 && j > 1 && this_i === that[j - 2] && __this[i - 2] === that_j && (t = matrix[i - 2][j - 2] + cost) < min ? t : min;
			}
		}
		return prepare(matrix[thisLength][thatLength]);
		function prepare(steps) {
			var length = Math.max(thisLength, thatLength);
			var relative = length === 0 ? 0 : steps / length;
			return {
				steps,
				relative,
				similarity: 1 - relative
			};
		}
	};
}));
// src/base/text.ts
var import_damerau_levenshtein = require_rolldown_runtime.__toESM(require_damerau_levenshtein(), 1);
function editDistance(a, b) {
	return (0, import_damerau_levenshtein.default)(a, b).steps;
}
function nearest(word, known) {
	const distanceTo = (other) => editDistance(word.toLowerCase(), other.toLowerCase());
	return known.toSorted((a, b) => distanceTo(a) - distanceTo(b))[0];
}
function count(amount, noun) {
	return `${String(amount).replace(/\B(?=(?:\d{3})+$)/g, ",")} ${noun}${amount === 1 ? "" : "s"}`;
}
function camelCase(name) {
	return name.replace(/(?<=[^-_])[-_]+(\w)/g, (_, letter) => letter.toUpperCase());
}
function kebabCase(name) {
	return name.replace(/(?<=[a-z\d])[A-Z]/g, "-$&").toLowerCase();
}
function wordsOf(name) {
	return kebabCase(name).split(/[^\p{L}\d]+/u).filter(Boolean);
}
function printable(text) {
	return text.replace(/[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu, (char) => char === "	" ? " " : "�");
}
function fenceFor(text, shortest) {
	return "`".repeat(Math.max(shortest, ...(text.match(/`+/g) ?? []).map((run) => run.length + 1)));
}
function code(text) {
	const shown = printable(text.length > 300 ? `${text.slice(0, 300)}…` : text);
	const fence = fenceFor(shown, 1);
	const padding = /^`|`$|^$/.test(shown) ? " " : "";
	return fence + padding + shown + padding + fence;
}
function fenced(language, text) {
	const fence = fenceFor(text, 3);
	return `${fence}${language}\n${text}\n${fence}`;
}
function escapeRegExp(text) {
	return text.replace(/\W/g, "\\$&");
}
// src/snapshot/decode.ts
const SNIFFED_BYTES = 8e3;
function detectUtf16(bytes) {
	if (bytes[0] === 255 && bytes[1] === 254) return "utf16le";
	if (bytes[0] === 254 && bytes[1] === 255) return "utf16be";
	if (bytes.length < 4 || bytes.length % 2 || bytes[0] !== 0 && bytes[1] !== 0) return void 0;
	const zeroAt = bytes[0] === 0 ? 0 : 1;
	return bytes.subarray(0, 16).every((byte, at) => at % 2 === zeroAt ? byte === 0 : byte >= 9 && byte < 127) ? zeroAt ? "utf16le" : "utf16be" : void 0;
}
function detectEncoding(bytes) {
	return detectUtf16(bytes) ?? ((0, node_buffer.isUtf8)(bytes) ? "utf8" : "latin1");
}
function decode(bytes) {
	const encoding = detectEncoding(bytes);
	return (encoding === "utf16be" ? Buffer.from(bytes.subarray(0, bytes.length & -2)).swap16().toString("utf16le") : bytes.toString(encoding)).replace(/^(?:\uFEFF|ï»¿)/, "");
}
function asSearchable(bytes) {
	if (detectUtf16(bytes)) return Buffer.from(decode(bytes));
	if (bytes.subarray(0, SNIFFED_BYTES).includes(0)) return { reason: "it is a binary file" };
	return bytes.length < 1024 && bytes.indexOf("version https://git-lfs.github.com/spec/") === 0 ? { reason: "it is a Git LFS pointer" } : bytes;
}
// src/base/lines.ts
function contains(span, offset) {
	return span.start <= offset && offset < span.end;
}
var Lines = class {
	text;
	#starts = [0];
	constructor(text) {
		this.text = text;
		for (const match of text.matchAll(/\r\n?|\n/g)) this.#starts.push(match.index + match[0].length);
	}
	get count() {
		return this.#starts.length;
	}
	positionOf(offset) {
		const line = partitionPoint(this.#starts, (start) => start <= offset);
		return {
			line,
			column: offset - this.#starts[line - 1] + 1
		};
	}
	rangeOf({ start, end }) {
		const { line: endLine, column: endColumn } = this.positionOf(end);
		return {
			...this.positionOf(start),
			endLine,
			endColumn
		};
	}
	spanOfRange(range) {
		return {
			start: this.offsetOf(range),
			end: this.offsetOf({
				line: range.endLine,
				column: range.endColumn
			})
		};
	}
	offsetOf({ line, column }) {
		return Math.min((this.#starts[line - 1] ?? this.text.length) + column - 1, this.text.length);
	}
	spanOf(line) {
		const start = this.#starts[line - 1] ?? this.text.length;
		const next = this.#starts[line];
		if (next === void 0) return {
			start,
			end: this.text.length
		};
		return {
			start,
			end: next - (this.text.startsWith("\r\n", next - 2) ? 2 : 1)
		};
	}
	textOf(line) {
		const { start, end } = this.spanOf(line);
		return this.text.slice(start, end);
	}
};
// src/base/hash.ts
const load = (0, node_module.createRequire)(require("url").pathToFileURL(__filename).href);
function digest(algorithm, ...parts) {
	const hash = load("node:crypto").createHash(algorithm);
	for (const part of parts) hash.update(part);
	return hash.digest("hex");
}
// src/base/limits.ts
const MIB = 1048576;
const LIMITS = {
	parsedBytes: 5 * MIB,
	readBytes: 32 * MIB,
	nestingDepth: 100,
	selectorExpansion: 2e3,
	importDepth: 64,
	millisecondsPerFile: 1e4
};
function isPassing(reason) {
	return /seconds|missing/.test(reason);
}
// src/base/assets.ts
const ASSETS = {
	"tree-sitter.cjs": "web-tree-sitter/tree-sitter.cjs",
	"tree-sitter.wasm": "web-tree-sitter/tree-sitter.wasm",
	"html.wasm": "tree-sitter-wasms/out/tree-sitter-html.wasm",
	"typescript.wasm": "@vscode/tree-sitter-wasm/wasm/tree-sitter-typescript.wasm",
	"tsx.wasm": "@vscode/tree-sitter-wasm/wasm/tree-sitter-tsx.wasm",
	"ruby.wasm": "@vscode/tree-sitter-wasm/wasm/tree-sitter-ruby.wasm",
	"python.wasm": "tree-sitter-wasms/out/tree-sitter-python.wasm",
	"php.wasm": "tree-sitter-wasms/out/tree-sitter-php.wasm",
	"go.wasm": "tree-sitter-wasms/out/tree-sitter-go.wasm",
	"sqlite.cjs": "node-sqlite3-wasm/dist/node-sqlite3-wasm.js",
	"node-sqlite3-wasm.wasm": "node-sqlite3-wasm/dist/node-sqlite3-wasm.wasm",
	"tailwind-theme.css": "tailwindcss/theme.css",
	"lightningcss.linux-x64-gnu.node": "lightningcss-linux-x64-gnu/lightningcss.linux-x64-gnu.node",
	"lightningcss.wasm": "lightningcss-wasm/lightningcss_node.wasm"
};
const here = (0, node_path.dirname)((0, node_url.fileURLToPath)(require("url").pathToFileURL(__filename).href));
const packageRoot = (0, node_path.dirname)((0, node_path.dirname)(here));
const bundledAssets = (0, node_path.join)((0, node_path.dirname)(here), "assets");
const isBundled = once(() => (0, node_fs.existsSync)(bundledAssets));
function assetPath(name) {
	return isBundled() ? (0, node_path.join)(bundledAssets, name) : (0, node_path.join)(packageRoot, "node_modules", ASSETS[name]);
}
const requireUnbundled = (0, node_module.createRequire)(require("url").pathToFileURL(__filename).href);
function requireAsset(name) {
	return requireUnbundled(assetPath(name));
}
function mainModulePath() {
	return isBundled() ? (0, node_path.join)(here, "index.js") : (0, node_path.join)((0, node_path.dirname)(here), "main.ts");
}
const embedded = once(() => {
	const readJson = (path) => JSON.parse((0, node_fs.readFileSync)(path, "utf8"));
	if (isBundled()) return readJson((0, node_path.join)(bundledAssets, "embedded.json"));
	const folder = (0, node_path.join)(packageRoot, "queries");
	const queries = (0, node_fs.readdirSync)(folder, {
		recursive: true,
		encoding: "utf8"
	}).filter((path) => path.endsWith(".scm")).sort().map((path) => [path.replaceAll("\\", "/"), (0, node_fs.readFileSync)((0, node_path.join)(folder, path), "utf8")]);
	const { version } = readJson((0, node_path.join)(packageRoot, "package.json"));
	const modules = (0, node_fs.readdirSync)((0, node_path.join)(packageRoot, "src"), {
		recursive: true,
		encoding: "utf8"
	}).map((path) => path.replaceAll("\\", "/")).filter((path) => /(?<!\.test)\.ts$/.test(path)).sort();
	const hashOf = (sources) => digest("sha1", JSON.stringify(queries), ...["../package-lock.json", ...sources].map((path) => (0, node_fs.readFileSync)((0, node_path.join)(packageRoot, "src", path))));
	return {
		version,
		extractor: hashOf(modules.filter((path) => /^(?:base|extract)\//.test(path))),
		analyzer: hashOf(modules),
		queries: Object.fromEntries(queries),
		images: {}
	};
});
Object.defineProperty(exports, "LIMITS", {
	enumerable: true,
	get: function() {
		return LIMITS;
	}
});
Object.defineProperty(exports, "LimeError", {
	enumerable: true,
	get: function() {
		return LimeError;
	}
});
Object.defineProperty(exports, "LimitError", {
	enumerable: true,
	get: function() {
		return LimitError;
	}
});
Object.defineProperty(exports, "Lines", {
	enumerable: true,
	get: function() {
		return Lines;
	}
});
Object.defineProperty(exports, "append", {
	enumerable: true,
	get: function() {
		return append;
	}
});
Object.defineProperty(exports, "asSearchable", {
	enumerable: true,
	get: function() {
		return asSearchable;
	}
});
Object.defineProperty(exports, "assetPath", {
	enumerable: true,
	get: function() {
		return assetPath;
	}
});
Object.defineProperty(exports, "camelCase", {
	enumerable: true,
	get: function() {
		return camelCase;
	}
});
Object.defineProperty(exports, "code", {
	enumerable: true,
	get: function() {
		return code;
	}
});
Object.defineProperty(exports, "compareText", {
	enumerable: true,
	get: function() {
		return compareText;
	}
});
Object.defineProperty(exports, "contains", {
	enumerable: true,
	get: function() {
		return contains;
	}
});
Object.defineProperty(exports, "count", {
	enumerable: true,
	get: function() {
		return count;
	}
});
Object.defineProperty(exports, "decode", {
	enumerable: true,
	get: function() {
		return decode;
	}
});
Object.defineProperty(exports, "describeFailure", {
	enumerable: true,
	get: function() {
		return describeFailure;
	}
});
Object.defineProperty(exports, "detectEncoding", {
	enumerable: true,
	get: function() {
		return detectEncoding;
	}
});
Object.defineProperty(exports, "digest", {
	enumerable: true,
	get: function() {
		return digest;
	}
});
Object.defineProperty(exports, "editDistance", {
	enumerable: true,
	get: function() {
		return editDistance;
	}
});
Object.defineProperty(exports, "embedded", {
	enumerable: true,
	get: function() {
		return embedded;
	}
});
Object.defineProperty(exports, "escapeRegExp", {
	enumerable: true,
	get: function() {
		return escapeRegExp;
	}
});
Object.defineProperty(exports, "extensionOf", {
	enumerable: true,
	get: function() {
		return extensionOf;
	}
});
Object.defineProperty(exports, "fenced", {
	enumerable: true,
	get: function() {
		return fenced;
	}
});
Object.defineProperty(exports, "find", {
	enumerable: true,
	get: function() {
		return find;
	}
});
Object.defineProperty(exports, "folderOf", {
	enumerable: true,
	get: function() {
		return folderOf;
	}
});
Object.defineProperty(exports, "foldersAbove", {
	enumerable: true,
	get: function() {
		return foldersAbove;
	}
});
Object.defineProperty(exports, "groupBy", {
	enumerable: true,
	get: function() {
		return groupBy;
	}
});
Object.defineProperty(exports, "isInside", {
	enumerable: true,
	get: function() {
		return isInside;
	}
});
Object.defineProperty(exports, "isPassing", {
	enumerable: true,
	get: function() {
		return isPassing;
	}
});
Object.defineProperty(exports, "isRecord", {
	enumerable: true,
	get: function() {
		return isRecord;
	}
});
Object.defineProperty(exports, "join", {
	enumerable: true,
	get: function() {
		return join$1;
	}
});
Object.defineProperty(exports, "kebabCase", {
	enumerable: true,
	get: function() {
		return kebabCase;
	}
});
Object.defineProperty(exports, "mainModulePath", {
	enumerable: true,
	get: function() {
		return mainModulePath;
	}
});
Object.defineProperty(exports, "memoize", {
	enumerable: true,
	get: function() {
		return memoize;
	}
});
Object.defineProperty(exports, "memoizeWeakly", {
	enumerable: true,
	get: function() {
		return memoizeWeakly;
	}
});
Object.defineProperty(exports, "messageOf", {
	enumerable: true,
	get: function() {
		return messageOf;
	}
});
Object.defineProperty(exports, "nameOf", {
	enumerable: true,
	get: function() {
		return nameOf;
	}
});
Object.defineProperty(exports, "nearest", {
	enumerable: true,
	get: function() {
		return nearest;
	}
});
Object.defineProperty(exports, "once", {
	enumerable: true,
	get: function() {
		return once;
	}
});
Object.defineProperty(exports, "partitionPoint", {
	enumerable: true,
	get: function() {
		return partitionPoint;
	}
});
Object.defineProperty(exports, "printable", {
	enumerable: true,
	get: function() {
		return printable;
	}
});
Object.defineProperty(exports, "reachable", {
	enumerable: true,
	get: function() {
		return reachable;
	}
});
Object.defineProperty(exports, "requireAsset", {
	enumerable: true,
	get: function() {
		return requireAsset;
	}
});
Object.defineProperty(exports, "requireUnbundled", {
	enumerable: true,
	get: function() {
		return requireUnbundled;
	}
});
Object.defineProperty(exports, "require_picocolors", {
	enumerable: true,
	get: function() {
		return require_picocolors;
	}
});
Object.defineProperty(exports, "unique", {
	enumerable: true,
	get: function() {
		return unique;
	}
});
Object.defineProperty(exports, "wordsOf", {
	enumerable: true,
	get: function() {
		return wordsOf;
	}
});
