const require_assets = require("./assets.js");
const require_pool = require("./pool.js");
const require_sarif = require("./sarif.js");
const require_lazy = require("./lazy.js");
const require_pattern = require("./pattern.js");
const require_rule = require("./rule.js");
const require_installed = require("./installed.js");
const require_threads = require("./threads.js");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
let node_v8 = require("node:v8");
// node_modules/culori/src/rgb/parseNumber.js
const parseNumber = (color, len) => {
	if (typeof color !== "number") return;
	if (len === 3) return {
		mode: "rgb",
		r: (color >> 8 & 15 | color >> 4 & 240) / 255,
		g: (color >> 4 & 15 | color & 240) / 255,
		b: (color & 15 | color << 4 & 240) / 255
	};
	if (len === 4) return {
		mode: "rgb",
		r: (color >> 12 & 15 | color >> 8 & 240) / 255,
		g: (color >> 8 & 15 | color >> 4 & 240) / 255,
		b: (color >> 4 & 15 | color & 240) / 255,
		alpha: (color & 15 | color << 4 & 240) / 255
	};
	if (len === 6) return {
		mode: "rgb",
		r: (color >> 16 & 255) / 255,
		g: (color >> 8 & 255) / 255,
		b: (color & 255) / 255
	};
	if (len === 8) return {
		mode: "rgb",
		r: (color >> 24 & 255) / 255,
		g: (color >> 16 & 255) / 255,
		b: (color >> 8 & 255) / 255,
		alpha: (color & 255) / 255
	};
};
// node_modules/culori/src/rgb/parseNamed.js
const parseNamed = (color) => {
	return parseNumber(require_pool.named[color.toLowerCase()], 6);
};
// node_modules/culori/src/rgb/parseHex.js
const hex = /^#?([0-9a-f]{8}|[0-9a-f]{6}|[0-9a-f]{4}|[0-9a-f]{3})$/i;
const parseHex = (color) => {
	let match;
	return (match = color.match(hex)) ? parseNumber(parseInt(match[1], 16), match[1].length) : void 0;
};
// node_modules/culori/src/util/regex.js
const num$1 = "([+-]?\\d*\\.?\\d+(?:[eE][+-]?\\d+)?)";
const per = `${num$1}%`;
const num_per = `(?:${num$1}%|${num$1})`;
const num_per_none = `(?:${num$1}%|${num$1}|none)`;
const hue$1 = `(?:${num$1}(deg|grad|rad|turn)|${num$1})`;
const c = `\\s*,\\s*`;
new RegExp("^" + num_per_none + "$");
// node_modules/culori/src/rgb/parseRgbLegacy.js
const rgb_num_old = new RegExp(`^rgba?\\(\\s*${num$1}${c}${num$1}${c}${num$1}\\s*(?:,\\s*${num_per}\\s*)?\\)$`);
const rgb_per_old = new RegExp(`^rgba?\\(\\s*${per}${c}${per}${c}${per}\\s*(?:,\\s*${num_per}\\s*)?\\)$`);
const parseRgbLegacy = (color) => {
	let res = { mode: "rgb" };
	let match;
	if (match = color.match(rgb_num_old)) {
		if (match[1] !== void 0) res.r = match[1] / 255;
		if (match[2] !== void 0) res.g = match[2] / 255;
		if (match[3] !== void 0) res.b = match[3] / 255;
	} else if (match = color.match(rgb_per_old)) {
		if (match[1] !== void 0) res.r = match[1] / 100;
		if (match[2] !== void 0) res.g = match[2] / 100;
		if (match[3] !== void 0) res.b = match[3] / 100;
	} else return;
	if (match[4] !== void 0) res.alpha = Math.max(0, Math.min(1, match[4] / 100));
	else if (match[5] !== void 0) res.alpha = Math.max(0, Math.min(1, +match[5]));
	return res;
};
// node_modules/culori/src/_prepare.js
const prepare = (color, mode) => color === void 0 ? void 0 : typeof color !== "object" ? parse(color) : color.mode !== void 0 ? color : mode ? {
	...color,
	mode
} : void 0;
// node_modules/culori/src/converter.js
const converter = (target_mode = "rgb") => (color) => (color = prepare(color, target_mode)) !== void 0 ? color.mode === target_mode ? color : converters[color.mode][target_mode] ? converters[color.mode][target_mode](color) : target_mode === "rgb" ? converters[color.mode].rgb(color) : converters.rgb[target_mode](converters[color.mode].rgb(color)) : void 0;
// node_modules/culori/src/modes.js
const converters = {};
const modes = {};
const parsers = [];
const colorProfiles = {};
const identity = (v) => v;
const useMode = (definition) => {
	converters[definition.mode] = {
		...converters[definition.mode],
		...definition.toMode
	};
	Object.keys(definition.fromMode || {}).forEach((k) => {
		if (!converters[k]) converters[k] = {};
		converters[k][definition.mode] = definition.fromMode[k];
	});
	if (!definition.ranges) definition.ranges = {};
	if (!definition.difference) definition.difference = {};
	definition.channels.forEach((channel) => {
		if (definition.ranges[channel] === void 0) definition.ranges[channel] = [0, 1];
		if (!definition.interpolate[channel]) throw new Error(`Missing interpolator for: ${channel}`);
		if (typeof definition.interpolate[channel] === "function") definition.interpolate[channel] = { use: definition.interpolate[channel] };
		if (!definition.interpolate[channel].fixup) definition.interpolate[channel].fixup = identity;
	});
	modes[definition.mode] = definition;
	(definition.parse || []).forEach((parser) => {
		useParser(parser, definition.mode);
	});
	return converter(definition.mode);
};
const getMode = (mode) => modes[mode];
const useParser = (parser, mode) => {
	if (typeof parser === "string") {
		if (!mode) throw new Error(`'mode' required when 'parser' is a string`);
		colorProfiles[parser] = mode;
	} else if (typeof parser === "function") {
		if (parsers.indexOf(parser) < 0) parsers.push(parser);
	}
};
// node_modules/culori/src/parse.js
const IdentStartCodePoint = /[^\x00-\x7F]|[a-zA-Z_]/;
const IdentCodePoint = /[^\x00-\x7F]|[-\w]/;
const Tok = {
	Function: "function",
	Ident: "ident",
	Number: "number",
	Percentage: "percentage",
	ParenClose: ")",
	None: "none",
	Hue: "hue",
	Alpha: "alpha"
};
let _i = 0;
function is_num(chars) {
	let ch = chars[_i];
	let ch1 = chars[_i + 1];
	if (ch === "-" || ch === "+") return /\d/.test(ch1) || ch1 === "." && /\d/.test(chars[_i + 2]);
	if (ch === ".") return /\d/.test(ch1);
	return /\d/.test(ch);
}
function is_ident(chars) {
	if (_i >= chars.length) return false;
	let ch = chars[_i];
	if (IdentStartCodePoint.test(ch)) return true;
	if (ch === "-") {
		if (chars.length - _i < 2) return false;
		let ch1 = chars[_i + 1];
		if (ch1 === "-" || IdentStartCodePoint.test(ch1)) return true;
		return false;
	}
	return false;
}
const huenits = {
	deg: 1,
	rad: 180 / Math.PI,
	grad: .9,
	turn: 360
};
function num(chars) {
	let value = "";
	if (chars[_i] === "-" || chars[_i] === "+") value += chars[_i++];
	value += digits(chars);
	if (chars[_i] === "." && /\d/.test(chars[_i + 1])) value += chars[_i++] + digits(chars);
	if (chars[_i] === "e" || chars[_i] === "E") {
		if ((chars[_i + 1] === "-" || chars[_i + 1] === "+") && /\d/.test(chars[_i + 2])) value += chars[_i++] + chars[_i++] + digits(chars);
		else if (/\d/.test(chars[_i + 1])) value += chars[_i++] + digits(chars);
	}
	if (is_ident(chars)) {
		let id = ident(chars);
		if (id === "deg" || id === "rad" || id === "turn" || id === "grad") return {
			type: Tok.Hue,
			value: value * huenits[id]
		};
		return;
	}
	if (chars[_i] === "%") {
		_i++;
		return {
			type: Tok.Percentage,
			value: +value
		};
	}
	return {
		type: Tok.Number,
		value: +value
	};
}
function digits(chars) {
	let v = "";
	while (/\d/.test(chars[_i])) v += chars[_i++];
	return v;
}
function ident(chars) {
	let v = "";
	while (_i < chars.length && IdentCodePoint.test(chars[_i])) v += chars[_i++];
	return v;
}
function identlike(chars) {
	let v = ident(chars);
	if (chars[_i] === "(") {
		_i++;
		return {
			type: Tok.Function,
			value: v
		};
	}
	if (v === "none") return {
		type: Tok.None,
		value: void 0
	};
	return {
		type: Tok.Ident,
		value: v
	};
}
function tokenize(str = "") {
	let chars = str.trim();
	let tokens = [];
	let ch;
	_i = 0;
	while (_i < chars.length) {
		ch = chars[_i++];
		if (ch === "\n" || ch === "	" || ch === " ") {
			while (_i < chars.length && (chars[_i] === "\n" || chars[_i] === "	" || chars[_i] === " ")) _i++;
			continue;
		}
		if (ch === ",") return;
		if (ch === ")") {
			tokens.push({ type: Tok.ParenClose });
			continue;
		}
		if (ch === "+") {
			_i--;
			if (is_num(chars)) {
				tokens.push(num(chars));
				continue;
			}
			return;
		}
		if (ch === "-") {
			_i--;
			if (is_num(chars)) {
				tokens.push(num(chars));
				continue;
			}
			if (is_ident(chars)) {
				tokens.push({
					type: Tok.Ident,
					value: ident(chars)
				});
				continue;
			}
			return;
		}
		if (ch === ".") {
			_i--;
			if (is_num(chars)) {
				tokens.push(num(chars));
				continue;
			}
			return;
		}
		if (ch === "/") {
			while (_i < chars.length && (chars[_i] === "\n" || chars[_i] === "	" || chars[_i] === " ")) _i++;
			let alpha;
			if (is_num(chars)) {
				alpha = num(chars);
				if (alpha.type !== Tok.Hue) {
					tokens.push({
						type: Tok.Alpha,
						value: alpha
					});
					continue;
				}
			}
			if (is_ident(chars)) {
				if (ident(chars) === "none") {
					tokens.push({
						type: Tok.Alpha,
						value: {
							type: Tok.None,
							value: void 0
						}
					});
					continue;
				}
			}
			return;
		}
		if (/\d/.test(ch)) {
			_i--;
			tokens.push(num(chars));
			continue;
		}
		if (IdentStartCodePoint.test(ch)) {
			_i--;
			tokens.push(identlike(chars));
			continue;
		}
		return;
	}
	return tokens;
}
function parseColorSyntax(tokens) {
	tokens._i = 0;
	let token = tokens[tokens._i++];
	if (!token || token.type !== Tok.Function || token.value !== "color") return;
	token = tokens[tokens._i++];
	if (token.type !== Tok.Ident) return;
	const mode = colorProfiles[token.value];
	if (!mode) return;
	const res = { mode };
	const coords = consumeCoords(tokens, false);
	if (!coords) return;
	const channels = getMode(mode).channels;
	for (let ii = 0, c, ch; ii < channels.length; ii++) {
		c = coords[ii];
		ch = channels[ii];
		if (c.type !== Tok.None) {
			res[ch] = c.type === Tok.Number ? c.value : c.value / 100;
			if (ch === "alpha") res[ch] = Math.max(0, Math.min(1, res[ch]));
		}
	}
	return res;
}
function consumeCoords(tokens, includeHue) {
	const coords = [];
	let token;
	while (tokens._i < tokens.length) {
		token = tokens[tokens._i++];
		if (token.type === Tok.None || token.type === Tok.Number || token.type === Tok.Alpha || token.type === Tok.Percentage || includeHue && token.type === Tok.Hue) {
			coords.push(token);
			continue;
		}
		if (token.type === Tok.ParenClose) {
			if (tokens._i < tokens.length) return;
			continue;
		}
		return;
	}
	if (coords.length < 3 || coords.length > 4) return;
	if (coords.length === 4) {
		if (coords[3].type !== Tok.Alpha) return;
		coords[3] = coords[3].value;
	}
	if (coords.length === 3) coords.push({
		type: Tok.None,
		value: void 0
	});
	return coords.every((c) => c.type !== Tok.Alpha) ? coords : void 0;
}
function parseModernSyntax(tokens, includeHue) {
	tokens._i = 0;
	let token = tokens[tokens._i++];
	if (!token || token.type !== Tok.Function) return;
	let coords = consumeCoords(tokens, includeHue);
	if (!coords) return;
	coords.unshift(token.value);
	return coords;
}
const parse = (color) => {
	if (typeof color !== "string") return;
	const tokens = tokenize(color);
	const parsed = tokens ? parseModernSyntax(tokens, true) : void 0;
	let result = void 0;
	let i = 0;
	let len = parsers.length;
	while (i < len) if ((result = parsers[i++](color, parsed)) !== void 0) return result;
	return tokens ? parseColorSyntax(tokens) : void 0;
};
// node_modules/culori/src/rgb/parseRgb.js
function parseRgb(color, parsed) {
	if (!parsed || parsed[0] !== "rgb" && parsed[0] !== "rgba") return;
	const res = { mode: "rgb" };
	const [, r, g, b, alpha] = parsed;
	if (r.type === Tok.Hue || g.type === Tok.Hue || b.type === Tok.Hue) return;
	if (r.type !== Tok.None) res.r = r.type === Tok.Number ? r.value / 255 : r.value / 100;
	if (g.type !== Tok.None) res.g = g.type === Tok.Number ? g.value / 255 : g.value / 100;
	if (b.type !== Tok.None) res.b = b.type === Tok.Number ? b.value / 255 : b.value / 100;
	if (alpha.type !== Tok.None) res.alpha = Math.min(1, Math.max(0, alpha.type === Tok.Number ? alpha.value : alpha.value / 100));
	return res;
}
// node_modules/culori/src/rgb/parseTransparent.js
const parseTransparent = (c) => c === "transparent" ? {
	mode: "rgb",
	r: 0,
	g: 0,
	b: 0,
	alpha: 0
} : void 0;
// node_modules/culori/src/interpolate/lerp.js
const lerp = (a, b, t) => a + t * (b - a);
// node_modules/culori/src/interpolate/piecewise.js
const get_classes = (arr) => {
	let classes = [];
	for (let i = 0; i < arr.length - 1; i++) {
		let a = arr[i];
		let b = arr[i + 1];
		if (a === void 0 && b === void 0) classes.push(void 0);
		else if (a !== void 0 && b !== void 0) classes.push([a, b]);
		else classes.push(a !== void 0 ? [a, a] : [b, b]);
	}
	return classes;
};
const interpolatorPiecewise = (interpolator) => (arr) => {
	let classes = get_classes(arr);
	return (t) => {
		let cls = t * classes.length;
		let idx = t >= 1 ? classes.length - 1 : Math.max(Math.floor(cls), 0);
		let pair = classes[idx];
		return pair === void 0 ? void 0 : interpolator(pair[0], pair[1], cls - idx);
	};
};
// node_modules/culori/src/interpolate/linear.js
const interpolatorLinear = interpolatorPiecewise(lerp);
// node_modules/culori/src/fixup/alpha.js
const fixupAlpha = (arr) => {
	let some_defined = false;
	let res = arr.map((v) => {
		if (v !== void 0) {
			some_defined = true;
			return v;
		}
		return 1;
	});
	return some_defined ? res : arr;
};
// node_modules/culori/src/rgb/definition.js
const definition$14 = {
	mode: "rgb",
	channels: [
		"r",
		"g",
		"b",
		"alpha"
	],
	parse: [
		parseRgb,
		parseHex,
		parseRgbLegacy,
		parseNamed,
		parseTransparent,
		"srgb"
	],
	serialize: "srgb",
	interpolate: {
		r: interpolatorLinear,
		g: interpolatorLinear,
		b: interpolatorLinear,
		alpha: {
			use: interpolatorLinear,
			fixup: fixupAlpha
		}
	},
	gamut: true,
	white: {
		r: 1,
		g: 1,
		b: 1
	},
	black: {
		r: 0,
		g: 0,
		b: 0
	}
};
// node_modules/culori/src/a98/convertA98ToXyz65.js
const linearize$2 = (v = 0) => Math.pow(Math.abs(v), 563 / 256) * Math.sign(v);
const convertA98ToXyz65 = (a98) => {
	let r = linearize$2(a98.r);
	let g = linearize$2(a98.g);
	let b = linearize$2(a98.b);
	let res = {
		mode: "xyz65",
		x: .5766690429101305 * r + .1855582379065463 * g + .1882286462349947 * b,
		y: .297344975250536 * r + .6273635662554661 * g + .0752914584939979 * b,
		z: .0270313613864123 * r + .0706888525358272 * g + .9913375368376386 * b
	};
	if (a98.alpha !== void 0) res.alpha = a98.alpha;
	return res;
};
// node_modules/culori/src/a98/convertXyz65ToA98.js
const gamma$2 = (v) => Math.pow(Math.abs(v), 256 / 563) * Math.sign(v);
const convertXyz65ToA98 = ({ x, y, z, alpha }) => {
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let res = {
		mode: "a98",
		r: gamma$2(x * 2.0415879038107465 - y * .5650069742788597 - .3447313507783297 * z),
		g: gamma$2(x * -.9692436362808798 + y * 1.8759675015077206 + .0415550574071756 * z),
		b: gamma$2(x * .0134442806320312 - y * .1183623922310184 + 1.0151749943912058 * z)
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/lrgb/convertRgbToLrgb.js
const fn$3 = (c = 0) => {
	const abs = Math.abs(c);
	if (abs <= .04045) return c / 12.92;
	return (Math.sign(c) || 1) * Math.pow((abs + .055) / 1.055, 2.4);
};
const convertRgbToLrgb = ({ r, g, b, alpha }) => {
	let res = {
		mode: "lrgb",
		r: fn$3(r),
		g: fn$3(g),
		b: fn$3(b)
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/xyz65/convertRgbToXyz65.js
const convertRgbToXyz65 = (rgb) => {
	let { r, g, b, alpha } = convertRgbToLrgb(rgb);
	let res = {
		mode: "xyz65",
		x: .4123907992659593 * r + .357584339383878 * g + .1804807884018343 * b,
		y: .2126390058715102 * r + .715168678767756 * g + .0721923153607337 * b,
		z: .0193308187155918 * r + .119194779794626 * g + .9505321522496607 * b
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/lrgb/convertLrgbToRgb.js
const fn$2 = (c = 0) => {
	const abs = Math.abs(c);
	if (abs > .0031308) return (Math.sign(c) || 1) * (1.055 * Math.pow(abs, 1 / 2.4) - .055);
	return c * 12.92;
};
const convertLrgbToRgb = ({ r, g, b, alpha }, mode = "rgb") => {
	let res = {
		mode,
		r: fn$2(r),
		g: fn$2(g),
		b: fn$2(b)
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/xyz65/convertXyz65ToRgb.js
const convertXyz65ToRgb = ({ x, y, z, alpha }) => {
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let res = convertLrgbToRgb({
		r: x * 3.2409699419045226 - y * 1.537383177570094 - .4986107602930034 * z,
		g: x * -.9692436362808796 + y * 1.8759675015077204 + .0415550574071756 * z,
		b: x * .0556300796969936 - y * .2039769588889765 + 1.0569715142428784 * z
	});
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/a98/definition.js
const definition$13 = {
	...definition$14,
	mode: "a98",
	parse: ["a98-rgb"],
	serialize: "a98-rgb",
	fromMode: {
		rgb: (color) => convertXyz65ToA98(convertRgbToXyz65(color)),
		xyz65: convertXyz65ToA98
	},
	toMode: {
		rgb: (color) => convertXyz65ToRgb(convertA98ToXyz65(color)),
		xyz65: convertA98ToXyz65
	}
};
// node_modules/culori/src/util/normalizeHue.js
const normalizeHue = (hue) => (hue = hue % 360) < 0 ? hue + 360 : hue;
// node_modules/culori/src/fixup/hue.js
const hue = (hues, fn) => {
	return hues.map((hue, idx, arr) => {
		if (hue === void 0) return hue;
		let normalized = normalizeHue(hue);
		if (idx === 0 || hues[idx - 1] === void 0) return normalized;
		return fn(normalized - normalizeHue(arr[idx - 1]));
	}).reduce((acc, curr) => {
		if (!acc.length || curr === void 0 || acc[acc.length - 1] === void 0) {
			acc.push(curr);
			return acc;
		}
		acc.push(curr + acc[acc.length - 1]);
		return acc;
	}, []);
};
const fixupHueShorter = (arr) => hue(arr, (d) => Math.abs(d) <= 180 ? d : d - 360 * Math.sign(d));
// node_modules/culori/src/difference.js
const differenceHueSaturation = (std, smp) => {
	if (std.h === void 0 || smp.h === void 0 || !std.s || !smp.s) return 0;
	let std_h = normalizeHue(std.h);
	let smp_h = normalizeHue(smp.h);
	let dH = Math.sin((smp_h - std_h + 360) / 2 * Math.PI / 180);
	return 2 * Math.sqrt(std.s * smp.s) * dH;
};
const differenceHueNaive = (std, smp) => {
	if (std.h === void 0 || smp.h === void 0) return 0;
	let std_h = normalizeHue(std.h);
	let smp_h = normalizeHue(smp.h);
	if (Math.abs(smp_h - std_h) > 180) return std_h - (smp_h - 360 * Math.sign(smp_h - std_h));
	return smp_h - std_h;
};
const differenceHueChroma = (std, smp) => {
	if (std.h === void 0 || smp.h === void 0 || !std.c || !smp.c) return 0;
	let std_h = normalizeHue(std.h);
	let smp_h = normalizeHue(smp.h);
	let dH = Math.sin((smp_h - std_h + 360) / 2 * Math.PI / 180);
	return 2 * Math.sqrt(std.c * smp.c) * dH;
};
const differenceCiede2000 = (Kl = 1, Kc = 1, Kh = 1) => {
	let lab = converter("lab65");
	return (std, smp) => {
		let LabStd = lab(std);
		let LabSmp = lab(smp);
		let lStd = LabStd.l;
		let aStd = LabStd.a;
		let bStd = LabStd.b;
		let cStd = Math.sqrt(aStd * aStd + bStd * bStd);
		let lSmp = LabSmp.l;
		let aSmp = LabSmp.a;
		let bSmp = LabSmp.b;
		let cAvg = (cStd + Math.sqrt(aSmp * aSmp + bSmp * bSmp)) / 2;
		let G = .5 * (1 - Math.sqrt(Math.pow(cAvg, 7) / (Math.pow(cAvg, 7) + Math.pow(25, 7))));
		let apStd = aStd * (1 + G);
		let apSmp = aSmp * (1 + G);
		let cpStd = Math.sqrt(apStd * apStd + bStd * bStd);
		let cpSmp = Math.sqrt(apSmp * apSmp + bSmp * bSmp);
		let hpStd = Math.abs(apStd) + Math.abs(bStd) === 0 ? 0 : Math.atan2(bStd, apStd);
		hpStd += (hpStd < 0) * 2 * Math.PI;
		let hpSmp = Math.abs(apSmp) + Math.abs(bSmp) === 0 ? 0 : Math.atan2(bSmp, apSmp);
		hpSmp += (hpSmp < 0) * 2 * Math.PI;
		let dL = lSmp - lStd;
		let dC = cpSmp - cpStd;
		let dhp = cpStd * cpSmp === 0 ? 0 : hpSmp - hpStd;
		dhp -= (dhp > Math.PI) * 2 * Math.PI;
		dhp += (dhp < -Math.PI) * 2 * Math.PI;
		let dH = 2 * Math.sqrt(cpStd * cpSmp) * Math.sin(dhp / 2);
		let Lp = (lStd + lSmp) / 2;
		let Cp = (cpStd + cpSmp) / 2;
		let hp;
		if (cpStd * cpSmp === 0) hp = hpStd + hpSmp;
		else {
			hp = (hpStd + hpSmp) / 2;
			hp -= (Math.abs(hpStd - hpSmp) > Math.PI) * Math.PI;
			hp += (hp < 0) * 2 * Math.PI;
		}
		let Lpm50 = Math.pow(Lp - 50, 2);
		let T = 1 - .17 * Math.cos(hp - Math.PI / 6) + .24 * Math.cos(2 * hp) + .32 * Math.cos(3 * hp + Math.PI / 30) - .2 * Math.cos(4 * hp - 63 * Math.PI / 180);
		let Sl = 1 + .015 * Lpm50 / Math.sqrt(20 + Lpm50);
		let Sc = 1 + .045 * Cp;
		let Sh = 1 + .015 * Cp * T;
		let deltaTheta = 30 * Math.PI / 180 * Math.exp(-1 * Math.pow((180 / Math.PI * hp - 275) / 25, 2));
		let Rc = 2 * Math.sqrt(Math.pow(Cp, 7) / (Math.pow(Cp, 7) + Math.pow(25, 7)));
		let Rt = -1 * Math.sin(2 * deltaTheta) * Rc;
		return Math.sqrt(Math.pow(dL / (Kl * Sl), 2) + Math.pow(dC / (Kc * Sc), 2) + Math.pow(dH / (Kh * Sh), 2) + Rt * dC / (Kc * Sc) * dH / (Kh * Sh));
	};
};
// node_modules/culori/src/average.js
const averageAngle = (val) => {
	let sum = val.reduce((sum, val) => {
		if (val !== void 0) {
			let rad = val * Math.PI / 180;
			sum.sin += Math.sin(rad);
			sum.cos += Math.cos(rad);
		}
		return sum;
	}, {
		sin: 0,
		cos: 0
	});
	let angle = Math.atan2(sum.sin, sum.cos) * 180 / Math.PI;
	return angle < 0 ? 360 + angle : angle;
};
// node_modules/culori/src/lch/convertLabToLch.js
const convertLabToLch = ({ l, a, b, alpha }, mode = "lch") => {
	if (a === void 0) a = 0;
	if (b === void 0) b = 0;
	let c = Math.sqrt(a * a + b * b);
	let res = {
		mode,
		l,
		c
	};
	if (c) res.h = normalizeHue(Math.atan2(b, a) * 180 / Math.PI);
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/lch/convertLchToLab.js
const convertLchToLab = ({ l, c, h, alpha }, mode = "lab") => {
	if (h === void 0) h = 0;
	let res = {
		mode,
		l,
		a: c ? c * Math.cos(h / 180 * Math.PI) : 0,
		b: c ? c * Math.sin(h / 180 * Math.PI) : 0
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/xyz65/constants.js
const k$2 = Math.pow(29, 3) / Math.pow(3, 3);
const e$3 = Math.pow(6, 3) / Math.pow(29, 3);
// node_modules/culori/src/constants.js
const D50 = {
	X: .3457 / .3585,
	Y: 1,
	Z: .2958 / .3585
};
const D65 = {
	X: .3127 / .329,
	Y: 1,
	Z: .3583 / .329
};
Math.pow(29, 3) / Math.pow(3, 3);
Math.pow(6, 3) / Math.pow(29, 3);
// node_modules/culori/src/lab65/convertLab65ToXyz65.js
let fn$1 = (v) => Math.pow(v, 3) > e$3 ? Math.pow(v, 3) : (116 * v - 16) / k$2;
const convertLab65ToXyz65 = ({ l, a, b, alpha }) => {
	if (l === void 0) l = 0;
	if (a === void 0) a = 0;
	if (b === void 0) b = 0;
	let fy = (l + 16) / 116;
	let fx = a / 500 + fy;
	let fz = fy - b / 200;
	let res = {
		mode: "xyz65",
		x: fn$1(fx) * D65.X,
		y: fn$1(fy) * D65.Y,
		z: fn$1(fz) * D65.Z
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/lab65/convertLab65ToRgb.js
const convertLab65ToRgb = (lab) => convertXyz65ToRgb(convertLab65ToXyz65(lab));
// node_modules/culori/src/lab65/convertXyz65ToLab65.js
const f$2 = (value) => value > e$3 ? Math.cbrt(value) : (k$2 * value + 16) / 116;
const convertXyz65ToLab65 = ({ x, y, z, alpha }) => {
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let f0 = f$2(x / D65.X);
	let f1 = f$2(y / D65.Y);
	let f2 = f$2(z / D65.Z);
	let res = {
		mode: "lab65",
		l: 116 * f1 - 16,
		a: 500 * (f0 - f1),
		b: 200 * (f1 - f2)
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/lab65/convertRgbToLab65.js
const convertRgbToLab65 = (rgb) => {
	let res = convertXyz65ToLab65(convertRgbToXyz65(rgb));
	if (rgb.r === rgb.b && rgb.b === rgb.g) res.a = res.b = 0;
	return res;
};
// node_modules/culori/src/hsl/convertHslToRgb.js
function convertHslToRgb({ h, s, l, alpha }) {
	h = normalizeHue(h !== void 0 ? h : 0);
	if (s === void 0) s = 0;
	if (l === void 0) l = 0;
	let m1 = l + s * (l < .5 ? l : 1 - l);
	let m2 = m1 - (m1 - l) * 2 * Math.abs(h / 60 % 2 - 1);
	let res;
	switch (Math.floor(h / 60)) {
		case 0:
			res = {
				r: m1,
				g: m2,
				b: 2 * l - m1
			};
			break;
		case 1:
			res = {
				r: m2,
				g: m1,
				b: 2 * l - m1
			};
			break;
		case 2:
			res = {
				r: 2 * l - m1,
				g: m1,
				b: m2
			};
			break;
		case 3:
			res = {
				r: 2 * l - m1,
				g: m2,
				b: m1
			};
			break;
		case 4:
			res = {
				r: m2,
				g: 2 * l - m1,
				b: m1
			};
			break;
		case 5:
			res = {
				r: m1,
				g: 2 * l - m1,
				b: m2
			};
			break;
		default: res = {
			r: 2 * l - m1,
			g: 2 * l - m1,
			b: 2 * l - m1
		};
	}
	res.mode = "rgb";
	if (alpha !== void 0) res.alpha = alpha;
	return res;
}
// node_modules/culori/src/hsl/convertRgbToHsl.js
function convertRgbToHsl({ r, g, b, alpha }) {
	if (r === void 0) r = 0;
	if (g === void 0) g = 0;
	if (b === void 0) b = 0;
	let M = Math.max(r, g, b), m = Math.min(r, g, b);
	let res = {
		mode: "hsl",
		s: M === m ? 0 : (M - m) / (1 - Math.abs(M + m - 1)),
		l: .5 * (M + m)
	};
	if (M - m !== 0) res.h = (M === r ? (g - b) / (M - m) + (g < b) * 6 : M === g ? (b - r) / (M - m) + 2 : (r - g) / (M - m) + 4) * 60;
	if (alpha !== void 0) res.alpha = alpha;
	return res;
}
// node_modules/culori/src/util/hue.js
const hueToDeg = (val, unit) => {
	switch (unit) {
		case "deg": return +val;
		case "rad": return val / Math.PI * 180;
		case "grad": return val / 10 * 9;
		case "turn": return val * 360;
	}
};
// node_modules/culori/src/hsl/parseHslLegacy.js
const hsl_old = new RegExp(`^hsla?\\(\\s*${hue$1}${c}${per}${c}${per}\\s*(?:,\\s*${num_per}\\s*)?\\)$`);
const parseHslLegacy = (color) => {
	let match = color.match(hsl_old);
	if (!match) return;
	let res = { mode: "hsl" };
	if (match[3] !== void 0) res.h = +match[3];
	else if (match[1] !== void 0 && match[2] !== void 0) res.h = hueToDeg(match[1], match[2]);
	if (match[4] !== void 0) res.s = Math.min(Math.max(0, match[4] / 100), 1);
	if (match[5] !== void 0) res.l = Math.min(Math.max(0, match[5] / 100), 1);
	if (match[6] !== void 0) res.alpha = Math.max(0, Math.min(1, match[6] / 100));
	else if (match[7] !== void 0) res.alpha = Math.max(0, Math.min(1, +match[7]));
	return res;
};
// node_modules/culori/src/hsl/parseHsl.js
function parseHsl(color, parsed) {
	if (!parsed || parsed[0] !== "hsl" && parsed[0] !== "hsla") return;
	const res = { mode: "hsl" };
	const [, h, s, l, alpha] = parsed;
	if (h.type !== Tok.None) {
		if (h.type === Tok.Percentage) return;
		res.h = h.value;
	}
	if (s.type !== Tok.None) {
		if (s.type === Tok.Hue) return;
		res.s = s.value / 100;
	}
	if (l.type !== Tok.None) {
		if (l.type === Tok.Hue) return;
		res.l = l.value / 100;
	}
	if (alpha.type !== Tok.None) res.alpha = Math.min(1, Math.max(0, alpha.type === Tok.Number ? alpha.value : alpha.value / 100));
	return res;
}
// node_modules/culori/src/hsl/definition.js
const definition$12 = {
	mode: "hsl",
	toMode: { rgb: convertHslToRgb },
	fromMode: { rgb: convertRgbToHsl },
	channels: [
		"h",
		"s",
		"l",
		"alpha"
	],
	ranges: { h: [0, 360] },
	gamut: "rgb",
	parse: [parseHsl, parseHslLegacy],
	serialize: (c) => `hsl(${c.h !== void 0 ? c.h : "none"} ${c.s !== void 0 ? c.s * 100 + "%" : "none"} ${c.l !== void 0 ? c.l * 100 + "%" : "none"}${c.alpha < 1 ? ` / ${c.alpha}` : ""})`,
	interpolate: {
		h: {
			use: interpolatorLinear,
			fixup: fixupHueShorter
		},
		s: interpolatorLinear,
		l: interpolatorLinear,
		alpha: {
			use: interpolatorLinear,
			fixup: fixupAlpha
		}
	},
	difference: { h: differenceHueSaturation },
	average: { h: averageAngle }
};
// node_modules/culori/src/hsv/convertHsvToRgb.js
function convertHsvToRgb({ h, s, v, alpha }) {
	h = normalizeHue(h !== void 0 ? h : 0);
	if (s === void 0) s = 0;
	if (v === void 0) v = 0;
	let f = Math.abs(h / 60 % 2 - 1);
	let res;
	switch (Math.floor(h / 60)) {
		case 0:
			res = {
				r: v,
				g: v * (1 - s * f),
				b: v * (1 - s)
			};
			break;
		case 1:
			res = {
				r: v * (1 - s * f),
				g: v,
				b: v * (1 - s)
			};
			break;
		case 2:
			res = {
				r: v * (1 - s),
				g: v,
				b: v * (1 - s * f)
			};
			break;
		case 3:
			res = {
				r: v * (1 - s),
				g: v * (1 - s * f),
				b: v
			};
			break;
		case 4:
			res = {
				r: v * (1 - s * f),
				g: v * (1 - s),
				b: v
			};
			break;
		case 5:
			res = {
				r: v,
				g: v * (1 - s),
				b: v * (1 - s * f)
			};
			break;
		default: res = {
			r: v * (1 - s),
			g: v * (1 - s),
			b: v * (1 - s)
		};
	}
	res.mode = "rgb";
	if (alpha !== void 0) res.alpha = alpha;
	return res;
}
// node_modules/culori/src/hsv/convertRgbToHsv.js
function convertRgbToHsv({ r, g, b, alpha }) {
	if (r === void 0) r = 0;
	if (g === void 0) g = 0;
	if (b === void 0) b = 0;
	let M = Math.max(r, g, b), m = Math.min(r, g, b);
	let res = {
		mode: "hsv",
		s: M === 0 ? 0 : 1 - m / M,
		v: M
	};
	if (M - m !== 0) res.h = (M === r ? (g - b) / (M - m) + (g < b) * 6 : M === g ? (b - r) / (M - m) + 2 : (r - g) / (M - m) + 4) * 60;
	if (alpha !== void 0) res.alpha = alpha;
	return res;
}
// node_modules/culori/src/hwb/convertHwbToRgb.js
function convertHwbToRgb({ h, w, b, alpha }) {
	if (w === void 0) w = 0;
	if (b === void 0) b = 0;
	if (w + b > 1) {
		let s = w + b;
		w /= s;
		b /= s;
	}
	return convertHsvToRgb({
		h,
		s: b === 1 ? 1 : 1 - w / (1 - b),
		v: 1 - b,
		alpha
	});
}
// node_modules/culori/src/hwb/convertRgbToHwb.js
function convertRgbToHwb(rgba) {
	let hsv = convertRgbToHsv(rgba);
	if (hsv === void 0) return void 0;
	let s = hsv.s !== void 0 ? hsv.s : 0;
	let v = hsv.v !== void 0 ? hsv.v : 0;
	let res = {
		mode: "hwb",
		w: (1 - s) * v,
		b: 1 - v
	};
	if (hsv.h !== void 0) res.h = hsv.h;
	if (hsv.alpha !== void 0) res.alpha = hsv.alpha;
	return res;
}
// node_modules/culori/src/hwb/parseHwb.js
function ParseHwb(color, parsed) {
	if (!parsed || parsed[0] !== "hwb") return;
	const res = { mode: "hwb" };
	const [, h, w, b, alpha] = parsed;
	if (h.type !== Tok.None) {
		if (h.type === Tok.Percentage) return;
		res.h = h.value;
	}
	if (w.type !== Tok.None) {
		if (w.type === Tok.Hue) return;
		res.w = w.value / 100;
	}
	if (b.type !== Tok.None) {
		if (b.type === Tok.Hue) return;
		res.b = b.value / 100;
	}
	if (alpha.type !== Tok.None) res.alpha = Math.min(1, Math.max(0, alpha.type === Tok.Number ? alpha.value : alpha.value / 100));
	return res;
}
// node_modules/culori/src/hwb/definition.js
const definition$11 = {
	mode: "hwb",
	toMode: { rgb: convertHwbToRgb },
	fromMode: { rgb: convertRgbToHwb },
	channels: [
		"h",
		"w",
		"b",
		"alpha"
	],
	ranges: { h: [0, 360] },
	gamut: "rgb",
	parse: [ParseHwb],
	serialize: (c) => `hwb(${c.h !== void 0 ? c.h : "none"} ${c.w !== void 0 ? c.w * 100 + "%" : "none"} ${c.b !== void 0 ? c.b * 100 + "%" : "none"}${c.alpha < 1 ? ` / ${c.alpha}` : ""})`,
	interpolate: {
		h: {
			use: interpolatorLinear,
			fixup: fixupHueShorter
		},
		w: interpolatorLinear,
		b: interpolatorLinear,
		alpha: {
			use: interpolatorLinear,
			fixup: fixupAlpha
		}
	},
	difference: { h: differenceHueNaive },
	average: { h: averageAngle }
};
// node_modules/culori/src/xyz50/constants.js
const k = Math.pow(29, 3) / Math.pow(3, 3);
const e$1 = Math.pow(6, 3) / Math.pow(29, 3);
// node_modules/culori/src/lab/convertLabToXyz50.js
let fn = (v) => Math.pow(v, 3) > e$1 ? Math.pow(v, 3) : (116 * v - 16) / k;
const convertLabToXyz50 = ({ l, a, b, alpha }) => {
	if (l === void 0) l = 0;
	if (a === void 0) a = 0;
	if (b === void 0) b = 0;
	let fy = (l + 16) / 116;
	let fx = a / 500 + fy;
	let fz = fy - b / 200;
	let res = {
		mode: "xyz50",
		x: fn(fx) * D50.X,
		y: fn(fy) * D50.Y,
		z: fn(fz) * D50.Z
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/xyz50/convertXyz50ToRgb.js
const convertXyz50ToRgb = ({ x, y, z, alpha }) => {
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let res = convertLrgbToRgb({
		r: x * 3.1341359569958707 - y * 1.6173863321612538 - .4906619460083532 * z,
		g: x * -.978795502912089 + y * 1.916254567259524 + .03344273116131949 * z,
		b: x * .07195537988411677 - y * .2289768264158322 + 1.405386058324125 * z
	});
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/lab/convertLabToRgb.js
const convertLabToRgb = (lab) => convertXyz50ToRgb(convertLabToXyz50(lab));
// node_modules/culori/src/xyz50/convertRgbToXyz50.js
const convertRgbToXyz50 = (rgb) => {
	let { r, g, b, alpha } = convertRgbToLrgb(rgb);
	let res = {
		mode: "xyz50",
		x: .436065742824811 * r + .3851514688337912 * g + .14307845442264197 * b,
		y: .22249319175623702 * r + .7168870538238823 * g + .06061979053616537 * b,
		z: .013923904500943465 * r + .09708128566574634 * g + .7140993584005155 * b
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/lab/convertXyz50ToLab.js
const f$1 = (value) => value > e$1 ? Math.cbrt(value) : (k * value + 16) / 116;
const convertXyz50ToLab = ({ x, y, z, alpha }) => {
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let f0 = f$1(x / D50.X);
	let f1 = f$1(y / D50.Y);
	let f2 = f$1(z / D50.Z);
	let res = {
		mode: "lab",
		l: 116 * f1 - 16,
		a: 500 * (f0 - f1),
		b: 200 * (f1 - f2)
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/lab/convertRgbToLab.js
const convertRgbToLab = (rgb) => {
	let res = convertXyz50ToLab(convertRgbToXyz50(rgb));
	if (rgb.r === rgb.b && rgb.b === rgb.g) res.a = res.b = 0;
	return res;
};
// node_modules/culori/src/lab/parseLab.js
function parseLab(color, parsed) {
	if (!parsed || parsed[0] !== "lab") return;
	const res = { mode: "lab" };
	const [, l, a, b, alpha] = parsed;
	if (l.type === Tok.Hue || a.type === Tok.Hue || b.type === Tok.Hue) return;
	if (l.type !== Tok.None) res.l = Math.min(Math.max(0, l.value), 100);
	if (a.type !== Tok.None) res.a = a.type === Tok.Number ? a.value : a.value * 125 / 100;
	if (b.type !== Tok.None) res.b = b.type === Tok.Number ? b.value : b.value * 125 / 100;
	if (alpha.type !== Tok.None) res.alpha = Math.min(1, Math.max(0, alpha.type === Tok.Number ? alpha.value : alpha.value / 100));
	return res;
}
// node_modules/culori/src/lab/definition.js
const definition$10 = {
	mode: "lab",
	toMode: {
		xyz50: convertLabToXyz50,
		rgb: convertLabToRgb
	},
	fromMode: {
		xyz50: convertXyz50ToLab,
		rgb: convertRgbToLab
	},
	channels: [
		"l",
		"a",
		"b",
		"alpha"
	],
	ranges: {
		l: [0, 100],
		a: [-125, 125],
		b: [-125, 125]
	},
	parse: [parseLab],
	serialize: (c) => `lab(${c.l !== void 0 ? c.l : "none"} ${c.a !== void 0 ? c.a : "none"} ${c.b !== void 0 ? c.b : "none"}${c.alpha < 1 ? ` / ${c.alpha}` : ""})`,
	interpolate: {
		l: interpolatorLinear,
		a: interpolatorLinear,
		b: interpolatorLinear,
		alpha: {
			use: interpolatorLinear,
			fixup: fixupAlpha
		}
	}
};
// node_modules/culori/src/lab65/definition.js
const definition$9 = {
	...definition$10,
	mode: "lab65",
	parse: ["--lab-d65"],
	serialize: "--lab-d65",
	toMode: {
		xyz65: convertLab65ToXyz65,
		rgb: convertLab65ToRgb
	},
	fromMode: {
		xyz65: convertXyz65ToLab65,
		rgb: convertRgbToLab65
	},
	ranges: {
		l: [0, 100],
		a: [-125, 125],
		b: [-125, 125]
	}
};
// node_modules/culori/src/lch/parseLch.js
function parseLch(color, parsed) {
	if (!parsed || parsed[0] !== "lch") return;
	const res = { mode: "lch" };
	const [, l, c, h, alpha] = parsed;
	if (l.type !== Tok.None) {
		if (l.type === Tok.Hue) return;
		res.l = Math.min(Math.max(0, l.value), 100);
	}
	if (c.type !== Tok.None) res.c = Math.max(0, c.type === Tok.Number ? c.value : c.value * 150 / 100);
	if (h.type !== Tok.None) {
		if (h.type === Tok.Percentage) return;
		res.h = h.value;
	}
	if (alpha.type !== Tok.None) res.alpha = Math.min(1, Math.max(0, alpha.type === Tok.Number ? alpha.value : alpha.value / 100));
	return res;
}
// node_modules/culori/src/lch/definition.js
const definition$8 = {
	mode: "lch",
	toMode: {
		lab: convertLchToLab,
		rgb: (c) => convertLabToRgb(convertLchToLab(c))
	},
	fromMode: {
		rgb: (c) => convertLabToLch(convertRgbToLab(c)),
		lab: convertLabToLch
	},
	channels: [
		"l",
		"c",
		"h",
		"alpha"
	],
	ranges: {
		l: [0, 100],
		c: [0, 150],
		h: [0, 360]
	},
	parse: [parseLch],
	serialize: (c) => `lch(${c.l !== void 0 ? c.l : "none"} ${c.c !== void 0 ? c.c : "none"} ${c.h !== void 0 ? c.h : "none"}${c.alpha < 1 ? ` / ${c.alpha}` : ""})`,
	interpolate: {
		h: {
			use: interpolatorLinear,
			fixup: fixupHueShorter
		},
		c: interpolatorLinear,
		l: interpolatorLinear,
		alpha: {
			use: interpolatorLinear,
			fixup: fixupAlpha
		}
	},
	difference: { h: differenceHueChroma },
	average: { h: averageAngle }
};
// node_modules/culori/src/lrgb/definition.js
const definition$7 = {
	...definition$14,
	mode: "lrgb",
	toMode: { rgb: convertLrgbToRgb },
	fromMode: { rgb: convertRgbToLrgb },
	parse: ["srgb-linear"],
	serialize: "srgb-linear"
};
// node_modules/culori/src/oklab/convertLrgbToOklab.js
const convertLrgbToOklab = ({ r, g, b, alpha }) => {
	if (r === void 0) r = 0;
	if (g === void 0) g = 0;
	if (b === void 0) b = 0;
	let L = Math.cbrt(.412221469470763 * r + .5363325372617348 * g + .0514459932675022 * b);
	let M = Math.cbrt(.2119034958178252 * r + .6806995506452344 * g + .1073969535369406 * b);
	let S = Math.cbrt(.0883024591900564 * r + .2817188391361215 * g + .6299787016738222 * b);
	let res = {
		mode: "oklab",
		l: .210454268309314 * L + .7936177747023054 * M - .0040720430116193 * S,
		a: 1.9779985324311684 * L - 2.42859224204858 * M + .450593709617411 * S,
		b: .0259040424655478 * L + .7827717124575296 * M - .8086757549230774 * S
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/oklab/convertRgbToOklab.js
const convertRgbToOklab = (rgb) => {
	let res = convertLrgbToOklab(convertRgbToLrgb(rgb));
	if (rgb.r === rgb.b && rgb.b === rgb.g) res.a = res.b = 0;
	return res;
};
// node_modules/culori/src/oklab/convertOklabToLrgb.js
const convertOklabToLrgb = ({ l, a, b, alpha }) => {
	if (l === void 0) l = 0;
	if (a === void 0) a = 0;
	if (b === void 0) b = 0;
	let L = Math.pow(l + .3963377773761749 * a + .2158037573099136 * b, 3);
	let M = Math.pow(l - .1055613458156586 * a - .0638541728258133 * b, 3);
	let S = Math.pow(l - .0894841775298119 * a - 1.2914855480194092 * b, 3);
	let res = {
		mode: "lrgb",
		r: 4.076741636075957 * L - 3.3077115392580616 * M + .2309699031821044 * S,
		g: -1.2684379732850317 * L + 2.6097573492876887 * M - .3413193760026573 * S,
		b: -.0041960761386756 * L - .7034186179359362 * M + 1.7076146940746117 * S
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/oklab/convertOklabToRgb.js
const convertOklabToRgb = (c) => convertLrgbToRgb(convertOklabToLrgb(c));
// node_modules/culori/src/oklab/parseOklab.js
function parseOklab(color, parsed) {
	if (!parsed || parsed[0] !== "oklab") return;
	const res = { mode: "oklab" };
	const [, l, a, b, alpha] = parsed;
	if (l.type === Tok.Hue || a.type === Tok.Hue || b.type === Tok.Hue) return;
	if (l.type !== Tok.None) res.l = Math.min(Math.max(0, l.type === Tok.Number ? l.value : l.value / 100), 1);
	if (a.type !== Tok.None) res.a = a.type === Tok.Number ? a.value : a.value * .4 / 100;
	if (b.type !== Tok.None) res.b = b.type === Tok.Number ? b.value : b.value * .4 / 100;
	if (alpha.type !== Tok.None) res.alpha = Math.min(1, Math.max(0, alpha.type === Tok.Number ? alpha.value : alpha.value / 100));
	return res;
}
// node_modules/culori/src/oklab/definition.js
const definition$6 = {
	...definition$10,
	mode: "oklab",
	toMode: {
		lrgb: convertOklabToLrgb,
		rgb: convertOklabToRgb
	},
	fromMode: {
		lrgb: convertLrgbToOklab,
		rgb: convertRgbToOklab
	},
	ranges: {
		l: [0, 1],
		a: [-.4, .4],
		b: [-.4, .4]
	},
	parse: [parseOklab],
	serialize: (c) => `oklab(${c.l !== void 0 ? c.l : "none"} ${c.a !== void 0 ? c.a : "none"} ${c.b !== void 0 ? c.b : "none"}${c.alpha < 1 ? ` / ${c.alpha}` : ""})`
};
// node_modules/culori/src/oklch/parseOklch.js
function parseOklch(color, parsed) {
	if (!parsed || parsed[0] !== "oklch") return;
	const res = { mode: "oklch" };
	const [, l, c, h, alpha] = parsed;
	if (l.type !== Tok.None) {
		if (l.type === Tok.Hue) return;
		res.l = Math.min(Math.max(0, l.type === Tok.Number ? l.value : l.value / 100), 1);
	}
	if (c.type !== Tok.None) res.c = Math.max(0, c.type === Tok.Number ? c.value : c.value * .4 / 100);
	if (h.type !== Tok.None) {
		if (h.type === Tok.Percentage) return;
		res.h = h.value;
	}
	if (alpha.type !== Tok.None) res.alpha = Math.min(1, Math.max(0, alpha.type === Tok.Number ? alpha.value : alpha.value / 100));
	return res;
}
// node_modules/culori/src/oklch/definition.js
const definition$5 = {
	...definition$8,
	mode: "oklch",
	toMode: {
		oklab: (c) => convertLchToLab(c, "oklab"),
		rgb: (c) => convertOklabToRgb(convertLchToLab(c, "oklab"))
	},
	fromMode: {
		rgb: (c) => convertLabToLch(convertRgbToOklab(c), "oklch"),
		oklab: (c) => convertLabToLch(c, "oklch")
	},
	parse: [parseOklch],
	serialize: (c) => `oklch(${c.l !== void 0 ? c.l : "none"} ${c.c !== void 0 ? c.c : "none"} ${c.h !== void 0 ? c.h : "none"}${c.alpha < 1 ? ` / ${c.alpha}` : ""})`,
	ranges: {
		l: [0, 1],
		c: [0, .4],
		h: [0, 360]
	}
};
// node_modules/culori/src/p3/convertP3ToXyz65.js
const convertP3ToXyz65 = (rgb) => {
	let { r, g, b, alpha } = convertRgbToLrgb(rgb);
	let res = {
		mode: "xyz65",
		x: .486570948648216 * r + .265667693169093 * g + .1982172852343625 * b,
		y: .2289745640697487 * r + .6917385218365062 * g + .079286914093745 * b,
		z: 0 * r + .0451133818589026 * g + 1.043944368900976 * b
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/p3/convertXyz65ToP3.js
const convertXyz65ToP3 = ({ x, y, z, alpha }) => {
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let res = convertLrgbToRgb({
		r: x * 2.4934969119414263 - y * .9313836179191242 - .402710784450717 * z,
		g: x * -.8294889695615749 + y * 1.7626640603183465 + .0236246858419436 * z,
		b: x * .0358458302437845 - y * .0761723892680418 + .9568845240076871 * z
	}, "p3");
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/p3/definition.js
const definition$4 = {
	...definition$14,
	mode: "p3",
	parse: ["display-p3"],
	serialize: "display-p3",
	fromMode: {
		rgb: (color) => convertXyz65ToP3(convertRgbToXyz65(color)),
		xyz65: convertXyz65ToP3
	},
	toMode: {
		rgb: (color) => convertXyz65ToRgb(convertP3ToXyz65(color)),
		xyz65: convertP3ToXyz65
	}
};
// node_modules/culori/src/prophoto/convertXyz50ToProphoto.js
const gamma$1 = (v) => {
	let abs = Math.abs(v);
	if (abs >= 1 / 512) return Math.sign(v) * Math.pow(abs, 1 / 1.8);
	return 16 * v;
};
const convertXyz50ToProphoto = ({ x, y, z, alpha }) => {
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let res = {
		mode: "prophoto",
		r: gamma$1(x * 1.3457868816471585 - y * .2555720873797946 - .0511018649755453 * z),
		g: gamma$1(x * -.5446307051249019 + y * 1.5082477428451466 + .0205274474364214 * z),
		b: gamma$1(x * 0 + y * 0 + 1.2119675456389452 * z)
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/prophoto/convertProphotoToXyz50.js
const linearize$1 = (v = 0) => {
	let abs = Math.abs(v);
	if (abs >= .03125) return Math.sign(v) * Math.pow(abs, 1.8);
	return v / 16;
};
const convertProphotoToXyz50 = (prophoto) => {
	let r = linearize$1(prophoto.r);
	let g = linearize$1(prophoto.g);
	let b = linearize$1(prophoto.b);
	let res = {
		mode: "xyz50",
		x: .7977666449006423 * r + .1351812974005331 * g + .0313477341283922 * b,
		y: .2880748288194013 * r + .7118352342418731 * g + 899369387256e-16 * b,
		z: 0 * r + 0 * g + .8251046025104602 * b
	};
	if (prophoto.alpha !== void 0) res.alpha = prophoto.alpha;
	return res;
};
// node_modules/culori/src/prophoto/definition.js
const definition$3 = {
	...definition$14,
	mode: "prophoto",
	parse: ["prophoto-rgb"],
	serialize: "prophoto-rgb",
	fromMode: {
		xyz50: convertXyz50ToProphoto,
		rgb: (color) => convertXyz50ToProphoto(convertRgbToXyz50(color))
	},
	toMode: {
		xyz50: convertProphotoToXyz50,
		rgb: (color) => convertXyz50ToRgb(convertProphotoToXyz50(color))
	}
};
// node_modules/culori/src/rec2020/convertXyz65ToRec2020.js
const α$1 = 1.09929682680944;
const β$1 = .018053968510807;
const gamma = (v) => {
	const abs = Math.abs(v);
	if (abs > β$1) return (Math.sign(v) || 1) * (α$1 * Math.pow(abs, .45) - .09929682680944008);
	return 4.5 * v;
};
const convertXyz65ToRec2020 = ({ x, y, z, alpha }) => {
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let res = {
		mode: "rec2020",
		r: gamma(x * 1.7166511879712683 - y * .3556707837763925 - .2533662813736599 * z),
		g: gamma(x * -.6666843518324893 + y * 1.6164812366349395 + .0157685458139111 * z),
		b: gamma(x * .0176398574453108 - y * .0427706132578085 + .9421031212354739 * z)
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/rec2020/convertRec2020ToXyz65.js
const α = 1.09929682680944;
const β = .018053968510807;
const linearize = (v = 0) => {
	let abs = Math.abs(v);
	if (abs < β * 4.5) return v / 4.5;
	return (Math.sign(v) || 1) * Math.pow((abs + α - 1) / α, 1 / .45);
};
const convertRec2020ToXyz65 = (rec2020) => {
	let r = linearize(rec2020.r);
	let g = linearize(rec2020.g);
	let b = linearize(rec2020.b);
	let res = {
		mode: "xyz65",
		x: .6369580483012911 * r + .1446169035862083 * g + .1688809751641721 * b,
		y: .262700212011267 * r + .6779980715188708 * g + .059301716469862 * b,
		z: 0 * r + .0280726930490874 * g + 1.0609850577107909 * b
	};
	if (rec2020.alpha !== void 0) res.alpha = rec2020.alpha;
	return res;
};
// node_modules/culori/src/rec2020/definition.js
const definition$2 = {
	...definition$14,
	mode: "rec2020",
	fromMode: {
		xyz65: convertXyz65ToRec2020,
		rgb: (color) => convertXyz65ToRec2020(convertRgbToXyz65(color))
	},
	toMode: {
		xyz65: convertRec2020ToXyz65,
		rgb: (color) => convertXyz65ToRgb(convertRec2020ToXyz65(color))
	},
	parse: ["rec2020"],
	serialize: "rec2020"
};
// node_modules/culori/src/xyz50/definition.js
const definition$1 = {
	mode: "xyz50",
	parse: ["xyz-d50"],
	serialize: "xyz-d50",
	toMode: {
		rgb: convertXyz50ToRgb,
		lab: convertXyz50ToLab
	},
	fromMode: {
		rgb: convertRgbToXyz50,
		lab: convertLabToXyz50
	},
	channels: [
		"x",
		"y",
		"z",
		"alpha"
	],
	ranges: {
		x: [0, .964],
		y: [0, .999],
		z: [0, .825]
	},
	interpolate: {
		x: interpolatorLinear,
		y: interpolatorLinear,
		z: interpolatorLinear,
		alpha: {
			use: interpolatorLinear,
			fixup: fixupAlpha
		}
	}
};
// node_modules/culori/src/xyz65/convertXyz65ToXyz50.js
const convertXyz65ToXyz50 = (xyz65) => {
	let { x, y, z, alpha } = xyz65;
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let res = {
		mode: "xyz50",
		x: 1.0479298208405488 * x + .0229467933410191 * y - .0501922295431356 * z,
		y: .0296278156881593 * x + .990434484573249 * y - .0170738250293851 * z,
		z: -.0092430581525912 * x + .0150551448965779 * y + .7518742899580008 * z
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/xyz65/convertXyz50ToXyz65.js
const convertXyz50ToXyz65 = (xyz50) => {
	let { x, y, z, alpha } = xyz50;
	if (x === void 0) x = 0;
	if (y === void 0) y = 0;
	if (z === void 0) z = 0;
	let res = {
		mode: "xyz65",
		x: .9554734527042182 * x - .0230985368742614 * y + .0632593086610217 * z,
		y: -.0283697069632081 * x + 1.0099954580058226 * y + .021041398966943 * z,
		z: .0123140016883199 * x - .0205076964334779 * y + 1.3303659366080753 * z
	};
	if (alpha !== void 0) res.alpha = alpha;
	return res;
};
// node_modules/culori/src/xyz65/definition.js
const definition = {
	mode: "xyz65",
	toMode: {
		rgb: convertXyz65ToRgb,
		xyz50: convertXyz65ToXyz50
	},
	fromMode: {
		rgb: convertRgbToXyz65,
		xyz50: convertXyz50ToXyz65
	},
	ranges: {
		x: [0, .95],
		y: [0, 1],
		z: [0, 1.088]
	},
	channels: [
		"x",
		"y",
		"z",
		"alpha"
	],
	parse: ["xyz", "xyz-d65"],
	serialize: "xyz-d65",
	interpolate: {
		x: interpolatorLinear,
		y: interpolatorLinear,
		z: interpolatorLinear,
		alpha: {
			use: interpolatorLinear,
			fixup: fixupAlpha
		}
	}
};
const clamp = (value) => Math.max(0, Math.min(1, value || 0));
const fixup = (value) => Math.round(clamp(value) * 255);
const rgb = converter("rgb");
const serializeHex = (color) => {
	if (color === void 0) return;
	let r = fixup(color.r);
	let g = fixup(color.g);
	let b = fixup(color.b);
	return "#" + (1 << 24 | r << 16 | g << 8 | b).toString(16).slice(1);
};
const serializeHex8 = (color) => {
	if (color === void 0) return;
	let a = fixup(color.alpha !== void 0 ? color.alpha : 1);
	return serializeHex(color) + (256 | a).toString(16).slice(1);
};
const formatHex = (c) => serializeHex(rgb(c));
const formatHex8 = (c) => serializeHex8(rgb(c));
// src/extract/sketch.ts
const DEFINES_OTHERWISE = /\\[^"'ntr]|@value|@utility|:export|:import|\[class|[#@]\{&/;
const DEFINING = /(?:[.#[&}]|@property\s+|keyframes\s+(?::\w+\(|["']|-global-)?|(?=--[\w-]+\s*[:/]))([\w-]+)/gi;
function definitionSketch(text) {
	if (DEFINES_OTHERWISE.test(text)) return () => true;
	const [whole, suffixes] = [new Set(), new Set()];
	for (const { 0: written, 1: word = "" } of text.matchAll(DEFINING)) (/^[&}]/.test(written) ? suffixes : whole).add(word.toLowerCase());
	return (name) => {
		const lower = name.toLowerCase();
		if (whole.has(lower) || /[^\w-]/.test(name)) return true;
		for (let from = 0; from < lower.length; from++) if (suffixes.has(lower.slice(from))) return true;
		return false;
	};
}
const HANDLES_CLASSES = /class(?:List|Names?|es|ed|Map|names)|\bclass\s*[=:.\]"'`\\]|[a-z_]Class|CLASS|_class|class_|\b(?:clsx|cx|cn|cva|tv|tw[A-Z]\w+|Transition\w*)\b|animate\./;
function handlesClasses(text) {
	return HANDLES_CLASSES.test(text) || takesMembers(text);
}
const BINDS_A_STYLESHEET = /\.(?:p?css|s[ac]ss|less|styl)\b(?<=(?:from|(?:require|import)\s*\([^"'()]{0,200})\s*["'][^"'\n]{0,300})/;
const BINDS_OTHERWISE = /styleName|useCssModule|<style[^>]*\smodule\b/;
const takesMembers = (text) => BINDS_A_STYLESHEET.test(text) || BINDS_OTHERWISE.test(text);
const AS_A_FLAG = /^\s*:\s*(?:true|false|!|[^,;\n]*(?:[=!]=|&&|[<>]))/;
const namesWithoutQuotes = (text) => text.includes("dataset") || handlesClasses(text);
const IN_A_WORD$1 = /[\w-]/;
function standsWhere(text, written, test) {
	for (let index = text.indexOf(written); index >= 0; index = text.indexOf(written, index + 1)) if (!IN_A_WORD$1.test(text.charAt(index + written.length)) && test(index)) return true;
	return false;
}
function stringTest(text) {
	const multiline = require_assets.once(() => multilineStringsIn(text));
	return (index) => /["'`]/.test(text.slice(text.lastIndexOf("\n", index) + 1, index)) || require_assets.contains(multiline(), index);
}
function multilineStringsIn(text) {
	let span;
	const marks = /`|\\\r?\n/g;
	for (let mark; mark = marks.exec(text);) {
		const start = text.lastIndexOf("\n", mark.index) + 1;
		marks.lastIndex = text.indexOf("\n", mark.index) + 1 || text.length;
		const line = text.slice(start, marks.lastIndex).trimEnd();
		if (line.endsWith("\\")) return {
			start: span?.start ?? start,
			end: text.length
		};
		if (line.split("`").length % 2 === 0) span = {
			start: span?.start ?? start,
			end: marks.lastIndex
		};
	}
	return span ?? {
		start: 0,
		end: 0
	};
}
function scriptMayUse(text, name) {
	if (/\W/.test(name)) return true;
	const mayBeInString = stringTest(text);
	return standsWhere(text, name, (index) => (!IN_A_WORD$1.test(text.charAt(index - 1)) || text[index - 2] === "\\") && (mayBeInString(index) || AS_A_FLAG.test(text.slice(index + name.length, index + 300))));
}
const TAKES_A_CLASS = /classList\??\.(?:remove|contains)|getElementsByClassName|hasClass|removeClass/;
const maySelectClass = (text, name, isBuilt) => /[^\w-]/.test(name) || TAKES_A_CLASS.test(text) || isBuilt && /querySelector|closest|\bselector\b|href/.test(text) || standsWhere(text, `.${name}`, stringTest(text));
const mayNameClass = (text, name, isBuilt) => handlesClasses(text) || maySelectClass(text, name, isBuilt);
const maySetProperty = (text, name, isBuilt) => isBuilt || standsWhere(text, name, (index) => !text.startsWith("var(", index - 4));
function componentHeadOf(text) {
	const { 0: head = "", index = 0 } = /^@Component\(\{$[^]*?^\}\)(?=\s+(?:export|class)\s)/m.exec(text) ?? {};
	const [before, after] = [text.slice(0, index), text.slice(index + head.length)];
	const isAlone = !/@(?:Component|Directive)|\.(?:p?css|s[ac]ss|less|styl|html)\b/.test(before + after);
	const isCode = before.lastIndexOf("/*") <= before.lastIndexOf("*/") && before.split("`").length % 2 === 1;
	return head && isAlone && isCode ? `${head} class Component {}` : void 0;
}
const EMBEDS_STYLES = /<style\b|\b(?:css|styled|createGlobalStyle|injectGlobal|styles)\b[^`\n]{0,200}`|\bstyles\s*:|(?:^|[\s%])(?:style\.|:s?[ac]ss\b)/i;
const MAKES_PATTERNS = /[#@]\{|\{[{%]|<[%?]|\$\(|[.\w-]\$\w|\[class|mixin|@utility|^=|&[\w-]/im;
const embedsStyles = (text) => EMBEDS_STYLES.test(text);
const makesPatterns = (text) => MAKES_PATTERNS.test(text);
const holdsInlineStyles = (text) => /var\(|\b(?:style|sx)\s*[=.(:]|\b(?:setProperty|cssText|css|keyframes|styled|styleMap)\b|['"[]style\b/.test(text);
// src/project/files.ts
let latest;
function latin1(bytes) {
	if (latest?.bytes !== bytes) latest = {
		bytes,
		text: bytes.toString("latin1")
	};
	return latest.text;
}
const looks = require_assets.memoizeWeakly((examine) => require_assets.memoizeWeakly((bytes) => examine(latin1(bytes))));
var Files = class {
	snapshot;
	paths;
	#corpus;
	#positionsById = require_assets.memoize((shelf) => require_assets.groupBy([...this.paths.keys()].filter((at) => this.family(this.paths[at]) === "text" === (shelf === "text")), (at) => this.snapshot.files.get(this.paths[at])));
	#pathsByName = require_assets.once(() => require_assets.groupBy(this.paths, require_assets.nameOf));
	constructor(snapshot, corpus) {
		this.snapshot = snapshot;
		this.paths = [...snapshot.files.keys()].sort();
		this.#corpus = corpus;
	}
	language = require_assets.memoize((path) => require_pool.languageOf(path, this.#corpus.extensions));
	facts = require_assets.memoize((path) => this.#corpus.store.factsOf(this.source(path)));
	stylesheets = require_assets.once(() => this.paths.filter((path) => this.family(path) === "style"));
	has(path) {
		return this.snapshot.files.has(path);
	}
	rawText(path) {
		const bytes = this.snapshot.bytes(path);
		return bytes ? latin1(bytes) : "";
	}
	look(path, examine) {
		const bytes = this.snapshot.bytes(path);
		return bytes ? looks(examine)(bytes) : examine("");
	}
	componentFacts = require_assets.memoize((path) => {
		const head = this.language(path) === "typescript" ? this.look(path, componentHeadOf) : void 0;
		if (head === void 0 || this.isParsed(path)) return this.facts(path);
		return this.#corpus.store.factsOf({
			language: "typescript",
			id: this.snapshot.blobs.add(Buffer.from(head, "latin1"))
		});
	});
	isParsed(path) {
		return this.#corpus.store.has(this.source(path));
	}
	lines(path) {
		return this.snapshot.lines(path);
	}
	source = require_assets.memoize((path) => ({
		language: this.language(path),
		id: this.snapshot.files.get(path) ?? ""
	}));
	family = require_assets.memoize((path) => require_pool.LANGUAGES[this.language(path)].family);
	named(name) {
		return this.#pathsByName().get(name) ?? [];
	}
	includes(path, text) {
		return this.snapshot.bytes(path)?.includes(text) ?? false;
	}
	withWord = require_assets.memoize((word) => this.search("source", (words) => words.withWord(word)));
	withWordAnywhere(word) {
		return [...this.withWord(word), ...this.search("text", (words) => words.withWord(word))];
	}
	search(shelf, ask) {
		const ids = ask(this.#corpus.words(shelf));
		if (ids.length === 0) return ids;
		const positionsById = this.#positionsById(shelf);
		const positions = [];
		for (const id of new Set(ids)) for (const at of positionsById.get(id) ?? []) positions.push(at);
		return positions.sort((a, b) => a - b).map((at) => this.paths[at]);
	}
	lineOf({ file, start }) {
		return this.lines(file).positionOf(start).line;
	}
	textOf({ file, start, end }) {
		return this.lines(file).text.slice(start, end);
	}
};
// src/project/imports.ts
var Imports = class {
	#files;
	#resolver;
	constructor(files, resolver) {
		this.#files = files;
		this.#resolver = resolver;
	}
	from(file, wanted) {
		const { imports } = wanted.startsWith("component-") ? this.#files.componentFacts(file) : this.#files.facts(file);
		return imports.flatMap(({ kind, specifier }) => kind === wanted ? this.#resolver.file(specifier, file) ?? [] : []);
	}
	withParts(file) {
		return this.#closure(file).parts;
	}
	problemOf(file) {
		return this.#closure(file).isCut ? `its imports nest more than ${require_assets.LIMITS.importDepth} deep` : void 0;
	}
	#closure = require_assets.memoize((file) => {
		const parts = new Set();
		let level = [file];
		for (let depth = 0; depth <= require_assets.LIMITS.importDepth && level.length > 0; depth++) {
			for (const part of level) parts.add(part);
			level = require_assets.unique(level.flatMap((part) => this.from(part, "style"))).filter((part) => !parts.has(part));
		}
		return {
			parts,
			isCut: level.length > 0
		};
	});
	of(file, mayImport = () => true) {
		const stem = require_assets.nameOf(file).replace(/^_|\.\w+$/g, "");
		const spellings = stem === "index" ? [stem, require_assets.nameOf(require_assets.folderOf(file))] : [stem, `_${stem}`];
		const importers = new Set(spellings.flatMap((spelling) => this.#files.withWord(spelling)));
		const written = stem.includes(".") || !/^[ -~]*$/.test(stem) ? stem.replace(/.*[^ -~]/, "") : require_assets.nameOf(file);
		const escaped = stem === "index" ? "" : require_assets.escapeRegExp(stem.replace(/.*[^ -~]/, ""));
		return [...importers].filter((importer) => {
			const family = this.#files.family(importer);
			if (!mayImport(importer)) return false;
			if (family === "style") return new RegExp(`@(?:import|use|forward)[^;]*${escaped}`).test(this.#files.rawText(importer)) || this.#files.includes(importer, require_assets.nameOf(file));
			return family !== "code" || this.#files.includes(importer, written);
		}).flatMap((importer) => this.#files.componentFacts(importer).imports.filter(({ specifier }) => this.#resolver.file(specifier, importer) === file).map((found) => ({
			...found,
			file: importer
		})));
	}
};
// src/project/links.ts
var Links = class {
	#project;
	#alive = new Map();
	constructor(project) {
		this.#project = project;
	}
	*usesOf(definition, where, sketch) {
		const { names, scopes, roles, files } = this.#project;
		const { name, file } = definition;
		const reach = scopes.reachOf(definition);
		const seen = new Set();
		const isWanted = (user) => roles.of(user) === "test" === (where === "tests");
		const moduleUsers = () => files.family(file) === "style" ? scopes.usersOfModule(file) : [file];
		const ownUsers = (own) => own.filter((part) => files.family(part) === "markup");
		const groups = [
			() => reach.kind === "module" ? moduleUsers() : reach.kind === "component" ? ownUsers(reach.files) : [],
			() => names.users(name, isWanted),
			() => names.patternUsers(name),
			() => reach.kind === "global" && files.family(file) === "style" ? scopes.takersOf(file) : [],
			() => names.textUsers(name)
		];
		for (const group of groups) for (const user of group()) {
			if (seen.size === seen.add(user).size || !isWanted(user)) continue;
			if (names.passes(user, name, sketch)) yield* this.usesAmong(definition, [user]);
		}
	}
	usesAmong(definition, users) {
		const { names, scopes, roles, tailwind } = this.#project;
		const { name, kind } = definition;
		const asMember = require_assets.camelCase(name);
		return users.filter((user) => roles.of(user) !== "prose" && scopes.mayReach(user, definition)).flatMap((user) => [...names.usesOfIn(name, user), ...asMember === name ? [] : names.usesOfIn(asMember, user).filter((use) => use.module !== void 0 && use.evidence !== "pattern")]).filter((use) => !(kind === "property" && use.role === "sets") && (use.role !== "variant" || tailwind.setupsFor(use.file).length > 0) && scopes.reaches(use, definition));
	}
	*liveUsesOf(definition) {
		for (const use of this.usesOf(definition, "source")) if (this.#counts(use, new Set([this.#keyOf(definition)]))) yield use;
	}
	isAlive(definition) {
		const key = this.#keyOf(definition);
		if (!this.#alive.has(key)) this.#alive.set(key, this.#isAlive(definition, new Set()));
		return this.#alive.get(key);
	}
	isUsedByTests(definition) {
		const { files } = this.#project;
		const isWord = !/[-_A-Z]/.test(definition.name);
		const isSure = ({ name, evidence, file }) => name === definition.name && (!isWord || evidence === "exact" || files.facts(file).words.has(`.${name}`));
		const sketch = isWord && definition.kind === "class" ? mayNameClass : void 0;
		return require_assets.find(this.usesOf(definition, "tests", sketch), isSure) !== void 0;
	}
	definitionsOf(use) {
		const { names, scopes, roles, imports } = this.#project;
		const applies = (definition) => (roles.of(definition.file) !== "test" || roles.of(use.file) === "test") && roles.of(definition.file) !== "prose" && scopes.reaches(use, definition);
		const module = scopes.moduleOf(use);
		const members = module === void 0 ? [] : [...imports.withParts(module)].flatMap((file) => names.definitionsIn(file).all);
		const respelled = members.filter((member) => member.name !== use.name && require_assets.camelCase(member.name) === use.name);
		const found = [...names.definitions(use.name), ...respelled].filter(applies);
		if (found.length > 0) return found;
		return [...names.definitionPatterns(use.name), ...members.filter((member) => !require_pattern.hasFixedPart(member.name))].filter(applies);
	}
	#isAlive(definition, visiting) {
		const key = this.#keyOf(definition);
		if (this.#alive.has(key)) return this.#alive.get(key);
		if (visiting.size === visiting.add(key).size) return false;
		return require_assets.find(this.usesOf(definition, "source"), (use) => this.#counts(use, visiting)) !== void 0 || this.#project.tailwind.safelists(definition.name, definition.file);
	}
	#counts(use, visiting) {
		const { roles, names } = this.#project;
		if (!use.owner || roles.of(use.file) === "foreign") return true;
		const owners = names.definitionsIn(use.file).named(use.owner.name);
		return owners.length === 0 || owners.some((owner) => owner.passive || this.#isAlive(owner, visiting) || this.#project.isKeptFromOutside(owner));
	}
	#keyOf({ kind, name, scope, file, inMixin }) {
		return `${kind} ${scope} ${inMixin} ${name} ${file}`;
	}
};
// src/project/manifests.ts
function parseJson(text) {
	const json = require_sarif.parse(text ?? "{}", [], { allowTrailingComma: true });
	return require_assets.isRecord(json) ? json : {};
}
function packageFrom(folder, manifest) {
	const entries = [
		"dependencies",
		"devDependencies",
		"peerDependencies",
		"optionalDependencies"
	].map((key) => manifest[key]).filter(require_assets.isRecord).flatMap((list) => Object.entries(list));
	return {
		folder,
		name: typeof manifest.name === "string" ? manifest.name : void 0,
		manifest,
		dependencies: new Map(entries.map(([key, range]) => [key, String(range)]))
	};
}
var Manifests = class {
	#files;
	constructor(files) {
		this.#files = files;
	}
	json = require_assets.memoize((path) => parseJson(this.#files.snapshot.text(path)));
	byFolder = require_assets.once(() => {
		const packages = new Map([["", packageFrom("", {})]]);
		for (const path of this.#files.named("package.json")) {
			const found = packageFrom(require_assets.folderOf(path), this.json(path));
			if ((found.name !== void 0 || found.dependencies.size > 0 || found.folder === "") && !/(?:^|\/)(?:node_modules|bower_components|vendor)\//.test(path)) packages.set(found.folder, found);
		}
		return packages;
	});
	byName = require_assets.once(() => new Map([...this.byFolder().values()].flatMap((found) => found.name ? [[found.name, found]] : [])));
	around = require_assets.memoize((path) => require_assets.foldersAbove(path).flatMap((folder) => this.byFolder().get(folder) ?? []));
	of = require_assets.memoize((path) => this.around(path)[0]);
};
// src/extract/clues.ts
const TRANSITION_STAGE = /-(?:enter|leave|appear|exit|move)(?:-\w+)?$/;
const setsData = (text) => /\bdataset\b|\bdata["']?\s*[=:]/.test(text);
const definesVariables = (text) => text.includes("define:vars");
const hasTransitions = (text) => /(?:<|(?:^|[\n:])[ \t]*)transition(?:-?group)?[\s(>.#]|(?:classNames|transitionName)\s*=/i.test(text);
function clueTo(name) {
	if (name.startsWith("data-")) {
		const key = name.slice(5);
		return {
			words: [
				key,
				require_assets.camelCase(key),
				key.replaceAll("-", "_")
			],
			isIn: setsData
		};
	}
	if (name.startsWith("--")) return {
		words: ["vars"],
		isIn: definesVariables
	};
	return TRANSITION_STAGE.test(name) ? {
		words: [
			"transition",
			"transitiongroup",
			"transition-group",
			"transitionname",
			"classnames"
		],
		isIn: hasTransitions
	} : void 0;
}
// src/project/names.ts
var ByName = class {
	all;
	#groups = require_assets.once(() => require_assets.groupBy(this.all, (fact) => fact.name));
	patterns = require_assets.once(() => this.all.filter((fact) => require_pattern.isPattern(fact.name)));
	constructor(facts, file) {
		this.all = facts.map((fact) => ({
			...fact,
			file
		}));
	}
	named(name) {
		return this.#groups().get(name) ?? [];
	}
};
var Postings = class {
	#names = new Map();
	#patterns = new Map();
	add(names, file) {
		for (const name of new Set(names)) require_assets.append(require_pattern.isPattern(name) ? this.#patterns : this.#names, name, file);
	}
	whole(name) {
		return this.#names.get(name) ?? [];
	}
	matching(name) {
		const files = [];
		for (const [pattern, where] of this.#patterns) if (require_pattern.matchesPattern(pattern, name)) files.push(where);
		return require_assets.unique(files.flat()).sort();
	}
};
const placed = require_assets.memoizeWeakly((facts) => require_assets.memoize((file) => ({
	definitions: require_assets.once(() => new ByName(facts.definitions, file)),
	uses: require_assets.once(() => new ByName(facts.uses, file))
})));
var Names = class {
	#files;
	#sketches;
	#definers;
	#users;
	constructor(files, sketches) {
		this.#files = files;
		this.#sketches = sketches;
	}
	definitionsIn(file) {
		return placed(this.#files.facts(file))(file).definitions();
	}
	usesIn(file) {
		return placed(this.#files.facts(file))(file).uses();
	}
	indexDefinitions(files = this.#sketches.styleHolders()) {
		const definers = new Postings();
		for (const file of files) definers.add(this.#files.facts(file).definitions.map(({ name }) => name), file);
		this.#definers = definers;
	}
	indexAll() {
		this.indexDefinitions(this.#files.paths);
		const users = new Postings();
		for (const file of this.#files.paths) {
			const { uses, words } = this.#files.facts(file);
			users.add([...uses.map(({ name }) => name), ...words.keys()], file);
		}
		this.#users = users;
	}
	styled = require_assets.once(() => (this.#users ? this.#files.paths : this.#sketches.styleHolders()).filter((file) => this.#files.facts(file).definitions.length > 0));
	allDefinitions = require_assets.once(() => this.styled().flatMap((file) => this.definitionsIn(file).all));
	definitions = require_assets.memoize((name) => {
		return (this.#definers?.whole(name) ?? require_assets.unique([...this.#files.withWord(name), ...this.#files.search("source", (words) => words.withSuffixOf(name))]).filter((file) => this.#sketches.mayDefine(file, name)).sort()).flatMap((file) => this.definitionsIn(file).named(name));
	});
	definitionsLike(pattern) {
		const searches = require_assets.wordsOf(pattern).filter((word) => /^\w+$/.test(word)).map((word) => new RegExp(word, "i"));
		const holds = (file) => searches.every((search) => search.test(this.#files.rawText(file)));
		return this.#sketches.styleHolders().filter(holds).flatMap((file) => this.definitionsIn(file).all.filter(({ name }) => !require_pattern.isPattern(name)));
	}
	definitionPatterns = require_assets.memoize((name) => (this.#definers?.matching(name) ?? this.#sketches.patternDefiners()).flatMap((file) => this.definitionsIn(file).patterns()).filter((definition) => require_pattern.hasFixedPart(definition.name) && require_pattern.matchesPattern(definition.name, name)));
	*users(name, isWanted = () => true) {
		const files = this.#files;
		if (this.#users) return yield* this.#users.whole(name).filter((file) => files.family(file) !== "text" && isWanted(file));
		const spelling = files.withWord(name).filter(isWanted);
		const unparsed = [];
		for (const file of spelling) if (files.isParsed(file)) yield file;
		else unparsed.push(file);
		const sizeOf = (file) => files.snapshot.bytes(file)?.length ?? 0;
		for (const file of unparsed.sort((a, b) => sizeOf(a) - sizeOf(b))) if (this.#sketches.maySpell(file, name)) yield file;
		const clue = clueTo(name);
		for (const file of require_assets.unique(clue?.words.flatMap((word) => files.withWord(word)) ?? [])) if (isWanted(file) && this.#sketches.mayDerive(file, clue)) yield file;
	}
	patternUsers = require_assets.memoize((name) => this.#users?.matching(name).filter((file) => this.#files.family(file) !== "text") ?? this.#files.search("source", (words) => words.withPieceOf(name)));
	textUsers = require_assets.memoize((name) => {
		const files = this.#files;
		if (this.#users) return [...this.#users.whole(name), ...this.#users.matching(name)].filter((file) => files.family(file) === "text");
		return [...files.search("text", (words) => words.withWord(name)).filter((file) => /[^ -~]/.test(name) || files.includes(file, name)), ...files.search("text", (words) => words.withPieceOf(name))];
	});
	*uses(name, sketch) {
		for (const file of require_assets.unique([...this.users(name), ...this.patternUsers(name)]).sort()) if (this.passes(file, name, sketch)) yield* this.usesOfIn(name, file);
	}
	hasUse(name, test, isWanted, sketch) {
		const holds = (file) => isWanted(file) && this.passes(file, name, sketch) && this.usesOfIn(name, file).some(test);
		return require_assets.find(this.users(name, isWanted), holds) !== void 0 || this.patternUsers(name).some(holds);
	}
	passes(file, name, sketch) {
		if (!sketch || this.#files.isParsed(file) || !this.#sketches.isPlainScript(file)) return true;
		return sketch(this.#files.rawText(file), name, this.patternUsers(name).includes(file));
	}
	*usesAnywhere(name) {
		yield* this.uses(name);
		for (const file of require_assets.unique(this.textUsers(name)).sort()) yield* this.usesOfIn(name, file);
	}
	*exactUses(name, isWanted = () => true) {
		const mayBeExact = (file) => this.#files.family(file) !== "code" || name.startsWith("--") || this.#sketches.mayHandleClasses(file);
		for (const file of require_assets.unique(this.users(name, (other) => isWanted(other) && mayBeExact(other)))) for (const use of this.usesIn(file).named(name)) if (use.evidence === "exact") yield use;
	}
	ownedIn = require_assets.memoize((file) => require_assets.groupBy(this.#files.facts(file).uses, (use) => use.owner?.name));
	usesOfIn(name, file) {
		const { words, wordEvidence, uses: all } = this.#files.facts(file);
		if (all.length === 0 && !words.has(name)) return [];
		const inFile = this.usesIn(file);
		const uses = inFile.named(name).slice();
		for (const use of inFile.patterns()) if ((use.role === "mentions" ? require_pattern.matchesAtBoundaries : require_pattern.matchesPattern)(use.name, name)) uses.push(use);
		const start = words.get(name);
		if (start !== void 0) uses.push({
			name,
			file,
			start,
			end: start + name.length,
			evidence: wordEvidence,
			role: "mentions"
		});
		return uses;
	}
};
// node_modules/resolve.exports/dist/index.mjs
function e(e, n, r) {
	throw new Error(r ? `No known conditions for "${n}" specifier in "${e}" package` : `Missing "${n}" specifier in "${e}" package`);
}
function n(n, i, o, f) {
	let s, u, l = r(n, o), c = function(e) {
		let n = new Set(["default", ...e.conditions || []]);
		return e.unsafe || n.add(e.require ? "require" : "import"), e.unsafe || n.add(e.browser ? "browser" : "node"), n;
	}(f || {}), a = i[l];
	if (void 0 === a) {
		let e, n, r, t;
		for (t in i) n && t.length < n.length || ("/" === t[t.length - 1] && l.startsWith(t) ? (u = l.substring(t.length), n = t) : t.length > 1 && (r = t.indexOf("*", 1), ~r && (e = RegExp("^" + t.substring(0, r) + "(.*)" + t.substring(1 + r) + "$").exec(l), e && e[1] && (u = e[1], n = t))));
		a = i[n];
	}
	return a || e(n, l), s = t(a, c), s || e(n, l, 1), u && function(e, n) {
		let r, t = 0, i = e.length, o = /[*]/g, f = /[/]$/;
		for (; t < i; t++) e[t] = o.test(r = e[t]) ? r.replace(o, (() => n)) : f.test(r) ? r + n : r;
	}(s, u), s;
}
function r(e, n, r) {
	if (e === n || "." === n) return ".";
	let t = e + "/", i = t.length, o = n.slice(0, i) === t, f = o ? n.slice(i) : n;
	return "#" === f[0] ? f : o || !r ? "./" === f.slice(0, 2) ? f : "./" + f : f;
}
function t(e, n, r) {
	if (e) {
		if ("string" == typeof e) return r && r.add(e), [e];
		let i, o;
		if (Array.isArray(e)) {
			for (o = r || new Set(), i = 0; i < e.length; i++) t(e[i], n, o);
			if (!r && o.size) return [...o];
		} else for (i in e) if (n.has(i)) return t(e[i], n, r);
	}
}
function o(e, r, t) {
	let i, o = e.exports;
	if (o) {
		if ("string" == typeof o) o = { ".": o };
		else for (i in o) {
			"." !== i[0] && (o = { ".": o });
			break;
		}
		return n(e.name, o, r || ".", t);
	}
}
function f(e, r, t) {
	if (e.imports) return n(e.name, e.imports, r, t);
}
// src/project/resolver.ts
const STYLE_EXTENSIONS = [
	".scss",
	".sass",
	".css",
	".less",
	".styl"
];
const SCRIPT_EXTENSIONS = [
	".ts",
	".tsx",
	".js",
	".jsx",
	".mjs",
	".vue"
];
const CONDITIONS = {
	conditions: [
		"style",
		"sass",
		"source"
	],
	browser: true
};
function spellingsOf(path, from) {
	const partial = require_assets.join(require_assets.folderOf(path), `_${require_assets.nameOf(path)}`);
	const extensions = /\.(?:p?css|s[ac]ss|less)$/i.test(from) ? [...STYLE_EXTENSIONS].sort((a, b) => +from.endsWith(b) - +from.endsWith(a)) : [...SCRIPT_EXTENSIONS, ...STYLE_EXTENSIONS];
	return [
		path,
		partial,
		...[
			path,
			partial,
			`${path}/index`,
			`${path}/_index`
		].flatMap((stem) => extensions.map((extension) => stem + extension)),
		path.replace(/\.js$/, ".ts")
	];
}
function packageNameOf(specifier) {
	return /^~?((?:@[^/]+\/)?[^/]+)/.exec(specifier.replace(/^.*node_modules\/|^pkg:/, ""))?.[1] ?? "";
}
var Resolver = class {
	#files;
	#manifests;
	#readInstalled;
	#known = new Map();
	constructor(files, manifests, readInstalled) {
		this.#files = files;
		this.#manifests = manifests;
		this.#readInstalled = require_assets.memoize(readInstalled);
	}
	resolve(specifier, from) {
		const key = `${from}\0${specifier}`;
		let target = this.#known.get(key);
		if (!target) this.#known.set(key, target = this.#resolve(specifier, from));
		return target;
	}
	file(specifier, from) {
		const target = this.resolve(specifier, from);
		return target.kind === "file" || target.kind === "guess" ? target.path : void 0;
	}
	readInstalled(path) {
		return this.#readInstalled(path);
	}
	#resolve(written, from) {
		if (/^(?:https?:)?\/\//i.test(written)) return { kind: "url" };
		if (/^(?:sass|node|data|virtual):/.test(written)) return { kind: "built-in" };
		const specifier = written.replace(/(?<=.)[?#].*/, "").replace(/^.*!/, "").replace(/%20/g, " ");
		const isRelative = /^\.\.?(?:\/|$)/.test(specifier);
		const isScript = this.#files.family(from) === "code";
		const paths = [...isRelative || !isScript ? [require_assets.join(require_assets.folderOf(from), specifier)] : [], ...isRelative ? [] : this.#aliased(specifier, from)];
		for (const path of paths.flatMap((candidate) => spellingsOf(candidate, from))) {
			if (this.#files.has(path)) return {
				kind: "file",
				path
			};
			if (path.includes("node_modules/") && this.#readInstalled(path) !== void 0) return {
				kind: "installed",
				path
			};
		}
		const name = packageNameOf(specifier);
		const installed = !isRelative || specifier.includes("node_modules/") ? this.#installed(name, specifier.slice(specifier.indexOf(name) + name.length), from) : void 0;
		if (installed) return {
			kind: "installed",
			path: installed
		};
		const isDependency = this.#manifests.around(from).some((owner) => owner.dependencies.has(name));
		if (specifier.includes("node_modules/") || isDependency && !this.#manifests.byName().has(name)) return {
			kind: "package",
			name
		};
		const guess = isRelative && isScript ? void 0 : this.#guess(specifier, from);
		if (guess) return {
			kind: "guess",
			path: guess
		};
		return /^~?(?:@\w|[a-z])/.test(specifier) && isScript ? {
			kind: "package",
			name
		} : { kind: "unknown" };
	}
	#aliased(specifier, from) {
		const paths = [];
		const config = require_assets.foldersAbove(from).flatMap((folder) => ["tsconfig.json", "jsconfig.json"].map((name) => require_assets.join(folder, name))).find((path) => this.#files.has(path));
		const { baseUrl, aliases } = config ? this.#compilerPaths(config) : {
			baseUrl: void 0,
			aliases: []
		};
		for (const [alias, targets] of aliases) {
			const [before = "", after] = alias.split("*");
			if (after === void 0 ? specifier !== alias : !specifier.startsWith(before) || !specifier.endsWith(after)) continue;
			const middle = specifier.slice(before.length, specifier.length - (after?.length ?? 0));
			paths.push(...targets.map((target) => target.replace("*", () => middle)));
		}
		if (baseUrl !== void 0) paths.push(require_assets.join(baseUrl, specifier));
		const owner = this.#manifests.of(from);
		if (specifier.startsWith("#")) paths.push(...attempt(() => f(owner.manifest, specifier, CONDITIONS)).map((path) => require_assets.join(owner.folder, path)));
		const name = packageNameOf(specifier);
		const sibling = this.#manifests.byName().get(name);
		if (sibling) paths.push(...entriesOf$1(sibling.manifest, specifier.slice(specifier.indexOf(name) + name.length)).map((path) => require_assets.join(sibling.folder, path)));
		return paths;
	}
	#compilerPaths = require_assets.memoize((config) => {
		let baseUrl;
		let found;
		const queue = [config];
		for (const path of queue) {
			const { compilerOptions: options, extends: bases, references } = this.#manifests.json(path);
			if (require_assets.isRecord(options) && typeof options.baseUrl === "string") baseUrl ??= require_assets.join(require_assets.folderOf(path), options.baseUrl);
			if (require_assets.isRecord(options) && require_assets.isRecord(options.paths)) found ??= {
				paths: options.paths,
				folder: require_assets.folderOf(path)
			};
			const referenced = Array.isArray(references) ? references.filter(require_assets.isRecord).map((reference) => reference.path) : [];
			for (const base of [...[bases].flat().reverse(), ...referenced]) {
				const next = [require_assets.join(require_assets.folderOf(path), String(base)), require_assets.join(require_assets.folderOf(path), `${base}.json`)].find((file) => this.#files.has(file));
				if (next && !queue.includes(next) && queue.length < require_assets.LIMITS.importDepth) queue.push(next);
			}
		}
		const aliases = Object.entries(found?.paths ?? {}).map(([alias, targets]) => [alias, [targets].flat().map((target) => require_assets.join(baseUrl ?? found.folder, String(target)))]).sort(([a], [b]) => b.length - a.length);
		return {
			baseUrl,
			aliases
		};
	});
	#installed(name, subpath, from) {
		for (const folder of require_assets.foldersAbove(from)) {
			const home = require_assets.join(folder, "node_modules", name);
			const manifest = this.#readInstalled(`${home}/package.json`);
			if (manifest === void 0) continue;
			return entriesOf$1(parseJson(manifest), subpath).flatMap((entry) => spellingsOf(require_assets.join(home, entry), from)).find((path) => this.#readInstalled(path) !== void 0);
		}
	}
	#guess(specifier, from) {
		const matches = spellingsOf(specifier.replace(/^(?:.*\uFFFC\/?|\.{0,2}\/|[~@$#][\w-]*\/|~)+/, ""), from).flatMap((path) => this.#files.named(require_assets.nameOf(path)).filter((file) => `/${file}`.endsWith(`/${path}`)));
		const nearestFolder = require_assets.foldersAbove(from).find((folder) => matches.some((file) => file.startsWith(folder)));
		return matches.find((file) => file !== from && file.startsWith(nearestFolder ?? ""));
	}
};
function entriesOf$1(manifest, subpath) {
	const fields = subpath ? [`.${subpath}`] : [
		manifest.style,
		manifest.sass,
		manifest.main,
		"index"
	];
	return [...attempt(() => o(manifest, `.${subpath}`, CONDITIONS)), ...fields.filter((field) => typeof field === "string")];
}
function attempt(resolve) {
	try {
		return resolve() ?? [];
	} catch {
		return [];
	}
}
// src/project/packages.ts
const STYLESHEET$1 = /\.(?:css|s[ac]ss|less)"/;
var Packages = class {
	#files;
	#manifests;
	#resolver;
	constructor(files, manifests, resolver) {
		this.#files = files;
		this.#manifests = manifests;
		this.#resolver = resolver;
	}
	meet(styles, markup) {
		const [a, b] = [this.#manifests.of(styles), this.#manifests.of(markup)];
		return a === b || this.#meetings(a)(b);
	}
	surelyMeet(styles, markup) {
		const [owner, user] = [this.#manifests.of(styles), this.#manifests.of(markup)];
		return owner === user || this.reachedBy(user).has(owner) || !this.hasMarkup(owner) && this.meet(styles, markup);
	}
	#meetings = require_assets.memoize((styled) => require_assets.memoize((marked) => {
		if (require_assets.isInside(styled.folder, marked.folder) || require_assets.isInside(marked.folder, styled.folder)) return true;
		if (!this.hasMarkup(styled)) return true;
		return [
			styled,
			marked,
			...this.#manifests.byFolder().values()
		].some((app) => {
			const reached = this.reachedBy(app);
			return !(app.folder === "" && ("workspaces" in app.manifest || this.#files.has("pnpm-workspace.yaml")) && !this.hasMarkup(app)) && reached.has(styled) && reached.has(marked);
		});
	}));
	reachedBy = require_assets.memoize((app) => require_assets.reachable([app], this.#usedBy));
	#usedBy = require_assets.memoize((user) => [...this.#manifests.byFolder().values()].filter((other) => other !== user && other.folder !== "" && (user.dependencies.has(other.name ?? "") || this.#importsFrom(user, other))));
	#importsFrom(user, other) {
		return require_assets.unique([require_assets.nameOf(other.folder), require_assets.nameOf(other.name ?? other.folder)]).some((word) => (this.#holders(word).get(user) ?? []).some((file) => this.#quotedPaths(file).some((path) => path.includes(word) && this.#leadsInto(path, file, other))));
	}
	#holders = require_assets.memoize((word) => require_assets.groupBy(this.#files.withWordAnywhere(word), (file) => this.#manifests.of(file)));
	#quotedPaths = require_assets.memoize((file) => require_assets.nameOf(file) === "package.json" || /\.mdx?$/.test(file) ? [] : require_assets.unique(this.#files.snapshot.text(file)?.match(/(?<=["'(])(?=[^"'\s]*\/)[\w@.~#/][^"'()\s]{1,200}(?=["')])|(?<=(?:from|import) ["'])[\w-]+(?=["'])/g) ?? []));
	#leadsInto(path, from, other) {
		if (path.startsWith(".")) return this.#manifests.of(`${require_assets.join(require_assets.folderOf(from), path)}/_`) === other;
		if (packageNameOf(path) === other.name) return true;
		if (this.#files.family(from) === "text") return false;
		const target = this.#resolver.resolve(path, from);
		return (target.kind === "file" || target.kind === "guess") && this.#manifests.of(target.path) === other;
	}
	#filesByPackage = require_assets.once(() => require_assets.groupBy(this.#files.paths, (file) => this.#manifests.of(file)));
	filesOf(owner) {
		return this.#filesByPackage().get(owner) ?? [];
	}
	hasMarkup = require_assets.memoize((owner) => this.filesOf(owner).some((file) => this.#files.family(file) === "markup" && !/\.md$/i.test(file) || /\.[jt]sx$/i.test(file)));
	publishedAs(file) {
		const { name, manifest, folder } = this.#manifests.of(file);
		if (manifest.private === true || manifest.private === "true") return void 0;
		const entries = [
			manifest.style,
			manifest.sass,
			manifest.scss,
			manifest.less,
			manifest.main,
			manifest.exports,
			manifest.unpkg,
			manifest.files
		];
		if (STYLESHEET$1.test(JSON.stringify(entries))) return name;
		const isLibrary = manifest.exports !== void 0 || require_assets.isRecord(manifest.peerDependencies) || manifest.bin === void 0 && Array.isArray(manifest.files) && manifest.scripts === void 0;
		const isShipped = !/(?:^|\/)(?:docs?|demos?|examples?|site|website|playground)\//.test(file.slice(folder.length));
		return isLibrary && isShipped ? name : void 0;
	}
};
// src/project/roles.ts
const TEST = /(?:^|\/)(?:tests?|specs?|e2e|cypress|testdata|fixtures?|__[a-z0-9-]*(?:tests?|mocks|snapshots|fixtures|stories)__)\/|[._-](?:test|spec)\.\w+$|\.(?:stories|story|cy|e2e)\.\w+$|(?:^|\/)(?:test_[^/]*|tests|conftest)\.py$|\.snap$/i;
const PROSE = /^\.(?:github|changeset|lime)\/|\.scm$|(?:^|\/)(?:\.git\w+|\.\w+ignore|package\.json|tsconfig[\w.-]*\.json|lime\.config\.json)$/i;
const FOREIGN = /(?:^|\/)(?:node_modules|bower_components|jspm_packages|vendors?|vendored|_vendor|third[-_]?party|3rd[-_]?party|dist|_site|\.next|\.nuxt|\.svelte-kit|coverage|__generated__|generated|wwwroot\/lib|(?:static|public|assets)\/libs?|(?:bootstrap|font-?awesome|bulma|jquery[.-]?ui)(?:[@-]v?[\d.]+)?)\/|[.-](?:min|bundle|generated|compiled)\.\w+$|(?:^|\/)_?normalize\.s?css$/i;
const GENERATED_NOTE = /@generated|\b(?:auto-?generated|automatically generated|code generated|generated (?:by|from|with|file))\b|\bdo not (?:edit|modify)\b/i;
const BANNER = /^(?![^]*Theme Name:)(?=[^]*(?:\bv\d+\.\d+|\b\d+\.\d+\.\d+))[^]*(?:\/\*!|licen[cs]e|copyright|\(c\)|©)/i;
const LEADING_COMMENTS = /^(?:ï»¿)?(?:\s|@charset[^;]*;|\/\*[^]*?(?:\*\/|$)|\/\/.*|<!--[^]*?-->|#[ !].*)+/;
const MINIFIED_LINE = 500;
var Roles = class {
	#files;
	constructor(files) {
		this.#files = files;
	}
	of = require_assets.memoize((path) => {
		if (TEST.test(path)) return "test";
		if (PROSE.test(path)) return "prose";
		return this.#markedForeign(path) ?? (FOREIGN.test(path) || this.#looksBuilt(path)) ? "foreign" : "source";
	});
	sourcesOf(path) {
		if (!/\.css$/i.test(path)) return [];
		return [
			path,
			path.replace(/(^|\/)css\/(?!.*\/css\/)/, "$1scss/"),
			path.replace(/(^|\/)css\/(?!.*\/css\/)/, "$1sass/")
		].flatMap((place) => [
			"scss",
			"sass",
			"less",
			"styl"
		].map((extension) => place.slice(0, -3) + extension));
	}
	#looksBuilt(path) {
		const bytes = this.#files.snapshot.bytes(path);
		if (!bytes || this.#files.family(path) === "text") return false;
		const comments = LEADING_COMMENTS.exec(bytes.toString("latin1", 0, 1500))?.[0] ?? "";
		if (GENERATED_NOTE.test(comments)) return true;
		if (!/\.(?:css|[cm]?js)$/i.test(path)) return false;
		if (BANNER.test(comments.replace(/licen[cs]e,? version [\d.]+|GPL[\s-]*v?[\d.]+/gi, ""))) return true;
		if (bytes.subarray(-400).includes("# sourceMappingURL=")) return true;
		if (this.sourcesOf(path).some((source) => this.#files.has(source))) return true;
		const sample = bytes.toString("latin1", 0, 2e4).replace(/data:[^")]{200,}/g, "");
		return sample.length > 2 * MINIFIED_LINE && sample.length / sample.split("\n").length > MINIFIED_LINE;
	}
	#markedForeign(path) {
		const marks = this.#marks().filter((mark) => require_assets.isInside(path, mark.folder) && mark.matches(path.slice(mark.folder.length).replace(/^\//, "")));
		const latest = ["vendored", "generated"].map((name) => marks.findLast((mark) => mark.name === name)?.isSet);
		return latest.includes(true) || (latest.includes(false) ? false : void 0);
	}
	#marks = require_assets.once(() => this.#files.named(".gitattributes").toSorted((a, b) => a.length - b.length).flatMap((file) => (this.#files.snapshot.text(file) ?? "").split(/\r?\n/).flatMap((line) => {
		const [, quoted, bare] = /^\s*(?:"([^"]+)"|([^\s#!]\S*))/.exec(line) ?? [];
		const glob = quoted ?? bare;
		if (!glob) return [];
		return [...line.matchAll(/\s([-!]?)linguist-(vendored|generated)(?:=(\w+))?/g)].map(([, unset, name, value]) => ({
			folder: require_assets.folderOf(file),
			matches: require_sarif.pathMatcher([glob]),
			name,
			isSet: !unset && value !== "false"
		}));
	})));
};
// src/project/scopes.ts
function isModuleFile(path) {
	return /\.module\.\w+$/i.test(path);
}
var Scopes = class {
	#files;
	#sketches;
	#imports;
	#resolver;
	#packages;
	constructor(files, sketches, imports, resolver, packages) {
		this.#files = files;
		this.#sketches = sketches;
		this.#imports = imports;
		this.#resolver = resolver;
		this.#packages = packages;
	}
	reachOf = require_assets.memoizeWeakly((definition) => this.#reachOf(definition));
	#reachOf({ kind, scope, file, inMixin }) {
		if (scope === "global" || scope === "pierce" || inMixin || kind !== "class" && kind !== "id") return { kind: "global" };
		if (scope === "module" || scope === "sheet" && isModuleFile(file)) return { kind: "module" };
		const owners = scope === "component" ? [file] : this.#files.family(file) === "style" ? this.ownersOf(file) : [];
		if (owners.length === 0) return { kind: "global" };
		return {
			kind: "component",
			files: require_assets.unique([file, ...owners.flatMap((owner) => [owner, ...this.#imports.from(owner, "component-template")])])
		};
	}
	ownersOf = require_assets.memoize((file) => {
		const claimants = this.#claimants();
		if (claimants.size === 0) return [];
		const imports = this.#imports.of(file, (importer) => claimants.has(importer));
		return imports.every(({ kind }) => kind.startsWith("component-")) ? imports.map((found) => found.file) : [];
	});
	#claimants = require_assets.once(() => new Set([
		"styleUrl",
		"styleUrls",
		"templateUrl",
		"scoped"
	].flatMap((word) => this.#files.withWord(word))));
	usersOfModule = require_assets.memoize((module) => this.#importersOf(module, () => true));
	takersOf = require_assets.memoize((file) => this.#importersOf(file, (importer) => this.#files.family(importer) === "style" || this.#files.look(importer, takesMembers)));
	#importersOf(stylesheet, mayImport) {
		const importsOf = (file) => file === stylesheet || this.#files.family(file) === "style" ? this.#imports.of(file, mayImport) : [];
		return [...require_assets.reachable([stylesheet], (file) => importsOf(file).map((found) => found.file))];
	}
	moduleOf(use) {
		return use.module === "" ? use.file : use.module === void 0 ? void 0 : this.#resolver.file(use.module, use.file);
	}
	mayReach(user, definition) {
		const reach = this.reachOf(definition);
		const family = this.#files.family(user);
		if (reach.kind === "global" || family === "style" || user === definition.file) return true;
		if (reach.kind === "module") {
			const users = this.usersOfModule(definition.file);
			return users.length === 1 || users.includes(user) || this.#files.includes(user, require_assets.nameOf(definition.file));
		}
		if (reach.files.includes(user)) return true;
		if (!this.#packages.meet(definition.file, user)) return false;
		if (this.#computesClasses(reach.files)) return true;
		return family === "code" ? this.#sketches.mayHandleClasses(user) : family === "markup" && !this.#isAngular(reach.files);
	}
	#computesClasses(component) {
		return component.some((file) => {
			return (this.#files.family(file) !== "code" || this.#sketches.mayHandleClasses(file)) && this.#files.facts(file).computesClasses;
		});
	}
	#isAngular([styles, owner = styles]) {
		return this.#files.family(owner) === "code";
	}
	reaches(use, definition) {
		if (use.module !== void 0) return this.#isMember(use, definition);
		if (use.kind !== void 0 && use.kind !== definition.kind) return false;
		const reach = this.reachOf(definition);
		if (reach.kind === "component" && reach.files.includes(use.file)) return true;
		if ((use.role === "reads" || use.role === "applies") && this.#imports.withParts(use.file).has(definition.file)) return true;
		if (!this.#packages.meet(definition.file, use.file)) return false;
		if (use.evidence === "word" && this.#files.family(use.file) !== "text") return true;
		if (reach.kind === "global") return true;
		if (reach.kind === "module") return use.evidence !== "exact" && definition.scope === "sheet" && this.usersOfModule(definition.file).length === 1;
		if (use.role === "mentions") return this.#computesClasses(reach.files);
		if (use.role !== "sets" || use.stays || this.#isForOwnStyles(use, definition.file)) return false;
		return !this.#isAngular(reach.files) || this.#files.family(use.file) === "code";
	}
	#isForOwnStyles({ name, file }, styled) {
		if (!this.#files.facts(file).definitions.some((own) => own.name === name && own.scope === "component")) return false;
		const names = (holder, other) => {
			const stem = require_assets.nameOf(other.replace(/\/index\.\w+$/, "")).replace(/\..*|[-_]/g, "").toLowerCase();
			return this.#files.lines(holder).text.replace(/[-_]/g, "").toLowerCase().includes(stem);
		};
		return !names(styled, file) && !names(file, styled);
	}
	#isMember(use, definition) {
		if (definition.scope === "pierce" || definition.scope === "component") return false;
		const module = this.moduleOf(use);
		if (module !== void 0 && (definition.inMixin || this.#imports.withParts(module).has(definition.file))) return true;
		return !(use.module === "" || this.#resolver.resolve(use.module, use.file).kind === "file") && require_assets.nameOf(use.module) === require_assets.nameOf(definition.file);
	}
};
// src/project/sketches.ts
var Sketches = class {
	#files;
	#hasOwnQueries;
	constructor(files, hasOwnQueries) {
		this.#files = files;
		this.#hasOwnQueries = hasOwnQueries;
	}
	mayHaveFindings(file) {
		const family = this.#files.family(file);
		if (family !== "code") return family !== "text";
		return this.mayHandleClasses(file) || this.#mayHoldStyles(file) || this.#files.look(file, holdsInlineStyles);
	}
	mayHandleClasses(file) {
		return this.#hasOwnQueries || this.#files.look(file, handlesClasses);
	}
	#mayHoldStyles = require_assets.memoize((file) => {
		const family = this.#files.family(file);
		if (family === "style" || family === "text") return family === "style";
		return this.#hasOwnQueries || this.#files.look(file, embedsStyles);
	});
	styleHolders = require_assets.once(() => this.#files.paths.filter(this.#mayHoldStyles));
	patternDefiners = require_assets.once(() => this.styleHolders().filter((file) => this.#files.family(file) !== "style" || this.#files.look(file, makesPatterns)));
	mayDefine(file, name) {
		return this.#mayHoldStyles(file) && this.#files.look(file, definitionSketch)(name);
	}
	maySpell(file, name) {
		const files = this.#files;
		if (!this.isPlainScript(file) || !/^(?!data-)[a-z_-][\w-]*$/i.test(name)) return true;
		return files.includes(file, name) && (files.look(file, namesWithoutQuotes) || scriptMayUse(files.rawText(file), name));
	}
	mayDerive(file, clue) {
		return this.#files.family(file) !== "style" && (this.#hasOwnQueries || this.#files.look(file, clue.isIn));
	}
	isPlainScript(file) {
		const language = this.#files.language(file);
		return !this.#hasOwnQueries && (language === "javascript" || language === "typescript");
	}
};
// src/project/libraries/one-of.ts
var import_picomatch = require_assets.__toESM(require_sarif.require_picomatch(), 1);
function oneOf(list) {
	const source = list.trim().replaceAll(".", "\\.").replaceAll("*", ".*").replaceAll("#", "\\d+").replace(/\((?!\?)/g, "(?:").replace(/\s+/g, "|");
	return new RegExp(`^(?:${source})$`);
}
// src/project/libraries/bootstrap.ts
const SIZE = "(xs|sm|md|lg|xl|xxl)";
const AT = `(-${SIZE})?`;
const TONE$1 = "(default|primary|secondary|success|danger|warning|info|light|dark)";
const SIDE = "(top|bottom|left|right|start|end)";
const GRID = `container(-fluid|-${SIZE})? row row-cols${AT}-(#|auto) (row-)?no-gutters col${AT}(-#|-auto)?
  col-${SIZE}-(offset|pull|push)-# offset${AT}-# g[xy]?${AT}-#`;
const FORMS = `btn btn-(outline-)?${TONE$1} btn-(${SIZE}|block|check|close|close-white|link|toolbar)
  btn-group(-${SIZE}|-justified|-toggle|-vertical)? form-check(-inline|-input|-label|-reverse)?
  form-control(-${SIZE}|-color|-feedback|-file|-plaintext|-range|-static)? form-(group|select)${AT}
  form-(floating|horizontal|inline|label|range|row|switch|text) col-form-label${AT} control-label help-block
  input-group(-${SIZE}|-addon|-append|-btn|-prepend|-text)? input-(sm|lg) (checkbox|radio)(-inline)?
  custom-(checkbox|radio|range|switch|select${AT}) custom-(control|file)(-inline|-input|-label)? was-validated
  is-(in)?valid (in)?valid-(feedback|tooltip) has-(error|success|warning|feedback|validation)
  alert(-${TONE$1}|-dismiss[ai]ble|-heading|-link)?`;
const COMPONENTS$1 = `accordion(-body|-button|-collapse|-flush|-header|-item)? active disabled badge(-${TONE$1}|-pill)?
  breadcrumb(-item)? card card-(body|columns|deck|footer|group|link|subtitle|text|title) caret close fade
  card-header(-pills|-tabs)? card-img(-bottom|-overlay|-top)? carousel(-caption|-dark|-fade|-indicators|-inner)?
  carousel-item carousel-control(-(next|prev)(-icon)?)? slide collapse-horizontal drop(down|up)(-center)?
  drop(start|end|left|right) dropdown-(divider|header|item|item-text|toggle|toggle-split)
  dropdown-menu(-dark|${AT}-${SIDE})? figure(-caption|-img)? jumbotron(-fluid)? label-${TONE$1}
  list-group(-flush|-numbered|-horizontal${AT})? list-group-item(-${TONE$1}|-action|-heading|-text)?
  media(-body|-heading|-list|-middle|-object|-${SIDE})? modal(-${SIZE}|-body|-content|-footer|-header|-title)?
  modal-dialog(-centered|-scrollable)? modal-fullscreen(-${SIZE}-down)? nav nav-tabs(-justified)? tab-(content|pane)
  nav-(divider|fill|item|justified|link|pills|stacked|underline) navbar navbar-(${TONE$1}|expand${AT}|nav(-scroll)?)
  navbar-(brand|btn|collapse|form|header|inverse|left|link|right|text|toggler?|toggler-icon|(fixed|static)-${SIDE})
  offcanvas(-${SIZE}|-${SIDE}|-body|-header|-title)? page-(header|item|link) pager pagination${AT}
  panel-(${TONE$1}|body|collapse|footer|group|heading|title) placeholder(-${SIZE}|-glow|-wave)? well${AT}
  progress(-stacked|-striped)? progress-bar(-${TONE$1}|-animated|-striped)? spinner-(border|grow)(-sm)?
  table(-${TONE$1}|-sm|-active|-bordered|-borderless|-condensed|-group-divider|-hover|-striped(-columns)?)?
  table-responsive${AT} thead-(light|dark) toast(-body|-container|-header)?`;
const STATES = `active show showing hiding collapse collapsed collapsing fade pointer-event affix(-top|-bottom)?
  modal-(backdrop|open|static|scrollbar-measure) (offcanvas|dropdown)-backdrop tooltip(-arrow|-inner)?
  popover(-arrow|-body|-content|-header|-title)? bs-(tooltip|popover)-(auto|${SIDE})
  carousel-item-(next|prev|${SIDE})`;
const UTILITIES = `[mp][trblxyse]?${AT}-(n?#|auto) d(-${SIZE}|-print)?-(none|inline|(inline-)?(block|flex|grid))
  d(-${SIZE}|-print)?-table(-cell|-row)? flex${AT}-(fill|nowrap|(row|column|wrap)(-reverse)?|(grow|shrink)-[01])
  (justify-content|align-(content|items|self))${AT}-(start|end|center|between|around|evenly|baseline|stretch|auto)
  align-(baseline|middle|(text-)?(top|bottom)) order${AT}-(#|first|last) (row-|column-)?gap${AT}-# [hv]stack vr
  float${AT}-(none|${SIDE}) pull-(left|right) clearfix center-block (text|bg|border|link)-${TONE$1}(-subtle|-emphasis)?
  (text|bg|border)-(black|white)(-50)? (text|bg|link)-body(-secondary|-tertiary|-emphasis)? bg-(gradient|transparent)
  ((text|bg|border|link|link-underline)-)?opacity-#(-hover)? text-bg-${TONE$1} text${AT}-(center|${SIDE})
  text-(break|capitalize|hide|justify|lowercase|monospace|muted|nowrap|reset|truncate|uppercase|wrap)
  text-decoration-(line-through|none|underline) link-offset-#(-hover)? (link-underline|focus-ring)(-${TONE$1})?
  border(-${SIDE})?(-#)? rounded(-${SIDE})?(-#|-sm|-lg|-circle|-pill)? shadow(-sm|-lg|-none)? [mv]?[wh]-(#|auto)
  min-v[wh]-100 position-(absolute|fixed|relative|static|sticky) (top|bottom|start|end)-# z-n?# fixed-(top|bottom)
  sticky${AT}-(top|bottom) translate-middle(-[xy])? overflow(-[xy])?-(auto|hidden|scroll|visible) pe-none
  object-fit${AT}-(contain|cover|fill|none|scale) user-select-(all|auto|none) fs-# fst-(italic|normal) h[1-6]
  (fw|font-weight)-(bold|bolder|light|lighter|medium|normal|semibold) font-(italic|monospace) lh-(1|base|sm|lg)
  display-# lead small mark initialism blockquote(-footer|-reverse)? list-(inline|inline-item|unstyled) caption-top
  dl-horizontal pre-scrollable img-(circle|fluid|responsive|rounded|thumbnail) ratio(-#x#)? stretched-link
  embed-responsive(-#by#|-item)? (sr-only|visually-hidden)(-focusable)? (in)?visible hidden-(${SIZE}|print)
  visible-(${SIZE}|print)(-block|-inline|-inline-block)? icon-(bar|link|link-hover|next|prev) glyphicon(-*)?`;
const FORM_BUILDERS = `(django-)?crispy-(forms|bootstrap#) django-bootstrap-?# bootstrap_form bootstrap-flask
  flask-bootstrap @ngx-formly/bootstrap`;
const WRAPPERS$1 = `react-bootstrap reactstrap @ng-bootstrap/ng-bootstrap ngx-bootstrap bootstrap-vue(-next|-3)?
  (@sveltestrap/)?sveltestrap ember-bootstrap angular-ui-bootstrap`;
const BOOTSTRAP = [
	{
		name: "Bootstrap",
		isConfigurable: true,
		packages: oneOf(`
      (twitter-)?bootstrap([@-]?#(.*)?|-sass|-scss|.native)? bootswatch twitter-bootstrap-rails ${WRAPPERS$1}
      ${FORM_BUILDERS}
    `),
		sets: oneOf(`${STATES}`),
		defines: oneOf(`${GRID} ${FORMS} ${COMPONENTS$1} ${UTILITIES}`),
		properties: oneOf("--bs-*")
	},
	{
		name: "Bootstrap 3",
		packages: oneOf("bootstrap[@-]?3(.*)? bootstrap-sass django-bootstrap3 (maxcdn|netdna).bootstrapcdn.com"),
		sets: oneOf("in open focus (top|bottom)(-left|-right)? left right next prev arrow"),
		defines: oneOf("item label panel thumbnail caption divider previous hide hidden success info warning danger")
	},
	{
		name: "a Bootstrap wrapper",
		packages: oneOf(`${WRAPPERS$1}`),
		sets: oneOf(`
      ${GRID} ${FORMS} ${COMPONENTS$1} ngb-*
      b-(form|table|avatar|toast|sidebar|overlay|icon|calendar|skeleton)(er)?(-*)?
    `)
	},
	{
		name: "a Bootstrap form builder",
		packages: oneOf(`${FORM_BUILDERS}`),
		sets: oneOf(`${GRID} ${FORMS} asteriskField requiredField (div|hint|error_#)_id_*`)
	},
	{
		name: "a Bootstrap theme",
		packages: oneOf(`
      admin-?lte startbootstrap-* @tabler/core @coreui/(coreui|react|vue|angular) mdb-(react-|vue-)?ui-kit
      mdbootstrap
    `),
		sets: oneOf(`${STATES}`),
		defines: oneOf(`${GRID} ${FORMS} ${COMPONENTS$1} ${UTILITIES}`),
		isBroad: true,
		properties: oneOf("--(bs|tblr|cui|mdb|lte)-*")
	}
];
// src/project/libraries/components.ts
const COMPONENTS = [
	{
		name: "MUI",
		packages: oneOf("@mui/* @material-ui/* material-react-table"),
		sets: oneOf("Mui[A-Z]* Mui-* Private[A-Z]*-* base--*"),
		properties: oneOf("--(mui|joy)-* --(AppBar|Paper|DataGrid|Button|IconButton)-*")
	},
	{
		name: "Angular CDK",
		packages: oneOf("@angular/(cdk|material)"),
		sets: oneOf("cdk-*")
	},
	{
		name: "Angular Material",
		packages: oneOf("@angular/material"),
		sets: oneOf("mat-* mdc-*"),
		properties: oneOf("--(mat|mdc)-*")
	},
	{
		name: "angular-material-css-vars",
		packages: oneOf("angular-material-css-vars"),
		sets: oneOf("is(Dark|Light)Theme"),
		properties: oneOf("--palette-*")
	},
	{
		name: "Material Components",
		packages: oneOf("@material/* material-components-web @smui/*"),
		sets: oneOf("mdc-*"),
		properties: oneOf("--mdc-* --md-*")
	},
	{
		name: "Ant Design",
		packages: oneOf("antd @ant-design/* ant-design-vue ng-zorro-antd"),
		sets: oneOf("ant-* anticon(-*)?"),
		properties: oneOf("--ant-*")
	},
	{
		name: "Chakra UI",
		packages: oneOf("@chakra-ui/*"),
		sets: oneOf("chakra-*"),
		properties: oneOf("--chakra-*")
	},
	{
		name: "Mantine",
		packages: oneOf("@mantine/*"),
		sets: oneOf("mantine-*"),
		properties: oneOf("--mantine-* --app-shell-*")
	},
	{
		name: "Blueprint",
		packages: oneOf("@blueprintjs/*"),
		sets: oneOf("bp#-*")
	},
	{
		name: "Fluent UI",
		packages: oneOf("@fluentui/* office-ui-fabric-*"),
		sets: oneOf("(fui|ms)-[A-Z]*"),
		properties: oneOf(`
      --color(Neutral|Brand|Palette|Status)* --(spacing(Horizontal|Vertical)|borderRadius|fontSize(Base|Hero))*
    `)
	},
	{
		name: "Radix",
		packages: oneOf("radix-(ui|vue) @radix-ui/react-* reka-ui bits-ui @kobalte/core"),
		properties: oneOf("--(radix|reka|bits|kb)-* --removed-body-scroll-bar-size")
	},
	{
		name: "Radix Themes",
		packages: oneOf("@radix-ui/(themes|colors)"),
		sets: oneOf("rt-* radix-themes (light|dark)(-theme)?"),
		properties: oneOf(`
      --[a-z]+-(a?#|contrast|surface|indicator|track) --(font-size|line-height|letter-spacing)-# --default-*
      --scaling --color-(background|overlay|panel*)
    `)
	},
	{
		name: "Base UI",
		packages: oneOf("@base-ui(-components)?/react @ark-ui/*"),
		properties: oneOf(`
      --(anchor|available|positioner|popup|reference)-(width|height) --transform-origin --active-tab-*
      --(accordion|collapsible)-panel-(width|height)
    `)
	},
	{
		name: "Headless UI",
		packages: oneOf("@headlessui/*"),
		sets: oneOf("headlessui-*"),
		defines: oneOf("(*:)?ui-[a-z-]+:*"),
		properties: oneOf("--(button|input)-width --anchor-(gap|offset|padding)")
	},
	{
		name: "React Aria",
		packages: oneOf("react-aria-components"),
		sets: oneOf("react-aria-*"),
		properties: oneOf(`
      --trigger-(width|anchor-point) --visual-viewport-height --tree-item-level --disclosure-panel-(width|height)
    `)
	},
	{
		name: "Element",
		packages: oneOf("element-(ui|plus)"),
		sets: oneOf("el-* is-(active|disabled|checked|focus|error|required|opened|selected)"),
		properties: oneOf("--el-*")
	},
	{
		name: "Vuetify",
		packages: oneOf("vuetify(-nuxt-module)? @nuxtjs/vuetify"),
		sets: oneOf("v-* theme--(light|dark)"),
		defines: oneOf(`
      [mp][atrblxyse](-(sm|md|lg|xl))?-(n?#|auto) d-* elevation-# text-(h#|body-#|subtitle-#|caption|center)
    `),
		isBroad: true,
		properties: oneOf("--v-*")
	},
	{
		name: "Quasar",
		packages: oneOf("quasar"),
		sets: oneOf("q-* body--(light|dark) (desktop|mobile|platform-(ios|android))"),
		isBroad: true,
		properties: oneOf("--q-*")
	},
	{
		name: "PrimeFaces",
		packages: oneOf("prime(vue|react|ng|faces) @prime(vue|uix|ng)/*"),
		sets: oneOf("p-[a-z][a-z]*"),
		properties: oneOf(`
      --p-* --surface-(#|[a-f]|ground|card|border|hover|overlay|section) --(primary|text)-color(-text|-secondary)?
    `)
	},
	{
		name: "Ionic",
		packages: oneOf("@ionic/(core|angular|react|vue)"),
		sets: oneOf(`
      ion-* ios md hydrated plt-* (alert|action-sheet)-(wrapper|head|title|message|button*) item-(has-*|interactive)
    `),
		properties: oneOf(`
      --ion-* --(background|color)(-activated|-focused|-hover|-checked|-selected)?(-opacity)?
      --(min-|max-)?(width|height) --(inner-)?padding-(start|end|top|bottom)
      --(inner-)?border-(color|radius|style|width) --box-shadow --ripple-color --placeholder-(color|opacity)
      --highlight-* --backdrop-opacity
    `)
	},
	{
		name: "Shoelace",
		packages: oneOf("@shoelace-style/shoelace @awesome.me/webawesome"),
		sets: oneOf("(sl|wa)-*"),
		properties: oneOf("--(sl|wa)-*")
	},
	{
		name: "Naive UI",
		packages: oneOf("naive-ui"),
		sets: oneOf("n-*"),
		properties: oneOf("--n-*")
	},
	{
		name: "Vant",
		packages: oneOf("vant"),
		sets: oneOf("van-*"),
		properties: oneOf("--van-*")
	},
	{
		name: "Arco Design",
		packages: oneOf("@arco-design/*"),
		sets: oneOf("arco-*")
	},
	{
		name: "Polaris",
		packages: oneOf("@shopify/polaris"),
		sets: oneOf("Polaris-*"),
		properties: oneOf("--pc?-*")
	},
	{
		name: "Kendo UI",
		packages: oneOf("@progress/kendo-* kendo-ui-core"),
		sets: oneOf("k-*"),
		properties: oneOf("--kendo-*")
	},
	{
		name: "Visual Studio Code",
		packages: oneOf("@types/vscode(-webview)? @vscode/(vsce|webview-ui-toolkit)"),
		sets: oneOf("vscode-(light|dark|high-contrast*|reduce-motion)"),
		properties: oneOf("--vscode-*")
	}
];
// src/project/libraries/content.ts
const JEKYLL = "jekyll github-pages _config.yml";
const HUGO = "hugo(.toml|.ya?ml|-bin|-extended)? gohugoio";
const MKDOCS = "mkdocs(.yml|-material)?";
const SPHINX = "sphinx conf.py docutils";
const CONTENT = [
	{
		name: "highlight.js",
		packages: oneOf(`
      highlight.?js(-*)? @highlightjs/* highlight.min.js (rehype|marked|ngx|svelte)-highlight(js)? lowlight
      markdown-it-highlightjs react-syntax-highlighter book.toml
    `),
		sets: oneOf("hljs(-*)? language-* (function|class|language|inherited|invoke|dispatch|constant|escape)_+"),
		defines: oneOf("nohighlight")
	},
	{
		name: "Prism",
		packages: oneOf(`
      prism(js|-react-renderer|-themes)? *-prism(js|-plus)? refractor react-syntax-highlighter @docusaurus/core
      @11ty/eleventy-plugin-syntaxhighlight @astrojs/prism ngx-markdown
    `),
		sets: oneOf(`
      token(-line)? language-* prism-* line-(numbers(-rows)?|highlight) code-(toolbar|line|highlight)
      highlight-line* prolog doctype cdata punctuation namespace attr-(name|value) builtin atrule keyword class-name
    `)
	},
	{
		name: "Shiki",
		packages: oneOf("shiki(ji)? @shikijs/* *-shiki rehype-pretty-code astro vitepress @nuxt/content"),
		sets: oneOf("shiki(-*)? line has-(diff|highlighted|focused) highlighted(-word)? twoslash(-*)? language-*"),
		properties: oneOf("--(shiki|twoslash)-*")
	},
	{
		name: "Expressive Code",
		packages: oneOf("(*-)?expressive-code @expressive-code/* @astrojs/starlight"),
		sets: oneOf("expressive-code ec-*"),
		properties: oneOf("--ec-*")
	},
	{
		name: "Starry Night",
		packages: oneOf("@wooorm/starry-night github-markdown-css"),
		sets: oneOf(`
      pl-(c|c1|e|en|ent|k|s|s1|smi|smw|pds|pse|sr|sra|sre|cce|v|bu|ii|c2|m[lhsibdc]|mi[12]|mdr|ba|sg|corl)
    `),
		defines: oneOf("markdown-body")
	},
	{
		name: "a highlighter of the Pygments family",
		packages: oneOf(`pygments(.rb)? rouge chroma makeup pelican ${JEKYLL} ${HUGO} ${MKDOCS} ${SPHINX}`),
		sets: oneOf(`
      highlight(er-rouge|table)? codehilite(table)? chroma rouge-* language-* hll? lineno(s|div)?
      ln(t|td|table|links)? line cl err esc [cgklmnopswx] c[1hmpsd] cpf g[dehioprstu] ges k[cdnprtv] ld m[bfhiox] il
      n[abcdefilnotvx] bp fm py ow pi pm s[12abcdehirsx] dl v[cgim]
    `)
	},
	{
		name: "a Markdown renderer",
		packages: oneOf(`
      marked markdown(2|-it(-*)?)? markdown-to-jsx (react|ngx|vue)-markdown remark(-*)? rehype(-*)? micromark(-*)?
      showdown @mdx-js/* @next/mdx next-mdx-remote mdsvex astro @nuxt/content @11ty/eleventy commonmark(er)?
      kramdown redcarpet mistune goldmark comrak pulldown-cmark pymdown-extensions ${JEKYLL} ${HUGO} ${MKDOCS}
    `),
		sets: oneOf(`
      language-* footnotes?(-(ref|backref|back|item|list|sep|label|definition|reference|return))? reversefootnote
      data-footnote-backref (contains-)?task-list(-item(-checkbox)?|-control|-indicator)? markdown-alert(-*)?
      header-anchor headerlink markdown-toc
    `)
	},
	{
		name: "a heading anchor plugin",
		packages: oneOf("*-autolink-head(ing|er)s anchor-js commonmarker comrak"),
		sets: oneOf("anchor icon-link anchorjs-link")
	},
	{
		name: "a table of contents plugin",
		packages: oneOf("tocbot *-toc markdown-it-(table-of-contents|toc-done-right)"),
		sets: oneOf(`
      toc(-(link|list|list-item|item|level|entry|nav)(-h?#)?)? table-of-contents
      is-(active-(link|li)|collaps(ed|ible))
    `)
	},
	{
		name: "admonitions",
		packages: oneOf(`pymdown-extensions *-admonitions ${MKDOCS} ${SPHINX}`),
		sets: oneOf("admonition(-*)? caution attention seealso tabbed-*")
	},
	{
		name: "KaTeX",
		packages: oneOf("(*[-_])?katex"),
		sets: oneOf("katex(-*)? math(-inline|-display)?")
	},
	{
		name: "MathJax",
		packages: oneOf("(*-)?mathjax(-full|#)?"),
		sets: oneOf("MathJax* mjx-* MJX*")
	},
	{
		name: "Mermaid",
		packages: oneOf("(*[-/])?mermaid"),
		sets: oneOf(`
      mermaid(-*)? mermaidTooltip (node|edge)Label edgePaths? flowchart-link cluster(-label)? labelBkg messageText
    `)
	},
	{
		name: "Asciidoctor",
		packages: oneOf("asciidoctor(-*)? @asciidoctor/* jekyll-asciidoc @?antora(/*)?"),
		sets: oneOf(`
      (admonition|listing|literal|image|example|sidebar|quote|verse|open|table|video|audio|stem)block sect#
      paragraph sectionbody sectlevel# [uodq]list (hd|co)list hdlist# conum toctitle toc2? preamble [hv]align-*
      icon-(note|tip|warning)
    `)
	}
];
// src/project/libraries/conventions.ts
const CONVENTIONS = [
	{
		name: "microformats",
		defines: oneOf(`
      h-(adr|card|cite|entry|event|feed|geo|item|product|recipe|resume|review|app)
      e-(content|description|instructions)
      p-(name|author|summary|category|note|org|nickname|location|locality|region|country-name|(given|family)-name)
      p-(job-title|comment|rsvp|tel|street-address|postal-code|role) dt-(published|updated|start|end|duration|bday)
      u-(url|uid|photo|logo|email|author|key|featured|video|audio|syndication|comment|in-reply-to|(like|repost|bookmark)-of)
      vcard vevent hentry hfeed hreview
    `)
	},
	{
		name: "a mail client",
		sets: oneOf(`
      ExternalClass ReadMsgBody outlook MessageViewBody MessageWebViewDiv backgroundTable yshortcuts Mso[A-Z]*
      gmail_* moz-text-html apple-link AppleMail* a6S ii im
    `)
	},
	{
		name: "a page translator",
		sets: oneOf("translated-(ltr|rtl) goog-te-* skiptranslate")
	},
	{
		name: "a captcha",
		sets: oneOf("grecaptcha-badge g-recaptcha-response"),
		defines: oneOf("g-recaptcha h-captcha cf-turnstile frc-captcha")
	},
	{
		name: "an embed",
		sets: oneOf(`
      twitter-(tweet|timeline)(-rendered)? instagram-media(-rendered)? fb_iframe_widget giscus(-frame)?
      gist-(file|data|meta) utterances(-frame)? disqus_thread
    `),
		defines: oneOf(`
      twitter-(share|follow)-button fb-(like|page|share-button|comments|post) tiktok-embed github-button codepen
      calendly-inline-widget g_id_signin trustpilot-widget
    `)
	},
	{
		name: "an advertisement",
		sets: oneOf("adsbygoogle carbonads carbon-(wrap|img|text|poweredby) ea-(content|text|callout|placement)")
	},
	{
		name: "an analytics script",
		defines: oneOf(`
      plausible-event-* umami--* ph-no-capture fs-(exclude|mask|unmask) sentry-(block|mask|unmask|ignore)
      rr-(block|mask|ignore)
    `)
	},
	{
		name: "Stripe",
		sets: oneOf("StripeElement(--*)?")
	}
];
// src/project/libraries/css-frameworks.ts
const TONE = "(primary|secondary|accent|neutral|info|success|warning|error|ghost|xs|sm|md|lg|xl)";
const CSS_FRAMEWORKS = [
	{
		name: "Bulma",
		packages: oneOf("bulma(-rails)? buefy react-bulma-components django-bulma crispy-bulma"),
		defines: oneOf(`
      block box breadcrumb buttons? cell checkbox(es)? columns? container content control delete footer grid help
      fixed-grid card(-content|-footer(-item)?|-header(-icon|-title)?|-image)?
      dropdown(-content|-divider|-item|-menu|-trigger)? field(-body|-label)? file(-cta|-icon|-input|-label|-name)?
      hero(-body|-buttons|-foot|-head|-video)? icon(-text)? image input label level(-item|-left|-right)? loader
      media(-content|-left|-right)? menu(-item|-label|-list)? message(-body|-header)?
      modal(-background|-close|-content|-card(-body|-foot|-head|-title)?)? notification progress
      navbar(-brand|-burger|-content|-divider|-dropdown|-end|-item|-link|-menu|-start|-tabs)? radios? section select
      pagination(-ellipsis|-link|-list|-next|-previous)? panel(-block|-heading|-icon|-list|-tabs)?
      skeleton-(block|lines) (sub)?title table(-container)? tabs tags? textarea tile heading theme-(light|dark)
      [mp][trblxy]?-([0-6]|auto)
      is-((primary|link|info|success|warning|danger|light|dark|white|black|grey|text)|active|small|normal|medium|large|loading|outlined|rounded|inverted|selected|fullwidth|centered|#)
      is-(hidden|flex|block|inline|size|offset|pulled|justify|align|half|one|two|three|narrow|mobile|tablet|desktop)(-*)?
      has-(text|background|icons|addons|dropdown|navbar)(-*)?
    `),
		isBroad: true,
		properties: oneOf("--bulma-*")
	},
	{
		name: "Foundation",
		packages: oneOf("foundation-(sites|rails|emails) foundation(.min)?.css"),
		sets: oneOf(`
      is-(active|open|stuck|anchored|invalid-(input|label)|reveal-open) is-(dropdown|drilldown|accordion)-*
      reveal-overlay js-off-canvas-* sticky-container
    `),
		defines: oneOf(`
      grid-(x|y|container|(margin|padding)-[xy]) cell row columns? (small|medium|large)-(#|(up|offset|order)-#)
      button callout (show|hide)-for-* top-bar(-left|-right)? menu
    `),
		isBroad: true
	},
	{
		name: "UIkit",
		packages: oneOf("uikit"),
		sets: oneOf("uk-*"),
		properties: oneOf("--uk-*")
	},
	{
		name: "Semantic UI",
		packages: oneOf("(semantic|fomantic)-ui(-css|-less|-sass|-react|-vue)? semantic(.min)?.css"),
		sets: oneOf("ui active visible hidden transition animating dimmed dimmable dimmer selected filtered"),
		isBroad: true
	},
	{
		name: "Materialize",
		packages: oneOf("materialize(-css|-sass)? @materializecss/materialize"),
		sets: oneOf(`
      waves-* sidenav-overlay modal-overlay material-tooltip select-(wrapper|dropdown) dropdown-content
      toast(-container)?
    `),
		defines: oneOf(`
      row col [sml]# xl# btn(-flat|-floating|-large|-small)? card(-content|-title|-action|-panel|-image)?
      input-field z-depth-# (lighten|darken|accent)-# container
    `),
		isBroad: true
	},
	{
		name: "Pico",
		packages: oneOf("@picocss/pico picocss pico(.*)?.css"),
		defines: oneOf(`
      container(-fluid)? grid contrast secondary outline striped dropdown close overflow-auto
      modal-is-(open|opening|closing) headings pico(-color-*|-background-*)?
    `),
		properties: oneOf("--pico-*")
	},
	{
		name: "Pure",
		packages: oneOf("purecss pure(-min)?.css"),
		defines: oneOf("pure-*")
	},
	{
		name: "Spectre",
		packages: oneOf("spectre.css spectre-css spectre(-exp|-icons)?.min.css"),
		defines: oneOf(`
      btn(-primary|-link|-sm|-lg|-action|-block)? columns? col-(#|auto|(xs|sm|md|lg|xl)-#)
      form-(group|input|label|select)
    `),
		isBroad: true
	},
	{
		name: "Tachyons",
		packages: oneOf("tachyons(-sass)?"),
		defines: oneOf(`
      ([mp][atrblvh]|[fwh]|fw|mw|br|bw)#(-ns|-m|-l)? (d[nib]|dib|fl|fr|t[lrc]|b[atrbl]|flex)(-ns|-m|-l)?
    `),
		isBroad: true
	},
	{
		name: "Primer",
		packages: oneOf("@primer/(css|react|view-components) primer(-css|_view_components)"),
		sets: oneOf("(Box|Button|Label|ActionList|Overlay|UnderlineNav|FormControl)(-*)? prc-*"),
		defines: oneOf("color-(fg|bg|border)-* markdown-body"),
		isBroad: true,
		properties: oneOf(`
      --(fgColor|bgColor|borderColor|borderRadius|borderWidth|base-size|fontStack)-* --color-(fg|canvas|accent)-*
    `)
	},
	{
		name: "Primer tooltips",
		packages: oneOf("primer-tooltips"),
		defines: oneOf("tooltipped(-*)?")
	},
	{
		name: "GOV.UK Frontend",
		packages: oneOf("govuk[-_](frontend(-jinja)?|components|publishing_components|design_system_formbuilder)"),
		sets: oneOf("govuk-* js-enabled"),
		properties: oneOf("--govuk-*")
	},
	{
		name: "USWDS",
		packages: oneOf("(@uswds/)?uswds @trussworks/react-uswds"),
		sets: oneOf("usa-*"),
		isBroad: true
	},
	{
		name: "Carbon",
		packages: oneOf("@carbon/(react|styles|web-components|vue|charts*) carbon-components(-*)?"),
		sets: oneOf("(cds|bx)--*"),
		properties: oneOf("--cds-*")
	},
	{
		name: "PatternFly",
		packages: oneOf("@patternfly/*"),
		sets: oneOf("pf-(v#-)?[clum]-* pf-(v#-)?theme-*"),
		properties: oneOf("--pf-*")
	},
	{
		name: "Open Props",
		packages: oneOf("open-props"),
		properties: oneOf(`
      --(gray|stone|red|pink|purple|violet|indigo|blue|cyan|teal|green|lime|yellow|orange|choco|brown|sand|camo|jungle)-#(-hsl)?
      --(size|radius|border-size|(inner-)?shadow|gradient|layer|noise|noise-filter|color|surface|text)-#
      --size-((fluid|content|header|px|relative)-#|x?x?[sl]|sm|md|lg) --radius-(round|(blob|conditional|drawn)-#)
      --font-((size|size-fluid|weight|lineheight|letterspacing)-#|sans|serif|mono*|system-ui|*humanist|*grotesque)
      --font-(antique|didone|handwritten|industrial|old-style|rounded-sans|slab-serif|transitional) --ease-*
      --animation-* --ratio-* --shadow-(color|strength(-#)?) --inner-shadow-highlight --layer-important
      --gradient-space --palette-*
    `)
	},
	{
		name: "Animate.css",
		packages: oneOf("animate.css animate-css animate(.compat)?(.min)?.css"),
		defines: oneOf(`
      animate__* animated infinite (bounce|fade|flip|rotate|slide|zoom|back|roll|lightSpeed)(In|Out)([A-Z]*)? bounce
      flip flash pulse rubberBand shake[XY]? headShake swing tada wobble jello heartBeat hinge jackInTheBox
    `),
		properties: oneOf("--animate-(duration|delay|repeat)")
	},
	{
		name: "daisyUI",
		packages: oneOf("daisyui"),
		defines: oneOf(`
      (btn|badge|alert|input|select|textarea|checkbox|radio|range|toggle|progress|link|step|tooltip|divider)(-${TONE})?
      btn-(active|block|circle|disabled|link|outline|soft|square|wide) card(-actions|-body|-title)? join(-item)?
      modal(-action|-backdrop|-box|-open)? navbar(-start|-center|-end)? menu(-title)? dropdown(-content|-end)?
      collapse(-arrow|-content|-plus|-title)? drawer(-content|-overlay|-side|-toggle)? tabs? table(-zebra)? avatar
      (*:)?(bg|text|border)-(base-(#|content)|${TONE}-content)(/#)?
    `),
		isBroad: true,
		properties: oneOf(`
      --color-(base-(#|content)|${TONE}(-content)?) --(radius|size)-(box|field|selector) --rounded-(box|btn|badge)
      --(p|s|a|n|in|su|wa|er)c? --b[123c] --(border|depth|noise)
    `)
	},
	{
		name: "Flowbite",
		packages: oneOf("flowbite(-react|-svelte|-vue)?"),
		sets: oneOf("datepicker(-*)?"),
		defines: oneOf("tooltip-arrow")
	},
	{
		name: "Tailwind Typography",
		packages: oneOf("@tailwindcss/typography"),
		defines: oneOf(`
      (*:)?(not-)?prose(-(sm|base|lg|2?xl|invert|gray|slate|zinc|neutral|stone|red|orange|amber|yellow|lime|green))?
      (*:)?prose-(emerald|teal|cyan|sky|blue|indigo|violet|purple|fuchsia|pink|rose) (*:)?prose-[a-z0-9]+:* lead
    `),
		properties: oneOf("--tw-prose-*")
	},
	{
		name: "Tailwind Forms",
		packages: oneOf("@tailwindcss/forms"),
		defines: oneOf("(*:)?form-(input|textarea|select|multiselect|checkbox|radio)")
	},
	{
		name: "Tailwind Animate",
		packages: oneOf("tailwindcss-animate tw-animate-css"),
		defines: oneOf(`
      (*:)?animate-(in|out|(accordion|collapsible)-(up|down)|caret-blink) (*:)?(fade|zoom|spin|blur)-(in|out)(-#)?
      (*:)?slide-(in-from|out-to)-(top|bottom|left|right|start|end)(-*)? (*:)?fill-mode-* (*:)?(running|paused)
    `),
		properties: oneOf("--tw-(enter|exit|animation)-*")
	},
	{
		name: "UnoCSS",
		packages: oneOf("unocss @unocss/(nuxt|astro|runtime|preset-(uno|mini|wind#?)) windicss *-windicss"),
		isBroad: true,
		properties: oneOf("--un-*")
	},
	{
		name: "UnoCSS icons",
		packages: oneOf("unocss @unocss/preset-icons @iconify/tailwind#? @egoist/tailwindcss-icons"),
		defines: oneOf("i-[a-z]*[-:]* icon-[[]* iconify")
	},
	{
		name: "a utility stylesheet",
		packages: oneOf(`
      primeflex basscss milligram(.min)?.css skeleton-css mini.css papercss nes.css (98|xp|7).css w3(-css|.css)
      @skeletonlabs/skeleton @salesforce-ux/design-system vanilla-framework material-design-lite beercss
    `),
		isBroad: true
	}
];
// src/project/libraries/displays.ts
const DISPLAYS = [
	{
		name: "DataTables",
		packages: oneOf("datatables(.net*)? cdn.datatables.net jquery.datatables"),
		sets: oneOf("dataTables?(_*)? dt(r|fc|fh|sp)?-* paginate_button sorting(_*)? odd even"),
		defines: oneOf("display compact stripe hover nowrap cell-border row-border order-column"),
		properties: oneOf("--dt-*")
	},
	{
		name: "AG Grid",
		packages: oneOf("ag-grid-* @ag-grid-*"),
		sets: oneOf("ag-*"),
		properties: oneOf("--ag-*")
	},
	{
		name: "a data grid",
		packages: oneOf(`
      tabulator(-tables)? handsontable @handsontable/* gridjs(-*)? react-data-grid (jquery.)?tablesorter
    `),
		sets: oneOf("tabulator(-*)? handsontable ht[A-Z_]* gridjs(-*)? rdg(-*)? tablesorter(-*)?"),
		properties: oneOf("--(rdg|ht)-*")
	},
	{
		name: "jsTree",
		packages: oneOf("jstree"),
		sets: oneOf("jstree(-*)? vakata-*")
	},
	{
		name: "FullCalendar",
		packages: oneOf("fullcalendar @fullcalendar/*"),
		sets: oneOf("fc(-*)?"),
		properties: oneOf("--fc-*")
	},
	{
		name: "a calendar",
		packages: oneOf("react-big-calendar angular-calendar vis-(timeline|network)"),
		sets: oneOf("(rbc|cal|vis)-*")
	},
	{
		name: "Leaflet",
		packages: oneOf("(*[-/])?leaflet([.-]*)?"),
		sets: oneOf("leaflet-* marker-cluster(-*)?")
	},
	{
		name: "Mapbox GL",
		packages: oneOf("map(box|libre)-gl(-js)? react-map-gl @mapbox/mapbox-gl-*"),
		sets: oneOf("map(box|libre)gl-*")
	},
	{
		name: "OpenLayers",
		packages: oneOf("ol openlayers"),
		sets: oneOf("ol-*"),
		properties: oneOf("--ol-*")
	},
	{
		name: "Google Maps",
		packages: oneOf(`
      maps.googleapis.com @googlemaps/* @react-google-maps/api @vis.gl/react-google-maps @angular/google-maps
    `),
		sets: oneOf("gm-* gmnoprint pac-*")
	},
	{
		name: "D3",
		packages: oneOf("d3 d3-(axis|brush)"),
		sets: oneOf("tick domain")
	},
	{
		name: "a chart library",
		packages: oneOf(`
      recharts (*-)?apexcharts highcharts(-*)? (*-)?plotly(.js*)? c3 billboard.js chartist uplot @visx/* vega-embed
    `),
		sets: oneOf(`
      (recharts|apexcharts|highcharts|c3|bb|ct|visx|vega)-* c3 js-plotly-plot plotly modebar(-*)? uplot
      u-(legend|over|under|wrap|series|cursor-*|select|title|axis)
    `),
		properties: oneOf("--highcharts-*")
	},
	{
		name: "Chart.js",
		packages: oneOf("chart.js"),
		sets: oneOf("chartjs-(render-monitor|size-monitor*)")
	},
	{
		name: "React Flow",
		packages: oneOf("reactflow @xyflow/* @vue-flow/*"),
		sets: oneOf("(react|svelte|vue)-flow*"),
		defines: oneOf("nodrag nopan nowheel"),
		properties: oneOf("--(xy|vf)-*")
	},
	{
		name: "Video.js",
		packages: oneOf("video.js video-js videojs(-*)? vjs.zencdn.net"),
		sets: oneOf("vjs-* video-js")
	},
	{
		name: "Plyr",
		packages: oneOf("plyr(-react)? cdn.plyr.io"),
		sets: oneOf("plyr(__*|--*)?"),
		properties: oneOf("--plyr-*")
	},
	{
		name: "a media player",
		packages: oneOf(`
      mediaelement jwplayer shaka-player vidstack @vidstack/* media-chrome react-h5-audio-player lite-youtube-embed
      @astro-community/astro-embed-youtube
    `),
		sets: oneOf("mejs[_-]* jw-* jwplayer (shaka|vds|lty|lyt)-* rhap_*"),
		properties: oneOf("--media-*")
	},
	{
		name: "PDF.js",
		packages: oneOf("pdfjs-dist react-pdf ng2-pdf-viewer"),
		sets: oneOf(`
      (text|annotation|annotationEditor|xfa)Layer pdfViewer canvasWrapper endOfContent markedContent react-pdf__*
    `),
		properties: oneOf("--(total-)?scale-factor")
	},
	{
		name: "epub.js",
		packages: oneOf("epubjs"),
		sets: oneOf("epub-(container|view)")
	},
	{
		name: "reveal.js",
		packages: oneOf("reveal.js"),
		sets: oneOf("reveal(-viewport)? slides present past future fragment slide-(number|background*)"),
		defines: oneOf("r-(stack|fit-text|stretch|frame|[hv]stack) fade-(in|out|up|down|left|right)* notes"),
		properties: oneOf("--r-*")
	},
	{
		name: "Swagger UI",
		packages: oneOf("swagger-ui(-*)?"),
		sets: oneOf("swagger-ui opblock(-*)?")
	}
];
// src/project/libraries/editors.ts
const EDITORS = [
	{
		name: "CodeMirror",
		packages: oneOf("*codemirror*"),
		sets: oneOf("cm-* CodeMirror(-*)?")
	},
	{
		name: "Lezer",
		packages: oneOf("@lezer/highlight"),
		sets: oneOf("tok-*")
	},
	{
		name: "Monaco",
		packages: oneOf("*monaco-editor*"),
		sets: oneOf(`
      monaco-* mtk# view-lines? view-overlays margin-view-overlays suggest-widget minimap(-*)? codicon(-*)?
    `),
		properties: oneOf("--vscode-*")
	},
	{
		name: "Ace",
		packages: oneOf("ace-(builds|code|rails-ap) react-ace brace ace(.min)?.js"),
		sets: oneOf("ace[-_]*")
	},
	{
		name: "ProseMirror",
		packages: oneOf("prosemirror-* @tiptap/* tiptap @milkdown/* remirror"),
		sets: oneOf(`
      ProseMirror(-*)? tiptap is-(editor-)?empty selectedCell column-resize-handle tableWrapper resize-cursor
      milkdown collaboration-(cursor|carets)__*
    `)
	},
	{
		name: "Quill",
		packages: oneOf("quill (react|ngx|vue)-quill(-*)? @vueup/vue-quill"),
		sets: oneOf("ql-* quill")
	},
	{
		name: "Trix",
		packages: oneOf("trix (@rails/)?actiontext rails"),
		sets: oneOf("trix-* attachment(--*|__*|-gallery*)?")
	},
	{
		name: "CKEditor",
		packages: oneOf("ckeditor#? @ckeditor/* django-ckeditor(-5)?"),
		sets: oneOf("ck ck-* cke(_*)? image-(style-*|inline) image_resized"),
		properties: oneOf("--ck-*")
	},
	{
		name: "TinyMCE",
		packages: oneOf("tinymce(-rails)? @tinymce/* django-tinymce"),
		sets: oneOf("tox(-*)? mce-*")
	},
	{
		name: "Draft.js",
		packages: oneOf("draft-js react-draft-wysiwyg"),
		sets: oneOf("(public-)?Draft(Editor|StyleDefault)* rdw-*")
	},
	{
		name: "Editor.js",
		packages: oneOf("@editorjs/*"),
		sets: oneOf("(ce|cdx)-* codex-editor*")
	},
	{
		name: "EasyMDE",
		packages: oneOf("(easy|simple)mde react-simplemde-editor"),
		sets: oneOf("EasyMDEContainer easymde-* editor-(toolbar|preview(-*)?|statusbar) CodeMirror(-*)? cm-*")
	},
	{
		name: "Summernote",
		packages: oneOf("(django-)?summernote"),
		sets: oneOf(`
      note-(editor|editable|editing-area|toolbar|btn*|modal*|popover|statusbar|placeholder|frame|codable|dropdown-*)
    `)
	},
	{
		name: "Toast UI",
		packages: oneOf("@toast-ui/* tui-*"),
		sets: oneOf("(toastui|tui)-*")
	},
	{
		name: "xterm.js",
		packages: oneOf("xterm @xterm/*"),
		sets: oneOf("xterm(-*)? terminal")
	}
];
// src/project/libraries/frameworks.ts
const PHASE = "(enter|leave|appear)(-from|-active|-to)?";
const FRAMEWORKS = [
	{
		name: "Vue",
		packages: oneOf("vue nuxt vitepress @vue/runtime-dom"),
		sets: oneOf(`v-${PHASE} v-move`)
	},
	{
		name: "Vue Router",
		packages: oneOf("vue-router nuxt"),
		sets: oneOf("router-link-(exact-)?active")
	},
	{
		name: "Nuxt",
		packages: oneOf("nuxt"),
		sets: oneOf(`
      __nuxt __layout nuxt-(link-(exact-)?active|loading-indicator|progress|route-announcer) (page|layout)-${PHASE}
    `)
	},
	{
		name: "Nuxt Color Mode",
		packages: oneOf("@nuxtjs/color-mode"),
		sets: oneOf("(light|dark)(-mode)?")
	},
	{
		name: "a theme switcher",
		packages: oneOf("next-themes mode-watcher remix-themes @nuxt/ui"),
		sets: oneOf("light dark")
	},
	{
		name: "Next.js",
		packages: oneOf("next"),
		sets: oneOf("__next __next-route-announcer__")
	},
	{
		name: "Gatsby",
		packages: oneOf("gatsby"),
		sets: oneOf("___gatsby gatsby-(focus-wrapper|announcer|image-wrapper*|highlight*|resp-*|code-title)")
	},
	{
		name: "React Router",
		packages: oneOf("react-router(-dom)? @remix-run/react"),
		sets: oneOf("active pending transitioning")
	},
	{
		name: "a router",
		packages: oneOf("@tanstack/(react|solid)-router @solidjs/router ember-source"),
		sets: oneOf("active")
	},
	{
		name: "Ember",
		packages: oneOf("ember-source"),
		sets: oneOf(`
      ember-(view|application|text-field|text-area|checkbox|testing*|transitioning-(in|out)|(basic-dropdown|power-select)*)
    `)
	},
	{
		name: "Angular",
		packages: oneOf("@angular/(core|forms|router) angular(js)?"),
		sets: oneOf(`
      ng-(valid|invalid)(-*)?
      ng-(pending|pristine|dirty|touched|untouched|submitted|star-inserted|animating|trigger(-*)?)
      ng-(hide|enter|leave|move|animate)(-*)? ng-(cloak|scope|binding|empty|not-empty)
    `)
	},
	{
		name: "Svelte",
		packages: oneOf("svelte @sveltejs/kit"),
		sets: oneOf("svelte-announcer")
	},
	{
		name: "Astro",
		packages: oneOf("astro"),
		sets: oneOf("astro-(code(-*)?|route-announcer)"),
		properties: oneOf("--astro-code-* --shiki-*")
	},
	{
		name: "Turbo",
		packages: oneOf("@hotwired/turbo(-rails)? turbo-rails turbolinks ux-turbo"),
		sets: oneOf("turbo(links)?-progress-bar")
	},
	{
		name: "htmx",
		packages: oneOf("htmx(.org)? django-htmx"),
		sets: oneOf("htmx-(request|added|settling|swapping)"),
		defines: oneOf("htmx-indicator")
	},
	{
		name: "Phoenix LiveView",
		packages: oneOf("phoenix(_live_view)?"),
		sets: oneOf("phx-*"),
		defines: oneOf("(*:)?phx-*")
	},
	{
		name: "Livewire",
		packages: oneOf("livewire"),
		sets: oneOf("nprogress livewire-error"),
		properties: oneOf("--livewire-*")
	},
	{
		name: "Unpoly",
		packages: oneOf("unpoly(-rails)?"),
		sets: oneOf("up-*")
	},
	{
		name: "Swup",
		packages: oneOf("swup @swup/astro"),
		sets: oneOf("swup-enabled is-(animating|changing|leaving|rendering|popstate)"),
		defines: oneOf("transition-*")
	},
	{
		name: "jQuery UI",
		packages: oneOf("jquery-?ui(-dist|-rails)? jquery[.-]?mobile(-*)?"),
		sets: oneOf("ui-*")
	},
	{
		name: "jQuery Validation",
		packages: oneOf("jquery[.-]validat(e|ion)(-unobtrusive)?"),
		sets: oneOf("error valid")
	},
	{
		name: "Modernizr",
		packages: oneOf("modernizr(-custom|-rails)?"),
		sets: oneOf(`
      js
      (no-)?(touch|touchevents|flexbox|flexwrap|svg|inlinesvg|webp|webgl|canvas|rgba|boxshadow|borderradius|objectfit)
      (no-)?(backgroundsize|generatedcontent|localstorage|css(animations|columns|gradients|grid|transforms(3d)?|transitions))
    `)
	},
	{
		name: "the focus-visible polyfill",
		packages: oneOf("focus-visible postcss-focus-visible"),
		sets: oneOf("(js-)?focus-visible")
	},
	{
		name: "Web Font Loader",
		packages: oneOf("webfont(loader)? use.typekit.net"),
		sets: oneOf("wf-(*-)?(loading|active|inactive)")
	}
];
const GENERATORS = [
	{
		name: "Docusaurus",
		packages: oneOf("@docusaurus/* infima"),
		sets: oneOf(`
      (alert avatar badge breadcrumbs button card col container dropdown footer hero menu navbar
  pagination pills row tabs)((__|--)*)? (navbar-sidebar|pagination-nav|table-of-contents|button-group)* clean-(btn|list)
      theme-(doc|code|admonition|layout|back-to-top|last-updated|edit-this-page|announcement)* (__)?docusaurus*
      markdown (docs|blog|mdx|main)-wrapper docs-(doc|version)-* blog-(list|post|tags)*-page plugin-* hash-link
      anchor thin-scrollbar
    `),
		defines: oneOf("container-fluid (margin|padding)(-(top|bottom|left|right|horiz|vert))?--* text--* shadow--*"),
		properties: oneOf("--(ifm|docusaurus|doc-sidebar)-*")
	},
	{
		name: "VitePress",
		packages: oneOf("vitepress vuepress(-*)?"),
		sets: oneOf("VP[A-Z]* vp-* dark custom-block(-title)? header-anchor theme-default-content"),
		properties: oneOf("--vp-*")
	},
	{
		name: "Starlight",
		packages: oneOf("@astrojs/starlight"),
		sets: oneOf(`
      sl-* starlight[-_]* site-title sidebar-(content|pane) content-panel main-(frame|pane) right-sidebar(-*)?
      pagination-links social-icons
    `),
		defines: oneOf("not-content sr-only"),
		properties: oneOf("--sl-*")
	},
	{
		name: "Nextra",
		packages: oneOf("nextra(-*)?"),
		sets: oneOf("nextra-*"),
		properties: oneOf("--nextra-*")
	},
	{
		name: "Material for MkDocs",
		packages: oneOf("mkdocs(.yml|-material)?"),
		sets: oneOf("md-* twemoji mkdocstrings doc-(heading|contents|object|label*|symbol*)"),
		defines: oneOf("grid cards annotate"),
		properties: oneOf("--md-*")
	},
	{
		name: "Sphinx",
		packages: oneOf("sphinx conf.py (*-)?sphinx[-_]* furo"),
		sets: oneOf(`
      sphinx* (wy|rst|bd|sd|sig|toctree|viewcode|std)-* field-(list|odd|even) document(wrapper)? bodywrapper
      docutils reference internal external literal(-block)? pre sig desc(name|classname)
      version(added|changed|modified) deprecated caption(-text)? guilabel rubric xref copybtn searchbox related
    `),
		properties: oneOf("--(pst|sd)-* --color-(brand|foreground|background|sidebar|admonition|api|toc|link)*")
	},
	{
		name: "docsify",
		packages: oneOf("docsify(-*)?"),
		sets: oneOf("markdown-section sidebar(-nav|-toggle)? app-(name*|nav|sub-sidebar) cover(-main)? docsify-*"),
		properties: oneOf("--theme-color")
	},
	{
		name: "mdBook",
		packages: oneOf("book.toml mdbook"),
		sets: oneOf(`
      chapter(-item)? (mobile-)?nav-chapters menu-(bar|title) page-wrapper sidebar(-scrollbox|-resize-handle)?
      part-title boring light rust coal navy ayu mdbook-*
    `),
		properties: oneOf(`
      --(bg|fg|links|icons|inline-code-color|content-max-width|page-padding|mono-font)
      --(sidebar|quote|table|search*)-*
    `)
	},
	{
		name: "rustdoc",
		packages: oneOf("Cargo.toml"),
		sets: oneOf("rustdoc(-*)? docblock(-short)? rust-example-rendered example-wrap item-(decl|table|info) stab")
	},
	{
		name: "Hugo",
		packages: oneOf("hugo(.toml|.ya?ml|-bin|-extended)? gohugoio"),
		sets: oneOf("TableOfContents page-(item|link) pagination(-default|-terse)?")
	},
	{
		name: "a Jekyll theme",
		packages: oneOf("minima minimal-mistakes(-jekyll)? just-the-docs jekyll-theme-* remote_theme"),
		sets: oneOf(`
      site-(header|footer|nav|title) page-(content|link|heading) post-(list|meta|link|title|header|content)
    `),
		isBroad: true
	},
	{
		name: "TypeDoc",
		packages: oneOf("typedoc"),
		sets: oneOf("tsd-*")
	},
	{
		name: "Storybook",
		packages: oneOf("storybook @storybook/*"),
		sets: oneOf(`
      sb-(show-*|main-*|story|unstyled|anchor|errordisplay) sbdocs(-*)? docs-story docblock-* storybook-(root|docs)
    `)
	}
];
// src/project/libraries/icons.ts
const ICONS = [
	{
		name: "Font Awesome",
		packages: oneOf(`
      font-?awesome(-*)? @fortawesome/* (kit|use).fontawesome.com fork-awesome django-fontawesome* fontawesomefree
    `),
		defines: oneOf("fa[srlbdtk]? fa-*"),
		properties: oneOf("--fa-*")
	},
	{
		name: "Font Awesome SVG",
		packages: oneOf("@fortawesome/(fontawesome-svg-core|*-fontawesome) kit.fontawesome.com"),
		sets: oneOf("svg-inline--fa fa-*")
	},
	{
		name: "Material Icons",
		packages: oneOf(`
      material-(icons|symbols|design-icons(-iconfont)?) material[+](icons|symbols)*
      @material-(symbols|design-icons)/* @fontsource(-variable)?/material-* @angular/material
    `),
		sets: oneOf("material-(icons|symbols)(-outlined|-round|-rounded|-sharp|-two-tone)?")
	},
	{
		name: "material-design-icons-iconfont",
		packages: oneOf("material-design-icons-iconfont"),
		defines: /^(?:[a-z\d]+(?:_[a-z\d]+)+)$/,
		definesBeside: "material-icons"
	},
	{
		name: "an SVG icon set",
		defines: oneOf("icons?-tabler(-*)? feather(-*)? lucide(-*)? svg-inline--fa")
	},
	{
		name: "Bootstrap Icons",
		packages: oneOf("(react-)?bootstrap-icons"),
		defines: oneOf("bi bi-*")
	},
	{
		name: "Material Design Icons",
		packages: oneOf("@mdi/font materialdesignicons materialdesign-webfont"),
		defines: oneOf("mdi mdi-*")
	},
	{
		name: "Remix Icon",
		packages: oneOf("remixicon"),
		defines: oneOf("ri-*")
	},
	{
		name: "Ionicons",
		packages: oneOf("ionicons"),
		defines: oneOf("ion-* ionicon")
	},
	{
		name: "Tabler Icons",
		packages: oneOf("@tabler/icons(-*)? tabler-icons"),
		sets: oneOf("tabler-icon(-*)? icon-tabler(-*)?"),
		defines: oneOf("ti ti-*")
	},
	{
		name: "Lucide",
		packages: oneOf("lucide(-*)? @lucide/*"),
		sets: oneOf("lucide(-*)?")
	},
	{
		name: "Lucide font",
		packages: oneOf("lucide-static"),
		defines: oneOf("icon-*")
	},
	{
		name: "Feather",
		packages: oneOf("feather-icons"),
		sets: oneOf("feather(-*)?")
	},
	{
		name: "Phosphor",
		packages: oneOf("@phosphor-icons/web phosphor-icons"),
		defines: oneOf("ph ph-*")
	},
	{
		name: "Boxicons",
		packages: oneOf("boxicons"),
		defines: oneOf("bx bx[sl]?-*")
	},
	{
		name: "Line Awesome",
		packages: oneOf("line-awesome"),
		defines: oneOf("la[srb]? la-*")
	},
	{
		name: "PrimeIcons",
		packages: oneOf("primeicons"),
		defines: oneOf("pi pi-*")
	},
	{
		name: "Octicons",
		packages: oneOf("@primer/octicons(-react)? octicons(_helper)?"),
		sets: oneOf("octicon(-*)?")
	},
	{
		name: "Codicons",
		packages: oneOf("@vscode/codicons"),
		defines: oneOf("codicon(-*)?")
	},
	{
		name: "Iconify",
		packages: oneOf("@iconify/(react|vue|svelte|iconify) @nuxt/icon"),
		sets: oneOf("iconify(--*)?")
	},
	{
		name: "flag-icons",
		packages: oneOf("flag-icons? flag-icon-css"),
		defines: oneOf("fi[sb]? fi-* flag-icon(-*)?")
	},
	{
		name: "Devicon",
		packages: oneOf("devicons?"),
		defines: oneOf("devicon-* colored")
	},
	{
		name: "Academicons",
		packages: oneOf("academicons"),
		defines: oneOf("ai ai-*")
	},
	{
		name: "Twemoji",
		packages: oneOf("twemoji @(twemoji|discordapp)/(api|twemoji)"),
		sets: oneOf("emoji")
	}
];
// src/project/libraries/inputs.ts
const INPUTS = [
	{
		name: "Select2",
		packages: oneOf("(django-)?select2(-rails)?"),
		sets: oneOf("select2(-*)?")
	},
	{
		name: "Selectize",
		packages: oneOf("selectize(.js|-rails)? @selectize/selectize"),
		sets: oneOf("selectize(d|-*) optgroup(-header)? has-items (dropdown|input)-active plugin-*")
	},
	{
		name: "Tom Select",
		packages: oneOf("tom-select"),
		sets: oneOf(`
      ts-(wrapper|control|dragging|dropdown*|hidden-accessible) tomselected optgroup(-header)? has-items
      (dropdown|input)-active plugin-*
    `)
	},
	{
		name: "Choices",
		packages: oneOf("choices.js choices.min.(js|css)"),
		sets: oneOf("choices(__*)? is-(open|focused|flipped|highlighted|selected|disabled)")
	},
	{
		name: "Chosen",
		packages: oneOf("chosen-(js|rails) chosen.(jquery.)?min.(js|css)"),
		sets: oneOf("chosen-* (active|no)-results? search-(choice*|field)")
	},
	{
		name: "bootstrap-select",
		packages: oneOf("bootstrap-select"),
		sets: oneOf("bootstrap-select bs-(searchbox|actionsbox|placeholder|caret) filter-option(-*)?"),
		defines: oneOf("selectpicker")
	},
	{
		name: "React Select",
		packages: oneOf("react-select"),
		sets: oneOf(`
      *__(control|value-container|(single|multi)-value|indicators|(dropdown|clear|loading)-indicator|indicator-separator)
      *__(control|option|value-container)--(is|menu-is|has)-*
      *__(menu-(list|notice|portal)|multi-value__*|input-container) (react-)?[sS]elect__*
    `)
	},
	{
		name: "ng-select",
		packages: oneOf("@ng-select/ng-select"),
		sets: oneOf("ng-(select|dropdown|option|optgroup|value|placeholder|input|arrow|clear|has-value)(-*)?")
	},
	{
		name: "Vue Select",
		packages: oneOf("vue-(multi)?select @vueform/multiselect"),
		sets: oneOf("v-select vs(__|--)* multiselect([_-]*)?"),
		properties: oneOf("--(vs|ms)-*")
	},
	{
		name: "flatpickr",
		packages: oneOf("(*-)?flatpickr(-*)?"),
		sets: oneOf(`
      flatpickr(-*)? dayContainer has(Time|Seconds|Weeks) rangeMode numInput(Wrapper)? (start|end|in)Range
      (prev|next)MonthDay cur-(month|year) arrow(Up|Down)
    `)
	},
	{
		name: "a date picker",
		packages: oneOf(`
      react-date(picker|-picker|-range|s) react-calendar react-day-picker @vuepic/vue-datepicker pikaday
      air-datepicker litepicker v-calendar
    `),
		sets: oneOf(`
      react-(datepicker|date-picker|calendar)* rdp(-*)? rdr[A-Z]* (DayPicker|DateRangePicker|CalendarDay|DateInput)*
      dp__* pika-* air-datepicker* litepicker vc-*
    `),
		properties: oneOf("--(rdp|dp|adp|vc|litepicker)-*")
	},
	{
		name: "a Bootstrap date picker",
		packages: oneOf(`
      *bootstrap-date(time|range)?picker* daterangepicker vanillajs-datepicker @eonasdan/tempus-dominus
    `),
		sets: oneOf("date(time|range)?picker(-*)? bootstrap-datetimepicker-widget tempus-dominus-widget drp-*")
	},
	{
		name: "noUiSlider",
		packages: oneOf("nouislider"),
		sets: oneOf("noUi-*")
	},
	{
		name: "a react-component control",
		packages: oneOf("rc-* @rc-component/*"),
		sets: oneOf("rc-*")
	},
	{
		name: "a colour picker",
		packages: oneOf("react-colorful @simonwep/pickr spectrum-colorpicker#? @melloware/coloris"),
		sets: oneOf("react-colorful* pickr pcr-* sp-(container|replacer|preview|picker*|palette*) clr-(picker|field)")
	},
	{
		name: "Emoji Mart",
		packages: oneOf("emoji-mart(-vue*)? @emoji-mart/* @ctrl/ngx-emoji-mart emoji-picker-react"),
		sets: oneOf("emoji-mart(-*)? EmojiPickerReact epr-*"),
		properties: oneOf("--(em|epr)-* --rgb-(accent|background|color|input)")
	},
	{
		name: "Textcomplete",
		packages: oneOf("(jquery-)?textcomplete @textcomplete/*"),
		sets: oneOf("textcomplete-*")
	},
	{
		name: "an autocomplete",
		packages: oneOf(`
      tributejs awesomplete typeahead.js corejs-typeahead react-autosuggest accessible-autocomplete @yaireo/tagify
    `),
		sets: oneOf("tribute-container awesomplete tt-* twitter-typeahead react-autosuggest__* autocomplete__* tagify*")
	},
	{
		name: "a phone input",
		packages: oneOf("intl-tel-input react-phone-number-input"),
		sets: oneOf("iti([_-]*)? PhoneInput*"),
		properties: oneOf("--iti-* --PhoneInput*")
	},
	{
		name: "a file uploader",
		packages: oneOf("dropzone (*-)?filepond @uppy/* uppy"),
		sets: oneOf("dz-* filepond(--*)? uppy-*"),
		defines: oneOf("dropzone")
	},
	{
		name: "Cropper",
		packages: oneOf("cropper(js)? react-(cropper|image-crop|easy-crop)"),
		sets: oneOf("cropper-* ReactCrop* reactEasyCrop_*")
	},
	{
		name: "Parsley",
		packages: oneOf("parsley(js|.js)"),
		sets: oneOf("parsley-*")
	},
	{
		name: "FormKit",
		packages: oneOf("@formkit/(vue|nuxt|themes)"),
		sets: oneOf("formkit-*"),
		properties: oneOf("--fk-*")
	},
	{
		name: "DocSearch",
		packages: oneOf(`
      @docsearch/* docsearch(.js)? @docusaurus/preset-classic vitepress @astrojs/starlight-docsearch
    `),
		sets: oneOf("DocSearch(-*)? algolia-(autocomplete|docsearch-*)"),
		properties: oneOf("--docsearch-*")
	},
	{
		name: "Pagefind",
		packages: oneOf("pagefind @pagefind/* pagefind-ui astro-pagefind @astrojs/starlight"),
		sets: oneOf("pagefind-(ui|modular|highlight)*"),
		properties: oneOf("--pagefind-*")
	},
	{
		name: "InstantSearch",
		packages: oneOf("*instantsearch* @algolia/autocomplete-*"),
		sets: oneOf("(ais|aa)-*"),
		properties: oneOf("--aa-*")
	}
];
// src/project/libraries/motion.ts
const MOTION = [
	{
		name: "Swiper",
		packages: oneOf("swiper vue-awesome-swiper"),
		sets: oneOf("swiper(-*)?"),
		properties: oneOf("--swiper-*")
	},
	{
		name: "Slick",
		packages: oneOf("slick-carousel react-slick slick(-theme)?(.min)?.(js|css)"),
		sets: oneOf("slick-*")
	},
	{
		name: "Splide",
		packages: oneOf("@splidejs/*"),
		sets: oneOf("splide(__*|--*)? is-(active|visible|prev|next|initialized|rendered|overflow|focus-in)")
	},
	{
		name: "a carousel",
		packages: oneOf(`
      owl.carousel owlcarousel2 flickity @glidejs/glide keen-slider tiny-slider react-multi-carousel vue3-carousel
    `),
		sets: oneOf("owl-* flickity-* glide(__*|--*)? keen-slider* tns-* react-multi(ple)?-carousel* carousel__*")
	},
	{
		name: "SortableJS",
		packages: oneOf("(react-|ngx-)?sortablejs vuedraggable vue-draggable-plus sortable.min.js"),
		sets: oneOf("sortable-(ghost|chosen|drag|fallback|selected|swap-highlight)")
	},
	{
		name: "Dragula",
		packages: oneOf("(*-)?dragula"),
		sets: oneOf("gu-(mirror|hide|unselectable|transit)")
	},
	{
		name: "a draggable layout",
		packages: oneOf("react-(draggable|resizable|grid-layout) gridstack @shopify/draggable split.js splitpanes"),
		sets: oneOf(`
      react-(draggable|resizable|grid)(-*)? grid-stack* draggable(-*)?--* draggable-mirror
      gutter(-horizontal|-vertical)? splitpanes*
    `)
	},
	{
		name: "a scrollbar library",
		packages: oneOf("simplebar(-*)? (*-)?perfect-scrollbar overlayscrollbars(-*)?"),
		sets: oneOf("simplebar-* ps(__*|--*)? os-(scrollbar|theme|host|viewport|content)*"),
		properties: oneOf("--os-*")
	},
	{
		name: "a smooth scroller",
		packages: oneOf("lenis @studio-freight/lenis locomotive-scroll"),
		sets: oneOf("lenis(-*)? has-scroll-* is-inview c-scrollbar*")
	},
	{
		name: "Headroom",
		packages: oneOf("headroom(.js)? react-headroom"),
		sets: oneOf("headroom(--*|-wrapper)?")
	},
	{
		name: "AOS",
		packages: oneOf("aos"),
		sets: oneOf("aos-(init|animate)")
	},
	{
		name: "WOW",
		packages: oneOf("wow.?js wow.min.js"),
		sets: oneOf("animated"),
		defines: oneOf("wow")
	},
	{
		name: "GSAP",
		packages: oneOf("gsap"),
		sets: oneOf("pin-spacer* gsap-marker-*")
	},
	{
		name: "lazysizes",
		packages: oneOf("lazysizes"),
		sets: oneOf("lazy(load|loaded|loading|preview|autosizes) ls-*")
	},
	{
		name: "a lazy image",
		packages: oneOf("react-lazy-load-image-component"),
		sets: oneOf("lazy-load-image-*")
	},
	{
		name: "Typed.js",
		packages: oneOf("typed.js typewriter-effect"),
		sets: oneOf("typed-(cursor*|fade-out) Typewriter__*")
	},
	{
		name: "a virtual list",
		packages: oneOf("react-virtualized vue-virtual-scroller"),
		sets: oneOf("ReactVirtualized__* vue-recycle-scroller*")
	},
	{
		name: "React Tabs",
		packages: oneOf("react-tabs"),
		sets: oneOf("react-tabs*")
	},
	{
		name: "a skeleton loader",
		packages: oneOf("react-loading-skeleton"),
		sets: oneOf("react-loading-skeleton"),
		properties: oneOf("--(base|highlight)-color")
	}
];
// src/project/libraries/overlays.ts
const OVERLAYS = [
	{
		name: "Tippy",
		packages: oneOf("tippy(.js)? @tippyjs/react vue-tippy"),
		sets: oneOf("tippy-*")
	},
	{
		name: "a tooltip library",
		packages: oneOf("react-tooltip floating-vue v-tooltip tooltipster hint.css"),
		sets: oneOf("react-tooltip* v-popper* tooltipster-*"),
		defines: oneOf("hint--*"),
		properties: oneOf("--rt-*")
	},
	{
		name: "Toastify",
		packages: oneOf("(react|vue3)-toastify toastify-js vue-toastification"),
		sets: oneOf("Toastify* toastify(-*)? Vue-Toastification__*"),
		properties: oneOf("--toastify-*")
	},
	{
		name: "toastr",
		packages: oneOf("(ngx-)?toastr(.js|-rails)?"),
		sets: oneOf(`
      ngx-toastr toast
      toast-(container|success|error|info|warning|title|message|close-button|progress|(top|bottom)-*)
    `)
	},
	{
		name: "a toast library",
		packages: oneOf("notyf noty izitoast notistack"),
		sets: oneOf("notyf* noty_* iziToast* notistack-*")
	},
	{
		name: "Sonner",
		packages: oneOf("(*-)?sonner"),
		sets: oneOf("sonner-*"),
		properties: oneOf("--(normal|success|error|warning|info)-(bg|text|border)")
	},
	{
		name: "SweetAlert",
		packages: oneOf("sweetalert2?(-react-content)?"),
		sets: oneOf("swal2?-* sweet-(alert|overlay)"),
		properties: oneOf("--swal2-*")
	},
	{
		name: "React Modal",
		packages: oneOf("react-(responsive-)?modal"),
		sets: oneOf("ReactModal* react-responsive-modal-*")
	},
	{
		name: "a lightbox",
		packages: oneOf(`
      photoswipe @fancyapps/* (jquery.)?fancybox (jquery.)?magnific-popup(.js)? glightbox lightbox2 lightgallery
      medium-zoom yet-another-react-lightbox
    `),
		sets: oneOf(`
      pswp* fancybox* mfp-* glightbox* gslide* lb-* lightbox(Overlay)?
      lg-(outer|backdrop|toolbar|item|sub-html|thumb*) medium-zoom-* yarl__*
    `),
		properties: oneOf("--(pswp|fancybox|f|yarl)[-_]*")
	},
	{
		name: "a guided tour",
		packages: oneOf("(*-)?shepherd(.js)? intro.js driver.js react-joyride"),
		sets: oneOf("shepherd-* introjs-* driver-(popover*|overlay|active*) react-joyride__*")
	},
	{
		name: "NProgress",
		packages: oneOf("nprogress nextjs-toploader next-nprogress-bar @inertiajs/*"),
		sets: oneOf("nprogress(-*)? bar peg spinner(-icon)?")
	},
	{
		name: "Pace",
		packages: oneOf("pace-(js|progress) pace.min.js"),
		sets: oneOf("pace(-*)?")
	},
	{
		name: "a cookie banner",
		packages: oneOf("(vanilla-)?cookieconsent klaro"),
		sets: oneOf("cc-(main|window|banner|btn|link|message|revoke|compliance) (cm|pm)(__*)? klaro"),
		properties: oneOf("--cc-*")
	}
];
// src/project/libraries/servers.ts
const SERVERS = [
	{
		name: "Django",
		packages: oneOf("django"),
		sets: oneOf("errorlist nonfield helptext id_*")
	},
	{
		name: "Django admin",
		packages: oneOf("django"),
		sets: oneOf(`
      change(list|-list|-form)(-*)? (submit|form)-row object-tools inline-(group|related) messagelist errornote
      v[A-Z]*Field (add|change|delete|view|history)link result_list content-(main|related) user-tools nav-sidebar
      site-name branding action-(checkbox*|select|counter) related-widget-wrapper* column-[a-z0-9]+_* colMS?
      field-(?!(error|label|help|hint|row|group|wrap(per)?|input|container|icon)s?$)[a-z0-9_]+
    `),
		defines: oneOf("paginator this-page module aligned cancel-link quiet viewsitelink"),
		properties: oneOf(`
      --(body|header|breadcrumbs|button|link|message|darkened|selected|object-tools)-(*-)?(fg|bg) --hairline-color
      --body-quiet-color --error-fg
    `)
	},
	{
		name: "Wagtail",
		packages: oneOf("wagtail"),
		sets: oneOf(`
      rich-text richtext-image responsive-object (w-)?block-[a-z0-9]+_* block-(paragraph|heading|image|embed)
    `),
		properties: oneOf("--w-*")
	},
	{
		name: "Rails",
		packages: oneOf("rails actionview"),
		sets: oneOf("field_with_errors button_to")
	},
	{
		name: "will_paginate",
		packages: oneOf("will_paginate"),
		sets: oneOf("pagination (previous|next)_page current gap disabled")
	},
	{
		name: "Kaminari",
		packages: oneOf("kaminari"),
		sets: oneOf("pagination page current gap first last prev next")
	},
	{
		name: "Pagy",
		packages: oneOf("pagy"),
		sets: oneOf("pagy([-_]*)? pagination page current gap prev next"),
		properties: oneOf("--pagy-*")
	},
	{
		name: "Simple Form",
		packages: oneOf("simple_form formtastic"),
		sets: oneOf(`
      simple_form formtastic field_with_hint field_without_errors error_notification input hint error required
      optional string text boolean radio_buttons check_boxes collection_(radio_buttons|check_boxes)
    `)
	},
	{
		name: "Active Admin",
		packages: oneOf("activeadmin"),
		sets: oneOf(`
      active_admin* index_(table|as_*|content) status_tag attributes_table (title_bar|titlebar_*) action_items?
      panel_contents sidebar_section filter_form* table_tools batch_actions_*
    `)
	},
	{
		name: "rack-mini-profiler",
		packages: oneOf("rack-mini-profiler"),
		sets: oneOf("profiler-*")
	},
	{
		name: "WordPress",
		packages: oneOf("wordpress(-*)? @wordpress/* wpackagist* wp-coding-standards"),
		sets: oneOf(`
      wp-* wp(adminbar|body*|content|footer|wrap) align(left|right|center|none|wide|full) screen-reader-text
      bypostauthor sticky (size|attachment)-(thumbnail|medium*|large|full|post-thumbnail)
      gallery(-item|-icon|-caption|-columns-#|-size-*)? menu-item(-*)? sub-menu current[-_](menu|page|cat)*
      page_item* page-(numbers|id-#|template*) nav-(links|previous|next) (post|posts|comment)-navigation
      widget(_*|title|-title)? textwidget tagcloud home blog archive single(-post)? error404
      search-(results|no-results|form|field|submit) logged-in admin-bar hentry post(id)?-#
      (category|format|type|status)-*
      comment(-(author|awaiting-moderation|body|content|form*|meta*|notes|reply-*|respond))? children avatar
      more-link custom-(logo*|background) has-*-(color|font-size|background)
      has-(background|text-align-*|post-thumbnail) is-(style|layout)-* (block-)?editor-* components-*
    `),
		defines: oneOf(`
      dashicons(-*)? button-(primary|secondary) form-table notice(-success|-error|-warning|-info)? is-dismissible
      regular-text widefat wrap nav-tab(-*)?
    `),
		properties: oneOf("--wp-*")
	},
	{
		name: "a WordPress plugin",
		packages: oneOf("wordpress woocommerce"),
		sets: oneOf("woocommerce* wc-* wpcf7(-*)? (gform|gfield|ginput)* elementor(-*)? acf-*")
	},
	{
		name: "Drupal",
		packages: oneOf("drupal"),
		sets: oneOf(`
      (js-)?form-(item|type|wrapper|actions|submit|text|select|required|checkbox|radio|textarea)*
      (field|node|block|menu)--* (field|pager|node)__* views?-*
      (region|path|page-node-type|toolbar|contextual|ajax-progress)(-*)? messages(--*)? menu-item(--*)? is-active
      user-logged-in edit-*
    `),
		defines: oneOf("visually-hidden clearfix use-ajax")
	},
	{
		name: "Laravel",
		packages: oneOf("laravel"),
		sets: oneOf("pagination page-(item|link)")
	},
	{
		name: "Filament",
		packages: oneOf("filament"),
		sets: oneOf("fi-*")
	},
	{
		name: "ASP.NET",
		packages: oneOf("AspNet(Core)? *.csproj jquery.validate.unobtrusive"),
		sets: oneOf("(field|input)-validation-(error|valid) validation-summary-(errors|valid)")
	},
	{
		name: "Blazor",
		packages: oneOf("*.csproj"),
		sets: oneOf(`
      validation-(message|errors) valid invalid modified active blazor-error-(ui|boundary) components-reconnect-*
    `),
		properties: oneOf("--blazor-*")
	}
];
// src/project/libraries/index.ts
const LIBRARIES = [
	...BOOTSTRAP,
	...CSS_FRAMEWORKS,
	...COMPONENTS,
	...FRAMEWORKS,
	...EDITORS,
	...INPUTS,
	...OVERLAYS,
	...MOTION,
	...DISPLAYS,
	...ICONS,
	...CONTENT,
	...GENERATORS,
	...SERVERS,
	...CONVENTIONS
];
// src/project/known-libraries.ts
const wholeName = require_assets.memoizeWeakly((pattern) => new RegExp(`^(?:${pattern.source})$`, "i"));
const librariesNamed = require_assets.memoize((name) => LIBRARIES.filter(({ packages }) => packages && wholeName(packages).test(name)));
function knownLibrary(name) {
	return librariesNamed(name)[0];
}
function librariesAmong(names) {
	const named = new Set(names.flatMap(librariesNamed));
	return LIBRARIES.filter((library) => !library.packages || named.has(library));
}
// src/project/tailwind/compilers.ts
const tailwindData = require_lazy.lazy(async () => {
	const [colors, theme] = await Promise.all([Promise.resolve().then(() => require_assets.__toESM(require("./colors2.js").default, 1)), Promise.resolve().then(() => require_assets.__toESM(require("./defaultTheme.js").default, 1))]);
	const current = Object.entries(Object.getOwnPropertyDescriptors(colors.default)).flatMap(([name, { value }]) => value ? [[name, value]] : []);
	return {
		"tailwindcss/colors": Object.fromEntries(current),
		"tailwindcss/defaultTheme": JSON.parse(JSON.stringify(theme.default))
	};
});
async function loadVersion3({ config }) {
	const [{ createContext }, { generateRules }, { default: resolveConfig }, { default: log }] = await Promise.all([
		Promise.resolve().then(() => require_assets.__toESM(require("./setupContextUtils.js").default, 1)),
		Promise.resolve().then(() => require_assets.__toESM(require("./generateRules.js").default, 1)),
		Promise.resolve().then(() => require_assets.__toESM(require("./resolveConfig.js").default, 1)),
		Promise.resolve().then(() => require("./log.js")).then((n) => require_assets.__toESM(n.require_log(), 1))
	]);
	const quiet = () => {};
	Object.assign(log.default ?? log, {
		info: quiet,
		warn: quiet,
		risk: quiet
	});
	const resolved = resolveConfig({
		...config,
		content: []
	});
	const context = createContext({
		...resolved,
		corePlugins: resolved.corePlugins.filter((plugin) => plugin !== "preflight")
	});
	return {
		has: (candidate) => generateRules(new Set([candidate]), context).length > 0,
		classes: () => context.getClassList(),
		hasProperty: () => false,
		screens: Object.entries(resolved.theme.screens ?? {}).flatMap(([name, screen]) => (JSON.stringify(screen).match(/[\d.]+(?:px|r?em)/g) ?? []).map((width) => [name, width]))
	};
}
async function loadVersion4({ css, config }) {
	const { __unstable__loadDesignSystem: loadDesignSystem } = await Promise.resolve().then(() => require("./lib.js"));
	const theme = (0, node_fs.readFileSync)(require_assets.assetPath("tailwind-theme.css"), "utf8");
	const system = await loadDesignSystem(Object.keys(config).length > 0 ? `${css}\n@config "config";` : css, {
		loadStylesheet: async (path, base) => ({
			path,
			base,
			content: /^tailwindcss(?:\/(?:theme|index)(?:\.css)?)?$/.test(path) ? theme : ""
		}),
		loadModule: async (path, base) => ({
			path,
			base,
			module: config
		})
	});
	return {
		has: (candidate) => system.candidatesToCss([candidate])[0] !== null,
		classes: () => system.getClassList().map(([name]) => name),
		hasProperty: (name) => system.resolveThemeValue(system.theme.prefix ? name.replace(`${system.theme.prefix}-`, "") : name) !== void 0,
		screens: [...system.theme.namespace("--breakpoint")].map(([name, width]) => [name ?? "", width])
	};
}
const loaders = require_assets.memoize((json) => require_lazy.lazy(async () => {
	const recipe = JSON.parse(json);
	const compiler = await (recipe.version === 3 ? loadVersion3 : loadVersion4)(recipe).catch(() => void 0);
	return compiler && {
		...compiler,
		has: require_assets.memoize((candidate) => isValid(compiler, candidate)),
		classes: require_assets.once(compiler.classes)
	};
}));
function isValid(compiler, candidate) {
	try {
		return compiler.has(candidate);
	} catch {
		return true;
	}
}
function compilerFor(recipe) {
	return loaders(JSON.stringify(recipe))();
}
// src/extract/data/static-value.ts
const UNREAD = "\0unread";
const TRANSPARENT = new Set([
	"parenthesized_expression",
	"as_expression",
	"satisfies_expression",
	"non_null_expression"
]);
const IDENTITY = /^(?:define\w*|Object\.freeze|createTheme|extendTheme)$/;
function childrenOf(node) {
	return (node?.namedChildren ?? []).filter((child) => child !== null && !child.isExtra);
}
function member(owner, key) {
	return typeof owner === "object" && owner !== null && Object.hasOwn(owner, String(key)) ? owner[String(key)] : UNREAD;
}
function defaultOf(exports) {
	return require_assets.isRecord(exports) && "default" in exports ? exports.default : exports;
}
function staticExports(text, load) {
	const tree = require_pool.grammar("tsx").parser.parse(text);
	const scope = new Map();
	const exports = {};
	const evaluate = (node, depth = 0) => {
		if (!node || depth > require_assets.LIMITS.nestingDepth) return UNREAD;
		const field = (name) => node.childForFieldName(name);
		const inner = (child) => evaluate(child, depth + 1);
		if (TRANSPARENT.has(node.type)) return inner(childrenOf(node)[0]);
		switch (node.type) {
			case "string":
			case "template_string": return node.text.includes("${") ? UNREAD : node.text.slice(1, -1);
			case "number": return Number(node.text);
			case "true":
			case "false": return node.type === "true";
			case "identifier":
			case "shorthand_property_identifier": return scope.has(node.text) ? scope.get(node.text) : UNREAD;
			case "member_expression": return member(inner(field("object")), field("property")?.text);
			case "subscript_expression": return member(inner(field("object")), inner(field("index")));
			case "array": return childrenOf(node).flatMap((item) => item.type === "spread_element" ? inner(childrenOf(item)[0]) : [inner(item)]);
			case "object": return Object.fromEntries(childrenOf(node).flatMap((part) => entriesOf(part, inner)));
			case "call_expression": {
				const [callee = "", first] = [field("function")?.text, childrenOf(field("arguments"))[0]];
				if (callee === "require") return defaultOf(load(String(inner(first))));
				return IDENTITY.test(callee) ? inner(first) : UNREAD;
			}
			case "arrow_function": return field("body")?.type === "parenthesized_expression" ? inner(field("body")) : UNREAD;
			default: return UNREAD;
		}
	};
	const declare = (declaration, isExported) => {
		for (const declarator of childrenOf(declaration).filter((child) => child.type === "variable_declarator")) {
			const target = declarator.childForFieldName("name");
			const value = evaluate(declarator.childForFieldName("value"));
			if (target.type === "identifier") scope.set(target.text, value);
			if (target.type === "identifier" && isExported) exports[target.text] = value;
			for (const part of childrenOf(target)) scope.set(part.text, member(value, part.text));
		}
	};
	try {
		for (const statement of childrenOf(tree.rootNode)) {
			const [first] = childrenOf(statement);
			if (statement.type === "import_statement") {
				const module = load(String(evaluate(statement.childForFieldName("source"))));
				for (const clause of first?.type === "import_clause" ? childrenOf(first) : []) if (clause.type === "identifier") scope.set(clause.text, defaultOf(module));
				else if (clause.type === "namespace_import") scope.set(childrenOf(clause)[0]?.text ?? "", module);
				else for (const names of childrenOf(clause).map(childrenOf)) scope.set(names.at(-1)?.text ?? "", member(module, names[0]?.text));
			} else if (statement.type === "export_statement") {
				const value = statement.childForFieldName("value");
				if (value) exports.default = evaluate(value);
				declare(statement.childForFieldName("declaration"), true);
				for (const names of first?.type === "export_clause" ? childrenOf(first).map(childrenOf) : []) exports[names.at(-1).text] = evaluate(names[0]);
			} else if (first?.type === "assignment_expression") {
				const [, name] = /^(?:module\.)?exports(?:\.(\w+))?$|^tailwind\.config$/.exec(first.childForFieldName("left").text) ?? [null, null];
				if (name !== null) exports[name ?? "default"] = evaluate(first.childForFieldName("right"));
			} else declare(statement, false);
		}
		return exports;
	} finally {
		tree.delete();
	}
}
function entriesOf(part, evaluate) {
	if (part.type === "shorthand_property_identifier") return [[part.text, evaluate(part)]];
	if (part.type === "spread_element") {
		const spread = evaluate(childrenOf(part)[0]);
		return require_assets.isRecord(spread) ? Object.entries(spread) : [[UNREAD, UNREAD]];
	}
	const key = part.childForFieldName("key") ?? part.childForFieldName("name");
	const name = key?.type === "property_identifier" ? key.text : evaluate(key?.type === "computed_property_name" ? childrenOf(key)[0] : key);
	return [[String(name), evaluate(part.childForFieldName("value"))]];
}
// src/project/data-files.ts
function readDataFile(project, path, loadPackage = () => UNREAD) {
	const known = new Map();
	const read = (file, depth) => {
		const text = project.files.snapshot.text(file);
		if (known.has(file)) return known.get(file);
		if (text === void 0 || text.length > require_assets.LIMITS.parsedBytes || depth > require_assets.LIMITS.importDepth) return UNREAD;
		known.set(file, UNREAD);
		const load = (specifier) => {
			const target = project.resolver.resolve(specifier, file);
			return target.kind === "file" ? read(target.path, depth + 1) : loadPackage(specifier);
		};
		known.set(file, /\.(?:jsonc?|tokens)$/i.test(file) ? parseJson(text) : staticExports(text, load));
		return known.get(file);
	};
	return read(path, 0);
}
// src/project/tailwind/config.ts
const UNREAD_VALUE = "var(--unread)";
const PASSED_KEYS = [
	"theme",
	"prefix",
	"separator",
	"darkMode",
	"corePlugins",
	"blocklist"
];
const MOST_PRESETS = 20;
function readTailwindConfig(project, path) {
	const imported = [];
	const root = defaultOf(readDataFile(project, path, (specifier) => {
		if (specifier.startsWith("tailwindcss/")) return tailwindData()[specifier.replace(/\.js$/, "")] ?? "\0unread";
		if (!/^(?:tailwindcss|node:.*|path|fs|url)$/.test(specifier)) imported.push(specifier);
		return UNREAD;
	}));
	let isPartial = false;
	let pluginCount = 0;
	let presetsLeft = MOST_PRESETS;
	const plain = (value, depth) => {
		if (Array.isArray(value)) return value.map((item) => plain(item, depth + 1));
		if (!require_assets.isRecord(value)) return value === "\0unread" ? UNREAD_VALUE : value;
		const entries = Object.entries(value).filter(([key, inner]) => key !== "\0unread" && (inner !== "\0unread" || depth > 0));
		isPartial ||= entries.length < Object.keys(value).length || depth === 1 && Object.values(value).includes("\0unread");
		return Object.fromEntries(entries.map(([key, inner]) => [key, plain(inner, key === "extend" ? depth : depth + 1)]));
	};
	const dataOf = (config) => {
		isPartial ||= !require_assets.isRecord(config) || "\0unread" in config || [...PASSED_KEYS, "presets"].some((key) => config[key] === "\0unread");
		if (!require_assets.isRecord(config) || presetsLeft-- <= 0) return {};
		pluginCount += [config.plugins ?? []].flat().length;
		const passed = PASSED_KEYS.filter((key) => config[key] !== void 0 && config[key] !== "\0unread");
		const presets = Array.isArray(config.presets) ? { presets: config.presets.map(dataOf) } : {};
		return {
			...Object.fromEntries(passed.map((key) => [key, plain(config[key], 0)])),
			...presets
		};
	};
	return {
		data: dataOf(root),
		isPartial,
		plugins: pluginCount > imported.length ? [...imported, path] : pluginCount > 0 ? imported : []
	};
}
// src/project/tailwind/setups.ts
const ENTRY = /@tailwind\s|@import\s+(?:url\()?["']tailwindcss(?:["']|\/(?:theme|utilities|index))/;
const VERSION_3_ENTRY = /@tailwind\s+(?:base|components)|["']tailwindcss\/(?:base|components)/;
const DIRECTIVE = /@(?:theme|utility|custom-variant|plugin|config|source|variant)\b/;
const CONFIG = /^tailwind\.config\.[cm]?[jt]s$/;
const WRAPPERS = /^(?:tailwindcss|@tailwindcss\/(?:vite|postcss|cli|browser)|@(?:astrojs|nuxtjs)\/tailwind(?:css)?|nativewind)$/;
const FROM_CDN = /cdn\.tailwindcss\.com|@tailwindcss\/browser/;
function findSetups(project) {
	const { files, manifests, roles, imports } = project;
	const mentioning = require_assets.unique(["tailwind", "tailwindcss"].flatMap((word) => files.withWord(word))).filter((file) => roles.of(file) === "source").sort();
	const textOf = (file) => files.lines(file).text;
	const configs = files.paths.filter((file) => CONFIG.test(require_assets.nameOf(file)) && roles.of(file) === "source");
	const entries = mentioning.filter((file) => files.family(file) === "style" && ENTRY.test(textOf(file)));
	const dependents = [...manifests.byFolder().values()].filter((owner) => [...owner.dependencies.keys()].some((name) => WRAPPERS.test(name)));
	const implicit = [
		...configs,
		...dependents.map((owner) => require_assets.join(owner.folder, "package.json")),
		...mentioning.filter((file) => files.family(file) === "markup" && FROM_CDN.test(textOf(file))).slice(0, 1)
	];
	const shown = [...entries];
	for (const file of implicit) if (!shown.some((other) => project.packages.meet(other, file))) shown.push(file);
	if (shown.length === 0) return [];
	const imported = new Set(entries.flatMap((entry) => [...imports.withParts(entry)]));
	const loose = files.stylesheets().filter((file) => !imported.has(file) && roles.of(file) === "source" && DIRECTIVE.test(textOf(file)));
	return shown.map((file) => {
		const parts = [...entries.includes(file) ? imports.withParts(file) : [], ...loose.filter((other) => project.packages.meet(other, file))];
		const nearConfigs = configs.filter((config) => project.packages.meet(config, file));
		return readSetup(project, file, parts, nearConfigs.findLast((config) => require_assets.isInside(file, require_assets.folderOf(config))) ?? nearConfigs[0]);
	});
}
function versionOf({ manifests, files }, file, hasConfig) {
	const text = files.lines(file).text;
	if (/@import\s+(?:url\()?["']tailwindcss["']|@tailwindcss\/browser/.test(text)) return 4;
	const range = manifests.around(file).find((owner) => owner.dependencies.has("tailwindcss"))?.dependencies.get("tailwindcss");
	return Number(/^\D{0,2}(\d+)/.exec(range ?? "")?.[1] ?? (hasConfig || VERSION_3_ENTRY.test(text) || FROM_CDN.test(text) ? 3 : 4));
}
function readSetup(project, file, parts, nearConfig) {
	const major = versionOf(project, file, nearConfig !== void 0);
	const version = major >= 4 ? 4 : 3;
	const sources = {
		isExplicit: false,
		included: [],
		excluded: [],
		safelist: [],
		blocklist: []
	};
	const [imports, rules, plugins, unread] = [
		[],
		[],
		[],
		[]
	];
	let configFile = version === 3 ? nearConfig : void 0;
	const readDirective = (node, part) => {
		const [, name = "", params = ""] = /^@([\w-]+)\s*([^]*)/.exec(node.head) ?? [];
		const quoted = /["'](.*?)["']/.exec(params)?.[1] ?? "";
		const source = () => project.files.textOf({
			...node,
			file: part
		});
		if (name === "layer") for (const child of node.children ?? []) readDirective(child, part);
		else if (name === "plugin") plugins.push(quoted);
		else if (name === "config") configFile = project.resolver.file(quoted, part) ?? void unread.push(quoted);
		else if (name === "import" && /^tailwindcss(?:\/|$)/.test(quoted)) {
			imports.push(`${node.head.replace(/\s(?:source|layer)\([^)]*\)/g, "")};`);
			sources.isExplicit ||= /source\(\s*none/.test(params);
		} else if (name === "source") {
			const [isInline, isNegated] = [params.includes("inline("), params.startsWith("not")];
			if (isInline) sources[isNegated ? "blocklist" : "safelist"].push(...quoted.split(/\s+/).filter(Boolean));
			else sources[isNegated ? "excluded" : "included"].push(`/${require_assets.join(require_assets.folderOf(part), quoted) || "**"}`);
		} else if (name === "theme" || name === "custom-variant" || name === "variant") rules.push(`${source()};`.replace(/[;}];$/, (end) => end[0]));
		else if (name === "utility") rules.push(source().replace(/@apply[^;}]*/g, "color: red"));
	};
	for (const part of parts) if (project.files.facts(part).problem) unread.push(part);
	else for (const node of require_pool.outlineOf(require_pool.plainFragment(project.files.lines(part).text), "css").nodes) readDirective(node, part);
	const config = configFile === void 0 ? void 0 : readTailwindConfig(project, configFile);
	if (config?.isPartial) unread.push(configFile);
	if (major < 3 || major > 4) unread.push(`tailwindcss ${major}`);
	if (parts[0] !== file && !configFile && /tailwind\.config|text\/tailwindcss/.test(project.files.lines(file).text)) unread.push(file);
	return {
		file,
		recipe: {
			version,
			css: version === 3 ? "" : [...imports.length > 0 ? imports : ["@import \"tailwindcss\";"], ...rules].join("\n"),
			config: config?.data ?? {}
		},
		configFile,
		plugins: [...plugins, ...config?.plugins ?? []],
		unread,
		sources
	};
}
// src/project/tailwind/tailwind.ts
const CANDIDATE = /^((?:.*:(?![^[(]*[\])]))?!?)(.*?)((?:\/[\w.[\]]+)?!?)$/;
const MARKER = /^(?:group|peer|dark|light)$/;
const expandRange = (from, to) => /^\d+$/.test(from + to) ? String.raw`\d+` : `[${from}-${to}]`;
const listMatcher = (globs) => globs.length > 0 ? (0, import_picomatch.default)(globs, { expandRange }) : () => false;
const matchersOf = require_assets.memoizeWeakly(({ sources }) => {
	const [isIncluded, isExcluded] = [require_sarif.pathMatcher(sources.included), require_sarif.pathMatcher(sources.excluded)];
	return {
		scans: (file) => !isExcluded(file) && (!sources.isExplicit || isIncluded(file)),
		safelists: listMatcher(sources.safelist),
		blocks: listMatcher(sources.blocklist)
	};
});
function compilerOf({ recipe }) {
	return compilerFor(recipe) ?? compilerFor({
		version: recipe.version,
		css: "@import \"tailwindcss\";",
		config: {}
	});
}
var Tailwind = class {
	#project;
	constructor(project) {
		this.#project = project;
	}
	setups = require_assets.once(() => findSetups(this.#project));
	setupsFor = require_assets.memoize((file) => this.setups().filter((setup) => this.#project.packages.meet(setup.file, file)));
	limitsSources = require_assets.once(() => this.setups().some(({ sources }) => sources.isExplicit || sources.excluded.length > 0));
	knows(name, file) {
		return this.setupsFor(file).some((setup) => this.#knows(setup, name));
	}
	generates(name, file) {
		return this.setupsFor(file).some((setup) => {
			const { scans, safelists, blocks } = matchersOf(setup);
			if (!this.#knows(setup, name) || blocks(name)) return false;
			const isScanned = (other) => this.#project.files.family(other) !== "style" && scans(other) && this.#project.names.usesOfIn(name, other).some((use) => use.name === name);
			return scans(file) || safelists(name) || this.#project.files.withWordAnywhere(name).some(isScanned);
		});
	}
	hasProperty(name, file) {
		return this.setupsFor(file).some((setup) => name.startsWith("--tw-") || compilerOf(setup).hasProperty(name));
	}
	screensFor(file) {
		return this.setupsFor(file).flatMap((setup) => compilerOf(setup).screens);
	}
	safelists(name, file) {
		return this.setupsFor(file).some((setup) => matchersOf(setup).safelists(name));
	}
	unreadFor(file) {
		return this.setupsFor(file).flatMap((setup) => [
			...setup.unread,
			...setup.plugins.filter((plugin) => !knownLibrary(plugin) || knownLibrary(plugin)?.isBroad),
			...compilerFor(setup.recipe) ? [] : [setup.configFile ?? setup.file]
		])[0];
	}
	siblingsOf(name, file) {
		const [, variants = "", utility = "", modifier = ""] = CANDIDATE.exec(name) ?? [];
		if (this.knows(utility + modifier, file)) return [];
		const isNear = (other) => Math.abs(other.length - utility.length) <= 2;
		return require_assets.unique(this.setupsFor(file).flatMap((setup) => compilerOf(setup).classes().filter(isNear))).map((other) => variants + other + modifier);
	}
	#knows(setup, name) {
		const prefix = String(setup.recipe.config.prefix ?? /prefix\((\w+)\)/.exec(setup.recipe.css)?.[1]?.concat(":") ?? "");
		const bare = name.startsWith(prefix) ? name.slice(prefix.length) : name;
		return MARKER.test(bare.replace(/\/[\w-]+$/, "")) || compilerOf(setup).has(name);
	}
};
function withoutVariants(name) {
	return CANDIDATE.exec(name)?.[2] ?? name;
}
// src/project/dependencies.ts
const OTHER_MANIFESTS = /^(?:Gemfile|.*\.gemspec|requirements.*\.(?:txt|in)|pyproject\.toml|Pipfile|setup\.(?:py|cfg)|composer\.json|mix\.exs|go\.mod|Cargo\.toml|.*\.csproj|libman\.json|bower\.json|importmap\.rb|pom\.xml|build\.gradle(?:\.kts)?|mkdocs\.yml|_config\.yml|conf\.py|(?:hugo|book)\.(?:toml|ya?ml))$/;
const STYLESHEET = /\.(?:css|s[ac]ss|less)(?:\?|$)|\/(?:css|styles?)(?:\/[\w-]+)?$/i;
const MAY_QUOTE_STYLESHEET = /\.(?:css|s[ac]ss|less)[?"']|\/(?:css|styles?)[/?"']/;
const QUOTED_STYLESHEET = /(?<=["'])(?:[^"'\s]{1,200}\.(?:css|s[ac]ss|less)|[@\w][^"'\s]{0,200}\/(?:css|styles?)(?:\/[\w-]+)?)(?=[?"'])/g;
const GENERIC = /^(?:js|ui|css|core|web|app|dom|lib|plugin|react|vue|svelte|ng|ngx|angular|jquery|ember|types?|utils?|style|styles|icons?|core|kit|cli|loader|next|node)$/;
function outwardReferences({ files, resolver, roles, manifests }) {
	const words = [
		"import",
		"use",
		"forward",
		"stylesheet",
		"script",
		"require",
		"styles"
	];
	const workspaces = ["angular.json", "project.json"].flatMap((name) => files.named(name));
	return require_assets.unique([...words.flatMap((word) => files.withWord(word)), ...workspaces]).sort().flatMap((file) => {
		const family = files.family(file);
		const text = files.rawText(file);
		const outside = family === "style" || !MAY_QUOTE_STYLESHEET.test(text) ? [] : (text.match(QUOTED_STYLESHEET) ?? []).filter((path) => !resolver.file(path, file));
		if (family === "style" ? !/@(?:import|use|forward)/.test(text) : outside.length === 0 && !/<link\b|<script[^>]*\ssrc|@import\b|@use\b/i.test(text)) return [];
		if (roles.of(file) !== "source" && !(roles.of(file) === "foreign" && family === "style")) return [];
		const listed = outside.filter((path) => /^https?:|node_modules\//.test(path) || /config\.\w+$/.test(file) && manifests.around(file).some((owner) => owner.dependencies.has(packageNameOf(path))));
		return [...files.facts(file).imports.filter(({ kind, specifier }) => kind !== "script" || family === "markup" || STYLESHEET.test(specifier) || specifier.includes("//")), ...listed.map((specifier) => ({
			specifier,
			kind: "link",
			start: 0,
			end: 0
		}))].map((found) => ({
			...found,
			file
		}));
	});
}
function otherDependencies({ files }) {
	const words = files.paths.filter((path) => OTHER_MANIFESTS.test(require_assets.nameOf(path))).flatMap((path) => [require_assets.nameOf(path), ...files.snapshot.text(path)?.replace(/^\s*#.*/gm, "").match(/[A-Za-z][\w-]*/g) ?? []]);
	return require_assets.unique([...words, ...files.named("functions.php").length > 0 ? ["wordpress"] : []]);
}
function partsOfAddress(address) {
	const segments = address.replace(/^~/, "").split(/[/?=&]/);
	const scoped = address.match(/@[\w-]+\/[\w-]+/g) ?? [];
	return require_assets.unique([...scoped, ...segments.flatMap((segment) => [segment, segment.replace(/(?:[@-]v?\d.*|(?:\.(?:min|bundle|umd))*\.\w+)$/, "")])]);
}
function prefixesOf(dependencies) {
	const prefixes = new Map();
	for (const dependency of dependencies) {
		if (/^@types\/|eslint|stylelint|babel|webpack|postcss|prettier|loader$|[\uFFFC:]|\.css$/.test(dependency)) continue;
		for (const part of dependency.toLowerCase().replace(/^@/, "").split("/")) {
			const words = part.split(/[-._]/);
			const own = words.filter((word) => !GENERIC.test(word)).join("");
			if (own.length >= 4) prefixes.set(words.join("").replace(/js$/, ""), dependency);
			if (own.length >= 8) prefixes.set(own, dependency);
		}
	}
	return prefixes;
}
// src/project/third-party.ts
const CLASSLESS = /fonts\.(?:googleapis|bunny|cdnfonts)\.\w+\/css(?!.*Material)|typekit\.net|rsms\.me|fontsource|typeface-|\b(?:modern-)?normalize\b|reset[.-]?css|css-reset|sanitize\.css|^tailwindcss\b/i;
const BUILDS_A_PROPERTY = /(?<![\w}&!<{-])--(?:[$#@]\{|\{\{|<%|["']\s*\+)/;
var ThirdParty = class {
	#project;
	constructor(project) {
		this.#project = project;
	}
	around(file) {
		return this.#outside(this.#project.manifests.of(file));
	}
	setterOf(name, file) {
		return this.around(file).libraries.find((library) => (name.startsWith("--") ? library.properties : library.sets)?.test(name))?.name;
	}
	definerOf(name, file, neighbours = "") {
		const isCompanion = ({ definesBeside }) => definesBeside && neighbours.includes(definesBeside) && /^[a-z\d_]+$/.test(name);
		return this.around(file).libraries.find((library) => library.defines?.test(name) || isCompanion(library))?.name;
	}
	namesakeOf(name, file) {
		const { prefixes } = this.around(file);
		const bare = name.replace(/^-+/, "");
		return [...bare.matchAll(/[-_]|(?<=[a-z])[A-Z]|$/g)].map(({ index }) => index).map((end) => prefixes.get(bare.slice(0, end).toLowerCase().replace(/[-_]/g, ""))).find(Boolean);
	}
	propertyBuilderFor(file) {
		return this.#propertyBuilders().find((builder) => this.#project.packages.meet(file, builder.file));
	}
	#propertyBuilders = require_assets.once(() => {
		const { files, roles } = this.#project;
		return files.withWord("--").flatMap((file) => {
			const start = roles.of(file) !== "source" ? -1 : files.lines(file).text.search(BUILDS_A_PROPERTY);
			return start < 0 ? [] : [{
				file,
				start,
				end: start
			}];
		});
	});
	#outside = require_assets.memoize((owner) => {
		const { packages, manifests, resolver, files } = this.#project;
		const home = `${owner.folder}/_`.replace(/^\//, "");
		const isNear = (file) => packages.meet(file, home) || packages.meet(home, file);
		const nearPackages = [...manifests.byFolder().values()].filter(({ folder }) => isNear(`${folder}/_`.replace(/^\//, "")));
		const dependencies = require_assets.unique(nearPackages.flatMap((found) => [...found.dependencies.keys()])).filter((name) => !manifests.byName().has(name));
		const unread = [];
		const installed = [];
		const loaded = [];
		for (const { specifier, file, kind } of this.#references().filter((reference) => isNear(reference.file))) {
			const target = resolver.resolve(specifier, file);
			const isStyle = kind === "link" || kind === "style" || STYLESHEET.test(specifier);
			if (target.kind === "installed" && isStyle) installed.push(target.path);
			if (target.kind !== "url" && target.kind !== "package" && target.kind !== "unknown") continue;
			const parts = target.kind === "package" ? [target.name] : partsOfAddress(specifier);
			loaded.push(...parts);
			if (!isStyle || CLASSLESS.test(specifier) || isModuleFile(specifier) || parts.some((part) => manifests.byName().has(part))) continue;
			const known = parts.flatMap(librariesNamed);
			const isUnknown = known.length === 0 && (target.kind !== "unknown" || this.#mayBeOutside(specifier, kind));
			const isSource = kind === "style" && target.kind === "package" && /\/(?:s[ac]ss|less)\//.test(specifier) && known.some((library) => library.isConfigurable);
			if (isUnknown || isSource || known.some((library) => library.isBroad)) unread.push(specifier);
		}
		const versioned = nearPackages.flatMap((found) => [...found.dependencies].map(([name, range]) => `${name}@${parseInt(range.replace(/^\D+/, ""))}`));
		const libraries = librariesAmong(require_assets.unique([
			...dependencies,
			...versioned,
			...loaded,
			...this.#otherDependencies()
		]));
		const read = installed.map(packageNameOf).flatMap(librariesNamed);
		for (const library of libraries) if (library.isBroad && !read.includes(library)) unread.push(library.name);
		for (const [path, link] of files.snapshot.links) if (link === "submodule" && isNear(path)) unread.push(path);
		const parts = require_assets.reachable(installed, (path) => this.#installedFacts(path).imports.flatMap(({ specifier }) => {
			const target = resolver.resolve(specifier, path);
			return target.kind === "installed" ? [target.path] : [];
		}));
		const definitions = [...parts].flatMap((file) => this.#installedFacts(file).definitions.map((definition) => ({
			...definition,
			file
		})));
		return {
			libraries,
			unread: require_assets.unique(unread),
			installed: definitions,
			installedReads: new Set([...parts].flatMap((file) => this.#installedFacts(file).uses.filter(({ kind }) => kind !== "class").map(({ name }) => name))),
			prefixes: prefixesOf([...dependencies, ...loaded])
		};
	});
	#mayBeOutside(specifier, kind) {
		if (kind === "style") return !specifier.startsWith(".");
		const stem = require_assets.nameOf(specifier).split(/[.?]/)[0];
		return !(/^(?:app|application|main|index|site|styles?|bundle|base|all|output|theme.*|)$/.test(stem) || /[\uFFFC%${]/.test(stem)) && !this.#project.files.stylesheets().some((file) => require_assets.nameOf(file).split(".")[0] === stem);
	}
	#installedFacts = require_assets.memoize((path) => {
		const language = require_pool.languageOf(path);
		const text = require_pool.LANGUAGES[language].family === "style" ? this.#project.resolver.readInstalled(path) : "";
		return require_pool.extract(language, text ?? "", this.#project.queries);
	});
	#references = require_assets.once(() => outwardReferences(this.#project));
	#otherDependencies = require_assets.once(() => otherDependencies(this.#project));
};
// src/project/tokens/scale.ts
const PIXELS_PER_EM = 16;
const NAMES_A_BREAKPOINT = /break-?points?|(?:^|[^a-z])(?:bps?|mq|screens?|viewports?)(?:[^a-z]|$)|^[$@](?:mobile|phone|tablet|laptop|desktop)(?:-(?:width|min|max))*$/i;
const WIDTH_VARIABLE = /(?<=@media[^{;]{0,200}width\s*[:<>=]+\s*(?:#\{|\()?(?:[\w-]+\.)?)[$@][\w-]+/g;
function pixelsOf(text) {
	const [, amount, unit] = /^(\d*\.?\d+)(px|r?em)$/i.exec(text.trim()) ?? [];
	return amount === void 0 ? void 0 : Number(amount) * (unit.toLowerCase() === "px" ? 1 : PIXELS_PER_EM);
}
function stepsOf(name, text, place) {
	const pixels = pixelsOf(text);
	return pixels ? [{
		name,
		text,
		pixels,
		...place && { place }
	}] : [];
}
var Scale = class {
	#project;
	constructor(project) {
		this.#project = project;
	}
	stepsFor = require_assets.memoize((file) => {
		const { config, packages, tailwind, imports } = this.#project;
		const configured = Object.entries(config.breakpoints).flatMap(([name, text]) => stepsOf(name, text));
		if (configured.length > 0) return configured;
		const screens = tailwind.screensFor(file).flatMap(([name, text]) => stepsOf(name, text));
		const isShared = ({ name, place }) => !/^[$@]/.test(name) || place.file === file || require_assets.nameOf(place.file).startsWith("_") || imports.of(place.file).some(({ kind }) => kind === "style");
		return [...this.#declared().filter((step) => packages.meet(step.place.file, file) && isShared(step)), ...screens];
	});
	#declared = require_assets.once(() => {
		const { files, roles, tokens, sketches } = this.#project;
		const inQueries = new Set(sketches.styleHolders().flatMap((file) => files.rawText(file).match(WIDTH_VARIABLE) ?? []));
		const customMedia = files.withWord("custom-media").filter((file) => roles.of(file) === "source").flatMap((file) => files.facts(file).widths.flatMap((width) => width.declares ? stepsOf(width.declares, width.text, {
			...width,
			file
		}) : []));
		const variables = tokens.declarations().flatMap((declaration) => {
			const name = [declaration.name, ...declaration.kind === "sass" ? declaration.keys : []].join(" ");
			return (NAMES_A_BREAKPOINT.test(declaration.name) || inQueries.has(declaration.name)) && !/height/i.test(name) ? stepsOf(name, tokens.expand(declaration, ""), declaration) : [];
		});
		const isLone = variables.every(({ name, text }) => name.startsWith("--") && text === variables[0].text);
		return [...customMedia, ...isLone ? [] : variables];
	});
};
// src/project/tokens/lightning.ts
function loadNative() {
	const shipped = process.platform === "linux" && process.arch === "x64" ? [require_assets.assetPath("lightningcss.linux-x64-gnu.node")] : [];
	for (const id of [...shipped, "lightningcss"]) try {
		return require_assets.requireUnbundled(id);
	} catch {}
}
async function loadWasm() {
	const { Environment, napi } = await Promise.resolve().then(() => require("./napi-wasm.js"));
	const unused = () => 0;
	const imports = { env: {
		...napi,
		await_promise_sync: unused,
		__getrandom_v03_custom: unused
	} };
	const { instance } = await WebAssembly.instantiate((0, node_fs.readFileSync)(require_assets.assetPath("lightningcss.wasm")), imports);
	instance.exports.register_module();
	return new Environment(instance).exports;
}
const lightning = require_lazy.lazy(async () => (process.env.LIME_LIGHTNINGCSS === "wasm" ? void 0 : loadNative()) ?? loadWasm());
// src/project/tokens/color.ts
const toRgb = useMode(definition$14);
for (const mode of [
	definition$13,
	definition$12,
	definition$11,
	definition$10,
	definition$9,
	definition$8,
	definition$7,
	definition$6,
	definition$5,
	definition$4,
	definition$3,
	definition$2,
	definition$1,
	definition
]) useMode(mode);
const difference = differenceCiede2000();
const parseColor = require_assets.memoize((written) => {
	const text = written.trim().toLowerCase();
	const isPlain = require_pool.isHexColor(text) || require_pool.isColorName(text);
	if (!isPlain && !/^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix)\([^;{}$@]*\)$/.test(text)) return void 0;
	const parsed = toRgb(parse(isPlain ? text : simplified(text) ?? ""));
	return parsed && {
		r: parsed.r || 0,
		g: parsed.g || 0,
		b: parsed.b || 0,
		alpha: parsed.alpha ?? 1
	};
});
function simplified(text) {
	const { transform } = lightning();
	let color;
	try {
		transform({
			filename: "color.css",
			code: Buffer.from(`a{color:${text}}`),
			visitor: { Declaration: { color: (declaration) => void (color = declaration.property === "color" ? declaration.value : void 0) } }
		});
	} catch {
		return;
	}
	if (typeof color !== "object" || color.type === "currentcolor" || color.type === "light-dark") return void 0;
	const { type, alpha, ...channels } = color;
	const values = Object.values(channels).map((value) => value || 0);
	if (type === "rgb") return `rgb(${values.join(" ")} / ${alpha || 0})`;
	if (type === "hsl" || type === "hwb") return `${type}(${values[0]} ${values[1]}% ${values[2]}% / ${alpha || 0})`;
	return `${/l(?:ab|ch)$/.test(type) ? `${type}(` : `color(${type} `}${values.join(" ")} / ${alpha || 0})`;
}
function keyOf$1(color) {
	return `${opaqueKeyOf(color)} ${Math.round(color.alpha * 255)}`;
}
function opaqueKeyOf({ r, g, b }) {
	return [
		r,
		g,
		b
	].map((channel) => Math.round(channel * 255) + 0).join(" ");
}
function distance(a, b) {
	return difference({
		...a,
		mode: "rgb"
	}, {
		...b,
		mode: "rgb"
	});
}
function hexOf({ r, g, b, alpha }) {
	return (alpha < 1 ? formatHex8 : formatHex)({
		mode: "rgb",
		r,
		g,
		b,
		alpha
	});
}
// src/project/tokens/themes.ts
var import_lib = require_assets.__toESM(require_pool.require_lib(), 1);
const NAMED_THEME = /\[data-[\w-]*(?:theme|mode|scheme)[\w-]*\s*[~^*]?=\s*["']?([\w-]+)|\.theme-+([\w-]+)|\.([\w-]+?)-theme\b|(?::root|html|body)(\.[\w-]+|\[[^\]]+\])/i;
const PAGE = /^(?:(?::root|html|body|\*|::?backdrop|&)(?![\w-]))/i;
const withoutNegations = (text) => text.replace(/:not\((?:[^()]|\([^()]*\))*\)|\bnot\s[^{]*/g, "");
function themeOf(context, file) {
	const isForAll = (head) => head.includes(",") && head.split(",").some((selector) => /^(?::root|html|body)$/.test(selector.trim()));
	const heads = withoutNegations(context.filter((head) => !isForAll(head)).join(" "));
	const named = /(?:scheme:\s*|[=.]\s*["']?|(?:theme|mode|scheme)-*|\.is-?|^|variant\s)(dark|light)(?:-?(?:mode|theme))?(?![\w-])/i.exec(heads)?.[1] ?? NAMED_THEME.exec(heads)?.slice(1).find(Boolean);
	if (named) return named.toLowerCase();
	const stem = require_assets.nameOf(file).replace(/^_|\..*/g, "").toLowerCase();
	const inFolder = /(?:^|\/)themes\/_?([\w-]+)(?:\/[^/]+|\.\w+)$/.exec(file)?.[1]?.toLowerCase();
	const byFile = /^(?:theme[-_]|colou?rs?[-_])?(dark|light)(?:[-_](?:theme|mode))?$/.exec(stem)?.[1] ?? inFolder ?? "";
	return /^(?:default|base|common|index|shared|variables)$/.test(byFile) ? "" : byFile;
}
function isOutsideThemes(context) {
	return context.some((head) => /^@media\b.*\b(?:print|forced-colors|high-contrast)\b/i.test(withoutNegations(head)) && !head.includes("screen,"));
}
function surroundingsOf(context) {
	const selectors = context.filter((head) => !head.startsWith("@"));
	const isThemeMark = (part) => themeOf([part], "") !== "";
	return selectors.reduce((outer, head) => withoutNegations(head).replace(/:(?:where|is|global)\(((?:[^()]|\([^()]*\))*)\)/g, "$1").split(",").slice(0, 20).map((selector) => selector.trim().split(/[\s>+~]+/).flatMap((compound) => PAGE.test(compound) && !compound.startsWith("&") ? [] : compound.match(/\[[^\]]*\]?|[.#:&]*[\w-]+/g) ?? []).filter((part) => !isThemeMark(part))).flatMap((own) => outer.map((names) => [...names, ...own])).slice(0, 100), [[]]);
}
// src/project/tokens/declarations.ts
const DECLARES_VARIABLE = /(?:--|[$@])[\w-]+\s*:|@property/;
const KIND_BY_SIGIL = {
	"-": "property",
	$: "sass",
	"@": "less"
};
function findDeclarations(project) {
	const { files, roles, sketches, config, tailwind } = project;
	const named = files.paths.filter(require_sarif.pathMatcher(config.tokenFiles));
	const isOwn = (file) => roles.of(file) === "source" || named.includes(file);
	const styled = sketches.styleHolders().filter((file) => DECLARES_VARIABLE.test(files.rawText(file)) && isOwn(file));
	const isData = (file) => /\.(?:jsonc?|tokens)$/i.test(file);
	const data = files.paths.filter((file) => isData(file) && (named.includes(file) || files.includes(file, "\"$value\"") && isOwn(file)));
	const scripts = named.filter((file) => /\.[cm]?[jt]sx?$/.test(file));
	return [
		...styled.flatMap((file) => files.facts(file).variables.flatMap((variable) => fromVariable(variable, file))),
		...data.flatMap((file) => fromObject(project, "data", file, readDataFile(project, file))),
		...scripts.flatMap((file) => fromObject(project, "script", file, readDataFile(project, file))),
		...tailwind.setups().flatMap(({ configFile, recipe }) => {
			const theme = require_assets.isRecord(recipe.config.theme) ? recipe.config.theme : {};
			const sections = [theme.colors, require_assets.isRecord(theme.extend) && theme.extend.colors];
			return configFile === void 0 ? [] : sections.flatMap((colors) => fromObject(project, "tailwind", configFile, colors));
		})
	];
}
function fromVariable({ name, value, context, start, end }, file) {
	const kind = KIND_BY_SIGIL[name[0]];
	if (!kind || kind !== "property" && context.length > 0) return [];
	const declaration = {
		kind,
		name,
		file,
		start,
		end,
		context,
		theme: kind === "property" ? themeOf(context, file) : ""
	};
	const entries = kind === "sass" && value.startsWith("(") ? entriesOfMap((0, import_lib.default)(value).nodes, []) : [];
	return entries.length > 0 ? entries.map((entry) => ({
		...declaration,
		...entry
	})) : [{
		...declaration,
		keys: [],
		value
	}];
}
function entriesOfMap([map], keys) {
	if (map?.type !== "function" || map.value !== "" || keys.length > require_assets.LIMITS.nestingDepth) return [];
	const pairs = [[]];
	for (const node of map.nodes) if (node.type === "div" && node.value === ",") pairs.push([]);
	else if (node.type !== "space" || pairs.at(-1).length > 0) pairs.at(-1).push(node);
	return pairs.flatMap(([key, colon, ...value]) => {
		if (!key || colon?.value !== ":") return [];
		const path = [...keys, import_lib.default.stringify(key)];
		const nested = entriesOfMap(value, path);
		return nested.length > 0 ? nested : [{
			keys: path,
			value: import_lib.default.stringify(value).trim()
		}];
	});
}
function fromObject(project, kind, file, root) {
	const { text } = project.files.lines(file);
	const visit = (node, keys, from) => {
		const key = keys.at(-1) ?? "";
		const start = Math.max(from, text.indexOf(key, from));
		const leaf = require_assets.isRecord(node) ? node.$value ?? (kind === "data" && typeof node.value === "string" ? node.value : void 0) : node;
		const value = typeof leaf === "string" ? leaf : require_assets.isRecord(leaf) ? textOfObjectValue(leaf) : void 0;
		if (value !== void 0) return [{
			kind,
			name: keys.join("."),
			keys,
			value,
			file,
			start,
			end: start + key.length,
			context: [],
			theme: themeOf([], file)
		}];
		if (!require_assets.isRecord(node) || keys.length > require_assets.LIMITS.nestingDepth) return [];
		return Object.entries(node).flatMap(([inner, child]) => inner.startsWith("$") ? [] : visit(child, [...keys, inner], start));
	};
	return visit(root, [], 0);
}
function textOfObjectValue({ colorSpace, components, alpha = 1, hex, value, unit }) {
	if (typeof value === "number") return `${value}${unit}`;
	if (!Array.isArray(components) || typeof hex === "string" && alpha === 1) return typeof hex === "string" ? hex : void 0;
	return `${/^(?:hsl|hwb|(?:ok)?l(?:ab|ch))$/.test(String(colorSpace)) ? `${colorSpace}(` : `color(${colorSpace} `}${components.join(" ")} / ${alpha})`;
}
function propertyOf({ keys }) {
	return `--${keys.map((key) => require_assets.kebabCase(key).replace(/[^\w-]+/g, "-")).join("-")}`;
}
// src/project/tokens/tokens.ts
const REFERENCE = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)|#\{\s*(?:[\w-]+\.)?(\$[\w-]+)\s*\}|(?:[\w-]+\.)?([$@][\w-]+)|^\{([^{}]+)\}$/g;
const CHANNELS = /^[\d.]+(?:deg)?[\s,]+[\d.]+(%?)[\s,]+[\d.]+%?$/;
const LONGEST_VALUE = 500;
const EMAIL = /(?:^|[/_.-])(?:e?mails?|mailers?|newsletters?)(?:[/_.-]|$)/i;
var Tokens = class {
	#project;
	constructor(project) {
		this.#project = project;
	}
	declarations = require_assets.once(() => findDeclarations(this.#project));
	#byName = require_assets.once(() => require_assets.groupBy(this.declarations(), ({ name }) => name));
	colorsIn = require_assets.memoize((theme) => [...this.#byName().values()].flatMap((declarations) => inForce(declarations, theme)).flatMap((declaration) => this.#colorOf(declaration, theme) ?? []));
	themeAt(context, file) {
		const theme = themeOf(context, file);
		const isMarked = (heads) => heads.some((head) => head.includes(`.${theme}`));
		const isOnRoot = context.some((head) => /(?::root|html|body)\./.test(head));
		return theme !== "" && isMarked(context) && !isOnRoot && !this.declarations().some((declaration) => isMarked(declaration.context)) ? themeOf([], file) : theme;
	}
	otherThemesOf({ declaration, color, aliased }) {
		if (declaration.kind !== "property" && !aliased.some((name) => name.startsWith("--"))) return [];
		const related = [declaration.name, ...aliased].flatMap((name) => this.#byName().get(name) ?? []).filter((other) => this.isVisible(other, declaration.file));
		const themes = require_assets.unique([...related.map(({ theme }) => theme), ...related.some(({ value }) => value.includes("light-dark(")) ? ["dark"] : []]);
		const differs = (theme) => inForce(related.filter(({ name, keys }) => name === declaration.name && keys.join() === declaration.keys.join()), theme).some((other) => {
			const token = this.#colorOf(other, theme);
			return !token || keyOf$1(token.color) !== keyOf$1(color);
		});
		return themes.filter(differs);
	}
	isVisible({ file: home }, file) {
		if (home === file) return true;
		return this.#project.packages.surelyMeet(home, file) && !this.#standsAlone(home) && !this.#standsAlone(file);
	}
	#standsAlone = require_assets.memoize((file) => {
		const { files } = this.#project;
		if (files.family(file) !== "markup" || /\.(?:vue|svelte|astro)$/.test(file)) return false;
		const { text } = files.lines(file);
		const isPage = /<(?:html|head)\b/i.test(text);
		if (EMAIL.test(file) && (isPage || /\/(?:e?mails?|[\w-]*mailers?)\//.test(`/${file}`))) return true;
		const loadsMore = files.facts(file).imports.some(({ specifier }) => !specifier.includes("//")) || /stylesheet|\{%\s*(?:block|include|extends)|yield/.test(text);
		return isPage && /<style\b/i.test(text) && !loadsMore;
	});
	expand(declaration, theme, passed = [], depth = 0) {
		const expanded = declaration.value.replace(REFERENCE, (whole, property, fallback, ...names) => {
			const name = property ?? names.slice(0, 3).find(Boolean);
			const candidates = inForce((this.#byName().get(name) ?? []).filter((other) => other !== declaration && (other.kind !== "sass" || other.keys.length === 0)), theme);
			const sameFile = candidates.filter(({ file }) => file === declaration.file);
			const target = sameFile.find(({ context }) => context.join() === declaration.context.join()) ?? sameFile[0] ?? candidates.find((other) => this.isVisible(other, declaration.file));
			if (!target || depth > require_assets.LIMITS.importDepth || passed.length > require_assets.LIMITS.selectorExpansion) return fallback?.trim() ?? whole;
			passed.push(name);
			return this.expand(target, theme, passed, depth + 1);
		});
		return expanded.length > LONGEST_VALUE ? "" : expanded;
	}
	#colorOf(declaration, theme) {
		const aliased = [];
		const value = this.expand(declaration, theme, aliased).replace("<alpha-value>", "1").replace(/^light-dark\(((?:[^,()]|\([^()]*\))+),(.*)\)$/s, (_, light, dark) => theme === "dark" ? dark : light);
		const bare = declaration.kind === "property" ? CHANNELS.exec(value) : null;
		const channels = bare && this.#isUsedAsChannels(declaration) ? bare[1] ? "hsl" : "rgb" : void 0;
		const color = parseColor(channels ? `${channels}(${value})` : value);
		return color && color.alpha > 0 ? {
			declaration,
			color,
			aliased,
			...channels && { channels }
		} : void 0;
	}
	#isUsedAsChannels({ name, value }) {
		const { files } = this.#project;
		return /rgb|hsl|channel/i.test(name) || value.includes("%") || files.withWord(name).some((file) => ["rgb", "rgba"].some((fn) => files.includes(file, `${fn}(var(${name})`)));
	}
};
function inForce(declarations, theme) {
	for (const wanted of [
		theme,
		"",
		"light"
	]) {
		const found = declarations.filter((declaration) => declaration.theme === wanted);
		if (found.length > 0) return found;
	}
	return [];
}
// src/project/vocabulary.ts
const namesOf = (definitions, wanted) => require_assets.unique(definitions.filter(({ kind, name }) => kind === wanted && !require_pattern.isPattern(name)).map(({ name }) => name));
var Vocabulary = class {
	#project;
	constructor(project) {
		this.#project = project;
	}
	classesFor(file) {
		const { names, scopes, imports, files } = this.#project;
		const owners = [file, ...files.family(file) === "markup" ? scopes.ownersOf(file) : []];
		const own = require_assets.unique(owners.flatMap((owner) => [owner, ...imports.from(owner, "component-style")])).flatMap((part) => names.definitionsIn(part).all);
		return [this.#shared(this.#project.manifests.of(file)).classes, namesOf(own.filter((definition) => scopes.reachOf(definition).kind === "component"), "class")];
	}
	propertiesFor(file) {
		return [this.#shared(this.#project.manifests.of(file)).properties];
	}
	#shared = require_assets.memoize((owner) => {
		const { names, roles, packages, scopes, thirdParty } = this.#project;
		const home = owner.folder ? `${owner.folder}/_` : "_";
		const definitions = [...names.styled().filter((file) => roles.of(file) !== "test" && packages.meet(file, home)).flatMap((file) => names.definitionsIn(file).all.filter((definition) => scopes.reachOf(definition).kind === "global")), ...thirdParty.around(home).installed];
		return {
			classes: namesOf(definitions, "class"),
			properties: namesOf(definitions, "property")
		};
	});
};
// src/project/project.ts
var Project = class {
	config;
	queries;
	files;
	sketches;
	names;
	roles;
	manifests;
	resolver;
	imports;
	packages;
	scopes;
	links = new Links(this);
	tailwind = new Tailwind(this);
	tokens = new Tokens(this);
	scale = new Scale(this);
	vocabulary = new Vocabulary(this);
	thirdParty = new ThirdParty(this);
	#isIgnoredPath;
	constructor(snapshot, setting) {
		this.config = setting.config;
		this.queries = setting.queries;
		this.files = new Files(snapshot, setting);
		this.sketches = new Sketches(this.files, setting.queries.added.length > 0);
		this.names = new Names(this.files, this.sketches);
		this.roles = new Roles(this.files);
		this.manifests = new Manifests(this.files);
		this.resolver = new Resolver(this.files, this.manifests, setting.readInstalled);
		this.imports = new Imports(this.files, this.resolver);
		this.packages = new Packages(this.files, this.manifests, this.resolver);
		this.scopes = new Scopes(this.files, this.sketches, this.imports, this.resolver, this.packages);
		this.#isIgnoredPath = require_sarif.pathMatcher(setting.config.ignorePaths);
	}
	getsFindings(file) {
		return this.roles.of(file) === "source" && !this.#isIgnoredPath(file);
	}
	isIgnored(rule, name, { file, start }) {
		const isNamed = (glob) => require_pattern.matchesPattern(glob.replaceAll("*", "￼"), name) || require_pattern.matchesPattern(glob.replace(/^[.#]/, "").replaceAll("*", "￼"), name);
		const { ignores } = this.files.facts(file);
		return this.config.ignoreNames.some(isNamed) || ignores.some((ignore) => require_assets.contains(ignore, start) && (ignore.rules.length === 0 || ignore.rules.includes(rule)));
	}
	isKeptFromOutside(definition) {
		const { name, file } = definition;
		if (!this.getsFindings(file) || this.isIgnored("dead-css", name, definition)) return true;
		if (this.scopes.reachOf(definition).kind !== "global") return false;
		if (this.thirdParty.around(file).installedReads.has(name)) return true;
		return Boolean(this.packages.publishedAs(file) ?? this.thirdParty.setterOf(name, file) ?? this.thirdParty.namesakeOf(name, file));
	}
	unreadable = require_assets.once(() => this.files.paths.filter((path) => {
		const content = this.files.snapshot.content(path);
		return !Buffer.isBuffer(content) && this.files.family(path) !== "text" && !content.reason.includes("binary");
	}));
};
// src/rules/dead-css.ts
const EVIDENCE_ORDER = [
	"exact",
	"pattern",
	"string",
	"word"
];
const MOST_RELATED = 5;
const SHOWCASE = /(?:^|\/)(?:docs?|demos?|examples?|site|website|playground)\/|\.html?$/i;
const deadCss = {
	id: "dead-css",
	find: (project, { definitions }) => definitions.filter((definition) => !definition.passive).filter((definition) => project.getsFindings(definition.file) && !project.links.isAlive(definition)).map((definition) => {
		const { kind, name, file, start, end } = definition;
		return {
			rule: "dead-css",
			kind,
			name,
			file,
			start,
			end,
			scope: project.scopes.reachOf(definition).kind === "global" ? void 0 : file,
			judge: (history) => judge$1(project, definition, history)
		};
	})
};
function judge$1(project, definition, history) {
	const { kind, name, file } = definition;
	const shown = require_assets.code(require_rule.spell(kind, name));
	const reach = project.scopes.reachOf(definition).kind;
	const lost = history ? lostUses(project, definition, history) : [];
	const wasOwn = lost.some((use) => use.role !== "mentions" && use.role !== "selects");
	const setter = reach === "module" ? void 0 : project.thirdParty.setterOf(name, file);
	const isRead = kind === "property" || kind === "keyframes";
	if (setter && (!wasOwn || isRead) || isRead && project.thirdParty.around(file).installedReads.has(name)) return void 0;
	if (kind === "attribute" && !wasOwn) return void 0;
	const subject = isRead ? `Nothing uses ${shown}` : `No element has ${shown}`;
	const message = `${reach === "module" ? `No code takes ${shown} from this CSS Module` : reach === "component" ? `${subject} in this component` : subject}${lost.length > 0 ? " any more" : ""}, so this CSS does nothing.`;
	let verdict;
	if (history && lost.length > 0) {
		const related = lost.slice(0, MOST_RELATED).map((use) => require_rule.relate(history.base, "base", use, `${shown} was used here.`));
		const others = lost.length > 1 ? ` and ${require_assets.count(lost.length - 1, "other use")}` : "";
		const cause = history.isRemoved(lost[0]) ? `${shown} lost its last use when this change removed ${require_rule.where(related[0])}${others}.` : `${shown} lost its last use when this change cut it off from ${require_rule.where(related[0])}${others}.`;
		verdict = require_rule.doubted({
			severity: "error",
			message,
			cause,
			related,
			isSafe: true
		}, wasOwn ? void 0 : weakLossDoubt(name, lost, history));
	} else {
		const cause = history ? `This change added ${shown} without a use.` : `Lime found no use of ${shown}.`;
		const isSafe = reach !== "global" || project.thirdParty.around(file).unread.length === 0;
		verdict = {
			severity: reach === "global" ? "warning" : "error",
			message,
			cause,
			isSafe
		};
	}
	if (project.links.isUsedByTests(definition)) verdict = require_rule.doubted(verdict, "Only tests still use it.");
	if (kind === "attribute") verdict = require_rule.doubted(verdict, "A script or a library may still set it.", "notice");
	if (setter) verdict = require_rule.doubted(verdict, `${setter} may still set it.`, "notice");
	if (!wasOwn && reach !== "module" || kind === "property" && project.thirdParty.namesakeOf(name, file)) verdict = require_rule.doubted(verdict, outsideDoubt(project, definition), "notice");
	if (reach === "module" && lost.length === 0 && project.scopes.usersOfModule(file).length === 1 && definition.scope === "sheet") verdict = require_rule.doubted(verdict, "Lime found no import of this module.");
	const published = reach === "global" ? project.packages.publishedAs(file) : void 0;
	if (published) {
		const wasInternal = wasOwn && lost.some((use) => !SHOWCASE.test(use.file) && project.manifests.of(use.file).name === published);
		verdict = require_rule.doubted(verdict, `Users of the package ${require_assets.code(published)} may rely on it.`, wasInternal ? "warning" : "notice");
	}
	const mayUseIt = (unread) => reach === "global" && project.files.family(unread) !== "style" && project.packages.meet(file, unread);
	return require_rule.doubted(verdict, require_rule.unreadDoubt(project, file, history, mayUseIt));
}
function lostUses(project, definition, history) {
	const { base } = history;
	const isGlobal = project.scopes.reachOf(definition).kind === "global";
	const earlier = base.names.definitions(definition.name).filter((old) => old.kind === definition.kind && !old.passive).filter((old) => history.headPathOf(old.file) === definition.file || isGlobal && history.isRemoved(old) && base.scopes.reachOf(old).kind === "global");
	const all = [...new Map(earlier.flatMap((old) => [...base.links.liveUsesOf(old)]).map((use) => [`${use.file}:${base.files.lineOf(use)}:${use.role === "mentions"}`, use])).values()];
	const strong = all.filter((use) => use.role !== "mentions");
	const rank = (use) => (history.isRemoved(use) ? 0 : 10) + EVIDENCE_ORDER.indexOf(use.evidence) + (use.role === "selects" ? 4 : 0);
	return (strong.some((use) => use.role !== "selects") ? strong : all).sort((a, b) => rank(a) - rank(b) || require_assets.compareText(a.file, b.file) || a.start - b.start);
}
function weakLossDoubt(name, lost, history) {
	if (lost.every((use) => use.role === "selects" || use.evidence === "pattern")) return "No markup here ever spelled it out, so something else may set it.";
	if (!lost.some((use) => history.isRemoved(use))) return "Only a word elsewhere spoke for it, so it may have been dead before.";
	return /[-_\d]|[a-z][A-Z]/.test(name) ? void 0 : "Its last use was only a word in a string, so something else may set it.";
}
function outsideDoubt(project, definition) {
	const { thirdParty } = project;
	const { name, file, within, scope } = definition;
	if (scope === "pierce") return "It is aimed at markup from elsewhere, which may have it.";
	const namesake = thirdParty.namesakeOf(name, file);
	if (namesake) return `The dependency ${require_assets.code(namesake)} may use it.`;
	if (project.scopes.reachOf(definition).kind !== "global") return void 0;
	const reader = definition.kind === "property" || definition.kind === "keyframes" ? thirdParty.around(file).unread[0] ?? thirdParty.propertyBuilderFor(file)?.file : void 0;
	if (reader) return `${require_assets.code(reader)} may use it in a way that Lime cannot see.`;
	const host = within.map((outer) => thirdParty.setterOf(outer, file) ?? thirdParty.namesakeOf(outer, file)).find(Boolean);
	if (host) return `It is inside markup from ${require_assets.code(host)}, which may have it.`;
	const installed = thirdParty.around(file).installed.find((other) => other.name === name);
	return installed && `It restyles ${require_assets.code(installed.file)}, whose scripts may set it.`;
}
// src/project/tokens/references.ts
function referencePattern(name) {
	return new RegExp(`${require_assets.escapeRegExp(name)}(?![\\w-]|\\s*:)`, "g");
}
// src/rules/hardcoded-color/fit.ts
const ROLE_WORDS = [
	["shadow", /^(?:shadows?|elevation|glow)$/],
	["border", /^(?:borders?|outline|divider|separator|stroke|ring|line|rule|edge)$/],
	["text", /^(?:text|txt|fg|foreground|ink|font|on|heading|placeholder|contrast)$/],
	["background", /^(?:bg|backgrounds?|surface|canvas|paper|backdrop|overlay)$/]
];
const GENERAL = /^(?:colou?rs?|clr|c|rgb|hsl|palette|theme|tones?|ui|app|site|sys|global|default|base|main|body|page|root|brand|accent|primary|secondary|tertiary|neutral|link|focus|danger|error|warning|warn|success|info|positive|negative|muted|subtle|strong|soft|inverse|inverted|alt|light(?:er|est)?|dark(?:er|est)?|medium|low|high|slate|zinc|stone|amber|emerald|sky|rose|[a-z]?\d+)$/;
const FORM_CONTROL = /^(?:input|select|textarea)$/;
const ACCENT = /^(?:accent|brand|primary|link|focus)$/;
const STATE = /^(?:hover|active|disabled|selected|visited|checked)$/;
function roleOfProperty(property) {
	if (/shadow|filter/.test(property)) return "shadow";
	if (/border|outline|rule/.test(property)) return "border";
	if (property.startsWith("background")) return "background";
	return /^(?:color|caret|text-|-webkit-text)/.test(property) ? "text" : void 0;
}
const roleOfWord = (word) => ROLE_WORDS.find(([, words]) => words.test(word))?.[0];
function fitOf(project, token, literal, changesWithTheme) {
	const { kind, name, keys } = token.declaration;
	const path = kind === "sass" ? [name, ...keys] : kind === "script" ? keys.slice(1) : [name];
	const words = require_assets.wordsOf(path.join("-")).slice(prefixLength(project, token));
	const written = require_assets.wordsOf([...literal.context, require_assets.nameOf(literal.file).split(".")[0]].join(" "));
	const around = new Set(written.flatMap((word) => [singular(word), ...FORM_CONTROL.test(word) ? [
		"form",
		"input",
		"field",
		"control"
	] : []]));
	const own = words.filter((word) => !roleOfWord(word) && !GENERAL.test(word) && !require_pool.isColorName(word));
	const sharedWords = own.filter((word) => around.has(singular(word))).length;
	const namedRole = words.includes("on") ? "text" : words.map(roleOfWord).findLast(Boolean);
	const isPaletteName = own.length === 1 && !words.some(require_pool.isColorName) && !namedRole && !STATE.test(own[0]) && words.at(-1) !== "color" && !words.some((word) => word !== own[0] && /^(?:primary|secondary|main|default)$/.test(word));
	const properties = paintings(project)(name);
	const usedAs = new Set(properties.map(({ property }) => roleOfProperty(property)).filter(Boolean));
	const role = namedRole ?? (words.join() === "color" ? "text" : changesWithTheme && usedAs.size === 1 && !words.some((word) => ACCENT.test(word)) ? [...usedAs][0] : void 0);
	const wanted = roleOfProperty(literal.property);
	return {
		role,
		roleScore: role && wanted ? role === wanted ? 2 : 0 : role && changesWithTheme ? 0 : 1,
		isForeign: !isPaletteName && sharedWords < own.length,
		sharedWords,
		otherWords: isPaletteName ? 0 : own.length - sharedWords,
		nearbyUses: properties.filter(({ file }) => file === literal.file).length,
		uses: properties.length
	};
}
function singular(word) {
	return word === "btn" ? "button" : word.replace(/(?<=..)s$/, "");
}
function prefixLength({ files }, { declaration: { name, file } }) {
	const [first, second] = require_assets.wordsOf(name);
	const all = files.facts(file).variables;
	const alike = all.filter((variable) => require_assets.wordsOf(variable.name)[0] === first).length;
	return second && !roleOfWord(first) && all.length >= 10 && alike > all.length * .8 ? 1 : 0;
}
const paintings = require_assets.memoizeWeakly((project) => require_assets.memoize((name) => paintedBy(project, name)));
function paintedBy({ files }, name) {
	const reference = referencePattern(name);
	return files.withWord(name.replace(/^[$@]/, "")).flatMap((file) => {
		const { text } = files.lines(file);
		return [...text.matchAll(reference)].map(({ index }) => ({
			file,
			property: /([\w-]*)\s*:[^:;{}]*$/.exec(text.slice(Math.max(0, index - 120), index))?.[1] ?? ""
		})).map((use) => use.property.startsWith("--") ? {
			...use,
			property: ""
		} : use);
	});
}
// src/project/tokens/spelling.ts
function spell(project, token, literal, alpha) {
	const { declaration, channels } = token;
	const { kind } = declaration;
	const percent = alpha === void 0 ? void 0 : Number((alpha * 100).toFixed(1));
	if (literal.utility) return asUtility(token, literal, percent);
	if (kind === "script") return alpha === void 0 ? asMember(project, declaration, literal) : void 0;
	const isCompiled = kind === "sass" || kind === "less";
	const holdsProperty = !isCompiled || token.aliased.some((other) => other.startsWith("--"));
	if (literal.computed && holdsProperty) return void 0;
	const reference = isCompiled ? asVariable(project, declaration, literal) : asCssValue(project, declaration, literal);
	if (reference === void 0) return void 0;
	let text = reference;
	if (channels) {
		const hasCommas = project.tokens.expand(declaration, declaration.theme).includes(",");
		text = alpha === void 0 ? `${channels}(${reference})` : hasCommas ? `${channels}a(${reference}, ${alpha})` : `${channels}(${reference} / ${alpha})`;
	} else if (alpha !== void 0) text = holdsProperty ? `color-mix(in srgb, ${reference} ${percent}%, transparent)` : kind === "less" ? `fade(${reference}, ${percent}%)` : `rgba(${reference}, ${alpha})`;
	const isAssumed = kind === "data" && project.files.withWordAnywhere(propertyOf(declaration)).length === 0;
	return {
		text,
		...isAssumed && { isAssumed }
	};
}
function asCssValue(project, declaration, literal) {
	if (declaration.kind === "data") return `var(${propertyOf(declaration)})`;
	if (declaration.kind === "property") return isInherited(declaration, literal) ? `var(${declaration.name})` : void 0;
	return project.files.family(literal.file) === "style" && project.tailwind.setupsFor(literal.file).some(({ recipe }) => recipe.version === 3) ? `theme('colors.${declaration.name}')` : void 0;
}
function isInherited({ context, file }, literal) {
	if (context.some((head) => /^@(?:mixin|keyframes|container|media(?!.*scheme))/.test(head) && !literal.context.includes(head))) return false;
	const isSameFile = file === literal.file;
	const isLocal = /\.module\.\w+$|\.(?:vue|svelte|astro)$/.test(file);
	const required = surroundingsOf(context).map((names) => isSameFile ? names.filter((part) => part !== ":host") : names);
	const isMet = (around) => required.some((names) => names.length === 0 || (isSameFile || !isLocal) && !names.includes(":host") && names.every((part) => around.includes(part)));
	return surroundingsOf(literal.context).every(isMet);
}
function asVariable(project, declaration, literal) {
	const { kind, name, keys } = declaration;
	if (literal.syntax !== (kind === "sass" ? "scss" : "less")) return void 0;
	const variable = declaration.file === literal.file ? kind === "less" || declaration.start < literal.start ? name : void 0 : importedName(project, declaration, literal, new Set());
	if (variable === void 0 || keys.length === 0) return variable;
	const namespace = project.files.facts(literal.file).imports.find(({ specifier }) => specifier === "sass:map")?.namespace;
	return `${namespace && namespace !== "*" ? `${namespace}.get` : "map-get"}(${[variable, ...keys].join(", ")})`;
}
function importedName(project, declaration, { file, start }, seen) {
	const { files, resolver, imports } = project;
	const exported = (module, visited) => {
		if (module === declaration.file) return declaration.name;
		if (visited.size === visited.add(module).size) return void 0;
		for (const found of files.facts(module).imports) {
			const target = found.kind === "style" && found.namespace === void 0 ? resolver.file(found.specifier, module) : void 0;
			const isFiltered = /^[^;]*\s(?:show|hide)\s/.test(files.lines(module).text.slice(found.end, found.end + 200));
			const inner = target === void 0 || isFiltered ? void 0 : exported(target, visited);
			if (inner) return inner.replace("$", () => `$${found.forwardsAs ?? ""}`);
		}
	};
	const isLess = declaration.kind === "less";
	for (const found of files.facts(file).imports) {
		const isOwnUse = found.namespace === void 0 || seen.size === 0;
		const target = found.kind === "style" && found.forwardsAs === void 0 && isOwnUse && (isLess || found.start < start) ? resolver.file(found.specifier, file) : void 0;
		const name = target === void 0 ? void 0 : exported(target, new Set());
		if (!name || found.namespace !== void 0 && /^\$[-_]/.test(name)) continue;
		return found.namespace === void 0 || found.namespace === "*" ? name : `${found.namespace}.${name}`;
	}
	if (seen.size === seen.add(file).size) return void 0;
	const names = imports.of(file, (importer) => files.family(importer) === "style").map((importer) => {
		if (importer.namespace !== void 0 || importer.forwardsAs !== void 0) return void 0;
		return importer.file === declaration.file && (isLess || declaration.start < importer.start) ? declaration.name : importedName(project, declaration, importer, new Set(seen));
	});
	return names.every((name) => name === names[0]) ? names[0] : void 0;
}
function asUtility({ declaration, channels }, literal, percent) {
	const { name: prefix, start, end } = literal.utility;
	const { kind, name, keys, context } = declaration;
	const isThemeColor = name.startsWith("--color-") && context.some((head) => head.startsWith("@theme"));
	const key = kind === "tailwind" ? keys.filter((part) => part !== "DEFAULT").join("-") : isThemeColor ? name.slice(8) : void 0;
	if (key !== void 0) return {
		text: `${prefix}-${key}${percent === void 0 ? "" : `/${Math.round(percent)}`}`,
		span: {
			start,
			end
		}
	};
	if (kind !== "property" || channels || percent !== void 0 || !isInherited(declaration, {
		...literal,
		context: []
	})) return void 0;
	return {
		text: `${prefix}-[color:var(${name})]`,
		span: {
			start,
			end
		}
	};
}
function asMember({ files, resolver }, { file: home, keys }, { file, start, end }) {
	const { text } = files.lines(file);
	const source = files.facts(file).imports.find(({ specifier }) => resolver.file(specifier, file) === home);
	const clause = source && /\bimport\s+([^;'"]*?)\s*from\s*["']$/.exec(text.slice(Math.max(0, source.start - 500), source.start))?.[1];
	const [exported, ...path] = keys;
	const binding = exported === "default" ? /^[\w$]+/.exec(clause ?? "")?.[0] : clause?.split(/[{},]/).map((part) => part.trim().split(/\s+as\s+/)).find(([name]) => name === exported)?.at(-1);
	if (!binding) return void 0;
	const member = binding + path.map((key) => /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`).join("");
	if (/["'`]/.test(text[start - 1]) && text[end] === text[start - 1]) return {
		text: member,
		span: {
			start: start - 1,
			end: end + 1
		}
	};
	return text.slice(0, start).split("`").length % 2 === 0 ? { text: `\${${member}}` } : void 0;
}
// src/rules/hardcoded-color/matches.ts
const NEAR = 2.5;
function matchesOf(project, literal, color, tokens, theme) {
	const matches = tokens.flatMap((token) => {
		const isSameHue = opaqueKeyOf(token.color) === opaqueKeyOf(color);
		const isSameAlpha = Math.abs(token.color.alpha - color.alpha) < 1 / 255;
		const gap = isSameHue ? 0 : distance(token.color, color);
		if (gap > NEAR || !isSameAlpha && (!isSameHue || token.color.alpha < 1)) return [];
		const likeness = keyOf$1(token.color) === keyOf$1(color) || isSameHue && isSameAlpha ? "equal" : isSameHue ? "alpha" : "near";
		const otherThemes = project.tokens.otherThemesOf(token).filter((other) => theme === "" || other === theme);
		return [{
			token,
			likeness,
			distance: gap,
			spelling: spell(project, token, literal, likeness === "alpha" ? Number(color.alpha.toFixed(2)) : void 0),
			otherThemes,
			...fitOf(project, token, literal, otherThemes.length > 0)
		}];
	});
	const isBehindAnother = ({ token }) => matches.some((other) => other.spelling && other.roleScore > 0 && !other.isForeign && other.token.aliased.includes(token.declaration.name));
	const merits = (match) => [
		match.spelling !== void 0,
		match.likeness !== "near",
		match.roleScore > 0,
		match.likeness === "equal",
		!match.isForeign,
		match.likeness === "alpha" && match.token.channels !== void 0,
		match.roleScore,
		theme !== "" && match.token.declaration.theme === theme,
		!match.spelling?.text.includes("["),
		match.token.declaration.kind !== "sass" || match.token.declaration.keys.length === 0,
		!isBehindAnother(match),
		match.sharedWords,
		-match.otherWords,
		-match.distance,
		!match.spelling?.isAssumed && !match.token.channels,
		match.nearbyUses,
		match.uses
	];
	const ranked = matches.map((match) => ({
		match,
		merits: merits(match)
	}));
	ranked.sort((a, b) => a.merits.map((merit, index) => Number(b.merits[index]) - Number(merit)).find(Boolean) ?? require_assets.compareText(a.match.token.declaration.name, b.match.token.declaration.name));
	return [...require_assets.groupBy(ranked, ({ match }) => match.spelling?.text ?? match.token.declaration.name).values()].map(([first]) => first.match);
}
// src/rules/hardcoded-color/index.ts
const MOST_RUNNERS_UP = 3;
const GREY = .05;
const ARTWORK = /(?:icon|logo|illustration)s?[/.]/i;
const hardcodedColor = {
	id: "hardcoded-color",
	find: (project, { files }) => files.filter((file) => project.getsFindings(file) && !(ARTWORK.test(file) && project.files.includes(file, "<svg"))).flatMap((file) => project.files.facts(file).colors.flatMap((literal) => {
		const { text: name, start, end } = literal;
		const color = parseColor(literal.utility ? name.replaceAll("_", " ") : name);
		if (!color || color.alpha === 0) return [];
		const judge = (history) => judgeLiteral(project, {
			...literal,
			file
		}, color, history);
		return [{
			rule: "hardcoded-color",
			kind: "color",
			name,
			identity: keyOf$1(color),
			file,
			start,
			end,
			isLiteral: true,
			judge
		}];
	}))
};
function judgeLiteral(project, literal, color, history) {
	const { file, context } = literal;
	const theme = project.tokens.themeAt(context, file);
	const tokens = project.tokens.colorsIn(theme).filter(({ declaration }) => project.tokens.isVisible(declaration, file));
	if (tokens.length === 0 || isOutsideThemes(context)) return void 0;
	const shown = require_assets.code(literal.text);
	const origin = history ? `This change added ${shown}` : `${shown} is written out`;
	const [best, ...others] = matchesOf(project, literal, color, tokens, theme);
	if (!best) return {
		severity: "warning",
		message: `${shown} is like none of the project's colour tokens.`,
		cause: `${origin}.`
	};
	const { token, spelling, likeness, otherThemes } = best;
	const { declaration } = token;
	const name = require_assets.code(spelling?.text ?? [declaration.name, ...declaration.kind === "sass" ? declaration.keys : []].join(" "));
	const related = [require_rule.relate(project, "head", declaration, `${require_assets.code(declaration.name)} is defined here.`)];
	const cause = `${origin}; the token is at ${require_rule.where(related[0])}.`;
	const claim = likeness === "near" ? `${shown} is close to ${name} (ΔE ${best.distance.toFixed(1)})` : `${shown} is the same colour as ${name}`;
	if (!spelling) return {
		severity: "warning",
		message: `${claim}, but that token is out of reach here.`,
		cause,
		related
	};
	const [themeName] = otherThemes.filter(Boolean);
	const turns = `changes ${themeName ? `with the ${require_assets.code(themeName)} theme` : "from place to place"}`;
	if (best.roleScore === 0 && otherThemes.length > 0) return {
		severity: "warning",
		message: `${claim}, but that token is for ${purposeOf(best)} and ${turns}.`,
		cause,
		related
	};
	if (likeness !== "equal" && (best.isForeign || best.roleScore === 0)) return {
		severity: "warning",
		message: `${claim}. ${doubtOf(best)}`,
		cause,
		related
	};
	const runnersUp = others.filter((other) => other.spelling && other.likeness === likeness && other.roleScore >= Math.min(1, best.roleScore)).slice(0, MOST_RUNNERS_UP);
	const message = [
		`${claim}.`,
		otherThemes.length > 0 && `That token ${turns}, and this literal will not.`,
		runnersUp.length > 0 && `Also ${likeness === "near" ? "close" : "equal"}: ${runnersUp.map((other) => require_assets.code(other.spelling.text)).join(", ")}.`
	];
	const doubt = doubtOf(best) ?? (otherThemes.length > 0 ? contrastDoubt(project, literal, tokens) : void 0) ?? require_rule.unreadDoubt(project, file, history, () => false);
	const severity = likeness === "equal" ? "error" : "warning";
	const isSafe = likeness === "equal" && !doubt && otherThemes.length === 0;
	return require_rule.doubted({
		severity,
		message: message.filter(Boolean).join(" "),
		cause,
		related,
		suggestion: spelling.text,
		replaces: spelling.span,
		isSafe
	}, doubt);
}
function contrastDoubt({ files }, literal, tokens) {
	const role = roleOfProperty(literal.property);
	const opposite = role === "text" ? "background" : role === "background" ? "text" : void 0;
	const isFixed = ({ text, property, context, start }) => {
		if (roleOfProperty(property) !== opposite || context.join() !== literal.context.join()) return false;
		const between = {
			file: literal.file,
			start: Math.min(start, literal.start),
			end: Math.max(start, literal.start)
		};
		const color = /[{}<>]/.test(files.textOf(between)) ? void 0 : parseColor(text);
		return color?.alpha === 1 && !tokens.some((token) => keyOf$1(token.color) === keyOf$1(color));
	};
	const partner = opposite && files.facts(literal.file).colors.find(isFixed);
	return partner && `It goes with ${require_assets.code(partner.text)}, which has no token, so it may be meant to stay as it is.`;
}
function purposeOf({ role }) {
	return role === "text" ? "text" : `${role}s`;
}
function doubtOf(match) {
	if (match.roleScore === 0) return `But that token is for ${purposeOf(match)}.`;
	if (match.isForeign) return "By its name, that token may be meant for something else.";
	const { r, g, b } = match.token.color;
	if (!match.role && match.otherThemes.length > 0 && Math.max(r, g, b) - Math.min(r, g, b) < GREY) return "The literal may be meant to stay as it is.";
	return match.spelling?.isAssumed && "Lime assumes that your build makes this custom property of the token.";
}
// src/rules/off-scale-breakpoint.ts
const MEETING_GAP = 1.001;
const offScaleBreakpoint = {
	id: "off-scale-breakpoint",
	find: (project, { files }) => files.filter((file) => project.getsFindings(file)).flatMap((file) => project.files.facts(file).widths.flatMap((width) => {
		const { text: name, start, end } = width;
		const pixels = pixelsOf(name);
		if (!pixels || width.declares) return [];
		const judge = (history) => judgeWidth(project, {
			...width,
			file
		}, pixels, history);
		return [{
			rule: "off-scale-breakpoint",
			kind: "width",
			name,
			identity: `${pixels}`,
			file,
			start,
			end,
			isLiteral: true,
			judge
		}];
	}))
};
function judgeWidth(project, { text, bound, file }, pixels, history) {
	const steps = project.scale.stepsFor(file);
	const gaps = steps.map((step) => bound === "max" ? step.pixels - pixels : pixels - step.pixels);
	const [nearest] = steps.toSorted((a, b) => Math.abs(a.pixels - pixels) - Math.abs(b.pixels - pixels));
	if (!nearest || gaps.some((gap) => gap > -.001 && gap <= MEETING_GAP)) return void 0;
	const related = nearest.place ? [require_rule.relate(project, "head", nearest.place, `${require_assets.code(nearest.name)} is declared here.`)] : [];
	const origin = history ? `This change added ${require_assets.code(text)}` : `${require_assets.code(text)} is written out`;
	return {
		severity: "warning",
		message: `${require_assets.code(text)} is not one of the project's breakpoints. The nearest is ${require_assets.code(nearest.name)}, at ${require_assets.code(nearest.text)}.`,
		cause: related[0] ? `${origin}; that step is at ${require_rule.where(related[0])}.` : `${origin}.`,
		related,
		suggestion: nearest.text
	};
}
// src/rules/near-miss.ts
const INFLECTION = /^(?:s|es|d|ed|n|r|er|y|ing)$/;
const squash = (name) => name.toLowerCase().replace(/[-_]/g, "");
const indexOf = require_assets.memoizeWeakly((known) => ({
	bySquashed: require_assets.groupBy(known, squash),
	byLength: require_assets.groupBy(known, ({ length }) => length),
	vocabulary: new Set(known.flatMap(require_assets.wordsOf))
}));
function nearMiss(name, ...known) {
	const indexes = known.map(indexOf);
	const alike = (text) => indexes.flatMap(({ bySquashed }) => bySquashed.get(squash(text)) ?? []).filter((other) => other !== name).sort(require_assets.compareText);
	const bare = name.replace(/^.*\/(?=[a-z][\w-]*$)|^[.#,;]+|[.,;:/]+$/gi, "");
	if (bare !== name && alike(bare).includes(bare)) return {
		name: bare,
		isTypo: true
	};
	const recased = alike(name).find((other) => other.toLowerCase() === name.toLowerCase());
	if (recased) return {
		name: recased,
		isTypo: /[-_]|.[A-Z]/.test(name + recased)
	};
	const [rejoined] = alike(name);
	if (rejoined) return {
		name: rejoined,
		isTypo: true
	};
	if (name.length < 4) return void 0;
	const allowed = name.length >= 10 ? 2 : 1;
	const lengths = Array.from({ length: 2 * allowed + 1 }, (_, index) => name.length - allowed + index);
	const near = indexes.flatMap(({ byLength }) => lengths.flatMap((length) => byLength.get(length) ?? [])).filter((other) => other !== name && differsLittle(name, other)).map((other) => ({
		other,
		distance: require_assets.editDistance(name, other)
	})).filter(({ distance }) => distance <= allowed).sort((a, b) => a.distance - b.distance || require_assets.compareText(a.other, b.other)).flatMap(({ other, distance }) => compare(name, other, distance, indexes) ?? []);
	return near.find((miss) => miss.isTypo) ?? near[0];
}
function compare(name, other, distance, indexes) {
	const [words, otherWords] = [require_assets.wordsOf(name), require_assets.wordsOf(other)];
	const differing = words.flatMap((word, index) => word === otherWords[index] ? [] : [[word, otherWords[index] ?? ""]]);
	if (words.length !== otherWords.length || differing.length !== 1) return void 0;
	const [written, meant] = differing[0];
	if (written.replace(/\d/g, "") === meant.replace(/\d/g, "")) return void 0;
	const isSwap = written.length === meant.length && [...written].sort().join() === [...meant].sort().join();
	const longer = Math.max(written.length, meant.length);
	if (longer < (distance === 2 ? 6 : isSwap ? 3 : 4)) return void 0;
	const isInflected = [written.replace(meant, ""), meant.replace(written, "")].some((rest) => INFLECTION.test(rest) && (written === meant + rest || meant === written + rest));
	const isWord = indexes.some(({ vocabulary }) => vocabulary.has(written));
	const doublesOther = written.replace(/(.)\1/g, "$1") === meant.replace(/(.)\1/g, "$1");
	const isOtherWord = !isSwap && (written[0] !== meant[0] || written.length === meant.length && longer < 6 && !doublesOther || words.length === 1 && longer < 6 && written.length < 4);
	if (distance === 2 && !isSwap) return isWord || isOtherWord ? void 0 : {
		name: other,
		isTypo: longer >= 9 && !isInflected
	};
	return {
		name: other,
		isTypo: !isInflected && !isWord && !isOtherWord
	};
}
function differsLittle(a, b) {
	let [start, end] = [0, 0];
	while (start < a.length && a[start] === b[start]) start++;
	while (end < a.length - start && a.at(-1 - end) === b.at(-1 - end)) end++;
	return start + end > 0 && a.length - start - end <= 6;
}
// src/rules/renames.ts
function renamedTo(project, removed, history) {
	const { base } = history;
	const withoutName = (side, definition, text) => text.replaceAll(side.files.textOf(definition), "").replace(/\s+/g, "");
	const ruleOf = (side, definition) => withoutName(side, definition, side.files.textOf({
		...definition.rule,
		file: definition.file
	}));
	const lineOf = (side, definition) => withoutName(side, definition, side.files.lines(definition.file).textOf(side.files.lineOf(definition)));
	for (const old of removed) {
		const file = history.headPathOf(old.file);
		if (file === void 0) continue;
		const isNew = (definition) => definition.kind === old.kind && base.names.definitionsIn(old.file).named(definition.name).length === 0;
		const added = project.names.definitionsIn(file).all.filter(isNew);
		const sameRule = added.filter((definition) => ruleOf(project, definition) === ruleOf(base, old));
		const samePlace = added.filter((definition) => project.files.lineOf(definition) === base.files.lineOf(old) && lineOf(project, definition) === lineOf(base, old));
		const found = sameRule.find((definition) => samePlace.includes(definition)) ?? sameRule[0] ?? (added.every(({ name }) => name === added[0].name) ? samePlace[0] : void 0);
		if (found) return found;
	}
}
// src/rules/undefined-class/explain.ts
function removedDefinitions(use, history) {
	if (!history) return [];
	const file = history.basePathOf(use.file) ?? use.file;
	return history.base.links.definitionsOf({
		...use,
		file
	}).filter((old) => !old.passive || old.name !== use.name || history.isRemoved(old));
}
function explain(project, use, { severity, message }, removed, miss, history, spell = (name) => name) {
	const shown = require_assets.code(`.${use.name}`);
	const renamed = history && renamedTo(project, removed, history);
	const suggestion = renamed ? spell(renamed.name) : removed.length === 0 || miss?.isTypo ? miss?.name : void 0;
	const hinted = {
		severity,
		suggestion,
		message: suggestion ? `${message} Did you mean ${require_assets.code(suggestion)}?` : message
	};
	if (history && removed[0]) {
		const related = [require_rule.relate(history.base, "base", removed[0], `${shown} was defined here.`)];
		if (!renamed) return {
			...hinted,
			related,
			cause: `${shown} lost its definition when this change ${history.isRemoved(removed[0]) ? "removed" : "cut it off from"} ${require_rule.where(related[0])}.`
		};
		related.unshift(require_rule.relate(project, "head", renamed, `It is now ${require_assets.code(`.${renamed.name}`)}.`));
		return {
			...hinted,
			related,
			cause: `This change renamed ${shown} to ${require_assets.code(`.${renamed.name}`)} at ${require_rule.where(related[0])}, but not here.`
		};
	}
	const meant = suggestion ? project.names.definitions(suggestion).find((definition) => project.scopes.reaches(use, definition)) : void 0;
	const related = meant ? [require_rule.relate(project, "head", meant, `${require_assets.code(`.${meant.name}`)} is defined here.`)] : [];
	const cause = history ? `This change uses ${shown}, which has no definition` : `Lime found no definition of ${shown}`;
	return {
		...hinted,
		related,
		cause: `${cause}${related[0] ? `; the near name is at ${require_rule.where(related[0])}` : ""}.`
	};
}
// src/rules/undefined-class/selected.ts
const answersOf = require_assets.memoizeWeakly(() => new Map());
function isSelected(project, { name, file }) {
	const { names, files, packages, roles, manifests } = project;
	const selects = ({ role, kind, file: other }) => role === "selects" ? kind === "class" : role === "mentions" && files.facts(other).words.has(`.${name}`);
	const isNear = (other) => files.family(other) !== "style" && roles.of(other) !== "prose" && packages.meet(other, file);
	const [answers, key] = [answersOf(project), `${name} ${manifests.of(file).folder}`];
	if (!answers.has(key)) answers.set(key, names.hasUse(name, selects, isNear, maySelectClass));
	return answers.get(key);
}
// src/rules/undefined-class/classes.ts
const HOOK = /^(?:js|qa|e2e|test|gtm|ga|track|analytics)[-_]|^js[A-Z]|^(?:no-?js|js|notranslate)$|^(?:language|lang)-/;
function judgeClass(project, use, history) {
	const { thirdParty, names, files } = project;
	const { name, file } = use;
	if (HOOK.test(name) || isSelected(project, use)) return void 0;
	const outside = thirdParty.around(file);
	if (outside.installed.some((definition) => definition.kind === "class" && require_pattern.hasFixedPart(definition.name) && require_pattern.matchesPattern(definition.name, name))) return void 0;
	if (thirdParty.definerOf(name, file, files.lines(file).text.slice(Math.max(0, use.start - 100), use.end + 100)) ?? thirdParty.definerOf(withoutVariants(name), file)) return void 0;
	const utility = judgeUtility(project, use, history);
	if (utility) return utility;
	const removed = removedDefinitions(use, history).filter((old) => history && didStyle(project, old, use, history));
	const setter = thirdParty.setterOf(name, file);
	if (setter && (removed.length === 0 || /[-_A-Z]/.test(name))) return void 0;
	let miss = nearMiss(name, ...project.vocabulary.classesFor(file), project.tailwind.siblingsOf(name, file));
	if (miss?.isTypo && isEstablished(name, history?.base ?? project, history ? 1 : 3)) miss = {
		...miss,
		isTypo: false
	};
	const isProven = removed.length > 0 || miss?.isTypo;
	const message = `No stylesheet defines ${require_assets.code(`.${name}`)}${removed.length > 0 ? " any more" : ""}, so it has no effect here.`;
	let verdict = explain(project, use, {
		severity: isProven ? "error" : "warning",
		message
	}, removed, miss, history);
	const wasForeign = history && removed.length > 0 && removed.every((old) => history.base.roles.of(old.file) === "foreign");
	if (setter) return require_rule.doubted(verdict, `${setter} may have a style for it.`);
	const namesake = thirdParty.namesakeOf(name, file);
	if (namesake && removed.length === 0) return require_rule.doubted(verdict, `The dependency ${require_assets.code(namesake)} may define it.`, "notice");
	if (!isProven || wasForeign) {
		const unread = outside.unread[0] ?? project.tailwind.unreadFor(file);
		if (unread) return require_rule.doubted(verdict, `${require_assets.code(unread)}, which Lime cannot read, may define it.`, "notice");
		if (project.tailwind.setupsFor(file).length === 0 && !names.styled().some((styled) => project.packages.meet(styled, file))) return void 0;
		if (wasForeign) verdict = require_rule.doubted(verdict, "A build or a dependency may supply it now.");
	}
	const generator = require_assets.find(files.withWord(name), (other) => other !== file && mayGenerate(project, other));
	if (generator) return require_rule.doubted(verdict, `${require_assets.code(generator)} may generate it.`, "notice");
	if (!isProven && /[-_]|[a-z][A-Z]/.test(name) && names.hasUse(name, (other) => other.role === "mentions" && other.name === name && other.evidence === "string", (other) => other !== file && files.family(other) === "code" && project.roles.of(other) !== "prose", (text) => text.includes(name))) return require_rule.doubted(verdict, "A script also names it, and may look for it.", "notice");
	const broken = removed.map((old) => history?.headPathOf(old.file)).find((path) => path && files.facts(path).problem);
	if (broken) return require_rule.doubted(verdict, `Lime could not read all of ${require_assets.code(broken)}, which may define it.`, "notice");
	return require_rule.doubted(verdict, require_rule.unreadDoubt(project, file, history, (unread) => files.family(unread) === "style" && project.packages.meet(unread, file)));
}
function isEstablished(name, { names }, enough) {
	const users = new Set();
	for (const { kind, module, file } of names.exactUses(name)) if (kind === "class" && module === void 0 && users.add(file).size >= enough) return true;
	return false;
}
function judgeUtility({ tailwind }, { name, file }, history) {
	const message = `Tailwind does not generate ${require_assets.code(name)}, so it has no effect here.`;
	const [setup] = tailwind.setupsFor(file);
	const source = setup && require_assets.code(setup.configFile ?? setup.file);
	if (tailwind.knows(name, file)) return {
		severity: "warning",
		message,
		cause: `A \`@source\` rule of ${source} leaves it out.`
	};
	if (!history?.base.tailwind.knows(name, history.basePathOf(file) ?? file) || tailwind.setups().length > 0 && !setup) return void 0;
	const verdict = {
		severity: "error",
		message,
		cause: setup ? `This change took it out of the set-up in ${source}.` : "This change removed Tailwind."
	};
	const unread = tailwind.unreadFor(file);
	return require_rule.doubted(verdict, unread && `${require_assets.code(unread)}, which Lime cannot read, may bring it back.`);
}
function didStyle(project, old, use, history) {
	const { base } = history;
	const file = history.basePathOf(use.file) ?? use.file;
	if (old.file === file) return true;
	if (!base.packages.surelyMeet(old.file, file)) return false;
	if (base.scopes.reachOf(old).kind === "component") return base.scopes.reaches({
		...use,
		file,
		stays: true
	}, old);
	const isPage = (path) => /<(?:html|body)\b/i.test(base.files.lines(path).text);
	if (base.files.family(old.file) === "markup" && isPage(old.file) && isPage(file)) return false;
	const isSet = (side, outer) => side.names.hasUse(outer, (other) => other.evidence === "exact", () => true);
	const isGone = (outer) => !require_pattern.isPattern(outer) && !isSet(project, outer) && isSet(base, outer);
	return !old.within.some((outer) => isGone(outer) && !(base.files.has(file) && base.names.usesOfIn(outer, file).length > 0));
}
function mayGenerate({ files, names }, file) {
	if (files.family(file) === "markup" && files.includes(file, "<style")) return files.facts(file).wordEvidence === "word";
	if (files.family(file) !== "style") return false;
	if (files.facts(file).wordEvidence === "word") return true;
	const isOpen = (definition) => definition.kind === "class" && !require_pattern.hasFixedPart(definition.name);
	if (files.facts(file).includesMixins && names.allDefinitions().some((definition) => definition.inMixin && isOpen(definition))) return true;
	return names.definitionsIn(file).patterns().some(isOpen);
}
// src/rules/undefined-class/members.ts
function judgeMember(project, use, module, history) {
	const parts = [...project.imports.withParts(module)];
	const members = parts.flatMap((file) => project.names.definitionsIn(file).all).filter((member) => member.scope !== "pierce" && !require_pattern.isPattern(member.name));
	const spell = (name) => /^\w+$/.test(use.name) && project.files.lines(use.file).text[use.start - 1] === "." ? require_assets.camelCase(name) : name;
	const miss = nearMiss(use.name, require_assets.unique(members.map((member) => spell(member.name))));
	const message = `${require_assets.code(module)} has no class ${require_assets.code(use.name)}, so this gives \`undefined\` and no style.`;
	const removed = removedDefinitions(use, history);
	const verdict = explain(project, use, {
		severity: "error",
		message
	}, removed, miss, history, spell);
	if (use.optional && removed.length === 0 && !miss?.isTypo) return require_rule.doubted(verdict, "It may be meant as a global class.");
	const outside = parts.flatMap((file) => project.files.facts(file).imports.filter(({ kind, specifier }) => kind === "style" && !project.resolver.file(specifier, file) && !specifier.startsWith("sass:") && !specifier.startsWith("tailwindcss")))[0];
	if (outside && removed.length === 0 && !miss?.isTypo) return require_rule.doubted(verdict, `${require_assets.code(outside.specifier)}, which Lime cannot read, may define it.`, "notice");
	if (use.module && project.resolver.resolve(use.module, use.file).kind === "guess") return require_rule.doubted(verdict, `Lime had to guess what ${require_assets.code(use.module)} means.`);
	const broken = parts.find((file) => project.files.facts(file).problem ?? project.imports.problemOf(file));
	return require_rule.doubted(verdict, broken && `Lime could not read all of ${require_assets.code(broken)}, which may define it.`, "notice");
}
function isUndefined(project, use) {
	const { scopes, links, tailwind } = project;
	if (use.module === void 0) {
		const { name, file } = use;
		if (use.role === "applies" ? tailwind.knows(name, file) : tailwind.generates(name, file)) return false;
		return (tailwind.setupsFor(file).length > 0 ? require_assets.unique([name, withoutVariants(name)]) : [name]).every((spelling) => links.definitionsOf({
			...use,
			name: spelling
		}).length === 0);
	}
	const module = scopes.moduleOf(use);
	if (module === void 0 || !(isModuleFile(module) || use.module === "" || project.files.family(use.file) === "style")) return false;
	if (links.definitionsOf(use).length > 0) return false;
	const { module: _, ...asGlobal } = use;
	return !use.optional || links.definitionsOf(asGlobal).length === 0;
}
function sourceOf({ links, names, roles, packages }, use) {
	const sets = (other) => other.kind === "property" && other.role === "sets" && roles.of(other.file) !== "test" && packages.meet(use.file, other.file);
	return links.definitionsOf(use)[0] ?? require_assets.find(names.uses(use.name, maySetProperty), sets);
}
function judge(project, use, history) {
	const { thirdParty, names, tokens } = project;
	const { name, file } = use;
	const outside = thirdParty.around(file);
	if (thirdParty.setterOf(name, file) || outside.installed.some((definition) => require_pattern.matchesPattern(definition.name, name) && definition.kind === "property")) return void 0;
	if (tokens.declarations().filter(({ kind }) => kind === "data" || kind === "script").some((declaration) => name.endsWith(propertyOf(declaration).slice(1)))) return void 0;
	const shown = require_assets.code(name);
	const atBase = history && {
		...use,
		file: history.basePathOf(file) ?? file
	};
	const removed = atBase && sourceOf(history.base, atBase);
	const miss = nearMiss(name, ...project.vocabulary.propertiesFor(file));
	const renamed = removed && renamedTo(project, history.base.links.definitionsOf(atBase), history);
	const suggestion = renamed ? renamed.name : !removed || miss?.isTypo ? miss?.name : void 0;
	const related = removed ? [require_rule.relate(history.base, "base", removed, `${shown} was set here.`)] : [];
	const verdict = {
		severity: removed || miss?.isTypo ? "error" : "warning",
		message: `Nothing sets ${shown}${removed ? " any more" : ""}, and it has no fallback, so this declaration has no effect.${suggestion ? ` Did you mean ${require_assets.code(suggestion)}?` : ""}`,
		cause: related[0] ? `${shown} lost its value when this change removed ${require_rule.where(related[0])}.` : history ? `This change reads ${shown}, which has no definition.` : `Lime found no definition of ${shown}.`,
		related,
		suggestion
	};
	const mention = require_assets.find(names.usesAnywhere(name), (other) => maySet(project, other));
	if (mention) return require_rule.doubted(verdict, `${require_assets.code(mention.file)} names it, and may set it.`, "notice");
	const wasForeign = removed && history.base.roles.of(removed.file) === "foreign";
	const isProven = verdict.severity === "error" && !wasForeign;
	const supplier = thirdParty.namesakeOf(name, file) ?? (isProven ? void 0 : outside.unread[0] ?? project.tailwind.unreadFor(file) ?? project.packages.publishedAs(file));
	if (supplier) return require_rule.doubted(verdict, `${require_assets.code(supplier)}, or what uses it, may set it.`, "notice");
	const builder = thirdParty.propertyBuilderFor(file);
	if (builder && (!isProven || removed && history.isAdded({
		file: builder.file,
		start: builder.start,
		end: builder.start
	}))) return require_rule.doubted(verdict, `${require_assets.code(builder.file)} builds the names of custom properties, and may set it.`, "notice");
	const isStyle = (unread) => project.files.family(unread) === "style" && project.packages.meet(unread, file);
	return require_rule.doubted(verdict, wasForeign ? "A build or a dependency may supply it now." : require_rule.unreadDoubt(project, file, history, isStyle));
}
function maySet({ files, roles }, mention) {
	if (mention.role !== "mentions" || roles.of(mention.file) === "test" || roles.of(mention.file) === "prose") return false;
	const [first, ...rest] = files.lines(mention.file).text.split(mention.name.split("￼")[0] || mention.name);
	return rest.length === 0 || [first, ...rest.slice(0, -1)].some((before) => !/(?:var\(\s*|getPropertyValue\(\s*.)$/.test(before.slice(-24)));
}
// src/rules/index.ts
const RULES = [
	deadCss,
	{
		id: "undefined-class",
		find: (project, { uses }) => uses.filter((use) => use.kind === "class" && use.evidence === "exact" && project.getsFindings(use.file)).filter((use) => use.role === "sets" || use.role === "applies" && project.tailwind.setupsFor(use.file).length > 0).filter((use) => isUndefined(project, use)).map((use) => {
			const { name, file, start, end } = use;
			const scope = project.scopes.moduleOf(use);
			const judge = (history) => scope ? judgeMember(project, use, scope, history) : judgeClass(project, use, history);
			return {
				rule: "undefined-class",
				kind: "class",
				name,
				file,
				start,
				end,
				scope,
				judge
			};
		})
	},
	hardcodedColor,
	{
		id: "undefined-token",
		find: (project, { uses }) => uses.filter((use) => use.kind === "property" && use.role === "reads" && use.evidence === "exact" && !use.optional).filter((use) => project.getsFindings(use.file) && !sourceOf(project, use) && !project.tailwind.hasProperty(use.name, use.file)).map((use) => {
			const { name, file, start, end } = use;
			return {
				rule: "undefined-token",
				kind: "property",
				name,
				file,
				start,
				end,
				judge: (history) => judge(project, use, history)
			};
		})
	},
	offScaleBreakpoint
];
function subjectsIn({ names }, files) {
	return {
		files,
		definitions: files.flatMap((file) => names.definitionsIn(file).all),
		uses: files.flatMap((file) => names.usesIn(file).all)
	};
}
function findProblems(project, subjects) {
	const problems = RULES.filter((rule) => project.config.rules[rule.id] !== "off").flatMap((rule) => rule.find(project, subjects)).filter((problem) => !project.isIgnored(problem.rule, problem.name, problem));
	return [...new Map(problems.map((problem) => [`${problem.rule} ${problem.start} ${problem.name} ${problem.file}`, problem])).values()].sort((a, b) => require_assets.compareText(a.file, b.file) || a.start - b.start || require_assets.compareText(a.name, b.name));
}
function findingOf(project, problem, history) {
	const verdict = problem.judge(history);
	if (!verdict) return void 0;
	const { rule, kind, name, file } = problem;
	const lines = project.files.lines(file);
	const { suggestion, replaces = problem, isSafe = false } = verdict;
	const configured = verdict.severity === "notice" ? void 0 : project.config.rules[rule];
	return {
		rule,
		kind,
		name,
		severity: configured && configured !== "off" ? configured : verdict.severity,
		file,
		...lines.rangeOf(problem),
		message: verdict.message,
		cause: verdict.cause,
		related: verdict.related ?? [],
		...suggestion !== void 0 && {
			suggestion,
			fix: {
				...lines.rangeOf(replaces),
				safe: isSafe
			}
		},
		...isSafe && rule === "dead-css" && { removable: true },
		fingerprint: require_assets.digest("sha256", [
			rule,
			kind,
			problem.scope ?? "",
			problem.identity ?? name
		].join("\0")).slice(0, 16)
	};
}
// src/analysis/reporting.ts
function isReported({ paths = [] }, file) {
	return paths.length === 0 || paths.some((path) => require_assets.isInside(file, path));
}
function mayHaveFindings(project, files) {
	return files.filter((file) => project.getsFindings(file) && project.sketches.mayHaveFindings(file));
}
function readSubjects({ files, sketches }, subjects, { store, words }, options) {
	const sources = [...subjects, ...sketches.styleHolders()].map((file) => files.source(file));
	return store.prepare(sources, options, () => [words("source"), words("text")]);
}
async function readAll(project, { store }, options) {
	await store.prepare(project.files.paths.map((path) => project.files.source(path)), options);
	await require_lazy.whenLoaded(() => project.names.indexAll());
}
async function judgeAll(project, problems, options, history) {
	const reported = problems.filter((problem) => isReported(options, problem.file));
	return (await require_lazy.mapWhenLoaded(reported, (problem) => findingOf(project, problem, history) ?? [])).flat();
}
function skippedIn({ files, roles, imports }, parsed) {
	const reasons = new Map();
	for (const [file, link] of files.snapshot.links) if (link === "submodule" || files.family(file) !== "text" && roles.of(file) !== "prose") reasons.set(file, `it is a ${link}`);
	for (const file of [...files.paths.filter((path) => !files.snapshot.bytes(path)), ...parsed]) {
		const problem = files.facts(file).problem ?? (files.family(file) === "style" ? imports.problemOf(file) : void 0);
		if (problem && (files.family(file) !== "text" || !/binary|LFS/.test(problem))) reasons.set(file, problem);
	}
	for (const file of files.paths) if ((files.snapshot.bytes(file)?.length ?? 0) > require_assets.LIMITS.parsedBytes && files.family(file) !== "text") reasons.set(file, require_pool.TOO_LARGE_TO_PARSE);
	return [...reasons].map(([file, reason]) => ({
		file,
		reason
	})).sort((a, b) => require_assets.compareText(a.file, b.file));
}
// src/extract/tree/user-queries.ts
const PREDICATES = /^(?:(?:any-)?(?:not-)?(?:eq|match)\?|(?:not-)?any-of\?|set!)$/;
const LANGUAGE_OF_FOLDER = {
	html: "page",
	jsx: "javascript",
	tsx: "javascript"
};
function extensionsOf({ folder, text }) {
	return (/^;+\s*extensions:(.*)/m.exec(text)?.[1]?.match(/[^\s,]+/g) ?? []).map((extension) => [extension.replace(/^\*?\./, "").toLowerCase(), LANGUAGE_OF_FOLDER[folder] ?? folder]);
}
function checkQuery({ folder, path, text }) {
	const fault = (offset, problem) => new require_assets.LimeError(`${path}:${new require_assets.Lines(text).positionOf(Math.max(0, offset)).line}: ${problem}`);
	const name = Object.keys(require_pool.GRAMMARS).find((candidate) => require_pool.GRAMMARS[candidate].folders.includes(folder));
	const bare = text.replace(/"(?:[^"\\\n]|\\.)*"|;.*/g, (skipped) => " ".repeat(skipped.length));
	if (!name) {
		if (Object.hasOwn(require_pool.LANGUAGES, folder) && bare.trim() === "") return;
		const folders = new Set(Object.values(require_pool.GRAMMARS).flatMap((row) => row.folders));
		throw fault(0, `${require_assets.code(folder)} is no bundled grammar. Put the file in a folder named one of: ${[...folders].join(", ")}.`);
	}
	const captures = [
		...Object.keys(require_pool.SINKS),
		"tag",
		...Object.values(require_assets.embedded().queries).join().match(/(?<=[\s)\]]@)[a-z][\w.]*/g) ?? []
	];
	for (const { 1: sigil, 2: word = "", index } of bare.matchAll(/([@#])([\w.?!-]+)/g)) {
		if (sigil === "#" && !PREDICATES.test(word)) throw fault(index, `unknown predicate ${require_assets.code(`#${word}`)}. Use #eq?, #any-of?, #match?, their not- forms, or #set!.`);
		if (sigil === "#" || word.startsWith("_") || captures.includes(word)) continue;
		throw fault(index, `unknown capture ${require_assets.code(`@${word}`)}. Did you mean \`@${require_assets.nearest(word, captures)}\`? Start a capture of your own with \`_\`.`);
	}
	const { compile } = require_pool.grammar(name);
	try {
		const query = compile(text);
		for (const settings of query.setProperties) if (settings?.pattern) RegExp(settings.pattern);
	} catch (error) {
		const message = require_assets.messageOf(error).split("\n")[0];
		throw fault(error.index ?? text.indexOf(/\/(.*)\/:/.exec(message)?.[1]?.split("\\")[0] ?? "#"), `${require_assets.code(message.replace(/ at offset.*/, ""))}. Check the query against the ${name} grammar.`);
	}
}
// src/store/fact-store.ts
const BYTES_PER_THREAD = 1e6;
const FAMILIES = [
	"code",
	"markup",
	"text",
	"style"
];
const keyOf = require_assets.memoizeWeakly(({ language, id }) => `${language} ${id}`);
var FactStore = class {
	#blobs;
	#queries;
	#index;
	#facts = new Map();
	#unsaved = new Set();
	constructor(blobs, queries, index) {
		this.#blobs = blobs;
		this.#queries = queries;
		this.#index = index;
	}
	#version = require_assets.once(() => require_assets.digest("sha1", JSON.stringify([require_assets.embedded().extractor, this.#queries.added])).slice(0, 12));
	factsOf(source) {
		return this.#known(source) ?? this.#parse(source);
	}
	has(source) {
		return this.#facts.has(keyOf(source));
	}
	forget(source) {
		this.#facts.delete(keyOf(source));
		this.#unsaved.delete(keyOf(source));
	}
	async prepare(sources, { progress, threads } = {}, first) {
		const rankOf = ({ language }) => FAMILIES.indexOf(require_pool.LANGUAGES[language].family);
		const jobs = [...new Map(sources.map((source) => [keyOf(source), source])).values()].flatMap((source) => {
			const bytes = this.#blobs.get(source.id);
			return Buffer.isBuffer(bytes) && !this.#known(source) ? [{
				...source,
				bytes
			}] : [];
		}).sort((a, b) => rankOf(a) - rankOf(b) || b.bytes.length - a.bytes.length);
		const size = jobs.reduce((total, { language, bytes }) => total + (language === "text" ? 0 : bytes.length), 0);
		const repaid = Math.min(require_threads.spareThreads(), Math.floor(size / BYTES_PER_THREAD));
		const helpers = jobs.length > 1 ? require_threads.takeThreads(threads === void 0 ? repaid : threads - 1) : [];
		const keep = (job, serialized) => {
			require_sarif.tally("of those, on other threads");
			this.#keep(jobs[job], (0, node_v8.deserialize)(serialized));
		};
		const batch = helpers.length > 0 ? new require_pool.Batch(jobs, this.#queries, helpers, keep) : void 0;
		try {
			first?.();
			for (let job = jobs.length - 1; job >= 0; job--) {
				if (!batch || batch.take(job)) await require_lazy.whenLoaded(() => this.factsOf(jobs[job]));
				batch?.collect();
				progress?.(jobs.length - job, jobs.length);
			}
		} finally {
			await batch?.finish();
		}
	}
	save(current) {
		const stored = (key) => `${this.#version()} ${key}`;
		const entries = this.#index ? [...this.#unsaved].map((key) => [stored(key), (0, node_v8.serialize)(this.#facts.get(key))]) : [];
		this.#index?.put(new Map(entries), current && new Set(current.map((source) => stored(keyOf(source)))));
		this.#unsaved.clear();
	}
	#known(source) {
		const key = keyOf(source);
		if (this.#facts.has(key) || !this.#index || !Buffer.isBuffer(this.#blobs.get(source.id))) return this.#facts.get(key);
		const stored = this.#index.get(`${this.#version()} ${key}`);
		try {
			if (stored) this.#facts.set(key, (0, node_v8.deserialize)(stored));
			if (stored) require_sarif.tally("files from the index");
		} catch {}
		return this.#facts.get(key);
	}
	#parse(source) {
		const content = this.#blobs.get(source.id);
		if (!Buffer.isBuffer(content)) return {
			...require_pool.emptyFacts(),
			problem: content.reason
		};
		const since = performance.now();
		const facts = this.#keep(source, require_pool.extract(source.language, require_assets.decode(content), this.#queries));
		require_sarif.record("(parsing, within those)", since);
		return facts;
	}
	#keep(source, facts) {
		require_sarif.tally("files parsed");
		this.#facts.set(keyOf(source), facts);
		if (!require_assets.isPassing(facts.problem ?? "")) this.#unsaved.add(keyOf(source));
		return facts;
	}
};
// src/store/index-file.ts
const FORMAT = 1;
const SCHEMA = `PRAGMA user_version = ${FORMAT};
  CREATE TABLE IF NOT EXISTS stored_facts (key TEXT PRIMARY KEY, checksum TEXT NOT NULL, data BLOB NOT NULL);`;
const ABANDONED_AFTER = 36e5;
const SPARE_ROWS = 2e3;
const sqlite = require_assets.once(() => require_assets.requireAsset("sqlite.cjs"));
const checksumOf = (key, data) => require_assets.digest("sha1", key, data);
var IndexFile = class IndexFile {
	database;
	#path;
	#copy;
	#isChanged = false;
	#isDamaged = false;
	constructor(database, path, copy) {
		this.database = database;
		this.#path = path;
		this.#copy = copy;
	}
	static async open(path) {
		const { Database } = sqlite();
		const start = (copy, isFresh) => {
			(0, node_fs.mkdirSync)((0, node_path.dirname)(copy), { recursive: true });
			if (!isFresh) (0, node_fs.copyFileSync)(path, copy, node_fs.constants.COPYFILE_FICLONE);
			const database = new Database(copy);
			try {
				if (!isFresh && database.get("PRAGMA user_version")?.user_version !== FORMAT) throw new Error("Another format");
				database.exec(`PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; ${SCHEMA}`);
				return new IndexFile(database, path, copy);
			} catch (error) {
				database.close();
				throw error;
			}
		};
		for (const folder of path ? [(0, node_path.dirname)(path), (0, node_os.tmpdir)()] : []) for (const isFresh of (0, node_fs.existsSync)(path) ? [false, true] : [true]) {
			const copy = (0, node_path.join)(folder, `lime-${crypto.randomUUID()}.tmp`);
			try {
				return start(copy, isFresh);
			} catch {
				discard(copy);
			}
		}
		return start((0, node_path.join)((0, node_os.tmpdir)(), `lime-${crypto.randomUUID()}.tmp`), true);
	}
	get(key) {
		const row = this.#guarded(() => this.database.get("SELECT checksum, data FROM stored_facts WHERE key = ?", [key]));
		return row?.data instanceof Uint8Array && row.checksum === checksumOf(key, row.data) ? row.data : void 0;
	}
	put(entries, current) {
		if (entries.size === 0) return;
		this.change((database) => {
			const insert = database.prepare("INSERT OR REPLACE INTO stored_facts VALUES (?, ?, ?)");
			try {
				for (const [key, data] of entries) insert.run([
					key,
					checksumOf(key, data),
					data
				]);
			} finally {
				insert.finalize();
			}
			const stale = current ? database.all("SELECT key FROM stored_facts").filter(({ key }) => !current.has(key)) : [];
			if (stale.length > (current?.size ?? 0) + SPARE_ROWS) for (const { key } of stale) database.run("DELETE FROM stored_facts WHERE key = ?", [key]);
		});
	}
	change(write) {
		this.#isChanged = true;
		this.#guarded(() => {
			this.database.exec("BEGIN");
			write(this.database);
			this.database.exec("COMMIT");
		});
		return !this.#isDamaged;
	}
	close() {
		this.#guarded(() => this.database.close());
		try {
			if (this.#path && this.#isDamaged) (0, node_fs.rmSync)(this.#path, { force: true });
			else if (this.#path && this.#isChanged) (0, node_fs.renameSync)(this.#copy, this.#path);
			for (const name of this.#path ? (0, node_fs.readdirSync)((0, node_path.dirname)(this.#path)) : []) {
				const file = (0, node_path.join)((0, node_path.dirname)(this.#path), name);
				if (name.includes(".tmp") && Date.now() - (0, node_fs.statSync)(file).mtimeMs > ABANDONED_AFTER) discard(file);
			}
		} catch {}
		discard(this.#copy);
	}
	#guarded(work) {
		try {
			return work();
		} catch {
			this.#isDamaged = true;
			return;
		}
	}
};
function discard(copy) {
	try {
		for (const file of [copy, `${copy}.lock`]) (0, node_fs.rmSync)(file, {
			force: true,
			recursive: true
		});
	} catch {}
}
// src/store/joints.ts
function byteSet(characters) {
	const set = new Uint8Array(256);
	for (const character of characters) set[character.charCodeAt(0)] = 1;
	return set;
}
const SEPARATOR = byteSet("-_");
const UPPER = byteSet("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
const RUNS_ON = byteSet("%$@\\");
const TAKES_SUFFIX = byteSet("&}");
const MAY_TOUCH = byteSet("\"'`$#@{<%\\}>)]&[:");
const LETTER = byteSet("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
const IN_A_WORD = byteSet("0123456789-_").map((isSet, byte) => isSet | LETTER[byte]);
const QUOTE = byteSet("\"'`");
const SPACE = byteSet(" 	\r\n");
const OPENS_HOLE = byteSet("$#@{%");
const CLOSES_HOLE = byteSet("})]");
const MARKS_TAG = byteSet("%?");
const STARTS_ESCAPE = byteSet("ux");
const CONCATENATES = byteSet("+.~%");
const ENDS_EXPRESSION = byteSet(")]}%?>");
const BEFORE_OPERAND = byteSet("+.~?|&<");
const [AMPERSAND, PARENTHESIS, DOT, COLON$1, LESS, GREATER, BACKSLASH$1] = [
	38,
	40,
	46,
	58,
	60,
	62,
	92
];
const byteAt = (bytes, at) => at >= 0 && at < bytes.length ? bytes[at] : 0;
function mayStartName(bytes, end) {
	if (SEPARATOR[bytes[end - 1]] || opensHole(bytes, end)) return true;
	return QUOTE[byteAt(bytes, end)] === 1 && isJoinedAfter(bytes, end + 1);
}
function mayEndName(bytes, start) {
	const first = bytes[start];
	if (!SEPARATOR[first] && !UPPER[first]) return false;
	const before = byteAt(bytes, start - 1);
	if (CLOSES_HOLE[before] || before === GREATER && MARKS_TAG[byteAt(bytes, start - 2)]) return true;
	return SEPARATOR[first] ? QUOTE[before] === 1 || RUNS_ON[before] === 1 : isLaterOperand(bytes, start);
}
function isLaterOperand(bytes, start) {
	return QUOTE[byteAt(bytes, start - 1)] === 1 && isJoinedBefore(bytes, start - 2);
}
function opensHole(bytes, at) {
	const byte = byteAt(bytes, at);
	if (byte === LESS) return MARKS_TAG[byteAt(bytes, at + 1)] === 1;
	return (byte === BACKSLASH$1 ? STARTS_ESCAPE[byteAt(bytes, at + 1)] : OPENS_HOLE[byte]) === 1;
}
function isJoinedAfter(bytes, from) {
	let at = from;
	while (SPACE[byteAt(bytes, at)]) at++;
	const next = byteAt(bytes, at);
	if (CONCATENATES[next] || next === LESS || next === COLON$1 && at > from) return true;
	if (next === AMPERSAND) return bytes[at + 1] !== AMPERSAND;
	if (!ENDS_EXPRESSION[next] || next === GREATER) return false;
	let end = at;
	while (SPACE[byteAt(bytes, at)] || ENDS_EXPRESSION[byteAt(bytes, at)]) if (!SPACE[bytes[at++]]) end = at;
	if (CONCATENATES[byteAt(bytes, at)]) return bytes[at] !== DOT || !LETTER[byteAt(bytes, at + 1)];
	const touching = byteAt(bytes, end);
	return IN_A_WORD[touching] === 1 || opensHole(bytes, end) || QUOTE[touching] === 1 && isJoinedAfter(bytes, end + 1);
}
function isJoinedBefore(bytes, from) {
	let at = from;
	while (SPACE[byteAt(bytes, at)] || bytes[at] === PARENTHESIS) at--;
	const previous = byteAt(bytes, at);
	return BEFORE_OPERAND[previous] === 1 || previous === COLON$1 && SPACE[byteAt(bytes, at - 1)] === 1;
}
// src/store/word-index.ts
const [WHOLE, START, MIDDLE, END, SUFFIX, OPERAND] = [
	0,
	-0x61c8864f,
	0x3c6ef372,
	0x7f4a7c15,
	461845907,
	668265263
];
const SEED = -0x7ee3623b;
const HEX_ESCAPE = "\\";
const RECENT_WORDS = 4096;
const FOLDED = Uint8Array.from({ length: 256 }, (_, byte) => {
	const character = String.fromCharCode(byte);
	return /[\w-]/.test(character) ? character.toLowerCase().charCodeAt(0) : 0;
});
const [BACKSLASH, BRACKET, COLON, UNDERSCORE] = [
	92,
	91,
	58,
	95
];
const step = (hash, byte) => Math.imul(hash ^ byte, 16777619);
function hashOfWord(word) {
	let hash = SEED;
	for (let at = 0; at < word.length; at++) hash = step(hash, FOLDED[word.charCodeAt(at)] ?? 0);
	return hash;
}
function hashOfPiece(bytes, start, end) {
	let hash = SEED;
	for (let at = start; at < end; at++) hash = step(hash, bytes[at]);
	return hash;
}
var WordIndex = class {
	#ids = [];
	#buckets;
	#postings = new Int32Array(12288);
	#used = 3;
	#joining = new Set();
	constructor(texts) {
		let bytes = 0;
		for (const text of texts.values()) bytes += text.length;
		this.#buckets = new Int32Array(2 ** Math.min(24, Math.ceil(Math.log2(bytes / 32 + 256))));
		const recent = new Int32Array(2 * RECENT_WORDS).fill(-1);
		for (const [id, text] of texts) this.#scan(text, this.#ids.push(id) - 1, recent);
	}
	withWord(name) {
		const runs = name.match(/[\w-]+/g) ?? [];
		if (runs.length === 0) return this.#ids;
		const [rarest = []] = runs.map((run) => this.#lookUp(hashOfWord(run))).sort((a, b) => a.length - b.length);
		return /^[a-z_-][\w-]*$/i.test(name) ? rarest : [...rarest, ...this.#lookUp(hashOfWord(HEX_ESCAPE))];
	}
	withPieceOf(name) {
		const [found, operands] = [[], []];
		for (const run of name.match(/[\w-]+/g) ?? []) for (let from = 0; from < run.length; from++) {
			const startsWord = SEPARATOR[run.charCodeAt(from)] || UPPER[run.charCodeAt(from)];
			const followsSeparator = from > 0 && SEPARATOR[run.charCodeAt(from - 1)];
			if (from > 0 && !startsWord && !followsSeparator) continue;
			let [hash, isWord] = [SEED, false];
			for (let to = from; to < run.length; to++) {
				hash = step(hash, run.charCodeAt(to));
				isWord ||= !SEPARATOR[run.charCodeAt(to)];
				if (isWord && from === 0) this.#lookUp(hash ^ START, found);
				if (isWord && startsWord) this.#lookUp(hash ^ (to === run.length - 1 ? END : MIDDLE), found);
				if (followsSeparator) this.#lookUp(hash ^ OPERAND, operands);
			}
		}
		return found.concat(operands.filter((id) => this.#joining.has(id)));
	}
	withSuffixOf(name) {
		const found = [];
		const last = Buffer.from(name.match(/[\w-]+/g)?.at(-1) ?? "");
		for (let from = 0; from < last.length; from++) this.#lookUp(hashOfPiece(last, from, last.length) ^ SUFFIX, found);
		return found;
	}
	#lookUp(hash, ids = []) {
		const postings = this.#postings;
		for (let at = this.#buckets[this.#bucketOf(hash)]; at !== 0; at = postings[at + 2]) if (postings[at] === hash) ids.push(this.#ids[postings[at + 1]]);
		return ids;
	}
	#bucketOf(hash) {
		return (hash ^ hash >>> 15) & this.#buckets.length - 1;
	}
	#file(hash, text) {
		const bucket = this.#bucketOf(hash);
		const latest = this.#buckets[bucket];
		let postings = this.#postings;
		for (let at = latest; at !== 0 && postings[at + 1] === text; at = postings[at + 2]) if (postings[at] === hash) return;
		if (this.#used === postings.length) {
			postings = new Int32Array(postings.length * 2);
			postings.set(this.#postings);
			this.#postings = postings;
		}
		postings[this.#used] = hash;
		postings[this.#used + 1] = text;
		postings[this.#used + 2] = latest;
		this.#buckets[bucket] = this.#used;
		this.#used += 3;
	}
	#scan(bytes, text, recent) {
		const length = bytes.length;
		for (let at = 0, before = 0; at < length; at++) {
			let byte = bytes[at];
			if (FOLDED[byte] !== 0) {
				const start = at;
				let hash = SEED;
				for (let folded; (folded = FOLDED[byte]) !== 0; byte = ++at < length ? bytes[at] : 0) hash = step(hash, folded);
				const slot = 2 * ((hash ^ hash >>> 15) & 4095);
				if (recent[slot] !== hash || recent[slot + 1] !== text) {
					recent[slot] = hash;
					recent[slot + 1] = text;
					this.#file(hash ^ WHOLE, text);
				}
				if (MAY_TOUCH[before] | MAY_TOUCH[byte] | SEPARATOR[bytes[at - 1]]) this.#filePieces(bytes, start, at, text);
			}
			before = byte;
		}
	}
	#filePieces(bytes, start, end, text) {
		const before = start > 0 ? bytes[start - 1] : 0;
		const isStart = mayStartName(bytes, end);
		if (isStart) this.#file(hashOfPiece(bytes, start, end) ^ START, text);
		const isEnd = mayEndName(bytes, start);
		if (isEnd) this.#fileEnd(hashOfPiece(bytes, start, end), isStart, text);
		if (isEnd && end - start <= 2 && SEPARATOR[bytes[end - 1]]) this.#joining.add(this.#ids[text]);
		if (isLaterOperand(bytes, start)) this.#file(hashOfPiece(bytes, start, end) ^ OPERAND, text);
		if (TAKES_SUFFIX[before]) this.#file(hashOfPiece(bytes, start, end) ^ SUFFIX, text);
		if (before === BRACKET || before === COLON) {
			let underscore = start + 1;
			while (underscore < end && bytes[underscore] !== UNDERSCORE) underscore++;
			if (underscore < end) this.#file(hashOfWord(bytes.toString("latin1", start, underscore)), text);
		}
		if (!RUNS_ON[before]) return;
		for (let at = start + 1; at < end; at++) if (SEPARATOR[bytes[at]] && !SEPARATOR[bytes[at - 1]]) this.#fileEnd(hashOfPiece(bytes, at, end), isStart, text);
		if (before !== BACKSLASH) return;
		const word = bytes.toString("latin1", start, end);
		if (/^\d/.test(word)) this.#file(hashOfWord(HEX_ESCAPE), text);
		this.#file(hashOfWord(word.slice(1)), text);
		if (isStart) this.#file(hashOfPiece(bytes, start + 1, end) ^ START, text);
	}
	#fileEnd(hash, goesOn, text) {
		this.#file(hash ^ END, text);
		if (goesOn) this.#file(hash ^ MIDDLE, text);
	}
};
// src/analysis/setting.ts
function indexShelf(shelf, snapshots, extensions) {
	const since = performance.now();
	const texts = new Map();
	for (const { files, blobs } of snapshots) for (const [path, id] of files) {
		if (texts.has(id) || require_pool.LANGUAGES[require_pool.languageOf(path, extensions)].family === "text" !== (shelf === "text")) continue;
		const content = blobs.get(id);
		if (Buffer.isBuffer(content)) texts.set(id, content);
	}
	const index = new WordIndex(texts);
	require_sarif.record("(indexing words, within those)", since);
	return index;
}
async function settingFor(head, base, options, index) {
	const config = await require_sarif.loadConfig(head, options.config);
	const own = await require_sarif.loadQueryFiles(head, config);
	await require_lazy.mapWhenLoaded(own, checkQuery);
	const queries = new require_pool.Queries([...require_pool.helperQueries(config.classHelpers), ...own]);
	const extensions = new Map(own.flatMap(extensionsOf));
	return {
		config,
		queries,
		words: require_assets.memoize((shelf) => indexShelf(shelf, base ? [head, base] : [head], extensions)),
		extensions,
		store: new FactStore(head.blobs, queries, index),
		readInstalled: options.readInstalled ?? require_installed.installedReader(options.root)
	};
}
async function withSetting(head, base, options, work) {
	const index = options.index === void 0 ? void 0 : await require_sarif.timed("open the index", () => IndexFile.open(options.index).catch(() => void 0));
	try {
		const setting = await settingFor(head, base, options, index);
		const result = await work(setting);
		if (index) await require_sarif.timed("write the index", () => setting.store.save([...head.files].map(([path, id]) => ({
			id,
			language: require_pool.languageOf(path, setting.extensions)
		}))));
		return result;
	} finally {
		index?.close();
	}
}
Object.defineProperty(exports, "IndexFile", {
	enumerable: true,
	get: function() {
		return IndexFile;
	}
});
Object.defineProperty(exports, "Project", {
	enumerable: true,
	get: function() {
		return Project;
	}
});
Object.defineProperty(exports, "WordIndex", {
	enumerable: true,
	get: function() {
		return WordIndex;
	}
});
Object.defineProperty(exports, "findProblems", {
	enumerable: true,
	get: function() {
		return findProblems;
	}
});
Object.defineProperty(exports, "hexOf", {
	enumerable: true,
	get: function() {
		return hexOf;
	}
});
Object.defineProperty(exports, "isModuleFile", {
	enumerable: true,
	get: function() {
		return isModuleFile;
	}
});
Object.defineProperty(exports, "isReported", {
	enumerable: true,
	get: function() {
		return isReported;
	}
});
Object.defineProperty(exports, "judgeAll", {
	enumerable: true,
	get: function() {
		return judgeAll;
	}
});
Object.defineProperty(exports, "mayHaveFindings", {
	enumerable: true,
	get: function() {
		return mayHaveFindings;
	}
});
Object.defineProperty(exports, "parseColor", {
	enumerable: true,
	get: function() {
		return parseColor;
	}
});
Object.defineProperty(exports, "readAll", {
	enumerable: true,
	get: function() {
		return readAll;
	}
});
Object.defineProperty(exports, "readSubjects", {
	enumerable: true,
	get: function() {
		return readSubjects;
	}
});
Object.defineProperty(exports, "referencePattern", {
	enumerable: true,
	get: function() {
		return referencePattern;
	}
});
Object.defineProperty(exports, "settingFor", {
	enumerable: true,
	get: function() {
		return settingFor;
	}
});
Object.defineProperty(exports, "skippedIn", {
	enumerable: true,
	get: function() {
		return skippedIn;
	}
});
Object.defineProperty(exports, "subjectsIn", {
	enumerable: true,
	get: function() {
		return subjectsIn;
	}
});
Object.defineProperty(exports, "withSetting", {
	enumerable: true,
	get: function() {
		return withSetting;
	}
});
