const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_toPath$1 = require("./toPath.js");
const require_colors$1 = require("./colors.js");
const require_log$1 = require("./log.js");
const require_config_full$1 = require("./config.full.js");
// node_modules/tailwindcss3/lib/corePluginList.js
var require_corePluginList = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	Object.defineProperty(exports, "default", {
		enumerable: true,
		get: function() {
			return _default;
		}
	});
	const _default = [
		"preflight",
		"container",
		"accessibility",
		"pointerEvents",
		"visibility",
		"position",
		"inset",
		"isolation",
		"zIndex",
		"order",
		"gridColumn",
		"gridColumnStart",
		"gridColumnEnd",
		"gridRow",
		"gridRowStart",
		"gridRowEnd",
		"float",
		"clear",
		"margin",
		"boxSizing",
		"lineClamp",
		"display",
		"aspectRatio",
		"size",
		"height",
		"maxHeight",
		"minHeight",
		"width",
		"minWidth",
		"maxWidth",
		"flex",
		"flexShrink",
		"flexGrow",
		"flexBasis",
		"tableLayout",
		"captionSide",
		"borderCollapse",
		"borderSpacing",
		"transformOrigin",
		"translate",
		"rotate",
		"skew",
		"scale",
		"transform",
		"animation",
		"cursor",
		"touchAction",
		"userSelect",
		"resize",
		"scrollSnapType",
		"scrollSnapAlign",
		"scrollSnapStop",
		"scrollMargin",
		"scrollPadding",
		"listStylePosition",
		"listStyleType",
		"listStyleImage",
		"appearance",
		"columns",
		"breakBefore",
		"breakInside",
		"breakAfter",
		"gridAutoColumns",
		"gridAutoFlow",
		"gridAutoRows",
		"gridTemplateColumns",
		"gridTemplateRows",
		"flexDirection",
		"flexWrap",
		"placeContent",
		"placeItems",
		"alignContent",
		"alignItems",
		"justifyContent",
		"justifyItems",
		"gap",
		"space",
		"divideWidth",
		"divideStyle",
		"divideColor",
		"divideOpacity",
		"placeSelf",
		"alignSelf",
		"justifySelf",
		"overflow",
		"overscrollBehavior",
		"scrollBehavior",
		"textOverflow",
		"hyphens",
		"whitespace",
		"textWrap",
		"wordBreak",
		"borderRadius",
		"borderWidth",
		"borderStyle",
		"borderColor",
		"borderOpacity",
		"backgroundColor",
		"backgroundOpacity",
		"backgroundImage",
		"gradientColorStops",
		"boxDecorationBreak",
		"backgroundSize",
		"backgroundAttachment",
		"backgroundClip",
		"backgroundPosition",
		"backgroundRepeat",
		"backgroundOrigin",
		"fill",
		"stroke",
		"strokeWidth",
		"objectFit",
		"objectPosition",
		"padding",
		"textAlign",
		"textIndent",
		"verticalAlign",
		"fontFamily",
		"fontSize",
		"fontWeight",
		"textTransform",
		"fontStyle",
		"fontVariantNumeric",
		"lineHeight",
		"letterSpacing",
		"textColor",
		"textOpacity",
		"textDecoration",
		"textDecorationColor",
		"textDecorationStyle",
		"textDecorationThickness",
		"textUnderlineOffset",
		"fontSmoothing",
		"placeholderColor",
		"placeholderOpacity",
		"caretColor",
		"accentColor",
		"opacity",
		"backgroundBlendMode",
		"mixBlendMode",
		"boxShadow",
		"boxShadowColor",
		"outlineStyle",
		"outlineWidth",
		"outlineOffset",
		"outlineColor",
		"ringWidth",
		"ringColor",
		"ringOpacity",
		"ringOffsetWidth",
		"ringOffsetColor",
		"blur",
		"brightness",
		"contrast",
		"dropShadow",
		"grayscale",
		"hueRotate",
		"invert",
		"saturate",
		"sepia",
		"filter",
		"backdropBlur",
		"backdropBrightness",
		"backdropContrast",
		"backdropGrayscale",
		"backdropHueRotate",
		"backdropInvert",
		"backdropOpacity",
		"backdropSaturate",
		"backdropSepia",
		"backdropFilter",
		"transitionProperty",
		"transitionDelay",
		"transitionDuration",
		"transitionTimingFunction",
		"willChange",
		"contain",
		"content",
		"forcedColorAdjust"
	];
}));
// node_modules/tailwindcss3/lib/util/configurePlugins.js
var require_configurePlugins = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	Object.defineProperty(exports, "default", {
		enumerable: true,
		get: function() {
			return _default;
		}
	});
	function _default(pluginConfig, plugins) {
		if (pluginConfig === void 0) return plugins;
		return Array.isArray(pluginConfig) ? pluginConfig : [...new Set(plugins.filter((pluginName) => {
			return pluginConfig !== false && pluginConfig[pluginName] !== false;
		}).concat(Object.keys(pluginConfig).filter((pluginName) => {
			return pluginConfig[pluginName] !== false;
		})))];
	}
}));
// node_modules/tailwindcss3/lib/util/defaults.js
var require_defaults = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	Object.defineProperty(exports, "defaults", {
		enumerable: true,
		get: function() {
			return defaults;
		}
	});
	function defaults(target, ...sources) {
		for (let source of sources) {
			for (let k in source) {
				var _target_hasOwnProperty;
				if (!(target === null || target === void 0 ? void 0 : (_target_hasOwnProperty = target.hasOwnProperty) === null || _target_hasOwnProperty === void 0 ? void 0 : _target_hasOwnProperty.call(target, k))) target[k] = source[k];
			}
			for (let k of Object.getOwnPropertySymbols(source)) {
				var _target_hasOwnProperty1;
				if (!(target === null || target === void 0 ? void 0 : (_target_hasOwnProperty1 = target.hasOwnProperty) === null || _target_hasOwnProperty1 === void 0 ? void 0 : _target_hasOwnProperty1.call(target, k))) target[k] = source[k];
			}
		}
		return target;
	}
}));
// node_modules/tailwindcss3/lib/util/normalizeConfig.js
var require_normalizeConfig = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	Object.defineProperty(exports, "normalizeConfig", {
		enumerable: true,
		get: function() {
			return normalizeConfig;
		}
	});
	const _featureFlags = require_toPath$1.require_featureFlags();
	const _log = _interop_require_wildcard(require_log$1.require_log());
	function _getRequireWildcardCache(nodeInterop) {
		if (typeof WeakMap !== "function") return null;
		var cacheBabelInterop = new WeakMap();
		var cacheNodeInterop = new WeakMap();
		return (_getRequireWildcardCache = function(nodeInterop) {
			return nodeInterop ? cacheNodeInterop : cacheBabelInterop;
		})(nodeInterop);
	}
	function _interop_require_wildcard(obj, nodeInterop) {
		if (!nodeInterop && obj && obj.__esModule) return obj;
		if (obj === null || typeof obj !== "object" && typeof obj !== "function") return { default: obj };
		var cache = _getRequireWildcardCache(nodeInterop);
		if (cache && cache.has(obj)) return cache.get(obj);
		var newObj = {};
		var hasPropertyDescriptor = Object.defineProperty && Object.getOwnPropertyDescriptor;
		for (var key in obj) if (key !== "default" && Object.prototype.hasOwnProperty.call(obj, key)) {
			var desc = hasPropertyDescriptor ? Object.getOwnPropertyDescriptor(obj, key) : null;
			if (desc && (desc.get || desc.set)) Object.defineProperty(newObj, key, desc);
			else newObj[key] = obj[key];
		}
		newObj.default = obj;
		if (cache) cache.set(obj, newObj);
		return newObj;
	}
	function normalizeConfig(config) {
		if (!(() => {
			if (config.purge) return false;
			if (!config.content) return false;
			if (!Array.isArray(config.content) && !(typeof config.content === "object" && config.content !== null)) return false;
			if (Array.isArray(config.content)) return config.content.every((path) => {
				if (typeof path === "string") return true;
				if (typeof (path === null || path === void 0 ? void 0 : path.raw) !== "string") return false;
				if ((path === null || path === void 0 ? void 0 : path.extension) && typeof (path === null || path === void 0 ? void 0 : path.extension) !== "string") return false;
				return true;
			});
			if (typeof config.content === "object" && config.content !== null) {
				if (Object.keys(config.content).some((key) => ![
					"files",
					"relative",
					"extract",
					"transform"
				].includes(key))) return false;
				if (Array.isArray(config.content.files)) {
					if (!config.content.files.every((path) => {
						if (typeof path === "string") return true;
						if (typeof (path === null || path === void 0 ? void 0 : path.raw) !== "string") return false;
						if ((path === null || path === void 0 ? void 0 : path.extension) && typeof (path === null || path === void 0 ? void 0 : path.extension) !== "string") return false;
						return true;
					})) return false;
					if (typeof config.content.extract === "object") {
						for (let value of Object.values(config.content.extract)) if (typeof value !== "function") return false;
					} else if (!(config.content.extract === void 0 || typeof config.content.extract === "function")) return false;
					if (typeof config.content.transform === "object") {
						for (let value of Object.values(config.content.transform)) if (typeof value !== "function") return false;
					} else if (!(config.content.transform === void 0 || typeof config.content.transform === "function")) return false;
					if (typeof config.content.relative !== "boolean" && typeof config.content.relative !== "undefined") return false;
				}
				return true;
			}
			return false;
		})()) _log.default.warn("purge-deprecation", [
			"The `purge`/`content` options have changed in Tailwind CSS v3.0.",
			"Update your configuration file to eliminate this warning.",
			"https://tailwindcss.com/docs/upgrade-guide#configure-content-sources"
		]);
		config.safelist = (() => {
			var _purge_options;
			let { content, purge, safelist } = config;
			if (Array.isArray(safelist)) return safelist;
			if (Array.isArray(content === null || content === void 0 ? void 0 : content.safelist)) return content.safelist;
			if (Array.isArray(purge === null || purge === void 0 ? void 0 : purge.safelist)) return purge.safelist;
			if (Array.isArray(purge === null || purge === void 0 ? void 0 : (_purge_options = purge.options) === null || _purge_options === void 0 ? void 0 : _purge_options.safelist)) return purge.options.safelist;
			return [];
		})();
		config.blocklist = (() => {
			let { blocklist } = config;
			if (Array.isArray(blocklist)) {
				if (blocklist.every((item) => typeof item === "string")) return blocklist;
				_log.default.warn("blocklist-invalid", ["The `blocklist` option must be an array of strings.", "https://tailwindcss.com/docs/content-configuration#discarding-classes"]);
			}
			return [];
		})();
		if (typeof config.prefix === "function") {
			_log.default.warn("prefix-function", [
				"As of Tailwind CSS v3.0, `prefix` cannot be a function.",
				"Update `prefix` in your configuration to be a string to eliminate this warning.",
				"https://tailwindcss.com/docs/upgrade-guide#prefix-cannot-be-a-function"
			]);
			config.prefix = "";
		} else {
			var _config_prefix;
			config.prefix = (_config_prefix = config.prefix) !== null && _config_prefix !== void 0 ? _config_prefix : "";
		}
		config.content = {
			relative: (() => {
				let { content } = config;
				if (content === null || content === void 0 ? void 0 : content.relative) return content.relative;
				return (0, _featureFlags.flagEnabled)(config, "relativeContentPathsByDefault");
			})(),
			files: (() => {
				let { content, purge } = config;
				if (Array.isArray(purge)) return purge;
				if (Array.isArray(purge === null || purge === void 0 ? void 0 : purge.content)) return purge.content;
				if (Array.isArray(content)) return content;
				if (Array.isArray(content === null || content === void 0 ? void 0 : content.content)) return content.content;
				if (Array.isArray(content === null || content === void 0 ? void 0 : content.files)) return content.files;
				return [];
			})(),
			extract: (() => {
				let extract = (() => {
					var _config_purge, _config_content, _config_purge1, _config_purge_extract, _config_content1, _config_content_extract, _config_purge2, _config_purge_options, _config_content2, _config_content_options;
					if ((_config_purge = config.purge) === null || _config_purge === void 0 ? void 0 : _config_purge.extract) return config.purge.extract;
					if ((_config_content = config.content) === null || _config_content === void 0 ? void 0 : _config_content.extract) return config.content.extract;
					if ((_config_purge1 = config.purge) === null || _config_purge1 === void 0 ? void 0 : (_config_purge_extract = _config_purge1.extract) === null || _config_purge_extract === void 0 ? void 0 : _config_purge_extract.DEFAULT) return config.purge.extract.DEFAULT;
					if ((_config_content1 = config.content) === null || _config_content1 === void 0 ? void 0 : (_config_content_extract = _config_content1.extract) === null || _config_content_extract === void 0 ? void 0 : _config_content_extract.DEFAULT) return config.content.extract.DEFAULT;
					if ((_config_purge2 = config.purge) === null || _config_purge2 === void 0 ? void 0 : (_config_purge_options = _config_purge2.options) === null || _config_purge_options === void 0 ? void 0 : _config_purge_options.extractors) return config.purge.options.extractors;
					if ((_config_content2 = config.content) === null || _config_content2 === void 0 ? void 0 : (_config_content_options = _config_content2.options) === null || _config_content_options === void 0 ? void 0 : _config_content_options.extractors) return config.content.options.extractors;
					return {};
				})();
				let extractors = {};
				let defaultExtractor = (() => {
					var _config_purge, _config_purge_options, _config_content, _config_content_options;
					if ((_config_purge = config.purge) === null || _config_purge === void 0 ? void 0 : (_config_purge_options = _config_purge.options) === null || _config_purge_options === void 0 ? void 0 : _config_purge_options.defaultExtractor) return config.purge.options.defaultExtractor;
					if ((_config_content = config.content) === null || _config_content === void 0 ? void 0 : (_config_content_options = _config_content.options) === null || _config_content_options === void 0 ? void 0 : _config_content_options.defaultExtractor) return config.content.options.defaultExtractor;
				})();
				if (defaultExtractor !== void 0) extractors.DEFAULT = defaultExtractor;
				if (typeof extract === "function") extractors.DEFAULT = extract;
				else if (Array.isArray(extract)) for (let { extensions, extractor } of extract !== null && extract !== void 0 ? extract : []) for (let extension of extensions) extractors[extension] = extractor;
				else if (typeof extract === "object" && extract !== null) Object.assign(extractors, extract);
				return extractors;
			})(),
			transform: (() => {
				let transform = (() => {
					var _config_purge, _config_content, _config_purge1, _config_purge_transform, _config_content1, _config_content_transform;
					if ((_config_purge = config.purge) === null || _config_purge === void 0 ? void 0 : _config_purge.transform) return config.purge.transform;
					if ((_config_content = config.content) === null || _config_content === void 0 ? void 0 : _config_content.transform) return config.content.transform;
					if ((_config_purge1 = config.purge) === null || _config_purge1 === void 0 ? void 0 : (_config_purge_transform = _config_purge1.transform) === null || _config_purge_transform === void 0 ? void 0 : _config_purge_transform.DEFAULT) return config.purge.transform.DEFAULT;
					if ((_config_content1 = config.content) === null || _config_content1 === void 0 ? void 0 : (_config_content_transform = _config_content1.transform) === null || _config_content_transform === void 0 ? void 0 : _config_content_transform.DEFAULT) return config.content.transform.DEFAULT;
					return {};
				})();
				let transformers = {};
				if (typeof transform === "function") transformers.DEFAULT = transform;
				else if (typeof transform === "object" && transform !== null) Object.assign(transformers, transform);
				return transformers;
			})()
		};
		for (let file of config.content.files) if (typeof file === "string" && /{([^,]*?)}/g.test(file)) {
			_log.default.warn("invalid-glob-braces", [`The glob pattern ${(0, _log.dim)(file)} in your Tailwind CSS configuration is invalid.`, `Update it to ${(0, _log.dim)(file.replace(/{([^,]*?)}/g, "$1"))} to silence this warning.`]);
			break;
		}
		return config;
	}
}));
// node_modules/tailwindcss3/lib/util/resolveConfig.js
var require_resolveConfig$1 = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	Object.defineProperty(exports, "default", {
		enumerable: true,
		get: function() {
			return resolveConfig;
		}
	});
	const _negateValue = _interop_require_default(require_toPath$1.require_negateValue());
	const _corePluginList = _interop_require_default(require_corePluginList());
	const _configurePlugins = _interop_require_default(require_configurePlugins());
	const _colors = _interop_require_default(require_colors$1.require_colors());
	const _defaults = require_defaults();
	const _toPath = require_toPath$1.require_toPath();
	const _normalizeConfig = require_normalizeConfig();
	const _isPlainObject = _interop_require_default(require_toPath$1.require_isPlainObject());
	const _cloneDeep = require_config_full$1.require_cloneDeep();
	const _pluginUtils = require_toPath$1.require_pluginUtils();
	const _withAlphaVariable = require_toPath$1.require_withAlphaVariable();
	const _toColorValue = _interop_require_default(require_toPath$1.require_toColorValue());
	function _interop_require_default(obj) {
		return obj && obj.__esModule ? obj : { default: obj };
	}
	function isFunction(input) {
		return typeof input === "function";
	}
	function mergeWith(target, ...sources) {
		let customizer = sources.pop();
		for (let source of sources) for (let k in source) {
			let merged = customizer(target[k], source[k]);
			if (merged === void 0) {
				if ((0, _isPlainObject.default)(target[k]) && (0, _isPlainObject.default)(source[k])) target[k] = mergeWith({}, target[k], source[k], customizer);
				else target[k] = source[k];
			} else target[k] = merged;
		}
		return target;
	}
	const configUtils = {
		colors: _colors.default,
		negative(scale) {
			return Object.keys(scale).filter((key) => scale[key] !== "0").reduce((negativeScale, key) => {
				let negativeValue = (0, _negateValue.default)(scale[key]);
				if (negativeValue !== void 0) negativeScale[`-${key}`] = negativeValue;
				return negativeScale;
			}, {});
		},
		breakpoints(screens) {
			return Object.keys(screens).filter((key) => typeof screens[key] === "string").reduce((breakpoints, key) => ({
				...breakpoints,
				[`screen-${key}`]: screens[key]
			}), {});
		}
	};
	function value(valueToResolve, ...args) {
		return isFunction(valueToResolve) ? valueToResolve(...args) : valueToResolve;
	}
	function collectExtends(items) {
		return items.reduce((merged, { extend }) => {
			return mergeWith(merged, extend, (mergedValue, extendValue) => {
				if (mergedValue === void 0) return [extendValue];
				if (Array.isArray(mergedValue)) return [extendValue, ...mergedValue];
				return [extendValue, mergedValue];
			});
		}, {});
	}
	function mergeThemes(themes) {
		return {
			...themes.reduce((merged, theme) => (0, _defaults.defaults)(merged, theme), {}),
			extend: collectExtends(themes)
		};
	}
	function mergeExtensionCustomizer(merged, value) {
		if (Array.isArray(merged) && (0, _isPlainObject.default)(merged[0])) return merged.concat(value);
		if (Array.isArray(value) && (0, _isPlainObject.default)(value[0]) && (0, _isPlainObject.default)(merged)) return [merged, ...value];
		if (Array.isArray(value)) return value;
	}
	function mergeExtensions({ extend, ...theme }) {
		return mergeWith(theme, extend, (themeValue, extensions) => {
			if (!isFunction(themeValue) && !extensions.some(isFunction)) return mergeWith({}, themeValue, ...extensions, mergeExtensionCustomizer);
			return (resolveThemePath, utils) => mergeWith({}, ...[themeValue, ...extensions].map((e) => value(e, resolveThemePath, utils)), mergeExtensionCustomizer);
		});
	}
	function* toPaths(key) {
		let path = (0, _toPath.toPath)(key);
		if (path.length === 0) return;
		yield path;
		if (Array.isArray(key)) return;
		let matches = key.match(/^(.*?)\s*\/\s*([^/]+)$/);
		if (matches !== null) {
			let [, prefix, alpha] = matches;
			let newPath = (0, _toPath.toPath)(prefix);
			newPath.alpha = alpha;
			yield newPath;
		}
	}
	function resolveFunctionKeys(object) {
		const resolvePath = (key, defaultValue) => {
			for (const path of toPaths(key)) {
				let index = 0;
				let val = object;
				while (val !== void 0 && val !== null && index < path.length) {
					val = val[path[index++]];
					val = isFunction(val) && (path.alpha === void 0 || index <= path.length - 1) ? val(resolvePath, configUtils) : val;
				}
				if (val !== void 0) {
					if (path.alpha !== void 0) {
						let normalized = (0, _pluginUtils.parseColorFormat)(val);
						return (0, _withAlphaVariable.withAlphaValue)(normalized, path.alpha, (0, _toColorValue.default)(normalized));
					}
					if ((0, _isPlainObject.default)(val)) return (0, _cloneDeep.cloneDeep)(val);
					return val;
				}
			}
			return defaultValue;
		};
		Object.assign(resolvePath, {
			theme: resolvePath,
			...configUtils
		});
		return Object.keys(object).reduce((resolved, key) => {
			resolved[key] = isFunction(object[key]) ? object[key](resolvePath, configUtils) : object[key];
			return resolved;
		}, {});
	}
	function extractPluginConfigs(configs) {
		let allConfigs = [];
		configs.forEach((config) => {
			allConfigs = [...allConfigs, config];
			var _config_plugins;
			const plugins = (_config_plugins = config === null || config === void 0 ? void 0 : config.plugins) !== null && _config_plugins !== void 0 ? _config_plugins : [];
			if (plugins.length === 0) return;
			plugins.forEach((plugin) => {
				if (plugin.__isOptionsFunction) plugin = plugin();
				var _plugin_config;
				allConfigs = [...allConfigs, ...extractPluginConfigs([(_plugin_config = plugin === null || plugin === void 0 ? void 0 : plugin.config) !== null && _plugin_config !== void 0 ? _plugin_config : {}])];
			});
		});
		return allConfigs;
	}
	function resolveCorePlugins(corePluginConfigs) {
		return [...corePluginConfigs].reduceRight((resolved, corePluginConfig) => {
			if (isFunction(corePluginConfig)) return corePluginConfig({ corePlugins: resolved });
			return (0, _configurePlugins.default)(corePluginConfig, resolved);
		}, _corePluginList.default);
	}
	function resolvePluginLists(pluginLists) {
		return [...pluginLists].reduceRight((resolved, pluginList) => {
			return [...resolved, ...pluginList];
		}, []);
	}
	function resolveConfig(configs) {
		let allConfigs = [...extractPluginConfigs(configs), {
			prefix: "",
			important: false,
			separator: ":"
		}];
		var _t_theme, _c_plugins;
		return (0, _normalizeConfig.normalizeConfig)((0, _defaults.defaults)({
			theme: resolveFunctionKeys(mergeExtensions(mergeThemes(allConfigs.map((t) => {
				return (_t_theme = t === null || t === void 0 ? void 0 : t.theme) !== null && _t_theme !== void 0 ? _t_theme : {};
			})))),
			corePlugins: resolveCorePlugins(allConfigs.map((c) => c.corePlugins)),
			plugins: resolvePluginLists(configs.map((c) => {
				return (_c_plugins = c === null || c === void 0 ? void 0 : c.plugins) !== null && _c_plugins !== void 0 ? _c_plugins : [];
			}))
		}, ...allConfigs));
	}
}));
// node_modules/tailwindcss3/lib/util/getAllConfigs.js
var require_getAllConfigs = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	Object.defineProperty(exports, "default", {
		enumerable: true,
		get: function() {
			return getAllConfigs;
		}
	});
	const _configfull = _interop_require_default(require_config_full$1.require_config_full());
	const _featureFlags = require_toPath$1.require_featureFlags();
	function _interop_require_default(obj) {
		return obj && obj.__esModule ? obj : { default: obj };
	}
	function getAllConfigs(config) {
		var _config_presets;
		const configs = ((_config_presets = config === null || config === void 0 ? void 0 : config.presets) !== null && _config_presets !== void 0 ? _config_presets : [_configfull.default]).slice().reverse().flatMap((preset) => getAllConfigs(preset instanceof Function ? preset() : preset));
		const features = {
			respectDefaultRingColorOpacity: { theme: { ringColor: ({ theme }) => ({
				DEFAULT: "#3b82f67f",
				...theme("colors")
			}) } },
			disableColorOpacityUtilitiesByDefault: { corePlugins: {
				backgroundOpacity: false,
				borderOpacity: false,
				divideOpacity: false,
				placeholderOpacity: false,
				ringOpacity: false,
				textOpacity: false
			} }
		};
		return [
			config,
			...Object.keys(features).filter((feature) => (0, _featureFlags.flagEnabled)(config, feature)).map((feature) => features[feature]),
			...configs
		];
	}
}));
// node_modules/tailwindcss3/lib/public/resolve-config.js
var require_resolve_config = require_rolldown_runtime.__commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	Object.defineProperty(exports, "default", {
		enumerable: true,
		get: function() {
			return resolveConfig;
		}
	});
	const _resolveConfig = _interop_require_default(require_resolveConfig$1());
	const _getAllConfigs = _interop_require_default(require_getAllConfigs());
	function _interop_require_default(obj) {
		return obj && obj.__esModule ? obj : { default: obj };
	}
	function resolveConfig(...configs) {
		let [, ...defaultConfigs] = (0, _getAllConfigs.default)(configs[0]);
		return (0, _resolveConfig.default)([...configs, ...defaultConfigs]);
	}
}));
// node_modules/tailwindcss3/resolveConfig.js
var require_resolveConfig = require_rolldown_runtime.__commonJSMin(((exports, module) => {
	let resolveConfig = require_resolve_config();
	module.exports = (resolveConfig.__esModule ? resolveConfig : { default: resolveConfig }).default;
}));
Object.defineProperty(exports, "default", {
	enumerable: true,
	get: function() {
		return require_resolveConfig();
	}
});
