export const id = 240;
export const ids = [240];
export const modules = {

/***/ 71544:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32285);


const prepare = (color, mode) =>
	color === undefined
		? undefined
		: typeof color !== 'object'
		? (0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .Ay)(color)
		: color.mode !== undefined
		? color
		: mode
		? { ...color, mode }
		: undefined;

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (prepare);


/***/ }),

/***/ 82334:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ a98_definition)
});

// EXTERNAL MODULE: ./node_modules/culori/src/rgb/definition.js + 6 modules
var definition = __webpack_require__(92481);
;// CONCATENATED MODULE: ./node_modules/culori/src/a98/convertA98ToXyz65.js
/*
	Convert A98 RGB values to CIE XYZ D65

	References:
		* https://drafts.csswg.org/css-color/#color-conversion-code
		* http://www.brucelindbloom.com/index.html?Eqn_RGB_XYZ_Matrix.html
		* https://www.adobe.com/digitalimag/pdfs/AdobeRGB1998.pdf
*/

const linearize = (v = 0) => Math.pow(Math.abs(v), 563 / 256) * Math.sign(v);

const convertA98ToXyz65 = a98 => {
	let r = linearize(a98.r);
	let g = linearize(a98.g);
	let b = linearize(a98.b);
	let res = {
		mode: 'xyz65',
		x:
			0.5766690429101305 * r +
			0.1855582379065463 * g +
			0.1882286462349947 * b,
		y:
			0.297344975250536 * r +
			0.6273635662554661 * g +
			0.0752914584939979 * b,
		z:
			0.0270313613864123 * r +
			0.0706888525358272 * g +
			0.9913375368376386 * b
	};
	if (a98.alpha !== undefined) {
		res.alpha = a98.alpha;
	}
	return res;
};

/* harmony default export */ const a98_convertA98ToXyz65 = (convertA98ToXyz65);

;// CONCATENATED MODULE: ./node_modules/culori/src/a98/convertXyz65ToA98.js
/*
	Convert CIE XYZ D65 values to A98 RGB

	References:
		* https://drafts.csswg.org/css-color/#color-conversion-code
		* http://www.brucelindbloom.com/index.html?Eqn_RGB_XYZ_Matrix.html
*/

const gamma = v => Math.pow(Math.abs(v), 256 / 563) * Math.sign(v);

const convertXyz65ToA98 = ({ x, y, z, alpha }) => {
	if (x === undefined) x = 0;
	if (y === undefined) y = 0;
	if (z === undefined) z = 0;
	let res = {
		mode: 'a98',
		r: gamma(
			x * 2.0415879038107465 -
				y * 0.5650069742788597 -
				0.3447313507783297 * z
		),
		g: gamma(
			x * -0.9692436362808798 +
				y * 1.8759675015077206 +
				0.0415550574071756 * z
		),
		b: gamma(
			x * 0.0134442806320312 -
				y * 0.1183623922310184 +
				1.0151749943912058 * z
		)
	};
	if (alpha !== undefined) {
		res.alpha = alpha;
	}
	return res;
};

/* harmony default export */ const a98_convertXyz65ToA98 = (convertXyz65ToA98);

// EXTERNAL MODULE: ./node_modules/culori/src/xyz65/convertRgbToXyz65.js
var convertRgbToXyz65 = __webpack_require__(38835);
// EXTERNAL MODULE: ./node_modules/culori/src/xyz65/convertXyz65ToRgb.js
var convertXyz65ToRgb = __webpack_require__(99334);
;// CONCATENATED MODULE: ./node_modules/culori/src/a98/definition.js







const definition_definition = {
	...definition/* default */.A,
	mode: 'a98',
	parse: ['a98-rgb'],
	serialize: 'a98-rgb',

	fromMode: {
		rgb: color => a98_convertXyz65ToA98((0,convertRgbToXyz65/* default */.A)(color)),
		xyz65: a98_convertXyz65ToA98
	},

	toMode: {
		rgb: color => (0,convertXyz65ToRgb/* default */.A)(a98_convertA98ToXyz65(color)),
		xyz65: a98_convertA98ToXyz65
	}
};

/* harmony default export */ const a98_definition = (definition_definition);


/***/ }),

/***/ 97125:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   rO: () => (/* binding */ averageAngle)
/* harmony export */ });
/* unused harmony exports average, averageNumber */



const averageAngle = val => {
	// See: https://en.wikipedia.org/wiki/Mean_of_circular_quantities
	let sum = val.reduce(
		(sum, val) => {
			if (val !== undefined) {
				let rad = (val * Math.PI) / 180;
				sum.sin += Math.sin(rad);
				sum.cos += Math.cos(rad);
			}
			return sum;
		},
		{ sin: 0, cos: 0 }
	);
	let angle = (Math.atan2(sum.sin, sum.cos) * 180) / Math.PI;
	return angle < 0 ? 360 + angle : angle;
};

const averageNumber = val => {
	let a = val.filter(v => v !== undefined);
	return a.length ? a.reduce((sum, v) => sum + v, 0) / a.length : undefined;
};

const isfn = o => typeof o === 'function';

function average(colors, mode = 'rgb', overrides) {
	let def = getMode(mode);
	let cc = colors.map(converter(mode));
	return def.channels.reduce(
		(res, ch) => {
			let arr = cc.map(c => c[ch]).filter(val => val !== undefined);
			if (arr.length) {
				let fn;
				if (isfn(overrides)) {
					fn = overrides;
				} else if (overrides && isfn(overrides[ch])) {
					fn = overrides[ch];
				} else if (def.average && isfn(def.average[ch])) {
					fn = def.average[ch];
				} else {
					fn = averageNumber;
				}
				res[ch] = fn(arr, ch);
			}
			return res;
		},
		{ mode }
	);
}




/***/ }),

/***/ 83313:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _converter_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70462);
/* harmony import */ var _modes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28042);
/*
	Color blend modes, as defined in the 
	CSS Compositing Level 4 spec

	https://drafts.fxtf.org/compositing-2/
	https://en.wikipedia.org/wiki/Blend_modes
	https://en.wikipedia.org/wiki/Alpha_compositing
	https://keithp.com/~keithp/porterduff/p253-porter.pdf
 */




const BLENDS = {
	normal: (b, s) => s,
	multiply: (b, s) => b * s,
	screen: (b, s) => b + s - b * s,
	'hard-light': (b, s) => (s < 0.5 ? b * 2 * s : 2 * s * (1 - b) - 1),
	overlay: (b, s) => (b < 0.5 ? s * 2 * b : 2 * b * (1 - s) - 1),
	darken: (b, s) => Math.min(b, s),
	lighten: (b, s) => Math.max(b, s),
	'color-dodge': (b, s) =>
		b === 0 ? 0 : s === 1 ? 1 : Math.min(1, b / (1 - s)),
	'color-burn': (b, s) =>
		b === 1 ? 1 : s === 0 ? 0 : 1 - Math.min(1, (1 - b) / s),
	'soft-light': (b, s) =>
		s < 0.5
			? b - (1 - 2 * s) * b * (1 - b)
			: b +
			  (2 * s - 1) *
					((b < 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b)) -
						b),
	difference: (b, s) => Math.abs(b - s),
	exclusion: (b, s) => b + s - 2 * b * s
};

const blend = (colors, type = 'normal', mode = 'rgb') => {
	let fn = typeof type === 'function' ? type : BLENDS[type];

	let conv = (0,_converter_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(mode);

	// get mode channels
	let channels = (0,_modes_js__WEBPACK_IMPORTED_MODULE_1__/* .getMode */ .Wi)(mode).channels;

	// convert all colors to the mode
	// and assume undefined alphas are 1
	let converted = colors.map(c => {
		let cc = conv(c);
		if (cc.alpha === undefined) {
			cc.alpha = 1;
		}
		return cc;
	});

	return converted.reduce((b, s) => {
		if (b === undefined) return s;
		// blend backdrop and source
		let alpha = s.alpha + b.alpha * (1 - s.alpha);
		return channels.reduce(
			(res, ch) => {
				if (ch !== 'alpha') {
					if (alpha === 0) {
						res[ch] = 0;
					} else {
						res[ch] =
							s.alpha * (1 - b.alpha) * s[ch] +
							s.alpha * b.alpha * fn(b[ch], s[ch]) +
							(1 - s.alpha) * b.alpha * b[ch];
						// TODO fix() assumes [0, 1] colors
						// and is only true for RGB / LRGB
						res[ch] = Math.max(0, Math.min(1, res[ch] / alpha));
					}
				}
				return res;
			},
			{ mode, alpha }
		);
	});
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (blend);


/***/ }),

/***/ 48657:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nz: () => (/* binding */ clampRgb)
/* harmony export */ });
/* unused harmony exports displayable, inGamut, clampGamut, clampChroma, toGamut */
/* harmony import */ var _converter_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70462);
/* harmony import */ var _prepare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71544);





const rgb = (0,_converter_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)('rgb');
const fixup_rgb = c => {
	const res = {
		mode: c.mode,
		r: Math.max(0, Math.min(c.r !== undefined ? c.r : 0, 1)),
		g: Math.max(0, Math.min(c.g !== undefined ? c.g : 0, 1)),
		b: Math.max(0, Math.min(c.b !== undefined ? c.b : 0, 1))
	};
	if (c.alpha !== undefined) {
		res.alpha = c.alpha;
	}
	return res;
};

const to_displayable_srgb = c => fixup_rgb(rgb(c));

const inrange_rgb = c => {
	return (
		c !== undefined &&
		(c.r === undefined || (c.r >= 0 && c.r <= 1)) &&
		(c.g === undefined || (c.g >= 0 && c.g <= 1)) &&
		(c.b === undefined || (c.b >= 0 && c.b <= 1))
	);
};

/*
	Returns whether the color is in the sRGB gamut.
 */
function displayable(color) {
	return inrange_rgb(rgb(color));
}

/*
	Given a color space `mode`, returns a function
	with which to check whether a color is 
	in that color space's gamut.
 */
function inGamut(mode = 'rgb') {
	const { gamut } = getMode(mode);
	if (!gamut) {
		return color => true;
	}
	const conv = converter(typeof gamut === 'string' ? gamut : mode);
	return color => inrange_rgb(conv(color));
}

/*
	Obtain a color that's in the sRGB gamut
	by converting it to sRGB and clipping the channel values
	so that they're within the [0, 1] range.

	The result is returned in the color's original color space.
 */
function clampRgb(color) {
	color = (0,_prepare_js__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A)(color);

	// if the color is undefined or displayable, return it directly
	if (color === undefined || displayable(color)) return color;

	// keep track of color's original mode
	let conv = (0,_converter_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(color.mode);

	return conv(to_displayable_srgb(color));
}

/*
	Given the `mode` color space, returns a function
	with which to obtain a color that's in gamut for
	the `mode` color space by clipping the channel values
	so that they fit in their respective ranges.

	It's similar to `clampRgb`, but works for any 
	bounded color space (RGB or not) for which 
	any combination of in-range channel values
	produces an in-gamut color.
 */
function clampGamut(mode = 'rgb') {
	const { gamut } = getMode(mode);
	if (!gamut) {
		return color => prepare(color);
	}
	const destMode = typeof gamut === 'string' ? gamut : mode;
	const destConv = converter(destMode);
	const inDestGamut = inGamut(destMode);
	return color => {
		const original = prepare(color);
		if (!original) {
			return undefined;
		}
		const converted = destConv(original);
		if (inDestGamut(converted)) {
			return original;
		}
		const clamped = fixup_rgb(converted);
		if (original.mode === clamped.mode) {
			return clamped;
		}
		return converter(original.mode)(clamped);
	};
}

/*
	Obtain a color that’s in a RGB gamut (by default sRGB)
	by first converting it to `mode` and then finding 
	the greatest chroma value that fits the gamut.

	By default, the CIELCh color space is used,
	but any color that has a chroma component will do.

	The result is returned in the color's original color space.
 */
function clampChroma(color, mode = 'lch', rgbGamut = 'rgb') {
	color = prepare(color);

	let inDestinationGamut =
		rgbGamut === 'rgb' ? displayable : inGamut(rgbGamut);
	let clipToGamut =
		rgbGamut === 'rgb' ? to_displayable_srgb : clampGamut(rgbGamut);

	// if the color is undefined or displayable, return it directly
	if (color === undefined || inDestinationGamut(color)) return color;

	// keep track of color's original mode
	let conv = converter(color.mode);

	// convert to the provided `mode` for clamping
	color = converter(mode)(color);

	// try with chroma = 0
	let clamped = { ...color, c: 0 };

	// if not even chroma = 0 is displayable
	// fall back to RGB clamping
	if (!inDestinationGamut(clamped)) {
		return conv(clipToGamut(clamped));
	}

	// By this time we know chroma = 0 is displayable and our current chroma is not.
	// Find the displayable chroma through the bisection method.
	let start = 0;
	let end = color.c !== undefined ? color.c : 0;
	let range = getMode(mode).ranges.c;
	let resolution = (range[1] - range[0]) / Math.pow(2, 13);
	let _last_good_c = clamped.c;

	while (end - start > resolution) {
		clamped.c = start + (end - start) * 0.5;
		if (inDestinationGamut(clamped)) {
			_last_good_c = clamped.c;
			start = clamped.c;
		} else {
			end = clamped.c;
		}
	}

	return conv(
		inDestinationGamut(clamped) ? clamped : { ...clamped, c: _last_good_c }
	);
}

/*
	Obtain a color that's in the `dest` gamut,
	by first converting it to the `mode` color space
	and then finding the largest chroma that's in gamut,
	similar to `clampChroma`. 

	The color returned is in the `dest` color space.

	To address the shortcomings of `clampChroma`, which can
	sometimes produce colors more desaturated than necessary,
	the test used in the binary search is replaced with
	"is color is roughly in gamut", by comparing the candidate 
	to the clipped version (obtained with `clampGamut`).
	The test passes if the colors are not too dissimilar, 
	judged by the `delta` color difference function 
	and an associated `jnd` just-noticeable difference value.

	The default arguments for this function correspond to the
	gamut mapping algorithm defined in CSS Color Level 4:
	https://drafts.csswg.org/css-color/#css-gamut-mapping

	To disable the “roughly in gamut” part, pass either
	`null` for the `delta` parameter, or zero for `jnd`.
 */
function toGamut(
	dest = 'rgb',
	mode = 'oklch',
	delta = differenceEuclidean('oklch'),
	jnd = 0.02
) {
	const destConv = converter(dest);
	const destMode = getMode(dest);

	if (!destMode.gamut) {
		return color => destConv(color);
	}

	const inDestinationGamut = inGamut(dest);
	const clipToGamut = clampGamut(dest);

	const ucs = converter(mode);
	const { ranges } = getMode(mode);

	if (!ranges.l || !ranges.c) {
		throw new Error('LCH-like space expected');
	}

	return color => {
		color = prepare(color);
		if (color === undefined) {
			return undefined;
		}
		const candidate = { ...ucs(color) };

		// account for missing components
		if (candidate.l === undefined) candidate.l = 0;
		if (candidate.c === undefined) candidate.c = 0;

		if (candidate.l >= ranges.l[1]) {
			const res = { ...destMode.white, mode: dest };
			if (color.alpha !== undefined) {
				res.alpha = color.alpha;
			}
			return res;
		}
		if (candidate.l <= ranges.l[0]) {
			const res = { ...destMode.black, mode: dest };
			if (color.alpha !== undefined) {
				res.alpha = color.alpha;
			}
			return res;
		}
		if (inDestinationGamut(candidate)) {
			return destConv(candidate);
		}
		let start = 0;
		let end = candidate.c;
		let epsilon = (ranges.c[1] - ranges.c[0]) / 4000; // 0.0001 for oklch()
		let clipped = clipToGamut(candidate);
		while (end - start > epsilon) {
			candidate.c = (start + end) * 0.5;
			clipped = clipToGamut(candidate);
			if (
				inDestinationGamut(candidate) ||
				(delta && jnd > 0 && delta(candidate, clipped) <= jnd)
			) {
				start = candidate.c;
			} else {
				end = candidate.c;
			}
		}
		return destConv(inDestinationGamut(candidate) ? candidate : clipped);
	};
}


/***/ }),

/***/ 10495:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ D65),
/* harmony export */   y: () => (/* binding */ D50)
/* harmony export */ });
/* unused harmony exports k, e */
/*
	The XYZ tristimulus values (white point)
	of standard illuminants for the CIE 1931 2° 
	standard observer.

	See: https://en.wikipedia.org/wiki/Standard_illuminant
 */

const D50 = {
	X: 0.3457 / 0.3585,
	Y: 1,
	Z: (1 - 0.3457 - 0.3585) / 0.3585
};

const D65 = {
	X: 0.3127 / 0.329,
	Y: 1,
	Z: (1 - 0.3127 - 0.329) / 0.329
};

const k = Math.pow(29, 3) / Math.pow(3, 3);
const e = Math.pow(6, 3) / Math.pow(29, 3);


/***/ }),

/***/ 70462:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _modes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28042);
/* harmony import */ var _prepare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71544);



const converter =
	(target_mode = 'rgb') =>
	color =>
		(color = (0,_prepare_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(color, target_mode)) !== undefined
			? // if the color's mode corresponds to our target mode
			  color.mode === target_mode
				? // then just return the color
				  color
				: // otherwise check to see if we have a dedicated
				// converter for the target mode
				_modes_js__WEBPACK_IMPORTED_MODULE_1__/* .converters */ .m[color.mode][target_mode]
				? // and return its result...
				  _modes_js__WEBPACK_IMPORTED_MODULE_1__/* .converters */ .m[color.mode][target_mode](color)
				: // ...otherwise pass through RGB as an intermediary step.
				// if the target mode is RGB...
				target_mode === 'rgb'
				? // just return the RGB
				  _modes_js__WEBPACK_IMPORTED_MODULE_1__/* .converters */ .m[color.mode].rgb(color)
				: // otherwise convert color.mode -> RGB -> target_mode
				  _modes_js__WEBPACK_IMPORTED_MODULE_1__/* .converters */ .m.rgb[target_mode](_modes_js__WEBPACK_IMPORTED_MODULE_1__/* .converters */ .m[color.mode].rgb(color))
			: undefined;

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (converter);


/***/ }),

/***/ 7839:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eq: () => (/* binding */ differenceHueChroma),
/* harmony export */   IJ: () => (/* binding */ differenceCiede2000),
/* harmony export */   Ng: () => (/* binding */ differenceHueNaive),
/* harmony export */   Uz: () => (/* binding */ differenceHueSaturation)
/* harmony export */ });
/* unused harmony exports differenceEuclidean, differenceCie76, differenceCie94, differenceCmc, differenceHyab, differenceKotsarenkoRamos, differenceItp */
/* harmony import */ var _converter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70462);
/* harmony import */ var _util_normalizeHue_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63788);




const differenceHueSaturation = (std, smp) => {
	if (std.h === undefined || smp.h === undefined || !std.s || !smp.s) {
		return 0;
	}
	let std_h = (0,_util_normalizeHue_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(std.h);
	let smp_h = (0,_util_normalizeHue_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(smp.h);
	let dH = Math.sin((((smp_h - std_h + 360) / 2) * Math.PI) / 180);
	return 2 * Math.sqrt(std.s * smp.s) * dH;
};

const differenceHueNaive = (std, smp) => {
	if (std.h === undefined || smp.h === undefined) {
		return 0;
	}
	let std_h = (0,_util_normalizeHue_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(std.h);
	let smp_h = (0,_util_normalizeHue_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(smp.h);
	if (Math.abs(smp_h - std_h) > 180) {
		// todo should this be normalized once again?
		return std_h - (smp_h - 360 * Math.sign(smp_h - std_h));
	}
	return smp_h - std_h;
};

const differenceHueChroma = (std, smp) => {
	if (std.h === undefined || smp.h === undefined || !std.c || !smp.c) {
		return 0;
	}
	let std_h = (0,_util_normalizeHue_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(std.h);
	let smp_h = (0,_util_normalizeHue_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(smp.h);
	let dH = Math.sin((((smp_h - std_h + 360) / 2) * Math.PI) / 180);
	return 2 * Math.sqrt(std.c * smp.c) * dH;
};

const differenceEuclidean = (mode = 'rgb', weights = [1, 1, 1, 0]) => {
	let def = getMode(mode);
	let channels = def.channels;
	let diffs = def.difference;
	let conv = converter(mode);
	return (std, smp) => {
		let ConvStd = conv(std);
		let ConvSmp = conv(smp);
		return Math.sqrt(
			channels.reduce((sum, k, idx) => {
				let delta = diffs[k]
					? diffs[k](ConvStd, ConvSmp)
					: ConvStd[k] - ConvSmp[k];
				return (
					sum +
					(weights[idx] || 0) * Math.pow(isNaN(delta) ? 0 : delta, 2)
				);
			}, 0)
		);
	};
};

const differenceCie76 = () => differenceEuclidean('lab65');

const differenceCie94 = (kL = 1, K1 = 0.045, K2 = 0.015) => {
	let lab = converter('lab65');

	return (std, smp) => {
		let LabStd = lab(std);
		let LabSmp = lab(smp);

		// Extract Lab values, and compute Chroma
		let lStd = LabStd.l;
		let aStd = LabStd.a;
		let bStd = LabStd.b;
		let cStd = Math.sqrt(aStd * aStd + bStd * bStd);

		let lSmp = LabSmp.l;
		let aSmp = LabSmp.a;
		let bSmp = LabSmp.b;
		let cSmp = Math.sqrt(aSmp * aSmp + bSmp * bSmp);

		let dL2 = Math.pow(lStd - lSmp, 2);
		let dC2 = Math.pow(cStd - cSmp, 2);
		let dH2 = Math.pow(aStd - aSmp, 2) + Math.pow(bStd - bSmp, 2) - dC2;

		return Math.sqrt(
			dL2 / Math.pow(kL, 2) +
				dC2 / Math.pow(1 + K1 * cStd, 2) +
				dH2 / Math.pow(1 + K2 * cStd, 2)
		);
	};
};

/*
	CIEDE2000 color difference, original Matlab implementation by Gaurav Sharma
	Based on "The CIEDE2000 Color-Difference Formula: Implementation Notes, Supplementary Test Data, and Mathematical Observations" 
	by Gaurav Sharma, Wencheng Wu, Edul N. Dalal in Color Research and Application, vol. 30. No. 1, pp. 21-30, February 2005.
	http://www2.ece.rochester.edu/~gsharma/ciede2000/
 */

const differenceCiede2000 = (Kl = 1, Kc = 1, Kh = 1) => {
	let lab = (0,_converter_js__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A)('lab65');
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
		let cSmp = Math.sqrt(aSmp * aSmp + bSmp * bSmp);

		let cAvg = (cStd + cSmp) / 2;

		let G =
			0.5 *
			(1 -
				Math.sqrt(
					Math.pow(cAvg, 7) / (Math.pow(cAvg, 7) + Math.pow(25, 7))
				));

		let apStd = aStd * (1 + G);
		let apSmp = aSmp * (1 + G);

		let cpStd = Math.sqrt(apStd * apStd + bStd * bStd);
		let cpSmp = Math.sqrt(apSmp * apSmp + bSmp * bSmp);

		let hpStd =
			Math.abs(apStd) + Math.abs(bStd) === 0
				? 0
				: Math.atan2(bStd, apStd);
		hpStd += (hpStd < 0) * 2 * Math.PI;

		let hpSmp =
			Math.abs(apSmp) + Math.abs(bSmp) === 0
				? 0
				: Math.atan2(bSmp, apSmp);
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
		if (cpStd * cpSmp === 0) {
			hp = hpStd + hpSmp;
		} else {
			hp = (hpStd + hpSmp) / 2;
			hp -= (Math.abs(hpStd - hpSmp) > Math.PI) * Math.PI;
			hp += (hp < 0) * 2 * Math.PI;
		}

		let Lpm50 = Math.pow(Lp - 50, 2);
		let T =
			1 -
			0.17 * Math.cos(hp - Math.PI / 6) +
			0.24 * Math.cos(2 * hp) +
			0.32 * Math.cos(3 * hp + Math.PI / 30) -
			0.2 * Math.cos(4 * hp - (63 * Math.PI) / 180);

		let Sl = 1 + (0.015 * Lpm50) / Math.sqrt(20 + Lpm50);
		let Sc = 1 + 0.045 * Cp;
		let Sh = 1 + 0.015 * Cp * T;

		let deltaTheta =
			((30 * Math.PI) / 180) *
			Math.exp(-1 * Math.pow(((180 / Math.PI) * hp - 275) / 25, 2));
		let Rc =
			2 *
			Math.sqrt(Math.pow(Cp, 7) / (Math.pow(Cp, 7) + Math.pow(25, 7)));

		let Rt = -1 * Math.sin(2 * deltaTheta) * Rc;

		return Math.sqrt(
			Math.pow(dL / (Kl * Sl), 2) +
				Math.pow(dC / (Kc * Sc), 2) +
				Math.pow(dH / (Kh * Sh), 2) +
				(((Rt * dC) / (Kc * Sc)) * dH) / (Kh * Sh)
		);
	};
};

/*
	CMC (l:c) difference formula

	References:
		https://en.wikipedia.org/wiki/Color_difference#CMC_l:c_(1984)
		http://www.brucelindbloom.com/index.html?Eqn_DeltaE_CMC.html
 */
const differenceCmc = (l = 1, c = 1) => {
	let lab = converter('lab65');

	/*
		Comparte two colors:
		std - standard (first) color
		smp - sample (second) color
	 */
	return (std, smp) => {
		// convert standard color to Lab
		let LabStd = lab(std);
		let lStd = LabStd.l;
		let aStd = LabStd.a;
		let bStd = LabStd.b;

		// Obtain hue/chroma
		let cStd = Math.sqrt(aStd * aStd + bStd * bStd);
		let hStd = Math.atan2(bStd, aStd);
		hStd = hStd + 2 * Math.PI * (hStd < 0);

		// convert sample color to Lab, obtain LCh
		let LabSmp = lab(smp);
		let lSmp = LabSmp.l;
		let aSmp = LabSmp.a;
		let bSmp = LabSmp.b;

		// Obtain chroma
		let cSmp = Math.sqrt(aSmp * aSmp + bSmp * bSmp);

		// lightness delta squared
		let dL2 = Math.pow(lStd - lSmp, 2);

		// chroma delta squared
		let dC2 = Math.pow(cStd - cSmp, 2);

		// hue delta squared
		let dH2 = Math.pow(aStd - aSmp, 2) + Math.pow(bStd - bSmp, 2) - dC2;

		let F = Math.sqrt(Math.pow(cStd, 4) / (Math.pow(cStd, 4) + 1900));
		let T =
			hStd >= (164 / 180) * Math.PI && hStd <= (345 / 180) * Math.PI
				? 0.56 + Math.abs(0.2 * Math.cos(hStd + (168 / 180) * Math.PI))
				: 0.36 + Math.abs(0.4 * Math.cos(hStd + (35 / 180) * Math.PI));

		let Sl = lStd < 16 ? 0.511 : (0.040975 * lStd) / (1 + 0.01765 * lStd);
		let Sc = (0.0638 * cStd) / (1 + 0.0131 * cStd) + 0.638;
		let Sh = Sc * (F * T + 1 - F);

		return Math.sqrt(
			dL2 / Math.pow(l * Sl, 2) +
				dC2 / Math.pow(c * Sc, 2) +
				dH2 / Math.pow(Sh, 2)
		);
	};
};

/*

	HyAB color difference formula, introduced in:

		Abasi S, Amani Tehran M, Fairchild MD. 
		"Distance metrics for very large color differences."
		Color Res Appl. 2019; 1–16. 
		https://doi.org/10.1002/col.22451

	PDF available at:
	
		http://markfairchild.org/PDFs/PAP40.pdf
 */
const differenceHyab = () => {
	let lab = converter('lab65');
	return (std, smp) => {
		let LabStd = lab(std);
		let LabSmp = lab(smp);
		let dL = LabStd.l - LabSmp.l;
		let dA = LabStd.a - LabSmp.a;
		let dB = LabStd.b - LabSmp.b;
		return Math.abs(dL) + Math.sqrt(dA * dA + dB * dB);
	};
};

/*
	"Measuring perceived color difference using YIQ NTSC
	transmission color space in mobile applications"
		
		by Yuriy Kotsarenko, Fernando Ramos in:
		Programación Matemática y Software (2010) 

	Available at:
		
		http://www.progmat.uaem.mx:8080/artVol2Num2/Articulo3Vol2Num2.pdf
 */
const differenceKotsarenkoRamos = () =>
	differenceEuclidean('yiq', [0.5053, 0.299, 0.1957]);

/*
	ΔE_ITP, as defined in Rec. ITU-R BT.2124:

	https://www.itu.int/rec/R-REC-BT.2124/en
*/
const differenceItp = () =>
	differenceEuclidean('itp', [518400, 129600, 518400]);




/***/ }),

/***/ 6691:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ fixupAlpha)
/* harmony export */ });
const fixupAlpha = arr => {
	let some_defined = false;
	let res = arr.map(v => {
		if (v !== undefined) {
			some_defined = true;
			return v;
		}
		return 1;
	});
	return some_defined ? res : arr;
};




/***/ }),

/***/ 465:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O5: () => (/* binding */ fixupHueShorter)
/* harmony export */ });
/* unused harmony exports fixupHueLonger, fixupHueIncreasing, fixupHueDecreasing */
/* harmony import */ var _util_normalizeHue_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63788);


const hue = (hues, fn) => {
	return hues
		.map((hue, idx, arr) => {
			if (hue === undefined) {
				return hue;
			}
			let normalized = (0,_util_normalizeHue_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(hue);
			if (idx === 0 || hues[idx - 1] === undefined) {
				return normalized;
			}
			return fn(normalized - (0,_util_normalizeHue_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(arr[idx - 1]));
		})
		.reduce((acc, curr) => {
			if (
				!acc.length ||
				curr === undefined ||
				acc[acc.length - 1] === undefined
			) {
				acc.push(curr);
				return acc;
			}
			acc.push(curr + acc[acc.length - 1]);
			return acc;
		}, []);
};

const fixupHueShorter = arr =>
	hue(arr, d => (Math.abs(d) <= 180 ? d : d - 360 * Math.sign(d)));
const fixupHueLonger = arr =>
	hue(arr, d => (Math.abs(d) >= 180 || d === 0 ? d : d - 360 * Math.sign(d)));
const fixupHueIncreasing = arr => hue(arr, d => (d >= 0 ? d : d + 360));
const fixupHueDecreasing = arr => hue(arr, d => (d <= 0 ? d : d - 360));




/***/ }),

/***/ 78612:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  NN: () => (/* binding */ formatHex),
  Bq: () => (/* binding */ formatHex8)
});

// UNUSED EXPORTS: formatCss, formatHsl, formatRgb, serializeHex, serializeHex8, serializeHsl, serializeRgb

// EXTERNAL MODULE: ./node_modules/culori/src/converter.js
var converter = __webpack_require__(70462);
;// CONCATENATED MODULE: ./node_modules/culori/src/round.js
// From: https://github.com/d3/d3-format/issues/32

const r = (value, precision) =>
	Math.round(value * (precision = Math.pow(10, precision))) / precision;

const round =
	(precision = 4) =>
	value =>
		typeof value === 'number' ? r(value, precision) : value;

/* harmony default export */ const src_round = (round);

;// CONCATENATED MODULE: ./node_modules/culori/src/formatter.js





let twoDecimals = src_round(2);

const clamp = value => Math.max(0, Math.min(1, value || 0));
const fixup = value => Math.round(clamp(value) * 255);

const rgb = (0,converter/* default */.A)('rgb');
const hsl = (0,converter/* default */.A)('hsl');

const serializeHex = color => {
	if (color === undefined) {
		return undefined;
	}

	let r = fixup(color.r);
	let g = fixup(color.g);
	let b = fixup(color.b);

	return '#' + ((1 << 24) | (r << 16) | (g << 8) | b).toString(16).slice(1);
};

const serializeHex8 = color => {
	if (color === undefined) {
		return undefined;
	}

	let a = fixup(color.alpha !== undefined ? color.alpha : 1);
	return serializeHex(color) + ((1 << 8) | a).toString(16).slice(1);
};

const serializeRgb = color => {
	if (color === undefined) {
		return undefined;
	}

	let r = fixup(color.r);
	let g = fixup(color.g);
	let b = fixup(color.b);

	if (color.alpha === undefined || color.alpha === 1) {
		// opaque color
		return `rgb(${r}, ${g}, ${b})`;
	} else {
		// transparent color
		return `rgba(${r}, ${g}, ${b}, ${twoDecimals(clamp(color.alpha))})`;
	}
};

const serializeHsl = color => {
	if (color === undefined) {
		return undefined;
	}

	const h = twoDecimals(color.h || 0);
	const s = twoDecimals(clamp(color.s) * 100) + '%';
	const l = twoDecimals(clamp(color.l) * 100) + '%';

	if (color.alpha === undefined || color.alpha === 1) {
		// opaque color
		return `hsl(${h}, ${s}, ${l})`;
	} else {
		// transparent color
		return `hsla(${h}, ${s}, ${l}, ${twoDecimals(clamp(color.alpha))})`;
	}
};

const formatCss = c => {
	const color = prepare(c);
	if (!color) {
		return undefined;
	}
	const def = getMode(color.mode);
	if (!def.serialize || typeof def.serialize === 'string') {
		let res = `color(${def.serialize || `--${color.mode}`} `;
		def.channels.forEach((ch, i) => {
			if (ch !== 'alpha') {
				res +=
					(i ? ' ' : '') +
					(color[ch] !== undefined ? color[ch] : 'none');
			}
		});
		if (color.alpha !== undefined && color.alpha < 1) {
			res += ` / ${color.alpha}`;
		}
		return res + ')';
	}
	if (typeof def.serialize === 'function') {
		return def.serialize(color);
	}
	return undefined;
};

const formatHex = c => serializeHex(rgb(c));
const formatHex8 = c => serializeHex8(rgb(c));
const formatRgb = c => serializeRgb(rgb(c));
const formatHsl = c => serializeHsl(hsl(c));


/***/ }),

/***/ 90586:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ hsl_definition)
});

// EXTERNAL MODULE: ./node_modules/culori/src/util/normalizeHue.js
var normalizeHue = __webpack_require__(63788);
;// CONCATENATED MODULE: ./node_modules/culori/src/hsl/convertHslToRgb.js

// Based on: https://en.wikipedia.org/wiki/HSL_and_HSV#Converting_to_RGB

function convertHslToRgb({ h, s, l, alpha }) {
	h = (0,normalizeHue/* default */.A)(h !== undefined ? h : 0);
	if (s === undefined) s = 0;
	if (l === undefined) l = 0;
	let m1 = l + s * (l < 0.5 ? l : 1 - l);
	let m2 = m1 - (m1 - l) * 2 * Math.abs(((h / 60) % 2) - 1);
	let res;
	switch (Math.floor(h / 60)) {
		case 0:
			res = { r: m1, g: m2, b: 2 * l - m1 };
			break;
		case 1:
			res = { r: m2, g: m1, b: 2 * l - m1 };
			break;
		case 2:
			res = { r: 2 * l - m1, g: m1, b: m2 };
			break;
		case 3:
			res = { r: 2 * l - m1, g: m2, b: m1 };
			break;
		case 4:
			res = { r: m2, g: 2 * l - m1, b: m1 };
			break;
		case 5:
			res = { r: m1, g: 2 * l - m1, b: m2 };
			break;
		default:
			res = { r: 2 * l - m1, g: 2 * l - m1, b: 2 * l - m1 };
	}
	res.mode = 'rgb';
	if (alpha !== undefined) res.alpha = alpha;
	return res;
}

;// CONCATENATED MODULE: ./node_modules/culori/src/hsl/convertRgbToHsl.js
// Based on: https://en.wikipedia.org/wiki/HSL_and_HSV#Formal_derivation

function convertRgbToHsl({ r, g, b, alpha }) {
	if (r === undefined) r = 0;
	if (g === undefined) g = 0;
	if (b === undefined) b = 0;
	let M = Math.max(r, g, b),
		m = Math.min(r, g, b);
	let res = {
		mode: 'hsl',
		s: M === m ? 0 : (M - m) / (1 - Math.abs(M + m - 1)),
		l: 0.5 * (M + m)
	};
	if (M - m !== 0)
		res.h =
			(M === r
				? (g - b) / (M - m) + (g < b) * 6
				: M === g
				? (b - r) / (M - m) + 2
				: (r - g) / (M - m) + 4) * 60;
	if (alpha !== undefined) res.alpha = alpha;
	return res;
}

;// CONCATENATED MODULE: ./node_modules/culori/src/util/hue.js
const hueToDeg = (val, unit) => {
	switch (unit) {
		case 'deg':
			return +val;
		case 'rad':
			return (val / Math.PI) * 180;
		case 'grad':
			return (val / 10) * 9;
		case 'turn':
			return val * 360;
	}
};

/* harmony default export */ const hue = (hueToDeg);

// EXTERNAL MODULE: ./node_modules/culori/src/util/regex.js
var regex = __webpack_require__(8592);
;// CONCATENATED MODULE: ./node_modules/culori/src/hsl/parseHslLegacy.js



/*
	hsl() regular expressions for legacy format
	Reference: https://drafts.csswg.org/css-color/#the-hsl-notation
 */
const hsl_old = new RegExp(
	`^hsla?\\(\\s*${regex/* hue */.lG}${regex.c}${regex/* per */.gH}${regex.c}${regex/* per */.gH}\\s*(?:,\\s*${regex/* num_per */.ZL}\\s*)?\\)$`
);

const parseHslLegacy = color => {
	let match = color.match(hsl_old);
	if (!match) return;
	let res = { mode: 'hsl' };

	if (match[3] !== undefined) {
		res.h = +match[3];
	} else if (match[1] !== undefined && match[2] !== undefined) {
		res.h = hue(match[1], match[2]);
	}

	if (match[4] !== undefined) {
		res.s = Math.min(Math.max(0, match[4] / 100), 1);
	}

	if (match[5] !== undefined) {
		res.l = Math.min(Math.max(0, match[5] / 100), 1);
	}

	if (match[6] !== undefined) {
		res.alpha = Math.max(0, Math.min(1, match[6] / 100));
	} else if (match[7] !== undefined) {
		res.alpha = Math.max(0, Math.min(1, +match[7]));
	}
	return res;
};

/* harmony default export */ const hsl_parseHslLegacy = (parseHslLegacy);

// EXTERNAL MODULE: ./node_modules/culori/src/parse.js
var parse = __webpack_require__(32285);
;// CONCATENATED MODULE: ./node_modules/culori/src/hsl/parseHsl.js


function parseHsl(color, parsed) {
	if (!parsed || (parsed[0] !== 'hsl' && parsed[0] !== 'hsla')) {
		return undefined;
	}
	const res = { mode: 'hsl' };
	const [, h, s, l, alpha] = parsed;

	if (h.type !== parse/* Tok */.xW.None) {
		if (h.type === parse/* Tok */.xW.Percentage) {
			return undefined;
		}
		res.h = h.value;
	}

	if (s.type !== parse/* Tok */.xW.None) {
		if (s.type === parse/* Tok */.xW.Hue) {
			return undefined;
		}
		res.s = s.value / 100;
	}

	if (l.type !== parse/* Tok */.xW.None) {
		if (l.type === parse/* Tok */.xW.Hue) {
			return undefined;
		}
		res.l = l.value / 100;
	}

	if (alpha.type !== parse/* Tok */.xW.None) {
		res.alpha = Math.min(
			1,
			Math.max(
				0,
				alpha.type === parse/* Tok */.xW.Number ? alpha.value : alpha.value / 100
			)
		);
	}

	return res;
}

/* harmony default export */ const hsl_parseHsl = (parseHsl);

// EXTERNAL MODULE: ./node_modules/culori/src/fixup/hue.js
var fixup_hue = __webpack_require__(465);
// EXTERNAL MODULE: ./node_modules/culori/src/fixup/alpha.js
var alpha = __webpack_require__(6691);
// EXTERNAL MODULE: ./node_modules/culori/src/interpolate/linear.js + 2 modules
var linear = __webpack_require__(79017);
// EXTERNAL MODULE: ./node_modules/culori/src/difference.js
var difference = __webpack_require__(7839);
// EXTERNAL MODULE: ./node_modules/culori/src/average.js
var average = __webpack_require__(97125);
;// CONCATENATED MODULE: ./node_modules/culori/src/hsl/definition.js










const definition = {
	mode: 'hsl',

	toMode: {
		rgb: convertHslToRgb
	},

	fromMode: {
		rgb: convertRgbToHsl
	},

	channels: ['h', 's', 'l', 'alpha'],

	ranges: {
		h: [0, 360]
	},

	gamut: 'rgb',

	parse: [hsl_parseHsl, hsl_parseHslLegacy],
	serialize: c =>
		`hsl(${c.h !== undefined ? c.h : 'none'} ${
			c.s !== undefined ? c.s * 100 + '%' : 'none'
		} ${c.l !== undefined ? c.l * 100 + '%' : 'none'}${
			c.alpha < 1 ? ` / ${c.alpha}` : ''
		})`,

	interpolate: {
		h: { use: linear/* interpolatorLinear */.x, fixup: fixup_hue/* fixupHueShorter */.O5 },
		s: linear/* interpolatorLinear */.x,
		l: linear/* interpolatorLinear */.x,
		alpha: { use: linear/* interpolatorLinear */.x, fixup: alpha/* fixupAlpha */.j }
	},

	difference: {
		h: difference/* differenceHueSaturation */.Uz
	},

	average: {
		h: average/* averageAngle */.rO
	}
};

/* harmony default export */ const hsl_definition = (definition);


/***/ }),

/***/ 66451:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ hwb_definition)
});

// EXTERNAL MODULE: ./node_modules/culori/src/util/normalizeHue.js
var normalizeHue = __webpack_require__(63788);
;// CONCATENATED MODULE: ./node_modules/culori/src/hsv/convertHsvToRgb.js


// Based on: https://en.wikipedia.org/wiki/HSL_and_HSV#Converting_to_RGB

function convertHsvToRgb({ h, s, v, alpha }) {
	h = (0,normalizeHue/* default */.A)(h !== undefined ? h : 0);
	if (s === undefined) s = 0;
	if (v === undefined) v = 0;
	let f = Math.abs(((h / 60) % 2) - 1);
	let res;
	switch (Math.floor(h / 60)) {
		case 0:
			res = { r: v, g: v * (1 - s * f), b: v * (1 - s) };
			break;
		case 1:
			res = { r: v * (1 - s * f), g: v, b: v * (1 - s) };
			break;
		case 2:
			res = { r: v * (1 - s), g: v, b: v * (1 - s * f) };
			break;
		case 3:
			res = { r: v * (1 - s), g: v * (1 - s * f), b: v };
			break;
		case 4:
			res = { r: v * (1 - s * f), g: v * (1 - s), b: v };
			break;
		case 5:
			res = { r: v, g: v * (1 - s), b: v * (1 - s * f) };
			break;
		default:
			res = { r: v * (1 - s), g: v * (1 - s), b: v * (1 - s) };
	}
	res.mode = 'rgb';
	if (alpha !== undefined) res.alpha = alpha;
	return res;
}

;// CONCATENATED MODULE: ./node_modules/culori/src/hwb/convertHwbToRgb.js
/*
	HWB to RGB converter
	--------------------

	References:
		* https://drafts.csswg.org/css-color/#hwb-to-rgb
		* https://en.wikipedia.org/wiki/HWB_color_model
		* http://alvyray.com/Papers/CG/HWB_JGTv208.pdf
 */



function convertHwbToRgb({ h, w, b, alpha }) {
	if (w === undefined) w = 0;
	if (b === undefined) b = 0;
	// normalize w + b to 1
	if (w + b > 1) {
		let s = w + b;
		w /= s;
		b /= s;
	}
	return convertHsvToRgb({
		h: h,
		s: b === 1 ? 1 : 1 - w / (1 - b),
		v: 1 - b,
		alpha: alpha
	});
}

;// CONCATENATED MODULE: ./node_modules/culori/src/hsv/convertRgbToHsv.js
// Based on: https://en.wikipedia.org/wiki/HSL_and_HSV#Formal_derivation

function convertRgbToHsv({ r, g, b, alpha }) {
	if (r === undefined) r = 0;
	if (g === undefined) g = 0;
	if (b === undefined) b = 0;
	let M = Math.max(r, g, b),
		m = Math.min(r, g, b);
	let res = {
		mode: 'hsv',
		s: M === 0 ? 0 : 1 - m / M,
		v: M
	};
	if (M - m !== 0)
		res.h =
			(M === r
				? (g - b) / (M - m) + (g < b) * 6
				: M === g
				? (b - r) / (M - m) + 2
				: (r - g) / (M - m) + 4) * 60;
	if (alpha !== undefined) res.alpha = alpha;
	return res;
}

;// CONCATENATED MODULE: ./node_modules/culori/src/hwb/convertRgbToHwb.js
/*
	RGB to HWB converter
	--------------------

	References:
		* https://drafts.csswg.org/css-color/#hwb-to-rgb
		* https://en.wikipedia.org/wiki/HWB_color_model
		* http://alvyray.com/Papers/CG/HWB_JGTv208.pdf
 */



function convertRgbToHwb(rgba) {
	let hsv = convertRgbToHsv(rgba);
	if (hsv === undefined) return undefined;
	let s = hsv.s !== undefined ? hsv.s : 0;
	let v = hsv.v !== undefined ? hsv.v : 0;
	let res = {
		mode: 'hwb',
		w: (1 - s) * v,
		b: 1 - v
	};
	if (hsv.h !== undefined) res.h = hsv.h;
	if (hsv.alpha !== undefined) res.alpha = hsv.alpha;
	return res;
}

// EXTERNAL MODULE: ./node_modules/culori/src/parse.js
var parse = __webpack_require__(32285);
;// CONCATENATED MODULE: ./node_modules/culori/src/hwb/parseHwb.js


function ParseHwb(color, parsed) {
	if (!parsed || parsed[0] !== 'hwb') {
		return undefined;
	}
	const res = { mode: 'hwb' };
	const [, h, w, b, alpha] = parsed;

	if (h.type !== parse/* Tok */.xW.None) {
		if (h.type === parse/* Tok */.xW.Percentage) {
			return undefined;
		}
		res.h = h.value;
	}

	if (w.type !== parse/* Tok */.xW.None) {
		if (w.type === parse/* Tok */.xW.Hue) {
			return undefined;
		}
		res.w = w.value / 100;
	}

	if (b.type !== parse/* Tok */.xW.None) {
		if (b.type === parse/* Tok */.xW.Hue) {
			return undefined;
		}
		res.b = b.value / 100;
	}

	if (alpha.type !== parse/* Tok */.xW.None) {
		res.alpha = Math.min(
			1,
			Math.max(
				0,
				alpha.type === parse/* Tok */.xW.Number ? alpha.value : alpha.value / 100
			)
		);
	}

	return res;
}

/* harmony default export */ const parseHwb = (ParseHwb);

// EXTERNAL MODULE: ./node_modules/culori/src/fixup/hue.js
var hue = __webpack_require__(465);
// EXTERNAL MODULE: ./node_modules/culori/src/fixup/alpha.js
var alpha = __webpack_require__(6691);
// EXTERNAL MODULE: ./node_modules/culori/src/interpolate/linear.js + 2 modules
var linear = __webpack_require__(79017);
// EXTERNAL MODULE: ./node_modules/culori/src/difference.js
var difference = __webpack_require__(7839);
// EXTERNAL MODULE: ./node_modules/culori/src/average.js
var average = __webpack_require__(97125);
;// CONCATENATED MODULE: ./node_modules/culori/src/hwb/definition.js









const definition = {
	mode: 'hwb',

	toMode: {
		rgb: convertHwbToRgb
	},

	fromMode: {
		rgb: convertRgbToHwb
	},

	channels: ['h', 'w', 'b', 'alpha'],

	ranges: {
		h: [0, 360]
	},

	gamut: 'rgb',

	parse: [parseHwb],
	serialize: c =>
		`hwb(${c.h !== undefined ? c.h : 'none'} ${
			c.w !== undefined ? c.w * 100 + '%' : 'none'
		} ${c.b !== undefined ? c.b * 100 + '%' : 'none'}${
			c.alpha < 1 ? ` / ${c.alpha}` : ''
		})`,

	interpolate: {
		h: { use: linear/* interpolatorLinear */.x, fixup: hue/* fixupHueShorter */.O5 },
		w: linear/* interpolatorLinear */.x,
		b: linear/* interpolatorLinear */.x,
		alpha: { use: linear/* interpolatorLinear */.x, fixup: alpha/* fixupAlpha */.j }
	},

	difference: {
		h: difference/* differenceHueNaive */.Ng
	},

	average: {
		h: average/* averageAngle */.rO
	}
};

/* harmony default export */ const hwb_definition = (definition);


/***/ }),

/***/ 79017:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ interpolatorLinear)
});

;// CONCATENATED MODULE: ./node_modules/culori/src/interpolate/lerp.js
const lerp = (a, b, t) => a + t * (b - a);
const unlerp = (a, b, v) => (v - a) / (b - a);

const blerp = (a00, a01, a10, a11, tx, ty) => {
	return lerp(lerp(a00, a01, tx), lerp(a10, a11, tx), ty);
};

const trilerp = (
	a000,
	a010,
	a100,
	a110,
	a001,
	a011,
	a101,
	a111,
	tx,
	ty,
	tz
) => {
	return lerp(
		blerp(a000, a010, a100, a110, tx, ty),
		blerp(a001, a011, a101, a111, tx, ty),
		tz
	);
};



;// CONCATENATED MODULE: ./node_modules/culori/src/interpolate/piecewise.js
const get_classes = arr => {
	let classes = [];
	for (let i = 0; i < arr.length - 1; i++) {
		let a = arr[i];
		let b = arr[i + 1];
		if (a === undefined && b === undefined) {
			classes.push(undefined);
		} else if (a !== undefined && b !== undefined) {
			classes.push([a, b]);
		} else {
			classes.push(a !== undefined ? [a, a] : [b, b]);
		}
	}
	return classes;
};

const interpolatorPiecewise = interpolator => arr => {
	let classes = get_classes(arr);
	return t => {
		let cls = t * classes.length;
		let idx = t >= 1 ? classes.length - 1 : Math.max(Math.floor(cls), 0);
		let pair = classes[idx];
		return pair === undefined
			? undefined
			: interpolator(pair[0], pair[1], cls - idx);
	};
};



;// CONCATENATED MODULE: ./node_modules/culori/src/interpolate/linear.js



const interpolatorLinear = interpolatorPiecewise(lerp);


/***/ }),

/***/ 57260:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _convertLabToXyz50_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57773);
/* harmony import */ var _xyz50_convertXyz50ToRgb_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56102);



const convertLabToRgb = lab => (0,_xyz50_convertXyz50ToRgb_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)((0,_convertLabToXyz50_js__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A)(lab));

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (convertLabToRgb);


/***/ }),

/***/ 57773:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _xyz50_constants_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35382);
/* harmony import */ var _constants_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10495);



let fn = v => (Math.pow(v, 3) > _xyz50_constants_js__WEBPACK_IMPORTED_MODULE_0__.e ? Math.pow(v, 3) : (116 * v - 16) / _xyz50_constants_js__WEBPACK_IMPORTED_MODULE_0__.k);

const convertLabToXyz50 = ({ l, a, b, alpha }) => {
	if (l === undefined) l = 0;
	if (a === undefined) a = 0;
	if (b === undefined) b = 0;
	let fy = (l + 16) / 116;
	let fx = a / 500 + fy;
	let fz = fy - b / 200;

	let res = {
		mode: 'xyz50',
		x: fn(fx) * _constants_js__WEBPACK_IMPORTED_MODULE_1__/* .D50 */ .y.X,
		y: fn(fy) * _constants_js__WEBPACK_IMPORTED_MODULE_1__/* .D50 */ .y.Y,
		z: fn(fz) * _constants_js__WEBPACK_IMPORTED_MODULE_1__/* .D50 */ .y.Z
	};

	if (alpha !== undefined) {
		res.alpha = alpha;
	}

	return res;
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (convertLabToXyz50);


/***/ }),

/***/ 66844:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _xyz50_convertRgbToXyz50_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63656);
/* harmony import */ var _convertXyz50ToLab_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13019);



const convertRgbToLab = rgb => {
	let res = (0,_convertXyz50ToLab_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)((0,_xyz50_convertRgbToXyz50_js__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A)(rgb));

	// Fixes achromatic RGB colors having a _slight_ chroma due to floating-point errors
	// and approximated computations in sRGB <-> CIELab.
	// See: https://github.com/d3/d3-color/pull/46
	if (rgb.r === rgb.b && rgb.b === rgb.g) {
		res.a = res.b = 0;
	}
	return res;
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (convertRgbToLab);


/***/ }),

/***/ 13019:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _xyz50_constants_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35382);
/* harmony import */ var _constants_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10495);



const f = value => (value > _xyz50_constants_js__WEBPACK_IMPORTED_MODULE_0__.e ? Math.cbrt(value) : (_xyz50_constants_js__WEBPACK_IMPORTED_MODULE_0__.k * value + 16) / 116);

const convertXyz50ToLab = ({ x, y, z, alpha }) => {
	if (x === undefined) x = 0;
	if (y === undefined) y = 0;
	if (z === undefined) z = 0;
	let f0 = f(x / _constants_js__WEBPACK_IMPORTED_MODULE_1__/* .D50 */ .y.X);
	let f1 = f(y / _constants_js__WEBPACK_IMPORTED_MODULE_1__/* .D50 */ .y.Y);
	let f2 = f(z / _constants_js__WEBPACK_IMPORTED_MODULE_1__/* .D50 */ .y.Z);

	let res = {
		mode: 'lab',
		l: 116 * f1 - 16,
		a: 500 * (f0 - f1),
		b: 200 * (f1 - f2)
	};

	if (alpha !== undefined) {
		res.alpha = alpha;
	}

	return res;
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (convertXyz50ToLab);


/***/ }),

/***/ 54133:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ lab_definition)
});

// EXTERNAL MODULE: ./node_modules/culori/src/lab/convertLabToRgb.js
var convertLabToRgb = __webpack_require__(57260);
// EXTERNAL MODULE: ./node_modules/culori/src/lab/convertLabToXyz50.js
var convertLabToXyz50 = __webpack_require__(57773);
// EXTERNAL MODULE: ./node_modules/culori/src/lab/convertRgbToLab.js
var convertRgbToLab = __webpack_require__(66844);
// EXTERNAL MODULE: ./node_modules/culori/src/lab/convertXyz50ToLab.js
var convertXyz50ToLab = __webpack_require__(13019);
// EXTERNAL MODULE: ./node_modules/culori/src/parse.js
var parse = __webpack_require__(32285);
;// CONCATENATED MODULE: ./node_modules/culori/src/lab/parseLab.js


function parseLab(color, parsed) {
	if (!parsed || parsed[0] !== 'lab') {
		return undefined;
	}
	const res = { mode: 'lab' };
	const [, l, a, b, alpha] = parsed;
	if (l.type === parse/* Tok */.xW.Hue || a.type === parse/* Tok */.xW.Hue || b.type === parse/* Tok */.xW.Hue) {
		return undefined;
	}
	if (l.type !== parse/* Tok */.xW.None) {
		res.l = Math.min(Math.max(0, l.value), 100);
	}
	if (a.type !== parse/* Tok */.xW.None) {
		res.a = a.type === parse/* Tok */.xW.Number ? a.value : (a.value * 125) / 100;
	}
	if (b.type !== parse/* Tok */.xW.None) {
		res.b = b.type === parse/* Tok */.xW.Number ? b.value : (b.value * 125) / 100;
	}
	if (alpha.type !== parse/* Tok */.xW.None) {
		res.alpha = Math.min(
			1,
			Math.max(
				0,
				alpha.type === parse/* Tok */.xW.Number ? alpha.value : alpha.value / 100
			)
		);
	}

	return res;
}

/* harmony default export */ const lab_parseLab = (parseLab);

// EXTERNAL MODULE: ./node_modules/culori/src/interpolate/linear.js + 2 modules
var linear = __webpack_require__(79017);
// EXTERNAL MODULE: ./node_modules/culori/src/fixup/alpha.js
var alpha = __webpack_require__(6691);
;// CONCATENATED MODULE: ./node_modules/culori/src/lab/definition.js








const definition = {
	mode: 'lab',

	toMode: {
		xyz50: convertLabToXyz50/* default */.A,
		rgb: convertLabToRgb/* default */.A
	},

	fromMode: {
		xyz50: convertXyz50ToLab/* default */.A,
		rgb: convertRgbToLab/* default */.A
	},

	channels: ['l', 'a', 'b', 'alpha'],

	ranges: {
		l: [0, 100],
		a: [-125, 125],
		b: [-125, 125]
	},

	parse: [lab_parseLab],
	serialize: c =>
		`lab(${c.l !== undefined ? c.l : 'none'} ${
			c.a !== undefined ? c.a : 'none'
		} ${c.b !== undefined ? c.b : 'none'}${
			c.alpha < 1 ? ` / ${c.alpha}` : ''
		})`,

	interpolate: {
		l: linear/* interpolatorLinear */.x,
		a: linear/* interpolatorLinear */.x,
		b: linear/* interpolatorLinear */.x,
		alpha: { use: linear/* interpolatorLinear */.x, fixup: alpha/* fixupAlpha */.j }
	}
};

/* harmony default export */ const lab_definition = (definition);


/***/ }),

/***/ 73352:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _xyz65_convertRgbToXyz65_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38835);
/* harmony import */ var _convertXyz65ToLab65_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(355);



const convertRgbToLab65 = rgb => {
	let res = (0,_convertXyz65ToLab65_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)((0,_xyz65_convertRgbToXyz65_js__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A)(rgb));

	// Fixes achromatic RGB colors having a _slight_ chroma due to floating-point errors
	// and approximated computations in sRGB <-> CIELab.
	// See: https://github.com/d3/d3-color/pull/46
	if (rgb.r === rgb.b && rgb.b === rgb.g) {
		res.a = res.b = 0;
	}
	return res;
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (convertRgbToLab65);


/***/ }),

/***/ 355:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _xyz65_constants_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(578);
/* harmony import */ var _constants_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10495);



const f = value => (value > _xyz65_constants_js__WEBPACK_IMPORTED_MODULE_0__.e ? Math.cbrt(value) : (_xyz65_constants_js__WEBPACK_IMPORTED_MODULE_0__.k * value + 16) / 116);

const convertXyz65ToLab65 = ({ x, y, z, alpha }) => {
	if (x === undefined) x = 0;
	if (y === undefined) y = 0;
	if (z === undefined) z = 0;
	let f0 = f(x / _constants_js__WEBPACK_IMPORTED_MODULE_1__/* .D65 */ .o.X);
	let f1 = f(y / _constants_js__WEBPACK_IMPORTED_MODULE_1__/* .D65 */ .o.Y);
	let f2 = f(z / _constants_js__WEBPACK_IMPORTED_MODULE_1__/* .D65 */ .o.Z);

	let res = {
		mode: 'lab65',
		l: 116 * f1 - 16,
		a: 500 * (f0 - f1),
		b: 200 * (f1 - f2)
	};

	if (alpha !== undefined) {
		res.alpha = alpha;
	}

	return res;
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (convertXyz65ToLab65);


/***/ }),

/***/ 54096:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ lab65_definition)
});

// EXTERNAL MODULE: ./node_modules/culori/src/xyz65/constants.js
var constants = __webpack_require__(578);
// EXTERNAL MODULE: ./node_modules/culori/src/constants.js
var src_constants = __webpack_require__(10495);
;// CONCATENATED MODULE: ./node_modules/culori/src/lab65/convertLab65ToXyz65.js



let fn = v => (Math.pow(v, 3) > constants.e ? Math.pow(v, 3) : (116 * v - 16) / constants.k);

const convertLab65ToXyz65 = ({ l, a, b, alpha }) => {
	if (l === undefined) l = 0;
	if (a === undefined) a = 0;
	if (b === undefined) b = 0;

	let fy = (l + 16) / 116;
	let fx = a / 500 + fy;
	let fz = fy - b / 200;

	let res = {
		mode: 'xyz65',
		x: fn(fx) * src_constants/* D65 */.o.X,
		y: fn(fy) * src_constants/* D65 */.o.Y,
		z: fn(fz) * src_constants/* D65 */.o.Z
	};

	if (alpha !== undefined) {
		res.alpha = alpha;
	}

	return res;
};

/* harmony default export */ const lab65_convertLab65ToXyz65 = (convertLab65ToXyz65);

// EXTERNAL MODULE: ./node_modules/culori/src/xyz65/convertXyz65ToRgb.js
var convertXyz65ToRgb = __webpack_require__(99334);
;// CONCATENATED MODULE: ./node_modules/culori/src/lab65/convertLab65ToRgb.js



const convertLab65ToRgb = lab => (0,convertXyz65ToRgb/* default */.A)(lab65_convertLab65ToXyz65(lab));

/* harmony default export */ const lab65_convertLab65ToRgb = (convertLab65ToRgb);

// EXTERNAL MODULE: ./node_modules/culori/src/lab65/convertRgbToLab65.js
var convertRgbToLab65 = __webpack_require__(73352);
// EXTERNAL MODULE: ./node_modules/culori/src/lab65/convertXyz65ToLab65.js
var convertXyz65ToLab65 = __webpack_require__(355);
// EXTERNAL MODULE: ./node_modules/culori/src/lab/definition.js + 1 modules
var definition = __webpack_require__(54133);
;// CONCATENATED MODULE: ./node_modules/culori/src/lab65/definition.js






const definition_definition = {
	...definition/* default */.A,
	mode: 'lab65',

	parse: ['--lab-d65'],
	serialize: '--lab-d65',

	toMode: {
		xyz65: lab65_convertLab65ToXyz65,
		rgb: lab65_convertLab65ToRgb
	},

	fromMode: {
		xyz65: convertXyz65ToLab65/* default */.A,
		rgb: convertRgbToLab65/* default */.A
	},

	ranges: {
		l: [0, 100],
		a: [-125, 125],
		b: [-125, 125]
	}
};

/* harmony default export */ const lab65_definition = (definition_definition);


/***/ }),

/***/ 66516:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _util_normalizeHue_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63788);


/* 
	References: 
		* https://drafts.csswg.org/css-color/#lab-to-lch
		* https://drafts.csswg.org/css-color/#color-conversion-code
*/
const convertLabToLch = ({ l, a, b, alpha }, mode = 'lch') => {
	if (a === undefined) a = 0;
	if (b === undefined) b = 0;
	let c = Math.sqrt(a * a + b * b);
	let res = { mode, l, c };
	if (c) res.h = (0,_util_normalizeHue_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)((Math.atan2(b, a) * 180) / Math.PI);
	if (alpha !== undefined) res.alpha = alpha;
	return res;
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (convertLabToLch);


/***/ }),

/***/ 95252:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* 
	References: 
		* https://drafts.csswg.org/css-color/#lch-to-lab
		* https://drafts.csswg.org/css-color/#color-conversion-code
*/
const convertLchToLab = ({ l, c, h, alpha }, mode = 'lab') => {
	if (h === undefined) h = 0;
	let res = {
		mode,
		l,
		a: c ? c * Math.cos((h / 180) * Math.PI) : 0,
		b: c ? c * Math.sin((h / 180) * Math.PI) : 0
	};
	if (alpha !== undefined) res.alpha = alpha;
	return res;
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (convertLchToLab);


/***/ }),

/***/ 53182:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ lch_definition)
});

// EXTERNAL MODULE: ./node_modules/culori/src/lch/convertLabToLch.js
var convertLabToLch = __webpack_require__(66516);
// EXTERNAL MODULE: ./node_modules/culori/src/lch/convertLchToLab.js
var convertLchToLab = __webpack_require__(95252);
// EXTERNAL MODULE: ./node_modules/culori/src/lab/convertLabToRgb.js
var convertLabToRgb = __webpack_require__(57260);
// EXTERNAL MODULE: ./node_modules/culori/src/lab/convertRgbToLab.js
var convertRgbToLab = __webpack_require__(66844);
// EXTERNAL MODULE: ./node_modules/culori/src/parse.js
var parse = __webpack_require__(32285);
;// CONCATENATED MODULE: ./node_modules/culori/src/lch/parseLch.js


function parseLch(color, parsed) {
	if (!parsed || parsed[0] !== 'lch') {
		return undefined;
	}
	const res = { mode: 'lch' };
	const [, l, c, h, alpha] = parsed;
	if (l.type !== parse/* Tok */.xW.None) {
		if (l.type === parse/* Tok */.xW.Hue) {
			return undefined;
		}
		res.l = Math.min(Math.max(0, l.value), 100);
	}
	if (c.type !== parse/* Tok */.xW.None) {
		res.c = Math.max(
			0,
			c.type === parse/* Tok */.xW.Number ? c.value : (c.value * 150) / 100
		);
	}
	if (h.type !== parse/* Tok */.xW.None) {
		if (h.type === parse/* Tok */.xW.Percentage) {
			return undefined;
		}
		res.h = h.value;
	}
	if (alpha.type !== parse/* Tok */.xW.None) {
		res.alpha = Math.min(
			1,
			Math.max(
				0,
				alpha.type === parse/* Tok */.xW.Number ? alpha.value : alpha.value / 100
			)
		);
	}

	return res;
}

/* harmony default export */ const lch_parseLch = (parseLch);

// EXTERNAL MODULE: ./node_modules/culori/src/fixup/hue.js
var hue = __webpack_require__(465);
// EXTERNAL MODULE: ./node_modules/culori/src/fixup/alpha.js
var alpha = __webpack_require__(6691);
// EXTERNAL MODULE: ./node_modules/culori/src/interpolate/linear.js + 2 modules
var linear = __webpack_require__(79017);
// EXTERNAL MODULE: ./node_modules/culori/src/difference.js
var difference = __webpack_require__(7839);
// EXTERNAL MODULE: ./node_modules/culori/src/average.js
var average = __webpack_require__(97125);
;// CONCATENATED MODULE: ./node_modules/culori/src/lch/definition.js











const definition = {
	mode: 'lch',

	toMode: {
		lab: convertLchToLab/* default */.A,
		rgb: c => (0,convertLabToRgb/* default */.A)((0,convertLchToLab/* default */.A)(c))
	},

	fromMode: {
		rgb: c => (0,convertLabToLch/* default */.A)((0,convertRgbToLab/* default */.A)(c)),
		lab: convertLabToLch/* default */.A
	},

	channels: ['l', 'c', 'h', 'alpha'],

	ranges: {
		l: [0, 100],
		c: [0, 150],
		h: [0, 360]
	},

	parse: [lch_parseLch],
	serialize: c =>
		`lch(${c.l !== undefined ? c.l : 'none'} ${
			c.c !== undefined ? c.c : 'none'
		} ${c.h !== undefined ? c.h : 'none'}${
			c.alpha < 1 ? ` / ${c.alpha}` : ''
		})`,

	interpolate: {
		h: { use: linear/* interpolatorLinear */.x, fixup: hue/* fixupHueShorter */.O5 },
		c: linear/* interpolatorLinear */.x,
		l: linear/* interpolatorLinear */.x,
		alpha: { use: linear/* interpolatorLinear */.x, fixup: alpha/* fixupAlpha */.j }
	},

	difference: {
		h: difference/* differenceHueChroma */.Eq
	},

	average: {
		h: average/* averageAngle */.rO
	}
};

/* harmony default export */ const lch_definition = (definition);


/***/ }),

/***/ 66334:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
const fn = (c = 0) => {
	const abs = Math.abs(c);
	if (abs > 0.0031308) {
		return (Math.sign(c) || 1) * (1.055 * Math.pow(abs, 1 / 2.4) - 0.055);
	}
	return c * 12.92;
};

const convertLrgbToRgb = ({ r, g, b, alpha }, mode = 'rgb') => {
	let res = {
		mode,
		r: fn(r),
		g: fn(g),
		b: fn(b)
	};
	if (alpha !== undefined) res.alpha = alpha;
	return res;
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (convertLrgbToRgb);


/***/ }),

/***/ 34330:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
const fn = (c = 0) => {
	const abs = Math.abs(c);
	if (abs <= 0.04045) {
		return c / 12.92;
	}
	return (Math.sign(c) || 1) * Math.pow((abs + 0.055) / 1.055, 2.4);
};

const convertRgbToLrgb = ({ r, g, b, alpha }) => {
	let res = {
		mode: 'lrgb',
		r: fn(r),
		g: fn(g),
		b: fn(b)
	};
	if (alpha !== undefined) res.alpha = alpha;
	return res;
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (convertRgbToLrgb);


/***/ }),

/***/ 59351:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _rgb_definition_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92481);
/* harmony import */ var _convertRgbToLrgb_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34330);
/* harmony import */ var _convertLrgbToRgb_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66334);




const definition = {
	..._rgb_definition_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A,
	mode: 'lrgb',

	toMode: {
		rgb: _convertLrgbToRgb_js__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A
	},

	fromMode: {
		rgb: _convertRgbToLrgb_js__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A
	},

	parse: ['srgb-linear'],
	serialize: 'srgb-linear'
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (definition);


/***/ }),

/***/ 28042:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T_: () => (/* binding */ parsers),
/* harmony export */   Wi: () => (/* binding */ getMode),
/* harmony export */   b2: () => (/* binding */ useMode),
/* harmony export */   m: () => (/* binding */ converters),
/* harmony export */   yX: () => (/* binding */ colorProfiles)
/* harmony export */ });
/* unused harmony exports useParser, removeParser */
/* harmony import */ var _converter_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70462);


const converters = {};
const modes = {};

const parsers = [];
const colorProfiles = {};

const identity = v => v;

const useMode = definition => {
	converters[definition.mode] = {
		...converters[definition.mode],
		...definition.toMode
	};

	Object.keys(definition.fromMode || {}).forEach(k => {
		if (!converters[k]) {
			converters[k] = {};
		}
		converters[k][definition.mode] = definition.fromMode[k];
	});

	// Color space channel ranges
	if (!definition.ranges) {
		definition.ranges = {};
	}

	if (!definition.difference) {
		definition.difference = {};
	}

	definition.channels.forEach(channel => {
		// undefined channel ranges default to the [0, 1] interval
		if (definition.ranges[channel] === undefined) {
			definition.ranges[channel] = [0, 1];
		}

		if (!definition.interpolate[channel]) {
			throw new Error(`Missing interpolator for: ${channel}`);
		}

		if (typeof definition.interpolate[channel] === 'function') {
			definition.interpolate[channel] = {
				use: definition.interpolate[channel]
			};
		}

		if (!definition.interpolate[channel].fixup) {
			definition.interpolate[channel].fixup = identity;
		}
	});

	modes[definition.mode] = definition;
	(definition.parse || []).forEach(parser => {
		useParser(parser, definition.mode);
	});

	return (0,_converter_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(definition.mode);
};

const getMode = mode => modes[mode];

const useParser = (parser, mode) => {
	if (typeof parser === 'string') {
		if (!mode) {
			throw new Error(`'mode' required when 'parser' is a string`);
		}
		colorProfiles[parser] = mode;
	} else if (typeof parser === 'function') {
		if (parsers.indexOf(parser) < 0) {
			parsers.push(parser);
		}
	}
};

const removeParser = parser => {
	if (typeof parser === 'string') {
		delete colorProfiles[parser];
	} else if (typeof parser === 'function') {
		const idx = parsers.indexOf(parser);
		if (idx > 0) {
			parsers.splice(idx, 1);
		}
	}
};




/***/ }),

/***/ 57224:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
const convertLrgbToOklab = ({ r, g, b, alpha }) => {
	if (r === undefined) r = 0;
	if (g === undefined) g = 0;
	if (b === undefined) b = 0;

	let L = Math.cbrt(
		0.412221469470763 * r + 0.5363325372617348 * g + 0.0514459932675022 * b
	);
	let M = Math.cbrt(
		0.2119034958178252 * r + 0.6806995506452344 * g + 0.1073969535369406 * b
	);
	let S = Math.cbrt(
		0.0883024591900564 * r + 0.2817188391361215 * g + 0.6299787016738222 * b
	);

	let res = {
		mode: 'oklab',
		l:
			0.210454268309314 * L +
			0.7936177747023054 * M -
			0.0040720430116193 * S,
		a:
			1.9779985324311684 * L -
			2.4285922420485799 * M +
			0.450593709617411 * S,
		b:
			0.0259040424655478 * L +
			0.7827717124575296 * M -
			0.8086757549230774 * S
	};

	if (alpha !== undefined) {
		res.alpha = alpha;
	}

	return res;
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (convertLrgbToOklab);


/***/ }),

/***/ 55268:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
const convertOklabToLrgb = ({ l, a, b, alpha }) => {
	if (l === undefined) l = 0;
	if (a === undefined) a = 0;
	if (b === undefined) b = 0;

	let L = Math.pow(l + 0.3963377773761749 * a + 0.2158037573099136 * b, 3);
	let M = Math.pow(l - 0.1055613458156586 * a - 0.0638541728258133 * b, 3);
	let S = Math.pow(l - 0.0894841775298119 * a - 1.2914855480194092 * b, 3);

	let res = {
		mode: 'lrgb',
		r:
			4.0767416360759574 * L -
			3.3077115392580616 * M +
			0.2309699031821044 * S,
		g:
			-1.2684379732850317 * L +
			2.6097573492876887 * M -
			0.3413193760026573 * S,
		b:
			-0.0041960761386756 * L -
			0.7034186179359362 * M +
			1.7076146940746117 * S
	};

	if (alpha !== undefined) {
		res.alpha = alpha;
	}

	return res;
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (convertOklabToLrgb);


/***/ }),

/***/ 64824:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _lrgb_convertLrgbToRgb_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66334);
/* harmony import */ var _convertOklabToLrgb_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55268);



const convertOklabToRgb = c => (0,_lrgb_convertLrgbToRgb_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)((0,_convertOklabToLrgb_js__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A)(c));

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (convertOklabToRgb);


/***/ }),

/***/ 43716:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _lrgb_convertRgbToLrgb_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34330);
/* harmony import */ var _convertLrgbToOklab_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57224);



const convertRgbToOklab = rgb => {
	let res = (0,_convertLrgbToOklab_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)((0,_lrgb_convertRgbToLrgb_js__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A)(rgb));
	if (rgb.r === rgb.b && rgb.b === rgb.g) {
		res.a = res.b = 0;
	}
	return res;
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (convertRgbToOklab);


/***/ }),

/***/ 29977:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ oklab_definition)
});

// EXTERNAL MODULE: ./node_modules/culori/src/oklab/convertOklabToLrgb.js
var convertOklabToLrgb = __webpack_require__(55268);
// EXTERNAL MODULE: ./node_modules/culori/src/oklab/convertLrgbToOklab.js
var convertLrgbToOklab = __webpack_require__(57224);
// EXTERNAL MODULE: ./node_modules/culori/src/oklab/convertRgbToOklab.js
var convertRgbToOklab = __webpack_require__(43716);
// EXTERNAL MODULE: ./node_modules/culori/src/oklab/convertOklabToRgb.js
var convertOklabToRgb = __webpack_require__(64824);
// EXTERNAL MODULE: ./node_modules/culori/src/parse.js
var parse = __webpack_require__(32285);
;// CONCATENATED MODULE: ./node_modules/culori/src/oklab/parseOklab.js


function parseOklab(color, parsed) {
	if (!parsed || parsed[0] !== 'oklab') {
		return undefined;
	}
	const res = { mode: 'oklab' };
	const [, l, a, b, alpha] = parsed;
	if (l.type === parse/* Tok */.xW.Hue || a.type === parse/* Tok */.xW.Hue || b.type === parse/* Tok */.xW.Hue) {
		return undefined;
	}
	if (l.type !== parse/* Tok */.xW.None) {
		res.l = Math.min(
			Math.max(0, l.type === parse/* Tok */.xW.Number ? l.value : l.value / 100),
			1
		);
	}
	if (a.type !== parse/* Tok */.xW.None) {
		res.a = a.type === parse/* Tok */.xW.Number ? a.value : (a.value * 0.4) / 100;
	}
	if (b.type !== parse/* Tok */.xW.None) {
		res.b = b.type === parse/* Tok */.xW.Number ? b.value : (b.value * 0.4) / 100;
	}
	if (alpha.type !== parse/* Tok */.xW.None) {
		res.alpha = Math.min(
			1,
			Math.max(
				0,
				alpha.type === parse/* Tok */.xW.Number ? alpha.value : alpha.value / 100
			)
		);
	}

	return res;
}

/* harmony default export */ const oklab_parseOklab = (parseOklab);

// EXTERNAL MODULE: ./node_modules/culori/src/lab/definition.js + 1 modules
var definition = __webpack_require__(54133);
;// CONCATENATED MODULE: ./node_modules/culori/src/oklab/definition.js








/*
	Oklab, a perceptual color space for image processing by Björn Ottosson
	Reference: https://bottosson.github.io/posts/oklab/
 */

const definition_definition = {
	...definition/* default */.A,
	mode: 'oklab',

	toMode: {
		lrgb: convertOklabToLrgb/* default */.A,
		rgb: convertOklabToRgb/* default */.A
	},

	fromMode: {
		lrgb: convertLrgbToOklab/* default */.A,
		rgb: convertRgbToOklab/* default */.A
	},

	ranges: {
		l: [0, 1],
		a: [-0.4, 0.4],
		b: [-0.4, 0.4]
	},

	parse: [oklab_parseOklab],
	serialize: c =>
		`oklab(${c.l !== undefined ? c.l : 'none'} ${
			c.a !== undefined ? c.a : 'none'
		} ${c.b !== undefined ? c.b : 'none'}${
			c.alpha < 1 ? ` / ${c.alpha}` : ''
		})`
};

/* harmony default export */ const oklab_definition = (definition_definition);


/***/ }),

/***/ 42368:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ oklch_definition)
});

// EXTERNAL MODULE: ./node_modules/culori/src/lch/definition.js + 1 modules
var definition = __webpack_require__(53182);
// EXTERNAL MODULE: ./node_modules/culori/src/lch/convertLabToLch.js
var convertLabToLch = __webpack_require__(66516);
// EXTERNAL MODULE: ./node_modules/culori/src/lch/convertLchToLab.js
var convertLchToLab = __webpack_require__(95252);
// EXTERNAL MODULE: ./node_modules/culori/src/oklab/convertOklabToRgb.js
var convertOklabToRgb = __webpack_require__(64824);
// EXTERNAL MODULE: ./node_modules/culori/src/oklab/convertRgbToOklab.js
var convertRgbToOklab = __webpack_require__(43716);
// EXTERNAL MODULE: ./node_modules/culori/src/parse.js
var parse = __webpack_require__(32285);
;// CONCATENATED MODULE: ./node_modules/culori/src/oklch/parseOklch.js


function parseOklch(color, parsed) {
	if (!parsed || parsed[0] !== 'oklch') {
		return undefined;
	}
	const res = { mode: 'oklch' };
	const [, l, c, h, alpha] = parsed;
	if (l.type !== parse/* Tok */.xW.None) {
		if (l.type === parse/* Tok */.xW.Hue) {
			return undefined;
		}
		res.l = Math.min(
			Math.max(0, l.type === parse/* Tok */.xW.Number ? l.value : l.value / 100),
			1
		);
	}
	if (c.type !== parse/* Tok */.xW.None) {
		res.c = Math.max(
			0,
			c.type === parse/* Tok */.xW.Number ? c.value : (c.value * 0.4) / 100
		);
	}
	if (h.type !== parse/* Tok */.xW.None) {
		if (h.type === parse/* Tok */.xW.Percentage) {
			return undefined;
		}
		res.h = h.value;
	}
	if (alpha.type !== parse/* Tok */.xW.None) {
		res.alpha = Math.min(
			1,
			Math.max(
				0,
				alpha.type === parse/* Tok */.xW.Number ? alpha.value : alpha.value / 100
			)
		);
	}

	return res;
}

/* harmony default export */ const oklch_parseOklch = (parseOklch);

;// CONCATENATED MODULE: ./node_modules/culori/src/oklch/definition.js







const definition_definition = {
	...definition/* default */.A,
	mode: 'oklch',

	toMode: {
		oklab: c => (0,convertLchToLab/* default */.A)(c, 'oklab'),
		rgb: c => (0,convertOklabToRgb/* default */.A)((0,convertLchToLab/* default */.A)(c, 'oklab'))
	},

	fromMode: {
		rgb: c => (0,convertLabToLch/* default */.A)((0,convertRgbToOklab/* default */.A)(c), 'oklch'),
		oklab: c => (0,convertLabToLch/* default */.A)(c, 'oklch')
	},

	parse: [oklch_parseOklch],
	serialize: c =>
		`oklch(${c.l !== undefined ? c.l : 'none'} ${
			c.c !== undefined ? c.c : 'none'
		} ${c.h !== undefined ? c.h : 'none'}${
			c.alpha < 1 ? ` / ${c.alpha}` : ''
		})`,

	ranges: {
		l: [0, 1],
		c: [0, 0.4],
		h: [0, 360]
	}
};

/* harmony default export */ const oklch_definition = (definition_definition);


/***/ }),

/***/ 80753:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ p3_definition)
});

// EXTERNAL MODULE: ./node_modules/culori/src/rgb/definition.js + 6 modules
var definition = __webpack_require__(92481);
// EXTERNAL MODULE: ./node_modules/culori/src/lrgb/convertRgbToLrgb.js
var convertRgbToLrgb = __webpack_require__(34330);
;// CONCATENATED MODULE: ./node_modules/culori/src/p3/convertP3ToXyz65.js
/*
	Convert Display P3 values to CIE XYZ D65

	References:
		* https://drafts.csswg.org/css-color/#color-conversion-code
		* http://www.brucelindbloom.com/index.html?Eqn_RGB_XYZ_Matrix.html
*/



const convertP3ToXyz65 = rgb => {
	let { r, g, b, alpha } = (0,convertRgbToLrgb/* default */.A)(rgb);
	let res = {
		mode: 'xyz65',
		x:
			0.486570948648216 * r +
			0.265667693169093 * g +
			0.1982172852343625 * b,
		y:
			0.2289745640697487 * r +
			0.6917385218365062 * g +
			0.079286914093745 * b,
		z: 0.0 * r + 0.0451133818589026 * g + 1.043944368900976 * b
	};
	if (alpha !== undefined) {
		res.alpha = alpha;
	}
	return res;
};

/* harmony default export */ const p3_convertP3ToXyz65 = (convertP3ToXyz65);

// EXTERNAL MODULE: ./node_modules/culori/src/lrgb/convertLrgbToRgb.js
var convertLrgbToRgb = __webpack_require__(66334);
;// CONCATENATED MODULE: ./node_modules/culori/src/p3/convertXyz65ToP3.js
/*
	CIE XYZ D65 values to Display P3.

	References:
		* https://drafts.csswg.org/css-color/#color-conversion-code
		* http://www.brucelindbloom.com/index.html?Eqn_RGB_XYZ_Matrix.html
*/



const convertXyz65ToP3 = ({ x, y, z, alpha }) => {
	if (x === undefined) x = 0;
	if (y === undefined) y = 0;
	if (z === undefined) z = 0;
	let res = (0,convertLrgbToRgb/* default */.A)(
		{
			r:
				x * 2.4934969119414263 -
				y * 0.9313836179191242 -
				0.402710784450717 * z,
			g:
				x * -0.8294889695615749 +
				y * 1.7626640603183465 +
				0.0236246858419436 * z,
			b:
				x * 0.0358458302437845 -
				y * 0.0761723892680418 +
				0.9568845240076871 * z
		},
		'p3'
	);
	if (alpha !== undefined) {
		res.alpha = alpha;
	}
	return res;
};

/* harmony default export */ const p3_convertXyz65ToP3 = (convertXyz65ToP3);

// EXTERNAL MODULE: ./node_modules/culori/src/xyz65/convertRgbToXyz65.js
var convertRgbToXyz65 = __webpack_require__(38835);
// EXTERNAL MODULE: ./node_modules/culori/src/xyz65/convertXyz65ToRgb.js
var convertXyz65ToRgb = __webpack_require__(99334);
;// CONCATENATED MODULE: ./node_modules/culori/src/p3/definition.js






const definition_definition = {
	...definition/* default */.A,
	mode: 'p3',
	parse: ['display-p3'],
	serialize: 'display-p3',

	fromMode: {
		rgb: color => p3_convertXyz65ToP3((0,convertRgbToXyz65/* default */.A)(color)),
		xyz65: p3_convertXyz65ToP3
	},

	toMode: {
		rgb: color => (0,convertXyz65ToRgb/* default */.A)(p3_convertP3ToXyz65(color)),
		xyz65: p3_convertP3ToXyz65
	}
};

/* harmony default export */ const p3_definition = (definition_definition);


/***/ }),

/***/ 32285:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ay: () => (__WEBPACK_DEFAULT_EXPORT__),
/* harmony export */   xW: () => (/* binding */ Tok)
/* harmony export */ });
/* unused harmony exports tokenize, parseColorSyntax, parseModernSyntax */
/* harmony import */ var _modes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28042);


/* eslint-disable-next-line no-control-regex */
const IdentStartCodePoint = /[^\x00-\x7F]|[a-zA-Z_]/;

/* eslint-disable-next-line no-control-regex */
const IdentCodePoint = /[^\x00-\x7F]|[-\w]/;

const Tok = {
	Function: 'function',
	Ident: 'ident',
	Number: 'number',
	Percentage: 'percentage',
	ParenClose: ')',
	None: 'none',
	Hue: 'hue',
	Alpha: 'alpha'
};

let _i = 0;

/*
	4.3.10. Check if three code points would start a number
	https://drafts.csswg.org/css-syntax/#starts-with-a-number
 */
function is_num(chars) {
	let ch = chars[_i];
	let ch1 = chars[_i + 1];
	if (ch === '-' || ch === '+') {
		return /\d/.test(ch1) || (ch1 === '.' && /\d/.test(chars[_i + 2]));
	}
	if (ch === '.') {
		return /\d/.test(ch1);
	}
	return /\d/.test(ch);
}

/*
	Check if the stream starts with an identifier.
 */

function is_ident(chars) {
	if (_i >= chars.length) {
		return false;
	}
	let ch = chars[_i];
	if (IdentStartCodePoint.test(ch)) {
		return true;
	}
	if (ch === '-') {
		if (chars.length - _i < 2) {
			return false;
		}
		let ch1 = chars[_i + 1];
		if (ch1 === '-' || IdentStartCodePoint.test(ch1)) {
			return true;
		}
		return false;
	}
	return false;
}

/*
	4.3.3. Consume a numeric token
	https://drafts.csswg.org/css-syntax/#consume-numeric-token
 */

const huenits = {
	deg: 1,
	rad: 180 / Math.PI,
	grad: 9 / 10,
	turn: 360
};

function num(chars) {
	let value = '';
	if (chars[_i] === '-' || chars[_i] === '+') {
		value += chars[_i++];
	}
	value += digits(chars);
	if (chars[_i] === '.' && /\d/.test(chars[_i + 1])) {
		value += chars[_i++] + digits(chars);
	}
	if (chars[_i] === 'e' || chars[_i] === 'E') {
		if (
			(chars[_i + 1] === '-' || chars[_i + 1] === '+') &&
			/\d/.test(chars[_i + 2])
		) {
			value += chars[_i++] + chars[_i++] + digits(chars);
		} else if (/\d/.test(chars[_i + 1])) {
			value += chars[_i++] + digits(chars);
		}
	}
	if (is_ident(chars)) {
		let id = ident(chars);
		if (id === 'deg' || id === 'rad' || id === 'turn' || id === 'grad') {
			return { type: Tok.Hue, value: value * huenits[id] };
		}
		return undefined;
	}
	if (chars[_i] === '%') {
		_i++;
		return { type: Tok.Percentage, value: +value };
	}
	return { type: Tok.Number, value: +value };
}

/*
	Consume digits.
 */
function digits(chars) {
	let v = '';
	while (/\d/.test(chars[_i])) {
		v += chars[_i++];
	}
	return v;
}

/*
	Consume an identifier.
 */
function ident(chars) {
	let v = '';
	while (_i < chars.length && IdentCodePoint.test(chars[_i])) {
		v += chars[_i++];
	}
	return v;
}

/*
	Consume an ident-like token.
 */
function identlike(chars) {
	let v = ident(chars);
	if (chars[_i] === '(') {
		_i++;
		return { type: Tok.Function, value: v };
	}
	if (v === 'none') {
		return { type: Tok.None, value: undefined };
	}
	return { type: Tok.Ident, value: v };
}

function tokenize(str = '') {
	let chars = str.trim();
	let tokens = [];
	let ch;

	/* reset counter */
	_i = 0;

	while (_i < chars.length) {
		ch = chars[_i++];

		/*
			Consume whitespace without emitting it
		 */
		if (ch === '\n' || ch === '\t' || ch === ' ') {
			while (
				_i < chars.length &&
				(chars[_i] === '\n' || chars[_i] === '\t' || chars[_i] === ' ')
			) {
				_i++;
			}
			continue;
		}

		if (ch === ',') {
			return undefined;
		}

		if (ch === ')') {
			tokens.push({ type: Tok.ParenClose });
			continue;
		}

		if (ch === '+') {
			_i--;
			if (is_num(chars)) {
				tokens.push(num(chars));
				continue;
			}
			return undefined;
		}

		if (ch === '-') {
			_i--;
			if (is_num(chars)) {
				tokens.push(num(chars));
				continue;
			}
			if (is_ident(chars)) {
				tokens.push({ type: Tok.Ident, value: ident(chars) });
				continue;
			}
			return undefined;
		}

		if (ch === '.') {
			_i--;
			if (is_num(chars)) {
				tokens.push(num(chars));
				continue;
			}
			return undefined;
		}

		if (ch === '/') {
			while (
				_i < chars.length &&
				(chars[_i] === '\n' || chars[_i] === '\t' || chars[_i] === ' ')
			) {
				_i++;
			}
			let alpha;
			if (is_num(chars)) {
				alpha = num(chars);
				if (alpha.type !== Tok.Hue) {
					tokens.push({ type: Tok.Alpha, value: alpha });
					continue;
				}
			}
			if (is_ident(chars)) {
				if (ident(chars) === 'none') {
					tokens.push({
						type: Tok.Alpha,
						value: { type: Tok.None, value: undefined }
					});
					continue;
				}
			}
			return undefined;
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

		/*
			Treat everything not already handled as an error.
		 */
		return undefined;
	}

	return tokens;
}

function parseColorSyntax(tokens) {
	tokens._i = 0;
	let token = tokens[tokens._i++];
	if (!token || token.type !== Tok.Function || token.value !== 'color') {
		return undefined;
	}
	token = tokens[tokens._i++];
	if (token.type !== Tok.Ident) {
		return undefined;
	}
	const mode = _modes_js__WEBPACK_IMPORTED_MODULE_0__/* .colorProfiles */ .yX[token.value];
	if (!mode) {
		return undefined;
	}
	const res = { mode };
	const coords = consumeCoords(tokens, false);
	if (!coords) {
		return undefined;
	}
	const channels = (0,_modes_js__WEBPACK_IMPORTED_MODULE_0__/* .getMode */ .Wi)(mode).channels;
	for (let ii = 0, c, ch; ii < channels.length; ii++) {
		c = coords[ii];
		ch = channels[ii];
		if (c.type !== Tok.None) {
			res[ch] = c.type === Tok.Number ? c.value : c.value / 100;
			if (ch === 'alpha') {
				res[ch] = Math.max(0, Math.min(1, res[ch]));
			}
		}
	}
	return res;
}

function consumeCoords(tokens, includeHue) {
	const coords = [];
	let token;
	while (tokens._i < tokens.length) {
		token = tokens[tokens._i++];
		if (
			token.type === Tok.None ||
			token.type === Tok.Number ||
			token.type === Tok.Alpha ||
			token.type === Tok.Percentage ||
			(includeHue && token.type === Tok.Hue)
		) {
			coords.push(token);
			continue;
		}
		if (token.type === Tok.ParenClose) {
			if (tokens._i < tokens.length) {
				return undefined;
			}
			continue;
		}
		return undefined;
	}

	if (coords.length < 3 || coords.length > 4) {
		return undefined;
	}

	if (coords.length === 4) {
		if (coords[3].type !== Tok.Alpha) {
			return undefined;
		}
		coords[3] = coords[3].value;
	}
	if (coords.length === 3) {
		coords.push({ type: Tok.None, value: undefined });
	}

	return coords.every(c => c.type !== Tok.Alpha) ? coords : undefined;
}

function parseModernSyntax(tokens, includeHue) {
	tokens._i = 0;
	let token = tokens[tokens._i++];
	if (!token || token.type !== Tok.Function) {
		return undefined;
	}
	let coords = consumeCoords(tokens, includeHue);
	if (!coords) {
		return undefined;
	}
	coords.unshift(token.value);
	return coords;
}

const parse = color => {
	if (typeof color !== 'string') {
		return undefined;
	}
	const tokens = tokenize(color);
	const parsed = tokens ? parseModernSyntax(tokens, true) : undefined;
	let result = undefined;
	let i = 0;
	let len = _modes_js__WEBPACK_IMPORTED_MODULE_0__/* .parsers */ .T_.length;
	while (i < len) {
		if ((result = _modes_js__WEBPACK_IMPORTED_MODULE_0__/* .parsers */ .T_[i++](color, parsed)) !== undefined) {
			return result;
		}
	}
	return tokens ? parseColorSyntax(tokens) : undefined;
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (parse);


/***/ }),

/***/ 6730:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ prophoto_definition)
});

// EXTERNAL MODULE: ./node_modules/culori/src/rgb/definition.js + 6 modules
var definition = __webpack_require__(92481);
;// CONCATENATED MODULE: ./node_modules/culori/src/prophoto/convertXyz50ToProphoto.js
/*
	Convert CIE XYZ D50 values to ProPhoto RGB

	References:
		* https://drafts.csswg.org/css-color/#color-conversion-code
		* http://www.brucelindbloom.com/index.html?Eqn_RGB_XYZ_Matrix.html
*/

const gamma = v => {
	let abs = Math.abs(v);
	if (abs >= 1 / 512) {
		return Math.sign(v) * Math.pow(abs, 1 / 1.8);
	}
	return 16 * v;
};

const convertXyz50ToProphoto = ({ x, y, z, alpha }) => {
	if (x === undefined) x = 0;
	if (y === undefined) y = 0;
	if (z === undefined) z = 0;
	let res = {
		mode: 'prophoto',
		r: gamma(
			x * 1.3457868816471585 -
				y * 0.2555720873797946 -
				0.0511018649755453 * z
		),
		g: gamma(
			x * -0.5446307051249019 +
				y * 1.5082477428451466 +
				0.0205274474364214 * z
		),
		b: gamma(x * 0.0 + y * 0.0 + 1.2119675456389452 * z)
	};
	if (alpha !== undefined) {
		res.alpha = alpha;
	}
	return res;
};

/* harmony default export */ const prophoto_convertXyz50ToProphoto = (convertXyz50ToProphoto);

;// CONCATENATED MODULE: ./node_modules/culori/src/prophoto/convertProphotoToXyz50.js
/*
	Convert ProPhoto RGB values to CIE XYZ D50

	References:
		* https://drafts.csswg.org/css-color/#color-conversion-code
		* http://www.brucelindbloom.com/index.html?Eqn_RGB_XYZ_Matrix.html
*/

const linearize = (v = 0) => {
	let abs = Math.abs(v);
	if (abs >= 16 / 512) {
		return Math.sign(v) * Math.pow(abs, 1.8);
	}
	return v / 16;
};

const convertProphotoToXyz50 = prophoto => {
	let r = linearize(prophoto.r);
	let g = linearize(prophoto.g);
	let b = linearize(prophoto.b);
	let res = {
		mode: 'xyz50',
		x:
			0.7977666449006423 * r +
			0.1351812974005331 * g +
			0.0313477341283922 * b,
		y:
			0.2880748288194013 * r +
			0.7118352342418731 * g +
			0.0000899369387256 * b,
		z: 0 * r + 0 * g + 0.8251046025104602 * b
	};
	if (prophoto.alpha !== undefined) {
		res.alpha = prophoto.alpha;
	}
	return res;
};

/* harmony default export */ const prophoto_convertProphotoToXyz50 = (convertProphotoToXyz50);

// EXTERNAL MODULE: ./node_modules/culori/src/xyz50/convertXyz50ToRgb.js
var convertXyz50ToRgb = __webpack_require__(56102);
// EXTERNAL MODULE: ./node_modules/culori/src/xyz50/convertRgbToXyz50.js
var convertRgbToXyz50 = __webpack_require__(63656);
;// CONCATENATED MODULE: ./node_modules/culori/src/prophoto/definition.js








/*
	ProPhoto RGB Color space

	References:
		* https://en.wikipedia.org/wiki/ProPhoto_RGB_color_space
 */

const definition_definition = {
	...definition/* default */.A,
	mode: 'prophoto',
	parse: ['prophoto-rgb'],
	serialize: 'prophoto-rgb',

	fromMode: {
		xyz50: prophoto_convertXyz50ToProphoto,
		rgb: color => prophoto_convertXyz50ToProphoto((0,convertRgbToXyz50/* default */.A)(color))
	},

	toMode: {
		xyz50: prophoto_convertProphotoToXyz50,
		rgb: color => (0,convertXyz50ToRgb/* default */.A)(prophoto_convertProphotoToXyz50(color))
	}
};

/* harmony default export */ const prophoto_definition = (definition_definition);


/***/ }),

/***/ 87892:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ rec2020_definition)
});

// EXTERNAL MODULE: ./node_modules/culori/src/rgb/definition.js + 6 modules
var definition = __webpack_require__(92481);
;// CONCATENATED MODULE: ./node_modules/culori/src/rec2020/convertXyz65ToRec2020.js
/*
	Convert CIE XYZ D65 values to Rec. 2020

	References:
		* https://drafts.csswg.org/css-color/#color-conversion-code
		* http://www.brucelindbloom.com/index.html?Eqn_RGB_XYZ_Matrix.html
		* https://www.itu.int/rec/R-REC-BT.2020/en
*/

const α = 1.09929682680944;
const β = 0.018053968510807;
const gamma = v => {
	const abs = Math.abs(v);
	if (abs > β) {
		return (Math.sign(v) || 1) * (α * Math.pow(abs, 0.45) - (α - 1));
	}
	return 4.5 * v;
};

const convertXyz65ToRec2020 = ({ x, y, z, alpha }) => {
	if (x === undefined) x = 0;
	if (y === undefined) y = 0;
	if (z === undefined) z = 0;
	let res = {
		mode: 'rec2020',
		r: gamma(
			x * 1.7166511879712683 -
				y * 0.3556707837763925 -
				0.2533662813736599 * z
		),
		g: gamma(
			x * -0.6666843518324893 +
				y * 1.6164812366349395 +
				0.0157685458139111 * z
		),
		b: gamma(
			x * 0.0176398574453108 -
				y * 0.0427706132578085 +
				0.9421031212354739 * z
		)
	};
	if (alpha !== undefined) {
		res.alpha = alpha;
	}
	return res;
};

/* harmony default export */ const rec2020_convertXyz65ToRec2020 = (convertXyz65ToRec2020);

;// CONCATENATED MODULE: ./node_modules/culori/src/rec2020/convertRec2020ToXyz65.js
/*
	Convert Rec. 2020 values to CIE XYZ D65

	References:
		* https://drafts.csswg.org/css-color/#color-conversion-code
		* http://www.brucelindbloom.com/index.html?Eqn_RGB_XYZ_Matrix.html
		* https://www.itu.int/rec/R-REC-BT.2020/en
*/

const convertRec2020ToXyz65_ = 1.09929682680944;
const rec2020_convertRec2020ToXyz65_ = 0.018053968510807;

const linearize = (v = 0) => {
	let abs = Math.abs(v);
	if (abs < rec2020_convertRec2020ToXyz65_ * 4.5) {
		return v / 4.5;
	}
	return (Math.sign(v) || 1) * Math.pow((abs + convertRec2020ToXyz65_ - 1) / convertRec2020ToXyz65_, 1 / 0.45);
};

const convertRec2020ToXyz65 = rec2020 => {
	let r = linearize(rec2020.r);
	let g = linearize(rec2020.g);
	let b = linearize(rec2020.b);
	let res = {
		mode: 'xyz65',
		x:
			0.6369580483012911 * r +
			0.1446169035862083 * g +
			0.1688809751641721 * b,
		y:
			0.262700212011267 * r +
			0.6779980715188708 * g +
			0.059301716469862 * b,
		z: 0 * r + 0.0280726930490874 * g + 1.0609850577107909 * b
	};
	if (rec2020.alpha !== undefined) {
		res.alpha = rec2020.alpha;
	}
	return res;
};

/* harmony default export */ const rec2020_convertRec2020ToXyz65 = (convertRec2020ToXyz65);

// EXTERNAL MODULE: ./node_modules/culori/src/xyz65/convertRgbToXyz65.js
var convertRgbToXyz65 = __webpack_require__(38835);
// EXTERNAL MODULE: ./node_modules/culori/src/xyz65/convertXyz65ToRgb.js
var convertXyz65ToRgb = __webpack_require__(99334);
;// CONCATENATED MODULE: ./node_modules/culori/src/rec2020/definition.js








const definition_definition = {
	...definition/* default */.A,
	mode: 'rec2020',

	fromMode: {
		xyz65: rec2020_convertXyz65ToRec2020,
		rgb: color => rec2020_convertXyz65ToRec2020((0,convertRgbToXyz65/* default */.A)(color))
	},

	toMode: {
		xyz65: rec2020_convertRec2020ToXyz65,
		rgb: color => (0,convertXyz65ToRgb/* default */.A)(rec2020_convertRec2020ToXyz65(color))
	},

	parse: ['rec2020'],
	serialize: 'rec2020'
};

/* harmony default export */ const rec2020_definition = (definition_definition);


/***/ }),

/***/ 92481:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ rgb_definition)
});

;// CONCATENATED MODULE: ./node_modules/culori/src/rgb/parseNumber.js
const parseNumber = (color, len) => {
	if (typeof color !== 'number') return;

	// hex3: #c93 -> #cc9933
	if (len === 3) {
		return {
			mode: 'rgb',
			r: (((color >> 8) & 0xf) | ((color >> 4) & 0xf0)) / 255,
			g: (((color >> 4) & 0xf) | (color & 0xf0)) / 255,
			b: ((color & 0xf) | ((color << 4) & 0xf0)) / 255
		};
	}

	// hex4: #c931 -> #cc993311
	if (len === 4) {
		return {
			mode: 'rgb',
			r: (((color >> 12) & 0xf) | ((color >> 8) & 0xf0)) / 255,
			g: (((color >> 8) & 0xf) | ((color >> 4) & 0xf0)) / 255,
			b: (((color >> 4) & 0xf) | (color & 0xf0)) / 255,
			alpha: ((color & 0xf) | ((color << 4) & 0xf0)) / 255
		};
	}

	// hex6: #f0f1f2
	if (len === 6) {
		return {
			mode: 'rgb',
			r: ((color >> 16) & 0xff) / 255,
			g: ((color >> 8) & 0xff) / 255,
			b: (color & 0xff) / 255
		};
	}

	// hex8: #f0f1f2ff
	if (len === 8) {
		return {
			mode: 'rgb',
			r: ((color >> 24) & 0xff) / 255,
			g: ((color >> 16) & 0xff) / 255,
			b: ((color >> 8) & 0xff) / 255,
			alpha: (color & 0xff) / 255
		};
	}
};

/* harmony default export */ const rgb_parseNumber = (parseNumber);

// EXTERNAL MODULE: ./node_modules/culori/src/colors/named.js
var named = __webpack_require__(91638);
;// CONCATENATED MODULE: ./node_modules/culori/src/rgb/parseNamed.js



// Also supports the `transparent` color as defined in:
// https://drafts.csswg.org/css-color/#transparent-black
const parseNamed = color => {
	return rgb_parseNumber(named/* default */.A[color.toLowerCase()], 6);
};

/* harmony default export */ const rgb_parseNamed = (parseNamed);

;// CONCATENATED MODULE: ./node_modules/culori/src/rgb/parseHex.js


const hex = /^#?([0-9a-f]{8}|[0-9a-f]{6}|[0-9a-f]{4}|[0-9a-f]{3})$/i;

const parseHex = color => {
	let match;
	// eslint-disable-next-line no-cond-assign
	return (match = color.match(hex))
		? rgb_parseNumber(parseInt(match[1], 16), match[1].length)
		: undefined;
};

/* harmony default export */ const rgb_parseHex = (parseHex);

// EXTERNAL MODULE: ./node_modules/culori/src/util/regex.js
var regex = __webpack_require__(8592);
;// CONCATENATED MODULE: ./node_modules/culori/src/rgb/parseRgbLegacy.js


/*
	rgb() regular expressions for legacy format
	Reference: https://drafts.csswg.org/css-color/#rgb-functions
 */
const rgb_num_old = new RegExp(
	`^rgba?\\(\\s*${regex/* num */.bu}${regex.c}${regex/* num */.bu}${regex.c}${regex/* num */.bu}\\s*(?:,\\s*${regex/* num_per */.ZL}\\s*)?\\)$`
);

const rgb_per_old = new RegExp(
	`^rgba?\\(\\s*${regex/* per */.gH}${regex.c}${regex/* per */.gH}${regex.c}${regex/* per */.gH}\\s*(?:,\\s*${regex/* num_per */.ZL}\\s*)?\\)$`
);

const parseRgbLegacy = color => {
	let res = { mode: 'rgb' };
	let match;
	if ((match = color.match(rgb_num_old))) {
		if (match[1] !== undefined) {
			res.r = match[1] / 255;
		}
		if (match[2] !== undefined) {
			res.g = match[2] / 255;
		}
		if (match[3] !== undefined) {
			res.b = match[3] / 255;
		}
	} else if ((match = color.match(rgb_per_old))) {
		if (match[1] !== undefined) {
			res.r = match[1] / 100;
		}
		if (match[2] !== undefined) {
			res.g = match[2] / 100;
		}
		if (match[3] !== undefined) {
			res.b = match[3] / 100;
		}
	} else {
		return undefined;
	}

	if (match[4] !== undefined) {
		res.alpha = Math.max(0, Math.min(1, match[4] / 100));
	} else if (match[5] !== undefined) {
		res.alpha = Math.max(0, Math.min(1, +match[5]));
	}

	return res;
};

/* harmony default export */ const rgb_parseRgbLegacy = (parseRgbLegacy);

// EXTERNAL MODULE: ./node_modules/culori/src/parse.js
var parse = __webpack_require__(32285);
;// CONCATENATED MODULE: ./node_modules/culori/src/rgb/parseRgb.js


function parseRgb(color, parsed) {
	if (!parsed || (parsed[0] !== 'rgb' && parsed[0] !== 'rgba')) {
		return undefined;
	}
	const res = { mode: 'rgb' };
	const [, r, g, b, alpha] = parsed;
	if (r.type === parse/* Tok */.xW.Hue || g.type === parse/* Tok */.xW.Hue || b.type === parse/* Tok */.xW.Hue) {
		return undefined;
	}
	if (r.type !== parse/* Tok */.xW.None) {
		res.r = r.type === parse/* Tok */.xW.Number ? r.value / 255 : r.value / 100;
	}
	if (g.type !== parse/* Tok */.xW.None) {
		res.g = g.type === parse/* Tok */.xW.Number ? g.value / 255 : g.value / 100;
	}
	if (b.type !== parse/* Tok */.xW.None) {
		res.b = b.type === parse/* Tok */.xW.Number ? b.value / 255 : b.value / 100;
	}
	if (alpha.type !== parse/* Tok */.xW.None) {
		res.alpha = Math.min(
			1,
			Math.max(
				0,
				alpha.type === parse/* Tok */.xW.Number ? alpha.value : alpha.value / 100
			)
		);
	}

	return res;
}

/* harmony default export */ const rgb_parseRgb = (parseRgb);

;// CONCATENATED MODULE: ./node_modules/culori/src/rgb/parseTransparent.js
const parseTransparent = c =>
	c === 'transparent'
		? { mode: 'rgb', r: 0, g: 0, b: 0, alpha: 0 }
		: undefined;

/* harmony default export */ const rgb_parseTransparent = (parseTransparent);

// EXTERNAL MODULE: ./node_modules/culori/src/interpolate/linear.js + 2 modules
var linear = __webpack_require__(79017);
// EXTERNAL MODULE: ./node_modules/culori/src/fixup/alpha.js
var alpha = __webpack_require__(6691);
;// CONCATENATED MODULE: ./node_modules/culori/src/rgb/definition.js








/*
	sRGB color space
 */

const definition = {
	mode: 'rgb',
	channels: ['r', 'g', 'b', 'alpha'],
	parse: [
		rgb_parseRgb,
		rgb_parseHex,
		rgb_parseRgbLegacy,
		rgb_parseNamed,
		rgb_parseTransparent,
		'srgb'
	],
	serialize: 'srgb',
	interpolate: {
		r: linear/* interpolatorLinear */.x,
		g: linear/* interpolatorLinear */.x,
		b: linear/* interpolatorLinear */.x,
		alpha: { use: linear/* interpolatorLinear */.x, fixup: alpha/* fixupAlpha */.j }
	},
	gamut: true,
	white: { r: 1, g: 1, b: 1 },
	black: { r: 0, g: 0, b: 0 }
};

/* harmony default export */ const rgb_definition = (definition);


/***/ }),

/***/ 63788:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
const normalizeHue = hue => ((hue = hue % 360) < 0 ? hue + 360 : hue);

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (normalizeHue);


/***/ }),

/***/ 8592:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZL: () => (/* binding */ num_per),
/* harmony export */   bu: () => (/* binding */ num),
/* harmony export */   c: () => (/* binding */ c),
/* harmony export */   gH: () => (/* binding */ per),
/* harmony export */   lG: () => (/* binding */ hue)
/* harmony export */ });
/* unused harmony exports num_none, per_none, num_per_none, hue_none, so, s, rx_num_per_none */
/*
	Basic building blocks for color regexes
	---------------------------------------

	These regexes are expressed as strings
	to be interpolated in the color regexes.
 */

// <number>
const num = '([+-]?\\d*\\.?\\d+(?:[eE][+-]?\\d+)?)';

// <number> or 'none'
const num_none = (/* unused pure expression or super */ null && (`(?:${num}|none)`));

// <percentage>
const per = `${num}%`;

// <percent> or 'none'
const per_none = (/* unused pure expression or super */ null && (`(?:${num}%|none)`));

// <number-percentage> (<alpha-value>)
const num_per = `(?:${num}%|${num})`;

// <number-percentage> (<alpha-value>) or 'none'
const num_per_none = `(?:${num}%|${num}|none)`;

// <hue>
const hue = `(?:${num}(deg|grad|rad|turn)|${num})`;

// <hue> or 'none'
const hue_none = (/* unused pure expression or super */ null && (`(?:${num}(deg|grad|rad|turn)|${num}|none)`));

const c = `\\s*,\\s*`; // comma
const so = '\\s*'; // space, optional
const s = (/* unused pure expression or super */ null && (`\\s+`)); // space

const rx_num_per_none = new RegExp('^' + num_per_none + '$');


/***/ }),

/***/ 91246:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ contrast)
/* harmony export */ });
/* unused harmony export luminance */
/* harmony import */ var _converter_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70462);


/*
	WCAG luminance
	References: 

	https://en.wikipedia.org/wiki/Relative_luminance
	https://github.com/w3c/wcag/issues/236#issuecomment-379526596
 */
function luminance(color) {
	let c = (0,_converter_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)('lrgb')(color);
	return 0.2126 * c.r + 0.7152 * c.g + 0.0722 * c.b;
}

/*
	WCAG contrast
 */
function contrast(a, b) {
	let L1 = luminance(a);
	let L2 = luminance(b);
	return (Math.max(L1, L2) + 0.05) / (Math.min(L1, L2) + 0.05);
}


/***/ }),

/***/ 35382:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ e),
/* harmony export */   k: () => (/* binding */ k)
/* harmony export */ });
const k = Math.pow(29, 3) / Math.pow(3, 3);
const e = Math.pow(6, 3) / Math.pow(29, 3);


/***/ }),

/***/ 63656:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _lrgb_convertRgbToLrgb_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34330);
/*
	Convert sRGB values to CIE XYZ D50

	References:
		* https://drafts.csswg.org/css-color/#color-conversion-code
		* http://www.brucelindbloom.com/index.html?Eqn_RGB_XYZ_Matrix.html
	
*/



const convertRgbToXyz50 = rgb => {
	let { r, g, b, alpha } = (0,_lrgb_convertRgbToLrgb_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(rgb);
	let res = {
		mode: 'xyz50',
		x:
			0.436065742824811 * r +
			0.3851514688337912 * g +
			0.14307845442264197 * b,
		y:
			0.22249319175623702 * r +
			0.7168870538238823 * g +
			0.06061979053616537 * b,
		z:
			0.013923904500943465 * r +
			0.09708128566574634 * g +
			0.7140993584005155 * b
	};
	if (alpha !== undefined) {
		res.alpha = alpha;
	}
	return res;
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (convertRgbToXyz50);


/***/ }),

/***/ 56102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _lrgb_convertLrgbToRgb_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66334);
/*
	CIE XYZ D50 values to sRGB.

	References:
		* https://drafts.csswg.org/css-color/#color-conversion-code
		* http://www.brucelindbloom.com/index.html?Eqn_RGB_XYZ_Matrix.html
*/



const convertXyz50ToRgb = ({ x, y, z, alpha }) => {
	if (x === undefined) x = 0;
	if (y === undefined) y = 0;
	if (z === undefined) z = 0;
	let res = (0,_lrgb_convertLrgbToRgb_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)({
		r:
			x * 3.1341359569958707 -
			y * 1.6173863321612538 -
			0.4906619460083532 * z,
		g:
			x * -0.978795502912089 +
			y * 1.916254567259524 +
			0.03344273116131949 * z,
		b:
			x * 0.07195537988411677 -
			y * 0.2289768264158322 +
			1.405386058324125 * z
	});
	if (alpha !== undefined) {
		res.alpha = alpha;
	}
	return res;
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (convertXyz50ToRgb);


/***/ }),

/***/ 50802:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _convertXyz50ToRgb_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56102);
/* harmony import */ var _lab_convertXyz50ToLab_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13019);
/* harmony import */ var _convertRgbToXyz50_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63656);
/* harmony import */ var _lab_convertLabToXyz50_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57773);
/* harmony import */ var _interpolate_linear_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79017);
/* harmony import */ var _fixup_alpha_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6691);
/*
	The XYZ D50 color space
	-----------------------
 */








const definition = {
	mode: 'xyz50',
	parse: ['xyz-d50'],
	serialize: 'xyz-d50',

	toMode: {
		rgb: _convertXyz50ToRgb_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A,
		lab: _lab_convertXyz50ToLab_js__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A
	},

	fromMode: {
		rgb: _convertRgbToXyz50_js__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A,
		lab: _lab_convertLabToXyz50_js__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A
	},

	channels: ['x', 'y', 'z', 'alpha'],

	ranges: {
		x: [0, 0.964],
		y: [0, 0.999],
		z: [0, 0.825]
	},

	interpolate: {
		x: _interpolate_linear_js__WEBPACK_IMPORTED_MODULE_4__/* .interpolatorLinear */ .x,
		y: _interpolate_linear_js__WEBPACK_IMPORTED_MODULE_4__/* .interpolatorLinear */ .x,
		z: _interpolate_linear_js__WEBPACK_IMPORTED_MODULE_4__/* .interpolatorLinear */ .x,
		alpha: { use: _interpolate_linear_js__WEBPACK_IMPORTED_MODULE_4__/* .interpolatorLinear */ .x, fixup: _fixup_alpha_js__WEBPACK_IMPORTED_MODULE_5__/* .fixupAlpha */ .j }
	}
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (definition);


/***/ }),

/***/ 578:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ e),
/* harmony export */   k: () => (/* binding */ k)
/* harmony export */ });
const k = Math.pow(29, 3) / Math.pow(3, 3);
const e = Math.pow(6, 3) / Math.pow(29, 3);


/***/ }),

/***/ 38835:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _lrgb_convertRgbToLrgb_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34330);
/*
	Convert sRGB values to CIE XYZ D65

	References:
		* https://drafts.csswg.org/css-color/#color-conversion-code
		* http://www.brucelindbloom.com/index.html?Eqn_RGB_XYZ_Matrix.html
		* https://observablehq.com/@danburzo/color-matrix-calculator
*/



const convertRgbToXyz65 = rgb => {
	let { r, g, b, alpha } = (0,_lrgb_convertRgbToLrgb_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)(rgb);
	let res = {
		mode: 'xyz65',
		x:
			0.4123907992659593 * r +
			0.357584339383878 * g +
			0.1804807884018343 * b,
		y:
			0.2126390058715102 * r +
			0.715168678767756 * g +
			0.0721923153607337 * b,
		z:
			0.0193308187155918 * r +
			0.119194779794626 * g +
			0.9505321522496607 * b
	};
	if (alpha !== undefined) {
		res.alpha = alpha;
	}
	return res;
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (convertRgbToXyz65);


/***/ }),

/***/ 99334:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _lrgb_convertLrgbToRgb_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66334);
/*
	CIE XYZ D65 values to sRGB.

	References:
		* https://drafts.csswg.org/css-color/#color-conversion-code
		* http://www.brucelindbloom.com/index.html?Eqn_RGB_XYZ_Matrix.html
		* https://observablehq.com/@danburzo/color-matrix-calculator
*/



const convertXyz65ToRgb = ({ x, y, z, alpha }) => {
	if (x === undefined) x = 0;
	if (y === undefined) y = 0;
	if (z === undefined) z = 0;
	let res = (0,_lrgb_convertLrgbToRgb_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A)({
		r:
			x * 3.2409699419045226 -
			y * 1.5373831775700939 -
			0.4986107602930034 * z,
		g:
			x * -0.9692436362808796 +
			y * 1.8759675015077204 +
			0.0415550574071756 * z,
		b:
			x * 0.0556300796969936 -
			y * 0.2039769588889765 +
			1.0569715142428784 * z
	});
	if (alpha !== undefined) {
		res.alpha = alpha;
	}
	return res;
};

/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (convertXyz65ToRgb);


/***/ }),

/***/ 84359:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ xyz65_definition)
});

// EXTERNAL MODULE: ./node_modules/culori/src/xyz65/convertXyz65ToRgb.js
var convertXyz65ToRgb = __webpack_require__(99334);
// EXTERNAL MODULE: ./node_modules/culori/src/xyz65/convertRgbToXyz65.js
var convertRgbToXyz65 = __webpack_require__(38835);
;// CONCATENATED MODULE: ./node_modules/culori/src/xyz65/convertXyz65ToXyz50.js
/*
	Chromatic adaptation of CIE XYZ from D65 to D50 white point
	using the Bradford method.

	References:
		* https://drafts.csswg.org/css-color/#color-conversion-code
		* http://www.brucelindbloom.com/index.html?Eqn_ChromAdapt.html	
*/

const convertXyz65ToXyz50 = xyz65 => {
	let { x, y, z, alpha } = xyz65;
	if (x === undefined) x = 0;
	if (y === undefined) y = 0;
	if (z === undefined) z = 0;
	let res = {
		mode: 'xyz50',
		x:
			1.0479298208405488 * x +
			0.0229467933410191 * y -
			0.0501922295431356 * z,
		y:
			0.0296278156881593 * x +
			0.990434484573249 * y -
			0.0170738250293851 * z,
		z:
			-0.0092430581525912 * x +
			0.0150551448965779 * y +
			0.7518742899580008 * z
	};
	if (alpha !== undefined) {
		res.alpha = alpha;
	}
	return res;
};

/* harmony default export */ const xyz65_convertXyz65ToXyz50 = (convertXyz65ToXyz50);

;// CONCATENATED MODULE: ./node_modules/culori/src/xyz65/convertXyz50ToXyz65.js
/*
	Chromatic adaptation of CIE XYZ from D50 to D65 white point
	using the Bradford method.

	References:
		* https://drafts.csswg.org/css-color/#color-conversion-code
		* http://www.brucelindbloom.com/index.html?Eqn_ChromAdapt.html	
*/

const convertXyz50ToXyz65 = xyz50 => {
	let { x, y, z, alpha } = xyz50;
	if (x === undefined) x = 0;
	if (y === undefined) y = 0;
	if (z === undefined) z = 0;
	let res = {
		mode: 'xyz65',
		x:
			0.9554734527042182 * x -
			0.0230985368742614 * y +
			0.0632593086610217 * z,
		y:
			-0.0283697069632081 * x +
			1.0099954580058226 * y +
			0.021041398966943 * z,
		z:
			0.0123140016883199 * x -
			0.0205076964334779 * y +
			1.3303659366080753 * z
	};
	if (alpha !== undefined) {
		res.alpha = alpha;
	}
	return res;
};

/* harmony default export */ const xyz65_convertXyz50ToXyz65 = (convertXyz50ToXyz65);

// EXTERNAL MODULE: ./node_modules/culori/src/interpolate/linear.js + 2 modules
var linear = __webpack_require__(79017);
// EXTERNAL MODULE: ./node_modules/culori/src/fixup/alpha.js
var alpha = __webpack_require__(6691);
;// CONCATENATED MODULE: ./node_modules/culori/src/xyz65/definition.js
/*
	The XYZ D65 color space
	-----------------------
 */










const definition = {
	mode: 'xyz65',

	toMode: {
		rgb: convertXyz65ToRgb/* default */.A,
		xyz50: xyz65_convertXyz65ToXyz50
	},

	fromMode: {
		rgb: convertRgbToXyz65/* default */.A,
		xyz50: xyz65_convertXyz50ToXyz65
	},

	ranges: {
		x: [0, 0.95],
		y: [0, 1],
		z: [0, 1.088]
	},

	channels: ['x', 'y', 'z', 'alpha'],

	parse: ['xyz', 'xyz-d65'],
	serialize: 'xyz-d65',

	interpolate: {
		x: linear/* interpolatorLinear */.x,
		y: linear/* interpolatorLinear */.x,
		z: linear/* interpolatorLinear */.x,
		alpha: { use: linear/* interpolatorLinear */.x, fixup: alpha/* fixupAlpha */.j }
	}
};

/* harmony default export */ const xyz65_definition = (definition);


/***/ }),

/***/ 61318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ diffArrays)
/* harmony export */ });
/* unused harmony export arrayDiff */
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63102);

class ArrayDiff extends _base_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ }),

/***/ 63102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Diff)
/* harmony export */ });
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}


/***/ }),

/***/ 66854:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ htmlTagNames)
/* harmony export */ });
/**
 * List of known HTML tag names.
 *
 * @type {Array<string>}
 */
const htmlTagNames = [
  'a',
  'abbr',
  'acronym',
  'address',
  'applet',
  'area',
  'article',
  'aside',
  'audio',
  'b',
  'base',
  'basefont',
  'bdi',
  'bdo',
  'bgsound',
  'big',
  'blink',
  'blockquote',
  'body',
  'br',
  'button',
  'canvas',
  'caption',
  'center',
  'cite',
  'code',
  'col',
  'colgroup',
  'command',
  'content',
  'data',
  'datalist',
  'dd',
  'del',
  'details',
  'dfn',
  'dialog',
  'dir',
  'div',
  'dl',
  'dt',
  'element',
  'em',
  'embed',
  'fieldset',
  'figcaption',
  'figure',
  'font',
  'footer',
  'form',
  'frame',
  'frameset',
  'h1',
  'h2',
  'h3',
  'h4',
  'h5',
  'h6',
  'head',
  'header',
  'hgroup',
  'hr',
  'html',
  'i',
  'iframe',
  'image',
  'img',
  'input',
  'ins',
  'isindex',
  'kbd',
  'keygen',
  'label',
  'legend',
  'li',
  'link',
  'listing',
  'main',
  'map',
  'mark',
  'marquee',
  'math',
  'menu',
  'menuitem',
  'meta',
  'meter',
  'multicol',
  'nav',
  'nextid',
  'nobr',
  'noembed',
  'noframes',
  'noscript',
  'object',
  'ol',
  'optgroup',
  'option',
  'output',
  'p',
  'param',
  'picture',
  'plaintext',
  'pre',
  'progress',
  'q',
  'rb',
  'rbc',
  'rp',
  'rt',
  'rtc',
  'ruby',
  's',
  'samp',
  'script',
  'search',
  'section',
  'select',
  'shadow',
  'slot',
  'small',
  'source',
  'spacer',
  'span',
  'strike',
  'strong',
  'style',
  'sub',
  'summary',
  'sup',
  'svg',
  'table',
  'tbody',
  'td',
  'template',
  'textarea',
  'tfoot',
  'th',
  'thead',
  'time',
  'title',
  'tr',
  'track',
  'tt',
  'u',
  'ul',
  'var',
  'video',
  'wbr',
  'xmp'
]


/***/ }),

/***/ 56964:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ mathmlTagNames)
/* harmony export */ });
/**
 * List of known MathML tag names.
 *
 * @type {ReadonlyArray<string>}
 */
const mathmlTagNames = [
  'abs',
  'and',
  'annotation',
  'annotation-xml',
  'apply',
  'approx',
  'arccos',
  'arccosh',
  'arccot',
  'arccoth',
  'arccsc',
  'arccsch',
  'arcsec',
  'arcsech',
  'arcsin',
  'arcsinh',
  'arctan',
  'arctanh',
  'arg',
  'bind',
  'bvar',
  'card',
  'cartesianproduct',
  'cbytes',
  'ceiling',
  'cerror',
  'ci',
  'cn',
  'codomain',
  'complexes',
  'compose',
  'condition',
  'conjugate',
  'cos',
  'cosh',
  'cot',
  'coth',
  'cs',
  'csc',
  'csch',
  'csymbol',
  'curl',
  'declare',
  'degree',
  'determinant',
  'diff',
  'divergence',
  'divide',
  'domain',
  'domainofapplication',
  'emptyset',
  'encoding',
  'eq',
  'equivalent',
  'eulergamma',
  'exists',
  'exp',
  'exponentiale',
  'factorial',
  'factorof',
  'false',
  'floor',
  'fn',
  'forall',
  'function',
  'gcd',
  'geq',
  'grad',
  'gt',
  'ident',
  'image',
  'imaginary',
  'imaginaryi',
  'implies',
  'in',
  'infinity',
  'int',
  'integers',
  'intersect',
  'interval',
  'inverse',
  'lambda',
  'laplacian',
  'lcm',
  'leq',
  'limit',
  'list',
  'ln',
  'log',
  'logbase',
  'lowlimit',
  'lt',
  'maction',
  'malign',
  'maligngroup',
  'malignmark',
  'malignscope',
  'math',
  'matrix',
  'matrixrow',
  'max',
  'mean',
  'median',
  'menclose',
  'merror',
  'mfenced',
  'mfrac',
  'mfraction',
  'mglyph',
  'mi',
  'min',
  'minus',
  'mlabeledtr',
  'mlongdiv',
  'mmultiscripts',
  'mn',
  'mo',
  'mode',
  'moment',
  'momentabout',
  'mover',
  'mpadded',
  'mphantom',
  'mprescripts',
  'mroot',
  'mrow',
  'ms',
  'mscarries',
  'mscarry',
  'msgroup',
  'msline',
  'mspace',
  'msqrt',
  'msrow',
  'mstack',
  'mstyle',
  'msub',
  'msubsup',
  'msup',
  'mtable',
  'mtd',
  'mtext',
  'mtr',
  'munder',
  'munderover',
  'naturalnumbers',
  'neq',
  'none',
  'not',
  'notanumber',
  'notin',
  'notprsubset',
  'notsubset',
  'or',
  'otherwise',
  'outerproduct',
  'partialdiff',
  'pi',
  'piece',
  'piecewice',
  'piecewise',
  'plus',
  'power',
  'primes',
  'product',
  'prsubset',
  'quotient',
  'rationals',
  'real',
  'reals',
  'reln',
  'rem',
  'root',
  'scalarproduct',
  'sdev',
  'sec',
  'sech',
  'select',
  'selector',
  'semantics',
  'sep',
  'set',
  'setdiff',
  'share',
  'sin',
  'sinh',
  'subset',
  'sum',
  'tan',
  'tanh',
  'tendsto',
  'times',
  'transpose',
  'true',
  'union',
  'uplimit',
  'var',
  'variance',
  'vector',
  'vectorproduct',
  'xor'
]


/***/ }),

/***/ 29484:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ab: () => (/* binding */ o),
/* harmony export */   VW: () => (/* binding */ f)
/* harmony export */ });
/* unused harmony exports legacy, resolve */
function e(e,n,r){throw new Error(r?`No known conditions for "${n}" specifier in "${e}" package`:`Missing "${n}" specifier in "${e}" package`)}function n(n,i,o,f){let s,u,l=r(n,o),c=function(e){let n=new Set(["default",...e.conditions||[]]);return e.unsafe||n.add(e.require?"require":"import"),e.unsafe||n.add(e.browser?"browser":"node"),n}(f||{}),a=i[l];if(void 0===a){let e,n,r,t;for(t in i)n&&t.length<n.length||("/"===t[t.length-1]&&l.startsWith(t)?(u=l.substring(t.length),n=t):t.length>1&&(r=t.indexOf("*",1),~r&&(e=RegExp("^"+t.substring(0,r)+"(.*)"+t.substring(1+r)+"$").exec(l),e&&e[1]&&(u=e[1],n=t))));a=i[n]}return a||e(n,l),s=t(a,c),s||e(n,l,1),u&&function(e,n){let r,t=0,i=e.length,o=/[*]/g,f=/[/]$/;for(;t<i;t++)e[t]=o.test(r=e[t])?r.replace(o,(()=>n)):f.test(r)?r+n:r}(s,u),s}function r(e,n,r){if(e===n||"."===n)return".";let t=e+"/",i=t.length,o=n.slice(0,i)===t,f=o?n.slice(i):n;return"#"===f[0]?f:o||!r?"./"===f.slice(0,2)?f:"./"+f:f}function t(e,n,r){if(e){if("string"==typeof e)return r&&r.add(e),[e];let i,o;if(Array.isArray(e)){for(o=r||new Set,i=0;i<e.length;i++)t(e[i],n,o);if(!r&&o.size)return[...o]}else for(i in e)if(n.has(i))return t(e[i],n,r)}}function i(e,n={}){let t,i=0,o=n.browser,f=n.fields||["module","main"],s="string"==typeof o;for(o&&!f.includes("browser")&&(f.unshift("browser"),s&&(o=r(e.name,o,!0)));i<f.length;i++)if(t=e[f[i]]){if("string"==typeof t);else{if("object"!=typeof t||"browser"!=f[i])continue;if(s&&(t=t[o],null==t))return o}return"string"==typeof t?"./"+t.replace(/^\.?\//,""):t}}function o(e,r,t){let i,o=e.exports;if(o){if("string"==typeof o)o={".":o};else for(i in o){"."!==i[0]&&(o={".":o});break}return n(e.name,o,r||".",t)}}function f(e,r,t){if(e.imports)return n(e.name,e.imports,r,t)}function s(e,n,t){return"#"===(n=r(e.name,n||"."))[0]?f(e,n,t):o(e,n,t)}

/***/ }),

/***/ 3999:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ svgTagNames)
/* harmony export */ });
/**
 * List of known SVG tag names.
 *
 * @type {Array<string>}
 */
const svgTagNames = [
  'a',
  'altGlyph',
  'altGlyphDef',
  'altGlyphItem',
  'animate',
  'animateColor',
  'animateMotion',
  'animateTransform',
  'animation',
  'audio',
  'canvas',
  'circle',
  'clipPath',
  'color-profile',
  'cursor',
  'defs',
  'desc',
  'discard',
  'ellipse',
  'feBlend',
  'feColorMatrix',
  'feComponentTransfer',
  'feComposite',
  'feConvolveMatrix',
  'feDiffuseLighting',
  'feDisplacementMap',
  'feDistantLight',
  'feDropShadow',
  'feFlood',
  'feFuncA',
  'feFuncB',
  'feFuncG',
  'feFuncR',
  'feGaussianBlur',
  'feImage',
  'feMerge',
  'feMergeNode',
  'feMorphology',
  'feOffset',
  'fePointLight',
  'feSpecularLighting',
  'feSpotLight',
  'feTile',
  'feTurbulence',
  'filter',
  'font',
  'font-face',
  'font-face-format',
  'font-face-name',
  'font-face-src',
  'font-face-uri',
  'foreignObject',
  'g',
  'glyph',
  'glyphRef',
  'handler',
  'hkern',
  'iframe',
  'image',
  'line',
  'linearGradient',
  'listener',
  'marker',
  'mask',
  'metadata',
  'missing-glyph',
  'mpath',
  'path',
  'pattern',
  'polygon',
  'polyline',
  'prefetch',
  'radialGradient',
  'rect',
  'script',
  'set',
  'solidColor',
  'stop',
  'style',
  'svg',
  'switch',
  'symbol',
  'tbreak',
  'text',
  'textArea',
  'textPath',
  'title',
  'tref',
  'tspan',
  'unknown',
  'use',
  'video',
  'view',
  'vkern'
]


/***/ })

};
